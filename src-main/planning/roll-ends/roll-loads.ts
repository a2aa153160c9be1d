/** Levels to share among rolls. Sizes are whole numbers, with the kerf added and the lead trim taken off. */
export interface Stock {
  sizes: number[];
  counts: number[];
  /** The room on each part roll, in the order in which they are used. */
  partRooms: number[];
  newRoom: number;
}

/** What one roll holds: how many of which level. */
export type Load = [level: number, count: number][];

export interface Loading {
  /** One to a part roll, empty where the roll is not used. */
  parts: Load[];
  fresh: { load: Load; repeat: number }[];
}

/** Chooses a load for one roll from the levels that are left. */
export type Loader = (left: readonly number[], room: number) => Load;

export function countNewRolls(loading: Loading): number {
  return loading.fresh.reduce((total, { repeat }) => total + repeat, 0);
}

export function longestFirst(stock: Stock): number[] {
  return [...stock.sizes.keys()].sort((a, b) => stock.sizes[b] - stock.sizes[a]);
}

/** Loads the new rolls with what the part rolls leave. Fails on a level that no new roll can hold. */
export type FreshLoader = (left: number[]) => Loading['fresh'] | undefined;

function take(left: number[], load: Load, repeat: number): Load {
  for (const [level, count] of load) left[level] -= count * repeat;
  return load;
}

export function loadRolls(stock: Stock, loadPart: Loader, loadFresh: FreshLoader): Loading | undefined {
  const left = [...stock.counts];
  const parts = stock.partRooms.map((room) => take(left, loadPart(left, room), 1));
  const fresh = loadFresh(left);
  return fresh && { parts, fresh: joinAlike(fresh) };
}

export function joinAlike(rolls: Loading['fresh']): Loading['fresh'] {
  const joined: Loading['fresh'] = [];
  for (const { load, repeat } of rolls) {
    const last = joined.at(-1);
    if (last && String(last.load) === String(load)) last.repeat += repeat;
    else joined.push({ load, repeat });
  }
  return joined;
}

/** Repeats each load while its levels last. */
export function rollAfterRoll(stock: Stock, loadNew: Loader): FreshLoader {
  return (left) => {
    const fresh: Loading['fresh'] = [];
    while (left.some((count) => count > 0)) {
      const load = loadNew(left, stock.newRoom);
      if (load.length === 0) return undefined;
      const repeat = load.reduce((most, [level, count]) => Math.min(most, Math.floor(left[level] / count)), Infinity);
      fresh.push({ load: take(left, load, repeat), repeat });
    }
    return fresh;
  };
}

/** Takes levels in the given order. Unless it may `skip`, the roll ends at the first level that does not fit. */
export function inOrder(stock: Stock, order: readonly number[], skip: boolean): Loader {
  return (left, room) => {
    const load: Load = [];
    for (const level of order) {
      if (left[level] === 0) continue;
      const count = Math.min(left[level], Math.floor(room / stock.sizes[level]));
      if (count > 0) load.push([level, count]);
      room -= count * stock.sizes[level];
      if (count < left[level] && !skip) break;
    }
    return load;
  };
}

/** Steps that a search may still take. Counting them keeps the result the same on every machine. */
export interface Effort {
  steps: number;
}

/**
 * The loads to which no further level can be added, those with the most long levels first.
 * The load that is yielded is reused for the next one.
 */
export function* fullLoads(
  stock: Stock,
  order: readonly number[],
  left: readonly number[],
  room: number,
  effort: Effort,
): Generator<{ load: Load; spare: number }> {
  const levels = order.filter((level) => left[level] > 0);
  const load: Load = [];
  const places: number[] = [];
  let spare = room;
  for (let from = 0; ;) {
    for (let place = from; place < levels.length; place++) {
      const level = levels[place];
      const count = Math.min(left[level], Math.floor(spare / stock.sizes[level]));
      if (count === 0) continue;
      load.push([level, count]);
      places.push(place);
      spare -= count * stock.sizes[level];
    }
    effort.steps -= 1 + levels.length - from;
    if (spare < shortestLeftOut(stock, levels, left, load)) yield { load, spare };

    // Fewer of the shortest level would leave room for one more, so the step back starts above it.
    if (places.at(-1) === levels.length - 1) {
      const [level, count] = load.pop()!;
      spare += count * stock.sizes[level];
      places.pop();
    }
    const last = load.at(-1);
    if (!last || effort.steps < 0) return;
    spare += stock.sizes[last[0]];
    from = places.at(-1)! + 1;
    if (--last[1] === 0) {
      load.pop();
      places.pop();
    }
  }
}

function shortestLeftOut(stock: Stock, levels: readonly number[], left: readonly number[], load: Load): number {
  for (let place = levels.length - 1, taken = load.length - 1; place >= 0; place--, taken--) {
    const level = levels[place];
    if (taken < 0 || load[taken][0] !== level || load[taken][1] < left[level]) return stock.sizes[level];
  }
  return Infinity;
}

export function copyLoad(load: Load): Load {
  return load.map(([level, count]) => [level, count]);
}

/** The load that leaves the least of its roll, among those found in `steps`. */
export function fullest(stock: Stock, steps: number): Loader {
  const order = longestFirst(stock);
  return (left, room) => {
    let best = { load: [] as Load, spare: Infinity };
    for (const { load, spare } of fullLoads(stock, order, left, room, { steps })) {
      if (spare < best.spare) best = { load: copyLoad(load), spare };
      if (spare === 0) break;
    }
    return best.load;
  };
}
