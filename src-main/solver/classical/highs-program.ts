import type { Highs, Model } from 'highs';
import type { LpOutcome, LpSettings } from '../master/linear-program.ts';
import { LibraryProgram, unsolved } from './library-program.ts';

const FINEST_TOLERANCE = 1e-10;
/** Primal simplex after new columns, and dual simplex after new bounds. */
const CHOOSE_SIMPLEX = 0;

/** The master LP on HiGHS, which keeps its basis from one solve to the next. */
export class HighsProgram extends LibraryProgram {
  private readonly highs: Highs;
  private readonly model: Model;

  constructor(highs: Highs, { primalTolerance, dualTolerance }: LpSettings) {
    super();
    this.highs = highs;
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      presolve: 'off',
      simplex_strategy: CHOOSE_SIMPLEX,
      primal_feasibility_tolerance: Math.max(FINEST_TOLERANCE, primalTolerance),
      dual_feasibility_tolerance: Math.max(FINEST_TOLERANCE, dualTolerance),
    });
  }

  addColumn(cost: number, lower: number, upper: number, entries: readonly number[]): void {
    const indices = entries.filter((_, at) => at % 2 === 0);
    this.model.addCol(cost, lower, upper, { indices, values: entries.filter((_, at) => at % 2 === 1) });
    this.append(unsolved(false, lower, upper));
  }

  addRow(lower: number, upper: number, coefficients: ArrayLike<number>): void {
    const dense = Array.from(coefficients).filter((_, index) => !this.variables[index].isSlack);
    const indices = [...dense.keys()].filter((column) => dense[column] !== 0);
    this.model.addRow(lower, upper, { indices, values: indices.map((column) => dense[column]) });
    this.append(unsolved(true, lower, upper));
  }

  override remove(marked: ArrayLike<number>): void {
    const gone = new Set(this.variables.filter((_, index) => marked[index]));
    const rows = [...this.rows.keys()].filter((row) => gone.has(this.rows[row]));
    const columns = [...this.columns.keys()].filter((column) => gone.has(this.columns[column]));
    if (rows.length > 0) this.model.deleteRows({ kind: 'set', indices: rows });
    if (columns.length > 0) this.model.deleteCols({ kind: 'set', indices: columns });
    super.remove(marked);
  }

  override setBounds(column: number, lower: number, upper: number): void {
    const variable = this.variables[column];
    if (variable.lower === lower && variable.upper === upper) return;
    super.setBounds(column, lower, upper);
    if (variable.isSlack) this.model.changeRowBounds(this.rows.indexOf(variable), lower, upper);
    else this.model.changeColBounds(this.columns.indexOf(variable), lower, upper);
  }

  solve(): LpOutcome {
    const { model } = this;
    const { optimal, infeasible } = this.highs.constants.modelStatus;
    let { modelStatus } = model.run();
    if (modelStatus !== optimal && modelStatus !== infeasible) {
      model.clearSolver();
      ({ modelStatus } = model.run());
    }
    if (modelStatus !== optimal) return 'infeasible';
    this.readSolution();
    return 'optimal';
  }

  private readSolution(): void {
    const { colValue, colDual, rowValue, rowDual } = this.model.getSolution();
    const { colStatus, rowStatus } = this.model.getBasis();
    const { basic } = this.highs.constants.basisStatus;
    for (const [variables, values, duals, statuses] of [
      [this.columns, colValue, colDual, colStatus],
      [this.rows, rowValue, rowDual, rowStatus],
    ] as const) {
      variables.forEach((variable, index) => {
        variable.value = values[index];
        variable.reducedCost = duals[index];
        variable.basic = statuses[index] === basic;
      });
    }
    this.cost = this.model.getObjectiveValue();
  }

  dispose(): void {
    this.model.dispose();
  }
}
