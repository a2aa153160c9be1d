import { type Instance, type Pattern, patternLength, type Run } from '../instance.ts';
import { mostRepeats } from '../packing.ts';
import type { Cut } from './cut.ts';
import type { Duals } from './duals.ts';
import type { CountBounds, Steps } from './level-counts.ts';
import type { LinearProgram, Split } from './linear-program.ts';
import { coefficient, type BranchingConstraint, type BranchingRow, weightOf } from './branching-row.ts';

/** What an LP column stands for. Those of the items, the steps and the counts come first, and are known by number. */
export type Column = number | Pattern | Cut | BranchingRow | 'elastic';

/** A pattern's column as flat (row, coefficient) pairs, with its reduced cost in lengths. */
export interface CheapColumn {
  entries: number[];
  cost: number;
}

const ZERO = 1e-7;
const COLUMNS_KEPT = { perRow: 1.5, more: 20 };

export const isPattern = (column: Column): column is Pattern => typeof column === 'object' && 'pieces' in column;

/**
 * The restricted master LP. It has a row for each item's demand, a row for each step that links its levels to the
 * counts, a row for each roll's length if any but whole offcuts is limited, the cuts, and the branching constraints in force.
 */
export class Master {
  readonly lp: LinearProgram;
  readonly steps: Steps;
  /** The instance with the demands and the rolls in force. */
  instance: Instance;
  /** Levels may hold more pieces than are wanted. */
  readonly covering: boolean;
  /** What it counts to open the rolls that the counts in force use. */
  opening = 0;
  cuts: Cut[] = [];
  constraints: BranchingConstraint[] = [];
  /** What the dearest level counts. */
  readonly dearest: number;
  /** Costs are divided by this: the dearest level that is of any use. */
  readonly unit: number;
  /** The rolls' rows are divided by this. */
  private readonly longest: number;
  readonly hasRollRows: boolean;
  private readonly firstRollRow: number;
  private readonly fixedRows: number;
  private columns: Column[] = [];
  private readonly switchedOff = new Set<Column>();

  /** `planLength` is that of some plan. */
  constructor(instance: Instance, steps: Steps, lp: LinearProgram, covering = false, planLength = Infinity) {
    this.instance = instance;
    this.covering = covering;
    this.steps = steps;
    this.lp = lp;
    const { lengths, rolls, whole } = steps.frames;
    this.dearest = lengths.reduce(
      (most, length, frame) => Math.max(most, instance.rolls[rolls[frame]].rate * length),
      1,
    );
    this.unit = Math.min(this.dearest, Math.max(1, planLength));
    this.longest = lengths.reduce((most, length) => Math.max(most, length), 1);
    const items = instance.demands.length;
    this.hasRollRows = instance.rolls.some(({ length }, roll) => length !== undefined && !whole[roll]);
    const limits = instance.rolls.map(({ length = Infinity }) => length / this.longest);
    this.firstRollRow = items + steps.count;
    this.fixedRows = this.firstRollRow + (this.hasRollRows ? limits.length : 0);
    const zeros: number[] = [];
    for (let row = 0; row < this.fixedRows; row++) {
      if (row < items) lp.addRow(instance.demands[row], covering ? Infinity : instance.demands[row], zeros);
      else if (row < this.firstRollRow) lp.addRow(0, 0, zeros);
      else lp.addRow(0, limits[row - this.firstRollRow], zeros);
      zeros.push(0);
    }
    for (let row = items; row < this.firstRollRow; row++)
      lp.addColumn(0, 0, Infinity, steps.isFirst(row - items) ? [row, -1] : [row - 1, 1, row, -1]);
    for (let column = 0; column < this.fixedRows + steps.count; column++) this.columns.push(column);
  }

  get objective(): number {
    return this.lp.objective() * this.unit + this.opening;
  }

  add(pattern: Pattern): void {
    this.lp.addColumn(patternLength(this.instance, pattern) / this.unit, 0, Infinity, this.entriesOf(pattern));
    this.columns.push(pattern);
  }

  reducedCost(pattern: Pattern, { items, steps, rolls, cuts, branchings }: Duals): number {
    const entries = this.entriesOf(pattern);
    const duals = items.concat(
      steps,
      rolls.map((dual) => dual * this.longest),
      cuts,
      branchings,
    );
    let cost = patternLength(this.instance, pattern);
    for (let at = 0; at < entries.length; at += 2) cost -= duals[entries[at]] * entries[at + 1];
    return cost;
  }

  private entriesOf(pattern: Pattern): number[] {
    const { shapes, demands } = this.instance;
    const { pieces } = pattern;
    const entries = [demands.length + this.steps.of(pattern), 1];
    for (let at = 0; at < pieces.length; at += 2) {
      const { item } = shapes[pieces[at]];
      let entry = 2;
      while (entry < entries.length && entries[entry] !== item) entry += 2;
      if (entry < entries.length) entries[entry + 1] += pieces[at + 1];
      else entries.push(item, pieces[at + 1]);
    }
    if (this.hasRollRows) entries.push(this.firstRollRow + pattern.roll, pattern.length / this.longest);
    let row = this.fixedRows;
    for (const cut of this.cuts) entries.push(row++, cut.coefficient(pattern));
    for (const constraint of this.constraints) {
      const times = this.timesIn(constraint.row, pattern);
      if (times !== 0) entries.push(row, times);
      row++;
    }
    return entries;
  }

