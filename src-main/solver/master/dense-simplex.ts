import type { Kernels } from '../kernels/kernels.ts';
import type { LinearProgram, LpOutcome, LpSettings, Split } from './linear-program.ts';

const OUTCOMES: LpOutcome[] = ['optimal', 'infeasible', 'unfinished'];
/** One call's share of work, so that a large LP still lets its process hear messages. */
const WORK_PER_CALL = 40e6;
const PIVOTS_PER_PROBE = 20;

/** The default LP engine: the simplex of `kernels/assembly`. */
export class DenseSimplex implements LinearProgram {
  private readonly kernels: Kernels;
  private readonly tableau: number;
  private rows = 0;
  private columns = 0;
  private isSlack: boolean[] = [];

  constructor(kernels: Kernels, { rows, primalTolerance, dualTolerance }: LpSettings) {
    this.kernels = kernels;
    this.tableau = kernels.call.__pin(kernels.call.newTableau(rows, primalTolerance, dualTolerance));
  }

  private get workPerPivot(): number {
    return 500 + 0.2 * this.rows ** 2 + 10 * this.columns;
  }

  addColumn(cost: number, lower: number, upper: number, entries: readonly number[]): void {
    this.kernels.pass(entries);
    this.kernels.call.appendColumn(this.tableau, cost, lower, upper, entries.length / 2);
    this.columns = this.isSlack.push(false);
    this.kernels.work += 500;
  }

  addRow(lower: number, upper: number, coefficients: ArrayLike<number>): void {
    this.kernels.pass(coefficients);
    this.kernels.call.appendRow(this.tableau, lower, upper);
    this.columns = this.isSlack.push(true);
    this.rows++;
  }

  remove(marked: ArrayLike<number>): void {
    this.kernels.pass(marked);
    this.kernels.call.removeMarked(this.tableau);
    this.kernels.call.__collect();
    this.isSlack = this.isSlack.filter((_, column) => !marked[column]);
    this.columns = this.isSlack.length;
    this.rows = this.isSlack.filter(Boolean).length;
    this.kernels.work += 4 * this.workPerPivot;
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.kernels.call.setBounds(this.tableau, column, lower, upper);
  }

  solve(): LpOutcome {
    const { call } = this.kernels;
    const outcome = call.solve(this.tableau, Math.max(20, Math.floor(WORK_PER_CALL / this.workPerPivot)));
    this.kernels.work += (call.pivots(this.tableau) + 4) * this.workPerPivot;
    return OUTCOMES[outcome];
  }

  objective(): number {
    return this.kernels.call.objective(this.tableau);
  }

  values(): Float64Array {
    return this.kernels.read(this.kernels.call.values(this.tableau), this.columns);
  }

  reducedCosts(): Float64Array {
    return this.kernels.read(this.kernels.call.reducedCosts(this.tableau), this.columns);
  }

  duals(): Float64Array {
    return this.kernels.read(this.kernels.call.duals(this.tableau), this.rows);
  }

  places(): Int32Array {
    return new Int32Array(this.kernels.doubles.buffer, this.kernels.call.places(this.tableau) >>> 0, this.columns);
  }

  inverseRow(column: number): Float64Array {
    return this.kernels.read(this.kernels.call.inverseRow(this.tableau, column), this.rows);
  }

  startFrom(marked: ArrayLike<number>): void {
    this.kernels.pass(marked);
    this.kernels.call.startFromMarked(this.tableau);
    this.kernels.work += (this.rows / 6) * this.workPerPivot;
  }

  probe(column: number, lower: number, upper: number, rise: number): number {
    const { call } = this.kernels;
    const gain = call.probe(this.tableau, column, lower, upper, PIVOTS_PER_PROBE, rise);
    this.kernels.work += (call.pivots(this.tableau) + 3) * this.workPerPivot;
    return gain;
  }

  bestSplit(first: number, count: number, room: number): Split | undefined {
    const { kernels } = this;
    const address = kernels.call.bestSplit(this.tableau, first, count, room);
    const output = kernels.read(address, count + 2);
    const terms: number[] = [];
    for (let at = 0; at < count; at++) if (output[at + 2] !== 0) terms.push(at, output[at + 2] | 0);
    kernels.work += (terms.length > 0 ? 50 : 10) * count ** 2 + 1.5 * this.columns * this.rows;
    return terms.length > 0 ? { terms, down: output[0], up: output[1] } : undefined;
  }

  dispose(): void {
    this.kernels.release(this.tableau);
  }
}
