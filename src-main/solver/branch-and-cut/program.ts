import type { Instance, Pattern, Run } from '../instance.ts';
import { addScaled } from '../vectors.ts';
import { isWhole, type Row, Tableau, type Variable } from './tableau.ts';

const MOST_NOISE = 0.01;
/** Patterns that are fixed at zero are dropped once they are this share of all. */
const MOST_FIXED = 0.2;

function toRow(coefficients: Float64Array, lower: number, whole: boolean): Row {
  let largest = 0;
  for (let at = 0; at < coefficients.length; at++)
    if (Math.abs(coefficients[at]) > largest) largest = Math.abs(coefficients[at]);
  return { coefficients, lower, whole, largest };
}

/** The coefficient that a whole variable has in Gomory's cut from an equation whose right side has this `part`. */
export function gomoryWeight(coefficient: number, part: number): number {
  const own = coefficient - Math.floor(coefficient);
  return own <= part ? own / part : (1 - own) / (1 - part);
}

/** The same for a variable that need not be whole. */
export function slackWeight(coefficient: number, part: number): number {
  return coefficient > 0 ? coefficient / part : -coefficient / (1 - part);
}

/**
 * How often to cut each of some patterns, as an integer program. Its tableau only suggests weights for the rows. Bounds
 * and cuts are worked out from the rows themselves, hold for any weights, and are eased by the most that rounding can do.
 */
export class Program {
  readonly patterns: readonly Pattern[];
  tableau: Tableau;
  private readonly clock: { work: number };
  private readonly lengths: number[];
  private readonly shortest: number;
  private readonly longest: number;

  private constructor(
    clock: { work: number },
    patterns: readonly Pattern[],
    tableau: Tableau,
    lengths = patterns.map(({ length }) => length),
  ) {
    this.clock = clock;
    this.patterns = patterns;
    this.tableau = tableau;
    this.lengths = lengths;
    this.shortest = this.lengths.reduce((least, length) => Math.min(least, length), Infinity);
    this.longest = this.lengths.reduce((most, length) => Math.max(most, length), 0);
  }

  /** The patterns must give at least the demands. */
  static covering(clock: { work: number }, { demands, shapes }: Instance, patterns: readonly Pattern[]): Program {
    const yields = demands.map(() => new Float64Array(patterns.length));
    patterns.forEach(({ pieces }, place) => {
      for (let at = 0; at < pieces.length; at += 2) yields[shapes[pieces[at]].item][place] += pieces[at + 1];
    });
    const program = new Program(clock, patterns, new Tableau(clock, [], []));
    program.tableau = program.slackTableau(yields.map((row, item) => toRow(row, demands[item], true)));
    return program;
  }

  private slackTableau(rows: Row[]): Tableau {
    const tableau = new Tableau(this.clock, [-1, ...rows], [-1, ...this.patterns.keys()]);
    tableau.cells.set(this.lengths, 1);
    rows.forEach(({ coefficients, lower }, at) => {
      tableau.cells[(at + 1) * tableau.stride] = -lower;
      tableau.cells.set(coefficients, (at + 1) * tableau.stride + 1);
    });
    return tableau;
  }

  /** Works the tableau of the same basis out afresh, which clears the rounding that it has gathered. */
  refresh(): void {
    const { basic, nonbasic, fixed } = this.tableau;
    const isRow = (variable: Variable): variable is Row => typeof variable !== 'number';
    const tight = nonbasic.filter(isRow);
    const fresh = this.slackTableau([...tight, ...basic.filter(isRow)]);
    for (const variable of basic.slice(1)) {
      if (isRow(variable)) continue;
      let [best, largest] = [0, 1e-9];
      for (let row = 1; row <= tight.length; row++) {
        const entry = Math.abs(fresh.cells[row * fresh.stride + variable + 1]);
        if (entry > largest && isRow(fresh.basic[row])) [best, largest] = [row, entry];
      }
      if (best === 0) return;
      fresh.pivot(best, variable + 1);
    }
    const zeros = new Set(nonbasic.filter((_, column) => fixed[column]));
    fresh.nonbasic.forEach((variable, column) => (fresh.fixed[column] = Number(zeros.has(variable))));
    this.tableau = fresh;
  }

