import type { GLPK, LP } from 'glpk.js/node';
import type { Row } from './mip.ts';

function range(glpk: GLPK, lb: number, ub: number): { type: number; lb: number; ub: number } {
  if (lb === ub) return { type: glpk.GLP_FX, lb, ub };
  if (ub === Infinity) return lb === -Infinity ? { type: glpk.GLP_FR, lb: 0, ub: 0 } : { type: glpk.GLP_LO, lb, ub: 0 };
  return lb === -Infinity ? { type: glpk.GLP_UP, lb: 0, ub } : { type: glpk.GLP_DB, lb, ub };
}

/** glpk.js knows variables and rows by name: here `x0`, `x1`, … and `r0`, `r1`, …. */
export function toGlpkModel(
  glpk: GLPK,
  variables: readonly { cost: number; lower: number; upper: number }[],
  rows: readonly Row[],
): LP {
  const names = variables.map((_, index) => `x${index}`);
  return {
    name: 'model',
    objective: {
      direction: glpk.GLP_MIN,
      name: 'cost',
      vars: variables.map(({ cost }, index) => ({ name: names[index], coef: cost })),
    },
    subjectTo: rows.map(({ terms, lower, upper }, index) => ({
      name: `r${index}`,
      vars: terms.map(([variable, coef]) => ({ name: names[variable], coef })),
      bnds: range(glpk, lower, upper),
    })),
    bounds: variables.map(({ lower, upper }, index) => ({ name: names[index], ...range(glpk, lower, upper) })),
  };
}
