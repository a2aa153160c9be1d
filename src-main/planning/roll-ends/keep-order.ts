import { gcd } from '../../../src-shared/model/exact.ts';
import type { Load, Loading, Stock } from './roll-loads.ts';

/** The best way to load the levels before some place. */
interface Progress {
  rolls: number;
  /** What is left of the last roll. */
  room: number;
  /** The last step began at level `from`. With `alike`, it spread its levels evenly over that many rolls. */
  from: number;
  alike?: number;
}

/** On one roll. It keeps the search for a divisor short. */
const MOST_SHARES = 1000;

function afterLevel({ rolls, room }: Progress, from: number, count: number, size: number, full: number): Progress {
  const rest = count - Math.min(count, Math.floor(room / size));
  if (rest === 0) return { rolls, room: room - count * size, from };
  const each = Math.floor(full / size);
  const more = Math.ceil(rest / each);
  return { rolls: rolls + more, room: full - (rest - (more - 1) * each) * size, from };
}

/** The fewest rolls among which `shares` of this size are spread evenly. */
function rollsAlike(shares: number, size: number, full: number): number {
  let each = Math.min(shares, Math.floor(full / size), MOST_SHARES);
  while (shares % each !== 0) each--;
  return shares / each;
}

function bestProgress({ sizes, newRoom }: Stock, counts: readonly number[]): Progress[] {
  const best: Progress[] = [{ rolls: 0, room: 0, from: 0 }];
  const offer = (place: number, next: Progress): void => {
    const known = best[place];
    if (!known || (known.rolls - next.rolls || next.room - known.room) > 0) best[place] = next;
  };
  counts.forEach((count, from) => {
    offer(from + 1, afterLevel(best[from], from, count, sizes[from], newRoom));
    if (count === 0) return;
    let [shares, size] = [count, sizes[from]];
    for (let to = from + 1; to < counts.length; to++) {
      const common = gcd(shares, counts[to]);
      [shares, size] = [common, size * (shares / common) + sizes[to] * (counts[to] / common)];
      if (shares === 1 || size > newRoom) break;
      const alike = rollsAlike(shares, size, newRoom);
      if (alike > 1) offer(to + 1, { rolls: best[from].rolls + alike, room: 0, from, alike });
    }
  });
  return best;
}

/**
 * The fewest new rolls that never go back to an earlier level, by dynamic programming. A level goes on where the one
 * before it ended, or several neighbours are spread over rolls that are all cut alike.
 */
export function keepingOrder(stock: Stock, counts: readonly number[]): Loading['fresh'] | undefined {
  const { sizes, newRoom } = stock;
  if (newRoom === Infinity || counts.some((count, level) => count > 0 && sizes[level] > newRoom)) return undefined;
  const best = bestProgress(stock, counts);
  const ends: number[] = [];
  for (let end = counts.length; end > 0; end = best[end].from) ends.push(end);

  const fresh: Loading['fresh'] = [];
  for (const end of ends.reverse()) {
    const { from, alike } = best[end];
    if (alike) {
      const load: Load = counts.slice(from, end).map((count, index) => [from + index, count / alike]);
      fresh.push({ load: load.filter(([, count]) => count > 0), repeat: alike });
      continue;
    }
    const here = Math.min(counts[from], Math.floor(best[from].room / sizes[from]));
    if (here > 0) fresh.at(-1)!.load.push([from, here]);
    const [rest, each] = [counts[from] - here, Math.floor(newRoom / sizes[from])];
    if (rest === 0) continue;
    const full = Math.ceil(rest / each) - 1;
    if (full > 0) fresh.push({ load: [[from, each]], repeat: full });
    fresh.push({ load: [[from, rest - full * each]], repeat: 1 });
  }
  return fresh;
}