  /** Pricing knows the roundings of lengths only by frame. */
  timesIn(row: BranchingRow, pattern: Pattern): number {
    if (row.remainder === undefined || row.roll !== pattern.roll) return coefficient(row, pattern);
    const { frames } = this.steps;
    return weightOf(row, frames.lengths[frames.of(pattern)]);
  }

  setCounts(counts: CountBounds): void {
    const { lower, upper } = counts;
    this.opening = this.steps.opening(this.instance.rolls, counts);
    for (let step = 0; step < lower.length; step++) this.lp.setBounds(this.fixedRows + step, lower[step], upper[step]);
  }

  /** Changes the demands and what is left of the rolls, and switches off the patterns that need more of either. */
  setDemands(demands: number[], rolls = this.instance.rolls): void {
    this.instance = { ...this.instance, demands, rolls };
    rolls.forEach(({ length }, roll) => {
      if (length !== undefined && this.hasRollRows)
        this.lp.setBounds(this.firstRollRow + roll, 0, length / this.longest);
    });
    demands.forEach((demand, item) => this.lp.setBounds(item, demand, this.covering ? Infinity : demand));
    this.columns.forEach((column, index) => {
      if (!isPattern(column)) return;
      const proper = mostRepeats(this.instance, column, demands) > 0;
      if (proper !== this.switchedOff.has(column)) return;
      this.lp.setBounds(index, 0, proper ? Infinity : 0);
      if (proper) this.switchedOff.delete(column);
      else this.switchedOff.add(column);
    });
  }

  /** Makes these the branching constraints in force. No row may come twice. */
  setConstraints(constraints: readonly BranchingConstraint[]): void {
    const wanted = new Map<Column, BranchingConstraint>(constraints.map((constraint) => [constraint.row, constraint]));
    const gone = new Set<Column>(this.constraints.map(({ row }) => row).filter((row) => !wanted.has(row)));
    if (gone.size > 0) this.drop(this.columns.map((column) => Number(gone.has(column))));
    this.constraints = this.constraints.flatMap((old) => {
      const next = wanted.get(old.row);
      wanted.delete(old.row);
      if (next && next !== old) this.lp.setBounds(this.columns.indexOf(old.row), next.lower, next.upper);
      return next ?? [];
    });
    for (const constraint of wanted.values()) this.constrain(constraint);
  }

  constrain(constraint: BranchingConstraint): void {
    const { row, lower, upper } = constraint;
    const coefficients = this.timesOfColumns(row);
    const { counts = [] } = row;
    for (let at = 0; at < counts.length; at += 2) coefficients[this.fixedRows + counts[at]] = counts[at + 1];
    this.lp.addRow(lower, upper, coefficients);
    this.columns.push(row);
    this.constraints.push(constraint);
  }

  private timesOfColumns(row: BranchingRow): number[] {
    const times: number[] = [];
    for (const column of this.columns) times.push(!row.counts && isPattern(column) ? this.timesIn(row, column) : 0);
    return times;
  }

  /** Cuts come before any branching constraint. */
  addCut(cut: Cut): void {
    const coefficients = this.columns.map((column) => (isPattern(column) ? cut.coefficient(column) : 0));
    this.lp.addRow(cut.lower, Infinity, coefficients);
    this.columns.push(cut);
    this.cuts.push(cut);
  }

  /** Those of some constraints in force that have no room to spare. */
  binding(constraints: readonly BranchingConstraint[]): BranchingConstraint[] {
    const places = this.lp.places();
    return constraints.filter(({ row }) => places[this.columns.lastIndexOf(row)] < 0);
  }

  dropSlackCuts(): void {
    const places = this.lp.places();
    const slack = new Set<Column>(this.cuts.filter((cut) => places[this.columns.indexOf(cut)] >= 0));
    if (slack.size > 0) this.drop(this.columns.map((column) => Number(slack.has(column))));
    this.cuts = this.cuts.filter((cut) => !slack.has(cut));
  }

  /** Lets every row fall short at a penalty, so that an infeasible LP gives duals that lead to the missing patterns. */
  addElastics(penalty: number): void {
    const firstBranching = this.fixedRows + this.cuts.length;
    for (let row = 0; row < firstBranching + this.constraints.length; row++) {
      const branching = row >= firstBranching ? this.constraints[row - firstBranching] : undefined;
      const ways = [
        !branching || branching.lower > -Infinity ? 1 : 0,
        (branching?.row.counts || branching?.row.bonuses?.length) && branching.upper < Infinity ? -1 : 0,
      ];
      for (const way of ways.filter(Boolean)) {
        this.lp.addColumn(penalty, 0, Infinity, [row, way]);
        this.columns.push('elastic');
      }
    }
  }

