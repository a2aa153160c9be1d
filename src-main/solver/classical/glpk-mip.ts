import type { GLPK, LP } from 'glpk.js/node';
import { toGlpkModel } from './glpk-model.ts';
import type { MipSolver } from './mip.ts';

/** GLPK counts milliseconds in 32 bits. */
const MOST_SECONDS = 2_000_000;

/**
 * GLPK's simplex can break down on the degenerate first LP of a large model, and give up at once.
 * The same model in another order leads it through other bases.
 */
function* inEachOrder(model: LP): Generator<LP> {
  const objective = { ...model.objective, vars: model.objective.vars.toReversed() };
  const subjectTo = model.subjectTo.toReversed();
  yield* [model, { ...model, objective }, { ...model, subjectTo }, { ...model, objective, subjectTo }];
}

export function glpkMip(glpk: GLPK): MipSolver {
  return ({ variables, rows }, seconds) => {
    const deadline = performance.now() + 1000 * Math.min(seconds, MOST_SECONDS);
    const columns = variables.map((variable) => ({ ...variable, lower: 0 }));
    const model = toGlpkModel(glpk, columns, rows);
    const generals = model.objective.vars.map(({ name }) => name);
    for (const ordered of inEachOrder(model)) {
      const tmlim = (deadline - performance.now()) / 1000;
      if (tmlim < 0.001) break;
      const { result } = glpk.solve({ ...ordered, generals }, { msglev: glpk.GLP_MSG_OFF, tmlim });
      if (result.status === glpk.GLP_UNDEF) continue;
      if (result.status !== glpk.GLP_OPT && result.status !== glpk.GLP_FEAS) break;
      return {
        values: generals.map((name) => Math.round(result.vars[name])),
        // glpk.js tells no bound of a search that it did not finish.
        bound: result.status === glpk.GLP_OPT ? result.z : -Infinity,
      };
    }
    return { bound: -Infinity };
  };
}
