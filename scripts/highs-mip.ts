import type { Highs } from 'highs';
import type { MipSolver } from '../src-main/solver/classical/mip.ts';

export function highsMip(highs: Highs): MipSolver {
  return ({ variables, rows }, seconds) => {
    const starts = [0];
    for (const { terms } of rows) starts.push(starts.at(-1)! + terms.length);
    const entries = rows.flatMap(({ terms }) => terms);
    const size = { numRows: rows.length, numCols: variables.length };
    const model = highs.createModel();
    try {
      // By default HiGHS stops within 0.01% of the optimum, which proves nothing.
      model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: Math.max(seconds, 0.001) });
      model.passModel({
        ...size,
        colCost: variables.map(({ cost }) => cost),
        colLower: variables.map(() => 0),
        colUpper: variables.map(({ upper }) => upper),
        integrality: variables.map(() => highs.constants.variableType.integer),
        rowLower: rows.map(({ lower }) => lower),
        rowUpper: rows.map(({ upper }) => upper),
        matrix: {
          ...size,
          format: 'csr',
          starts,
          indices: entries.map(([variable]) => variable),
          values: entries.map(([, coefficient]) => coefficient),
        },
      });
      model.run();
      const found = model.info.get('primal_solution_status') === highs.constants.solutionStatus.feasible;
      return {
        values: found ? Array.from(model.getSolution().colValue, Math.round) : undefined,
        bound: Number(model.info.get('mip_dual_bound')),
      };
    } finally {
      model.dispose();
    }
  };
}