  copy(): Program {
    return new Program(this.clock, this.patterns, this.tableau.copy(), this.lengths);
  }

  /** The program without its slack cuts, and without the patterns that are fixed at zero if they are many. */
  trimmed(): Program {
    const { tableau, patterns, clock } = this;
    const { nonbasic, fixed, basic } = tableau;
    for (let row = basic.length - 1; row > 0; row--)
      if (!isWhole(basic[row]) && tableau.value(row) > 1e-6) tableau.dropRow(row);
    const columns: number[] = [];
    for (let column = 0; column < nonbasic.length; column++)
      if (!fixed[column] || typeof nonbasic[column] !== 'number') columns.push(column);
    if (columns.length > (1 - MOST_FIXED) * nonbasic.length) return this;
    const kept = [...basic, ...columns.map((column) => nonbasic[column])]
      .filter((variable): variable is number => typeof variable === 'number' && variable >= 0)
      .sort((a, b) => a - b);
    const places = new Int32Array(patterns.length);
    kept.forEach((old, place) => (places[old] = place));
    const rename = (variable: Variable): Variable => {
      if (typeof variable === 'number') return variable < 0 ? variable : places[variable];
      const coefficients = new Float64Array(kept.length);
      for (let place = 0; place < kept.length; place++) coefficients[place] = variable.coefficients[kept[place]];
      clock.work += 200 + 2 * kept.length;
      return { ...variable, coefficients };
    };
    return new Program(
      clock,
      kept.map((old) => patterns[old]),
      tableau.select(columns, rename),
    );
  }

  /** The patterns in use, with fractional repeats. */
  solution(): Run[] {
    const { tableau, patterns } = this;
    return tableau.basic.flatMap((variable, row) =>
      row > 0 && typeof variable === 'number' ? { pattern: patterns[variable], repeat: tableau.value(row) } : [],
    );
  }

  /** For each pattern, the sum of some rows with weights; the same of their right sides; and how far a plan's sum of both can be off. */
  private weigh(
    terms: readonly [Row, number][],
    cutoff: number,
    largest: number,
  ): { sums: Float64Array; lower: number; error: number } {
    const sums = new Float64Array(this.patterns.length);
    let [lower, magnitude] = [0, 1];
    for (const [row, weight] of terms) {
      addScaled(sums, weight, row.coefficients);
      lower += weight * row.lower;
      largest += Math.abs(weight) * row.largest;
      magnitude += Math.abs(weight * row.lower);
    }
    this.clock.work += 1000 + 1.3 * terms.length * sums.length;
    return {
      sums,
      lower,
      error: (terms.length + 8) * Number.EPSILON * (magnitude + (largest * cutoff) / this.shortest),
    };
  }

  /** The nonbasic slacks, each with a weight by its column, unless that is zero. */
  private tightRows(weightOf: (column: number, row: Row) => number): [Row, number][] {
    const terms: [Row, number][] = [];
    const { nonbasic } = this.tableau;
    for (let column = 1; column < nonbasic.length; column++) {
      const variable = nonbasic[column];
      if (typeof variable === 'number') continue;
      const weight = weightOf(column, variable);
      if (weight !== 0) terms.push([variable, weight]);
    }
    return terms;
  }