  /** Switches the elastic columns off, and tells whether the solution leant on any. */
  dropElastics(): boolean {
    const values = this.lp.values();
    let used = false;
    for (let index = this.columns.indexOf('elastic'); index >= 0; index = this.columns.indexOf('elastic', index + 1)) {
      used ||= values[index] > ZERO;
      this.lp.setBounds(index, 0, 0);
    }
    return used;
  }

  /** Once the LP has grown large, drops the columns that are furthest from being used. */
  purge(): void {
    const rows = this.fixedRows + this.cuts.length + this.constraints.length;
    const kept = COLUMNS_KEPT.perRow * rows + COLUMNS_KEPT.more;
    if (this.columns.length < 2 * rows + this.steps.count + 2 * kept) return;
    const places = this.lp.places();
    const reduced = this.lp.reducedCosts();
    const distance = this.columns.map((column, index) => {
      if (places[index] >= 0) return -Infinity;
      if (column === 'elastic') return Infinity;
      if (!isPattern(column)) return -Infinity;
      // Among equals, the older goes first.
      return this.switchedOff.has(column) ? Infinity : reduced[index] - 1e-12 * index;
    });
    const sorted = Float64Array.from(distance.filter(Number.isFinite)).sort();
    const limit = sorted[kept] ?? Infinity;
    this.drop(distance.map((value) => Number(value >= limit)));
  }

  private drop(marked: number[]): void {
    this.lp.remove(marked);
    if (this.switchedOff.size > 0)
      this.columns.forEach((column, index) => marked[index] && this.switchedOff.delete(column));
    this.columns = this.columns.filter((_, index) => !marked[index]);
  }

  duals(): Duals {
    return this.byKind(this.lp.duals(), this.unit);
  }

  /** Sorts a number for each row by the kind of row. */
  byKind(byRow: ArrayLike<number>, scale = 1): Duals {
    let row = 0;
    const next = (): number => byRow[row++] * scale;
    return {
      items: this.instance.demands.map(next),
      steps: this.steps.lengths.map(next),
      rolls: Array.from({ length: this.fixedRows - this.firstRollRow }, () => next() / this.longest),
      cuts: this.cuts.map(next),
      branchings: this.constraints.map(next),
    };
  }

  /** The patterns in use, with fractional repeats. */
  solution(): Run[] {
    const values = this.lp.values();
    const runs: Run[] = [];
    this.columns.forEach((column, index) => {
      if (values[index] > ZERO && isPattern(column)) runs.push({ pattern: column, repeat: values[index] });
    });
    return runs;
  }

  /** The unused patterns with the lowest reduced costs. */
  cheapColumns(most: number): CheapColumn[] {
    const places = this.lp.places();
    const reduced = this.lp.reducedCosts();
    return [...this.columns.keys()]
      .filter((index) => places[index] < 0 && isPattern(this.columns[index]))
      .sort((a, b) => reduced[a] - reduced[b])
      .slice(0, most)
      .map((index) => ({ entries: this.entriesOf(this.columns[index] as Pattern), cost: reduced[index] * this.unit }));
  }

  /** For each basic column that is whole in every plan, the weights of the rows whose sum gives it. */
  wholeRows(): Float64Array[] {
    const places = Array.from(this.lp.places());
    return this.columns.flatMap((column, index) => {
      const whole = typeof column === 'number' || isPattern(column);
      return whole && places[index] >= 0 && this.lp.inverseRow ? [Float64Array.from(this.lp.inverseRow(index))] : [];
    });
  }

  counts(): number[] {
    const values = this.lp.values();
    return this.steps.lengths.map((_, step) => values[this.fixedRows + step]);
  }

  /** Estimates how much longer the LP's solution gets, up to `rise`, if a step's count or a branching constraint has these bounds. */
  probe(subject: number | BranchingRow, lower: number, upper: number, rise: number): number | undefined {
    const column = typeof subject === 'number' ? this.fixedRows + subject : this.columns.indexOf(subject);
    const gain = this.lp.probe?.(column, lower, upper, rise / this.unit);
    return gain === undefined ? undefined : gain * this.unit;
  }

  /** The combination of counts that is fractional and looks dearest to round. */
  bestSplit(room: number): Split | undefined {
    const split = this.lp.bestSplit?.(this.fixedRows, this.steps.count, room / this.unit);
    return split && { terms: split.terms, down: split.down * this.unit, up: split.up * this.unit };
  }

  basis(): Column[] {
    const places = this.lp.places();
    return this.columns.filter((column, index) => places[index] >= 0 && column !== 'elastic');
  }

  /** Goes back to an earlier basis, adding those of its patterns that have gone. Any branching constraint new since then is slack. */
  resume(basis: readonly Column[], earlier: readonly BranchingConstraint[]): void {
    const basic = new Set(basis);
    for (const { row } of this.constraints) if (!earlier.some((old) => old.row === row)) basic.add(row);
    const marked = this.columns.map((column) => Number(basic.delete(column)));
    for (const column of basic) {
      if (!isPattern(column)) continue;
      this.add(column);
      marked.push(1);
    }
    this.lp.startFrom?.(marked);
  }
}
