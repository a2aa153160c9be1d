import type { CutList } from '../../../src-shared/model/cut-list.ts';
import { groupBy } from '../../../src-shared/model/group-by.ts';
import { countsByWidth } from './align-knives.ts';
import { lanesOf, type SetUp } from './set-ups.ts';

/** Moving one knife counts as much as this many lines each waiting, half cut, through one more pattern. */
const KNIFE_WEIGHT = 4;
/** Panels must match in colour and are joined afterwards, so their wait outweighs any knife that could stay. */
const PANEL_WEIGHT = 50;
/** How many uncut patterns of each line are looked at for the next place. */
const NEIGHBOURS = 12;
/** How far a pattern is tried out of its place. */
const REACH = 12;
const MOST_SLIDES = 1500;

interface Stop {
  setUp: SetUp;
  lines: number[];
  widths: Map<number, number>;
}

function sharedKnives(a: Stop | undefined, b: Stop | undefined): number {
  if (!a || !b) return 0;
  let shared = 0;
  a.widths.forEach((count, width) => (shared += Math.min(count, b.widths.get(width) ?? 0)));
  return shared;
}

/**
 * Orders the patterns so that few knives move, and each line is finished soon after it is started. The panels of a
 * piece count as one line.
 */
export function cuttingOrder({ lines }: CutList, setUps: readonly SetUp[], shouldStop: () => boolean): SetUp[] {
  const firstOfPiece = new Map(lines.map(({ pieceIndex }, line) => [pieceIndex, line] as const).reverse());
  const weights = lines.map(({ panel }) => (panel ? PANEL_WEIGHT : 1));
  const stops = setUps
    .toSorted((a, b) => b.length - a.length)
    .map((setUp) => ({
      setUp,
      lines: [...new Set(setUp.groups.map(({ way }) => firstOfPiece.get(lines[way.line].pieceIndex)!))],
      widths: countsByWidth(lanesOf(setUp)),
    }));
  const route = new Route(followLines(stops, weights), weights);
  for (let slides = 0, idle = 0; slides < MOST_SLIDES && idle < stops.length && !shouldStop(); slides++)
    idle = route.slide(slides % stops.length) ? 0 : idle + 1;
  return panelsByNumber(route.stops, weights);
}

/** Patterns that hold nothing but panels of one piece change places, so that these are cut from the first to the last. */
function panelsByNumber(stops: readonly Stop[], weights: readonly number[]): SetUp[] {
  const pieceOf = ({ lines }: Stop): number =>
    lines.length === 1 && weights[lines[0]] === PANEL_WEIGHT ? lines[0] : -1;
  const firstLine = ({ setUp }: Stop): number => Math.min(...setUp.groups.map(({ way }) => way.line));
  const panels = stops.filter((each) => pieceOf(each) >= 0).sort((a, b) => firstLine(b) - firstLine(a));
  const waiting = groupBy(panels, pieceOf);
  return stops.map((stop) => (waiting.get(pieceOf(stop))?.pop() ?? stop).setUp);
}

/** Goes on each time with a pattern of a line just started, preferring one that finishes lines and keeps knives. */
function followLines(stops: readonly Stop[], weights: readonly number[]): Stop[] {
  const uncut = weights.map(() => new Set<Stop>());
  for (const stop of stops) for (const line of stop.lines) uncut[line].add(stop);
  const started = new Uint8Array(weights.length);
  const waiting = new Set(stops);
  const open = new Set<number>();
  const order: Stop[] = [];
  const merit = (stop: Stop): number =>
    stop.lines.reduce(
      (total, line) => total + (uncut[line].size === 1 ? 1 : 0) + (started[line] ? weights[line] - 1 : -1),
      sharedKnives(order.at(-1), stop),
    );

  for (let longest = 0; waiting.size > 0;) {
    while (!waiting.has(stops[longest])) longest++;
    let best = { stop: stops[longest], merit: -Infinity };
    for (const line of [...firstOf(open), ...(order.at(-1)?.lines.slice(0, NEIGHBOURS) ?? [])]) {
      for (const stop of firstOf(uncut[line])) {
        const value = merit(stop);
        if (value > best.merit) best = { stop, merit: value };
      }
    }
    order.push(best.stop);
    waiting.delete(best.stop);
    for (const line of best.stop.lines) {
      started[line] = 1;
      uncut[line].delete(best.stop);
      if (uncut[line].size > 0) open.add(line);
      else open.delete(line);
    }
  }
  return order;
}

function firstOf<T>(set: ReadonlySet<T>): T[] {
  const first: T[] = [];
  for (const member of set) if (first.push(member) === NEIGHBOURS) break;
  return first;
}

/** An order of patterns that knows where each line starts and ends. */
class Route {
  readonly stops: Stop[];
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly weights: readonly number[];

  constructor(stops: Stop[], weights: readonly number[]) {
    this.weights = weights;
    this.stops = stops;
    this.first = new Int32Array(weights.length).fill(-1);
    this.last = new Int32Array(weights.length);
    stops.forEach(({ lines }, place) => {
      for (const line of lines) {
        if (this.first[line] < 0) this.first[line] = place;
        this.last[line] = place;
      }
    });
  }

  /** Moves the pattern at `start` to the best place within reach, and tells whether that is another. */
  slide(start: number): boolean {
    const { stops } = this;
    const stop = stops[start];
    const knivesKept = (place: number): number =>
      sharedKnives(stops[place - 1], stop) +
      sharedKnives(stop, stops[place + 1]) -
      sharedKnives(stops[place - 1], stops[place + 1]);
    let best = { place: start, cost: -KNIFE_WEIGHT * knivesKept(start) };
    let place = start;
    let waits = 0;
    while (place > Math.max(0, start - REACH)) waits += this.swap(--place);
    for (const end = Math.min(stops.length - 1, start + REACH); ; waits += this.swap(place++)) {
      const cost = waits - KNIFE_WEIGHT * knivesKept(place);
      if (cost < best.cost) best = { place, cost };
      if (place === end) break;
    }
    while (place > best.place) this.swap(--place);
    return best.place !== start;
  }

  /** Swaps the patterns at `place` and after it, and gives the change in the lines' total wait. */
  private swap(place: number): number {
    const [a, b] = [this.stops[place], this.stops[place + 1]];
    this.stops[place] = b;
    this.stops[place + 1] = a;
    return this.shift(a, b, place, 1) + this.shift(b, a, place + 1, -1);
  }

  private shift(moved: Stop, passed: Stop, from: number, step: number): number {
    const { first, last, weights } = this;
    let change = 0;
    for (const line of moved.lines) {
      if ((first[line] !== from && last[line] !== from) || passed.lines.includes(line)) continue;
      change -= weights[line] * (last[line] - first[line]);
      if (first[line] === from) first[line] += step;
      if (last[line] === from) last[line] += step;
      change += weights[line] * (last[line] - first[line]);
    }
    return change;
  }
}
