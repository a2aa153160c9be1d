import { reduceRows } from '../enumeration/row-reduction.ts';
import { gomoryWeight, type Program, slackWeight } from './program.ts';
import { isWhole, type Tableau } from './tableau.ts';

const SAMPLED_PATTERNS = 120;
/** A direction that is nearer than this to a whole value gives no cut, and is branched on last. */
const LEAST_PART = 0.02;
/** A whole column's entry counts only by its fraction, so making it small matters less. */
const WEIGHT_OF_WHOLE = 0.1;

/** A whole combination of basic variables that has a fractional value. */
export interface Direction {
  /** Its value and its entries in the sample's columns, and then its coefficient for each row. */
  numbers: Float64Array;
  kind: 'variable' | 'count' | 'reduced';
  /** A count is of the levels longer than this. */
  length?: number;
  isNearlyWhole: boolean;
  /** The less this is, the more it costs to round. */
  weakness: number;
}

/** What could be cut or branched on, judged on a sample: the slacks and the cheapest patterns. */
export class Directions {
  readonly columns: number[];
  readonly sample: Tableau;
  readonly all: Direction[] = [];
  private readonly perCost: Float64Array;

  constructor(clock: { work: number }, { tableau, patterns }: Program, room: number) {
    const { nonbasic, basic, fixed, cells } = tableau;
    const costs: number[] = [];
    for (let column = 1; column < nonbasic.length; column++)
      if (typeof nonbasic[column] === 'number' && !fixed[column]) costs.push(cells[column]);
    const limit = costs.length > SAMPLED_PATTERNS ? new Float64Array(costs).sort()[SAMPLED_PATTERNS] : Infinity;
    this.columns = [0];
    for (let column = 1; column < nonbasic.length; column++)
      if (typeof nonbasic[column] !== 'number' || (!fixed[column] && cells[column] <= limit)) this.columns.push(column);
    const sample = (this.sample = tableau.select(this.columns));
    const width = sample.stride;
    // After cuts many columns cost nothing. Without the room added, those few would decide alone, and the tree grows wild.
    this.perCost = sample.row(0).map((cost, at) => (at === 0 || sample.fixed[at] ? 0 : 1 / (Math.abs(cost) + room)));

    const rows = [...basic.keys()].filter((row) => row > 0 && isWhole(basic[row]));
    const own = rows.map((row) => {
      const numbers = new Float64Array(width + basic.length);
      numbers.set(sample.row(row));
      numbers[width + row] = 1;
      return numbers;
    });
    for (const numbers of own) this.consider(numbers, 'variable');

    const levels = rows
      .flatMap((row, at) =>
        typeof basic[row] === 'number' ? { length: patterns[basic[row]].length, numbers: own[at] } : [],
      )
      .sort((a, b) => b.length - a.length);
    const count = new Float64Array(width + basic.length);
    levels.forEach(({ length, numbers }, at) => {
      for (let entry = 0; entry < count.length; entry++) count[entry] += numbers[entry];
      const shorter = levels[at + 1]?.length ?? 0;
      if (shorter < length) this.consider(count.slice(), 'count', shorter && (shorter + length) / 2);
    });

    const scales = this.perCost.map((scale, at) => (isWhole(sample.nonbasic[at]) ? WEIGHT_OF_WHOLE * scale : scale));
    const measures = own.map((numbers) => {
      const measure = new Float64Array(width);
      for (let at = 0; at < width; at++) measure[at] = scales[at] * numbers[at];
      return measure;
    });
    for (const numbers of reduceRows(own, measures)) this.consider(numbers, 'reduced');
    this.all.sort((a, b) => Number(a.isNearlyWhole) - Number(b.isNearlyWhole) || a.weakness - b.weakness);
    clock.work += 40 * nonbasic.length + rows.length * (5000 + 50 * width + rows.length * (100 + 2 * width));
  }

  private consider(numbers: Float64Array, kind: Direction['kind'], length?: number): void {
    const { perCost, sample } = this;
    const part = numbers[0] - Math.floor(numbers[0]);
    if (part < 1e-6 || part > 1 - 1e-6) return;
    let weakness = 0;
    for (let at = 1; at < perCost.length; at++) {
      const weight = isWhole(sample.nonbasic[at]) ? gomoryWeight(-numbers[at], part) : slackWeight(-numbers[at], part);
      weakness += (weight * perCost[at]) ** 2;
    }
    const isNearlyWhole = part < LEAST_PART || part > 1 - LEAST_PART;
    this.all.push({ numbers, kind, length, isNearlyWhole, weakness });
  }

  /** The strongest. Those of equal weakness nearly always give the same cut. */
  strongest(most: number): Direction[] {
    return this.all
      .filter(
        ({ isNearlyWhole, weakness }, rank, all) =>
          !isNearlyWhole && (rank === 0 || weakness > (1 + 1e-6) * all[rank - 1].weakness),
      )
      .slice(0, most);
  }
}
