import type { GLPK } from 'glpk.js/node';
import type { LpOutcome, LpSettings } from '../master/linear-program.ts';
import { toGlpkModel } from './glpk-model.ts';
import { LibraryProgram, unsolved, type Variable } from './library-program.ts';
import type { Row } from './mip.ts';

/** GLPK's own tolerance, which glpk.js cannot change. The costs are scaled up to meet a finer one. */
const TOLERANCE = 1e-7;

interface Column extends Variable {
  cost: number;
  /** By the row's slack. */
  entries: Map<Column, number>;
}

/** The master LP on glpk.js, which keeps nothing between solves: each one is handed the whole LP. */
export class GlpkProgram extends LibraryProgram<Column> {
  private readonly glpk: GLPK;
  private readonly scale: number;

  constructor(glpk: GLPK, { dualTolerance }: LpSettings) {
    super();
    this.glpk = glpk;
    this.scale = Math.max(1, TOLERANCE / dualTolerance);
  }

  addColumn(cost: number, lower: number, upper: number, entries: readonly number[]): void {
    const column: Column = { ...unsolved(false, lower, upper), cost, entries: new Map() };
    for (let at = 0; at < entries.length; at += 2) column.entries.set(this.rows[entries[at]], entries[at + 1]);
    this.append(column);
  }

  addRow(lower: number, upper: number, coefficients: ArrayLike<number>): void {
    const slack: Column = { ...unsolved(true, lower, upper), cost: 0, entries: new Map() };
    this.variables.forEach(({ entries }, index) => coefficients[index] && entries.set(slack, coefficients[index]));
    this.append(slack);
  }

  solve(): LpOutcome {
    const { glpk, columns, rows, scale } = this;
    const matrix = new Map(rows.map((row): [Column, Row] => [row, { terms: [], lower: row.lower, upper: row.upper }]));
    columns.forEach(({ entries }, column) => {
      for (const [row, coefficient] of entries)
        if (!matrix.get(row)?.terms.push([column, coefficient])) entries.delete(row);
    });
    const scaled = columns.map(({ cost, lower, upper }) => ({ cost: cost * scale, lower, upper }));
    const model = toGlpkModel(glpk, scaled, [...matrix.values()]);
    const { result } = glpk.solve(model, { msglev: glpk.GLP_MSG_OFF, presol: false, rows: true });
    if (result.status !== glpk.GLP_OPT) return 'infeasible';

    this.cost = result.z / scale;
    rows.forEach((row, index) => settle(row, result.rows![`r${index}`], result.dual![`r${index}`] / scale));
    columns.forEach((column, index) => {
      let reducedCost = column.cost;
      for (const [row, coefficient] of column.entries) reducedCost -= coefficient * row.reducedCost;
      settle(column, result.vars[`x${index}`], reducedCost);
    });
    return 'optimal';
  }

  dispose(): void {
    this.remove(this.variables.map(() => 1));
  }
}

/** glpk.js does not tell its basis, so a variable counts as basic where it lies between its bounds. */
function settle(variable: Variable, value: number, reducedCost: number): void {
  const basic = value > variable.lower + TOLERANCE && value < variable.upper - TOLERANCE;
  Object.assign(variable, { value, reducedCost, basic });
}
