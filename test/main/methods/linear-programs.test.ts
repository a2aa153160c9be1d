import { expect, it } from 'vitest';
import { GlpkProgram } from '../../../src-main/solver/classical/glpk-program.ts';
import { HighsProgram } from '../../../src-main/solver/classical/highs-program.ts';
import { loadGlpk, loadHighs } from '../../../src-main/solver/classical/load-method.ts';
import { Kernels } from '../../../src-main/solver/kernels/kernels.ts';
import { DenseSimplex } from '../../../src-main/solver/master/dense-simplex.ts';
import { seededRandom } from '../../../src-main/solver/random.ts';

const SETTINGS = { rows: 4, primalTolerance: 1e-8, dualTolerance: 1e-9 };
const CLOSE = 1e-6;

/** One random program, edited alike in two engines, with a plain copy against which a solution is judged. */
class Twins {
  /** A slack is a column with −1 in its row. `entries` go by the row's slack. */
  columns = [];

  constructor(tested, reference, seed) {
    this.tested = tested;
    this.reference = reference;
    this.engines = [tested, reference];
    this.random = seededRandom(seed);
  }

  get rows() {
    return this.columns.filter(({ isSlack }) => isSlack);
  }

  below(limit) {
    return Math.floor(this.random() * limit);
  }

  /** Small whole numbers, which make ties and degenerate bases common, as they are in a master LP. */
  coefficient() {
    return [0, 0, 0, 0, 0, 1, 1, 1, 2, 3, -1][this.below(11)];
  }

  bounds(isSlack) {
    const size = this.below(9);
    const ofRow = [
      [size, size],
      [size, Infinity],
      [size, Infinity],
      [-Infinity, 12 + size],
      [size, size + 9],
    ];
    const ofColumn = [
      [0, Infinity],
      [0, Infinity],
      [0, Infinity],
      [0, size],
      [size % 2, 1 + size],
    ];
    return (isSlack ? ofRow : ofColumn)[this.below(5)];
  }

  addColumn() {
    const [lower, upper] = this.bounds(false);
    const cost = this.below(8) / 4 - (upper < Infinity ? 0.5 : 0);
    const entries = new Map(this.rows.map((row) => [row, this.coefficient()]));
    const flat = [...entries.values()].flatMap((value, row) => (value ? [row, value] : []));
    for (const engine of this.engines) engine.addColumn(cost, lower, upper, flat);
    this.columns.push({ cost, lower, upper, entries });
  }

  addRow() {
    const [lower, upper] = this.bounds(true);
    const slack = { isSlack: true, cost: 0, lower, upper, entries: new Map() };
    const coefficients = this.columns.map(({ isSlack }) => (isSlack ? 0 : this.coefficient()));
    for (const engine of this.engines) engine.addRow(lower, upper, coefficients);
    this.columns.forEach(({ entries }, index) => entries.set(slack, coefficients[index]));
    slack.entries.set(slack, -1);
    this.columns.push(slack);
  }

  setBounds() {
    const index = this.below(this.columns.length);
    const column = this.columns[index];
    [column.lower, column.upper] = this.bounds(column.isSlack);
    if (column.cost < 0) column.upper = Math.min(column.upper, 9);
    for (const engine of this.engines) engine.setBounds(index, column.lower, column.upper);
  }

  remove() {
    const places = Array.from(this.tested.places());
    const [firstRow, firstColumn] = [true, undefined].map((kind) =>
      this.columns.find(({ isSlack }) => isSlack === kind),
    );
    const marked = this.columns.map((column, index) => {
      const mayGo = column !== firstRow && column !== firstColumn && (column.isSlack || places[index] < 0);
      return Number(mayGo && this.random() < 0.15);
    });
    for (const engine of this.engines) engine.remove(marked);
    this.columns = this.columns.filter((_, index) => !marked[index]);
  }

  startAnywhere() {
    this.tested.startFrom?.(this.columns.map(() => this.below(2)));
  }

  solve() {
    const [outcome, expected] = this.engines.map((engine) => {
      for (;;) {
        const outcome = engine.solve();
        if (outcome !== 'unfinished') return outcome;
      }
    });
    expect(outcome).toBe(expected);
    if (outcome !== 'optimal') return outcome;
    expect(this.tested.objective()).toBeCloseTo(this.reference.objective(), 5);
    expect(this.faults()).toEqual([]);
    return outcome;
  }

  /** Solutions may differ where there are ties, so the tested one is judged by the conditions of optimality. */
  faults() {
    const { rows, columns, tested } = this;
    const values = Array.from(tested.values());
    const duals = Array.from(tested.duals());
    const reducedCosts = Array.from(tested.reducedCosts());
    const faults = [];
    const total = (list, term) => list.reduce((sum, member, index) => sum + term(member, index), 0);
    rows.forEach((row, index) => {
      const balance = total(columns, ({ entries }, column) => (entries.get(row) ?? 0) * values[column]);
      if (!(Math.abs(balance) < CLOSE)) faults.push(`row ${index} is broken`);
    });
    columns.forEach(({ cost, lower, upper, entries }, index) => {
      const value = values[index];
      const reduced = cost - total(rows, (row, at) => (entries.get(row) ?? 0) * duals[at]);
      if (!(value > lower - CLOSE && value < upper + CLOSE)) faults.push(`column ${index} is out of bounds`);
      if (!(Math.abs(reduced - reducedCosts[index]) < CLOSE)) faults.push(`column ${index} has a wrong reduced cost`);
      if ((reduced > CLOSE && value > lower + CLOSE) || (reduced < -CLOSE && value < upper - CLOSE))
        faults.push(`column ${index} could improve`);
    });
    return faults;
  }
}

const EDITS = ['addColumn', 'addColumn', 'addColumn', 'addRow', 'setBounds', 'setBounds', 'remove', 'startAnywhere'];

it.each([
  ['the built-in simplex', 120, async () => new DenseSimplex(new Kernels(), SETTINGS)],
  ['GLPK', 15, async () => new GlpkProgram(await loadGlpk(), SETTINGS)],
])('%s agrees with HiGHS on random programs as they are edited', async (_, programs, makeEngine) => {
  const outcomes = { optimal: 0, infeasible: 0 };
  for (let seed = 0; seed < programs; seed++) {
    const twins = new Twins(await makeEngine(), new HighsProgram(await loadHighs(), SETTINGS), seed);
    const rows = 1 + twins.below(30);
    for (let row = 0; row < rows; row++) twins.addRow();
    for (let column = 0; column < 2 * rows; column++) twins.addColumn();
    for (let round = 0; round < 20; round++) {
      outcomes[twins.solve()]++;
      for (let edits = 1 + twins.below(5); edits > 0; edits--) twins[EDITS[twins.below(EDITS.length)]]();
    }
    for (const engine of twins.engines) engine.dispose();
  }
  expect(outcomes.optimal).toBeGreaterThan(5 * programs);
  expect(outcomes.infeasible).toBeGreaterThan(programs);
});
