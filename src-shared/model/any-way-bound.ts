// What a material's pieces take however they are cut, on any machine: by lanes, in any number of stages, or with shears.
// It is assumed only that they lie square to the roll, a kerf apart, and turned as the order allows.
import { turnsOf, wayOf, type CutList, type Way } from './cut-list.ts';
import { gcd } from './exact.ts';
import { aimValue, aimWeights } from './measure.ts';

const MOST_YARDSTICKS = 16;

/** Widths that fit side by side still do when they, and the roll, are counted this way: a dual feasible function. */
type Gauge = (width: number) => number;

interface Demand {
  count: bigint;
  ways: Way[];
}

const ceiling = (amount: bigint, step: bigint): bigint => (amount + step - 1n) / step;
const greatest = (figures: readonly bigint[]): bigint => figures.reduce((a, b) => (a > b ? a : b));
const least = (figures: readonly bigint[]): bigint => figures.reduce((a, b) => (a < b ? a : b));

/** Unlike a line's own ways, these include those that only the table or a roll's end rules out. */
function demandsOf(list: CutList): Demand[] {
  const widest = Math.max(...list.sources.map(({ capacity }) => capacity));
  return list.lines.map((line, place) => ({
    count: BigInt(line.least),
    ways: turnsOf(list, line.piece)
      .map((rotated) => wayOf(list, place, rotated))
      .filter(({ width }) => width <= widest),
  }));
}

function gaugesFor(demands: readonly Demand[], capacity: number): Gauge[] {
  const widths = [...new Set(demands.flatMap(({ ways }) => ways.map(({ width }) => width)))].sort((a, b) => a - b);
  const stride = Math.ceil(widths.length / MOST_YARDSTICKS);
  const yardsticks = widths.filter((_, index) => index % stride === 0);
  return [
    (width) => width,
    (width) => (2 * width > capacity ? 1 : 0),
    ...yardsticks.map((yardstick) => (width: number) => Math.floor(width / yardstick)),
    // Beside a piece that leaves less than the yardstick, only narrower ones fit.
    ...yardsticks
      .filter((yardstick) => 2 * yardstick <= capacity)
      .map((yardstick) => (width: number) => (width > capacity - yardstick ? capacity : width < yardstick ? 0 : width)),
  ];
}

function areaOf(demands: readonly Demand[], gauge: Gauge): bigint {
  return demands.reduce(
    (total, { count, ways }) => total + count * least(ways.map((way) => BigInt(gauge(way.width)) * BigInt(way.length))),
    0n,
  );
}

/** The last piece on a roll could do without what matching the design adds to it. */
function mostToMatch({ lines }: CutList, demands: readonly Demand[]): bigint {
  const added = ({ line, rotated, along }: Way): number => along - lines[line][rotated ? 'width' : 'length'];
  return greatest(demands.flatMap(({ ways }) => ways.map((way) => BigInt(added(way)))));
}

/** For a material with one source, in millionths and with the lead trim. */
export function leastLengthAnyWay(list: CutList): bigint {
  const [{ capacity, leadTrim }] = list.sources;
  const demands = demandsOf(list);
  const byArea = gaugesFor(demands, capacity).map((gauge) => ceiling(areaOf(demands, gauge), BigInt(gauge(capacity))));
  const byLongest = demands.map(({ ways }) => least(ways.map(({ length }) => BigInt(length))));
  // Pushed towards the roll's start, pieces end at a sum of their lengths.
  const step = BigInt(demands.flatMap(({ ways }) => ways.map(({ length }) => length)).reduce(gcd));
  const length = step * ceiling(greatest([...byArea, ...byLongest]), step);
  return length - mostToMatch(list, demands) + BigInt(leadTrim);
}

/** For a material with a choice of sources: what the free ones cannot hold, all at the best rate of the others. */
export function leastAimAnyWay(list: CutList): number {
  const weights = aimWeights(list);
  const demands = demandsOf(list);
  const toMatch = mostToMatch(list, demands);
  let area = areaOf(demands, (width) => width);
  for (const [index, { capacity, length, leadTrim }] of list.sources.entries()) {
    area -= BigInt(capacity) * toMatch;
    if (weights[index] > 0n) continue;
    if (length === undefined) return 0;
    area -= BigInt(capacity) * BigInt(Math.max(0, length - leadTrim));
  }
  const atEachRate = list.sources.flatMap(({ capacity }, index) =>
    weights[index] > 0n ? ceiling(area * weights[index], BigInt(capacity)) : [],
  );
  return area > 0n && atEachRate.length > 0 ? aimValue(list, least(atEachRate)) : 0;
}