  /**
   * No plan shorter than `cutoff` is shorter than the result. Whole variables that no such plan can use are fixed.
   * `stuck` is a row that cannot be raised to zero, whose weights are added until the bound passes the cutoff.
   */
  bound(cutoff: number, stuck = 0): number {
    const { tableau, lengths } = this;
    const { cells, stride, basic, nonbasic, fixed } = tableau;
    const times = stuck && (2 * (Math.abs(cutoff - tableau.objective) + 1)) / -tableau.value(stuck);
    const dualOf = (column: number): number => {
      const dual = cells[column] - times * cells[stuck * stride + column];
      return fixed[column] ? dual : Math.max(0, dual);
    };
    const terms = this.tightRows(dualOf);
    const own = basic[stuck];
    if (typeof own !== 'number') terms.push([own, times]);
    const { sums, lower, error } = this.weigh(terms, cutoff, this.longest);
    let worst = 0;
    const note = (variable: Variable): void => {
      if (typeof variable === 'number' && variable >= 0)
        worst = Math.min(worst, (lengths[variable] - sums[variable]) / lengths[variable]);
    };
    basic.forEach(note);
    for (let column = 1; column < stride; column++) if (!fixed[column]) note(nonbasic[column]);
    const bound = lower + worst * cutoff * (1 + 1e-9) - error;
    for (let column = 1; column < stride && !stuck; column++) {
      const variable = nonbasic[column];
      const cost = typeof variable === 'number' ? lengths[variable] - sums[variable] : dualOf(column);
      if (isWhole(variable) && bound + cost - error > cutoff - 1) fixed[column] = 1;
    }
    this.clock.work += 20 * stride;
    return Number.isFinite(bound) ? bound : 0;
  }

  /** Adds Gomory's mixed-integer cut from the nonbasic slacks' rows with these weights, by column, unless it is unsafe. */
  addCut(weights: Float64Array, cutoff: number): boolean {
    const { tableau } = this;
    const { nonbasic, fixed, stride } = tableau;
    // Whole multiples of whole rows change nothing but the rounding.
    const small = (column: number, { whole }: Row): number =>
      weights[column] - (whole ? Math.round(weights[column]) : 0);
    const equation = this.weigh(this.tightRows(small), cutoff, 1);
    const part = equation.lower - Math.floor(equation.lower);
    const entries = new Float64Array(stride);
    for (let column = 1; column < stride; column++) {
      const variable = nonbasic[column];
      if (fixed[column]) continue;
      if (typeof variable === 'number') entries[column] = gomoryWeight(equation.sums[variable], part);
      else if (variable.whole) entries[column] = gomoryWeight(-small(column, variable), part);
      else entries[column] = slackWeight(-small(column, variable), part);
    }
    const { sums, lower, error } = this.weigh(
      this.tightRows((column) => entries[column]),
      cutoff,
      1,
    );
    // An error in the equation reaches the cut through a slope of at most 1 / the part.
    const noise = (4 * (equation.error + error)) / Math.min(part, 1 - part);
    if (!(noise < MOST_NOISE)) return false;
    for (let column = 1; column < stride; column++) {
      const variable = nonbasic[column];
      if (typeof variable === 'number') sums[variable] += entries[column];
    }
    entries[0] = noise - 1;
    for (const [row, variable] of tableau.basic.entries()) {
      if (row === 0 || typeof variable !== 'number') continue;
      const weight = gomoryWeight(equation.sums[variable], part);
      sums[variable] += weight;
      entries[0] += weight * tableau.value(row);
    }
    if (entries[0] > -0.5) return false;
    tableau.addRow(toRow(sums, lower + 1 - noise, false), entries);
    this.clock.work += 20 * stride;
    return true;
  }

  /** Adds "Σ times × variable ≥ least" for whole variables, by row and by column. Small numbers keep it exact. */
  addWholeRow(byRow: Float64Array, byColumn: Float64Array, least: number): void {
    const { tableau } = this;
    const coefficients = new Float64Array(this.patterns.length);
    const entries = tableau.sumOfRows(byRow);
    addScaled(entries, 1, byColumn);
    entries[0] -= least;
    let lower = least;
    const add = (variable: Variable, times: number): void => {
      if (times === 0) return;
      if (typeof variable === 'number') return void (coefficients[variable] += times);
      addScaled(coefficients, times, variable.coefficients);
      lower += times * variable.lower;
    };
    tableau.nonbasic.forEach((variable, column) => add(variable, byColumn[column]));
    tableau.basic.forEach((variable, row) => add(variable, byRow[row]));
    tableau.addRow(toRow(coefficients, lower, true), entries);
    this.clock.work += 60 * tableau.stride;
  }
}
