import { keepingOrder } from './keep-order.ts';
import { copyLoad, countNewRolls, fullest, fullLoads, inOrder, joinAlike, loadRolls } from './roll-loads.ts';
import { longestFirst, rollAfterRoll } from './roll-loads.ts';
import type { Effort, FreshLoader, Loader, Load, Loading, Stock } from './roll-loads.ts';

const SEARCH_STEPS = 400_000;
const MOST_ROLLS_SEARCHED = 200;
const YARDSTICKS = 32;

export interface FewestRolls {
  loading: Loading;
  /** No loading has fewer new rolls. */
  bound: number;
}

/** Tries the ways of loading that disturb the cutting order least first, and stops at one that meets the bound. */
export function fewestRolls(stock: Stock): FewestRolls | undefined {
  const cuttingOrder = [...stock.sizes.keys()];
  const toppedUp = inOrder(stock, cuttingOrder, true);
  const longest = inOrder(stock, longestFirst(stock), true);
  const tightest = fullest(stock, SEARCH_STEPS / (stock.sizes.length + stock.partRooms.length));
  const bound = newRollsBound(stock);
  let best: Loading | undefined;
  const tries: [Loader, FreshLoader][] = [
    [toppedUp, rollAfterRoll(stock, inOrder(stock, cuttingOrder, false))],
    [toppedUp, (left) => keepingOrder(stock, left)],
    [toppedUp, rollAfterRoll(stock, toppedUp)],
    [longest, rollAfterRoll(stock, longest)],
    [tightest, rollAfterRoll(stock, tightest)],
  ];
  for (const [loadPart, loadFresh] of tries) {
    const loading = loadRolls(stock, loadPart, loadFresh);
    if (loading && (!best || countNewRolls(loading) < countNewRolls(best))) best = loading;
    if (best && countNewRolls(best) === bound) break;
  }
  return closeGap(stock, best, bound);
}

/** How many rolls of `room` are needed for what the part rolls cannot hold of `total`. */
export function rollsToHold(total: bigint, partRooms: readonly number[], room: number): number {
  const rest = partRooms.reduce((sum, partRoom) => sum - BigInt(partRoom), total);
  if (rest <= 0n) return 0;
  return room === Infinity || room === 0 ? 1 : Number((rest + BigInt(room) - 1n) / BigInt(room));
}

/** Levels that fit a roll still fit when they and the roll are rounded down to whole yardsticks, of any length. */
function newRollsBound(stock: Stock): number {
  const sizes = [...new Set(stock.sizes)].sort((a, b) => a - b);
  const stride = Math.ceil(sizes.length / YARDSTICKS);
  const yardsticks = [1, ...sizes.filter((_, index) => index % stride === 0)];
  return Math.max(
    ...yardsticks.map((yardstick) => {
      const measure = (size: number): number => Math.floor(size / yardstick);
      const total = stock.sizes.reduce((sum, size, i) => sum + BigInt(measure(size)) * BigInt(stock.counts[i]), 0n);
      return rollsToHold(total, stock.partRooms.map(measure), measure(stock.newRoom));
    }),
  );
}

/** Searches for a loading at the bound, and raises the bound each time that the search shows there is none. */
function closeGap(stock: Stock, best: Loading | undefined, bound: number): FewestRolls | undefined {
  const effort = { steps: SEARCH_STEPS };
  const known = best ? countNewRolls(best) : Infinity;
  for (; bound < known && bound + stock.partRooms.length <= MOST_ROLLS_SEARCHED; bound++) {
    const loading = searchLoading(stock, bound, effort);
    if (loading) return { loading, bound };
    if (effort.steps < 0) break;
  }
  return best && { loading: best, bound };
}

function searchLoading(stock: Stock, newRolls: number, effort: Effort): Loading | undefined {
  const rooms = [...stock.partRooms, ...Array<number>(newRolls).fill(stock.newRoom)];
  const order = longestFirst(stock);
  const left = [...stock.counts];
  const loads: Load[] = [];
  const deadEnds = new Set<string>();

  const loadFrom = (roll: number): boolean => {
    const longest = order.find((level) => left[level] > 0);
    if (longest === undefined) return true;
    effort.steps -= left.length + rooms.length;
    const state = `${roll}:${left.join()}`;
    if (roll === rooms.length || deadEnds.has(state)) return false;
    const needed = left.reduce((sum, count, level) => sum + count * stock.sizes[level], 0);
    const mayWaste = rooms.slice(roll).reduce((sum, room) => sum + room, 0) - needed;
    for (const { load, spare } of fullLoads(stock, order, left, rooms[roll], effort)) {
      // New rolls are alike, so the next one may as well be the one with the longest level.
      if (roll >= stock.partRooms.length && load[0]?.[0] !== longest) break;
      if (spare > mayWaste) continue;
      for (const [level, count] of load) left[level] -= count;
      loads.push(copyLoad(load));
      if (loadFrom(roll + 1)) return true;
      loads.pop();
      for (const [level, count] of load) left[level] += count;
    }
    deadEnds.add(state);
    return false;
  };

  if (!loadFrom(0)) return undefined;
  const fresh = joinAlike(loads.slice(stock.partRooms.length).map((load) => ({ load, repeat: 1 })));
  return { parts: stock.partRooms.map((_, part) => loads[part] ?? []), fresh };
}
