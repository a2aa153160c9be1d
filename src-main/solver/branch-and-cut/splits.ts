import type { Direction, Directions } from './directions.ts';
import type { Program } from './program.ts';
import { isWhole, type Variable } from './tableau.ts';

/** How many directions of each kind are probed. */
const PROBED = { reduced: 3, count: 8, variable: 2 };
const PIVOTS_PER_PROBE = 20;
/** A side that gains nothing still counts as this share of the room, so that the other side decides. */
const LEAST_GAIN = 0.01;
/** Rows are made of earlier rows, and with larger numbers than this no safe cut could be made of them. */
const LARGEST_COEFFICIENT = 200;

/** A whole combination of variables, by row and by column, whose value is fractional. */
export interface Split {
  byRow: Float64Array;
  byColumn: Float64Array;
  value: number;
  upFirst: boolean;
}

/** How often a nonbasic variable joins a direction. In a reduced one, it then moves the value as little as it can. */
function joins(
  { patterns }: Program,
  { kind, length = 0, numbers }: Direction,
  variable: Variable,
  entry: number,
): number {
  if (kind === 'reduced') return isWhole(variable) ? -Math.floor(entry + numbers[0] - Math.floor(numbers[0])) : 0;
  return Number(kind === 'count' && typeof variable === 'number' && patterns[variable].length > length);
}

/** The directions that were probed on the sample, the dearest to round first. */
function probed(
  program: Program,
  { sample, all }: Directions,
  room: number,
): { direction: Direction; upFirst: boolean }[] {
  const { stride, objective } = sample;
  const trial = sample.copy();
  const gainOf = (row: Float64Array, value: number): number => {
    row[0] = value;
    trial.copyFrom(sample).addRow(-1, row);
    const stuck = trial.solve(objective + room, PIVOTS_PER_PROBE);
    return stuck ? room : Math.max(LEAST_GAIN * room, Math.min(room, trial.objective - objective));
  };
  const left = { ...PROBED };
  const results = [];
  let best = 0;
  for (const direction of all.filter(({ kind }) => left[kind]-- > 0)) {
    const { numbers } = direction;
    const entries = numbers.slice(0, stride);
    for (let at = 1; at < stride; at++) entries[at] += joins(program, direction, sample.nonbasic[at], entries[at]);
    const down = gainOf(
      entries.map((entry) => -entry),
      Math.floor(numbers[0]) - numbers[0],
    );
    const up = down * room > best ? gainOf(entries, numbers[0] - Math.ceil(numbers[0])) : LEAST_GAIN * room;
    results.push({ direction, score: down * up, upFirst: up <= down });
    best = Math.max(best, down * up);
  }
  return results.sort((a, b) => b.score - a.score);
}

function largestOf(variables: readonly Variable[], times: Float64Array): number {
  let largest = 0;
  for (let at = 1; at < variables.length; at++) {
    const variable = variables[at];
    largest = Math.max(largest, Math.abs(times[at]) * (typeof variable === 'number' ? 1 : variable.largest));
  }
  return largest;
}

export function chooseSplit(program: Program, directions: Directions, room: number): Split | undefined {
  const { tableau } = program;
  const { basic, nonbasic, fixed, stride } = tableau;
  const plain = directions.all
    .filter(({ kind }) => kind === 'variable')
    .map((direction) => ({ direction, upFirst: true }));
  for (const { direction, upFirst } of [...probed(program, directions, room), ...plain]) {
    const byRow = direction.numbers.slice(directions.sample.stride);
    const byColumn = tableau.sumOfRows(byRow);
    byColumn[0] = 0;
    for (let column = 1; column < stride; column++)
      byColumn[column] = fixed[column] ? 0 : joins(program, direction, nonbasic[column], byColumn[column]);
    if (Math.max(largestOf(basic, byRow), largestOf(nonbasic, byColumn)) <= LARGEST_COEFFICIENT)
      return { byRow, byColumn, value: direction.numbers[0], upFirst };
  }
  return undefined;
}
