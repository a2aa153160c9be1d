import type { GLPK } from 'glpk.js/node';
import { toGlpkModel } from './glpk-model.ts';
import type { MipSolver } from './mip.ts';

/** GLPK counts milliseconds in 32 bits. */
const MOST_SECONDS = 2_000_000;

export function glpkMip(glpk: GLPK): MipSolver {
  return ({ variables, rows }, seconds) => {
    const model = toGlpkModel(
      glpk,
      variables.map((variable) => ({ ...variable, lower: 0 })),
      rows,
    );
    const generals = model.objective.vars.map(({ name }) => name);
    const tmlim = Math.min(Math.max(seconds, 0), MOST_SECONDS);
    const { result } = glpk.solve({ ...model, generals }, { msglev: glpk.GLP_MSG_OFF, tmlim });
    const found = result.status === glpk.GLP_OPT || result.status === glpk.GLP_FEAS;
    return {
      values: found ? generals.map((name) => Math.round(result.vars[name])) : undefined,
      // glpk.js tells no bound of a search that it did not finish.
      bound: result.status === glpk.GLP_OPT ? result.z : -Infinity,
    };
  };
}
