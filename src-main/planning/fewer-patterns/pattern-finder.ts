import type { CutList, Way } from '../../../src-shared/model/cut-list.ts';
import type { Group, SetUp } from '../levels/set-ups.ts';
import type { Need, Remainder } from './remainder.ts';

/** How many counts of a line across one level are tried, from the greatest down. */
const COUNTS_TRIED = 12;

export interface Wish {
  /** How many patterns to find. */
  patterns: number;
  /** The most by which a pattern's run may be longer than its pieces are worth. */
  mostExcess: number;
  /** The open width that a pattern must take away, by finishing lines. */
  leastFinished: number;
  /** The length of roll that a unit of finished width is as good as. */
  reward: number;
}

export interface Candidate extends SetUp {
  merit: number;
}

/** A way that can go into a pattern of the repeat being tried, with totals over it and all shorter ones. */
interface Slot {
  way: Way;
  need: Need;
  most: number;
  finishes: boolean;
  density: number;
  worth: number;
  finishable: number;
}

/** Finds good next patterns for a remainder: those that waste little, and finish lines when cut as often as can be. */
export class PatternFinder {
  /** Counts down. Work is measured in steps and not in time, so that every machine gives the same plan. */
  steps = 0;
  private readonly list: CutList;
  private readonly slots: Slot[] = [];
  private slotCount = 0;
  private readonly placed: number[] = [];
  private readonly across: Float64Array;
  private wish!: Wish;
  private repeat = 0;
  private found: Candidate[] = [];
  private meritToBeat = 0;

  constructor(list: CutList) {
    this.list = list;
    this.across = new Float64Array(list.lines.length);
  }

  /** The best first. */
  find(remainder: Remainder, wish: Wish): Candidate[] {
    this.wish = wish;
    this.found = [];
    this.meritToBeat = -Infinity;
    for (const repeat of this.repeats(remainder)) {
      this.repeat = repeat;
      if (this.steps < 0) break;
      if (this.finishable(remainder) < wish.leastFinished) continue;
      this.prepareSlots(remainder);
      this.fill(0, this.list.sources[0].capacity, this.list.sources[0].maxLanes, 0, 0, 0, false);
    }
    return this.found;
  }

  /** The repeats at which some line runs out, falling. */
  private repeats({ needs }: Remainder): number[] {
    const repeats: number[] = [];
    for (const { least, most, narrowest } of needs) {
      const greatest = Math.min(
        least,
        this.list.sources[0].maxLanes,
        Math.floor(this.list.sources[0].capacity / narrowest),
      );
      for (let count = greatest; count > 0 && count > greatest - COUNTS_TRIED; count--) {
        const repeat = Math.min(Math.ceil(least / count), Math.floor(most / count));
        if (!repeats.includes(repeat)) repeats.push(repeat);
        this.steps -= 2;
      }
    }
    return repeats.sort((a, b) => b - a);
  }

  private canFinish({ least, most, narrowest }: Need): boolean {
    const count = Math.ceil(least / this.repeat);
    return count > 0 && count * this.repeat <= most && count * narrowest <= this.list.sources[0].capacity;
  }

  private finishable({ needs }: Remainder): number {
    let width = 0;
    for (const need of needs) if (this.canFinish(need)) width += need.narrowest;
    this.steps -= needs.length >> 1;
    return width;
  }

  private prepareSlots({ ways }: Remainder): void {
    const { slots, repeat } = this;
    let count = 0;
    for (const { way, need } of ways) {
      const most = Math.min(Math.ceil(need.least / repeat), Math.floor(need.most / repeat));
      if (most <= 0) continue;
      const slot = (slots[count++] ??= { way, need, most, finishes: false, density: 0, worth: 0, finishable: 0 });
      slot.way = way;
      slot.need = need;
      slot.most = most;
      slot.finishes = this.canFinish(need);
    }
    for (let at = count - 1, density = 0, worth = 0, finishable = 0; at >= 0; at--) {
      const slot = slots[at];
      slot.density = density = Math.max(density, (slot.need.price * repeat) / slot.way.width);
      slot.worth = worth += slot.need.price * repeat * slot.most;
      slot.finishable = finishable += slot.finishes ? slot.need.narrowest : 0;
    }
    this.slotCount = count;
    this.steps -= ways.length;
  }

  /** Adds pieces from slot `from` on. A pattern is `spent` once it cannot be cut more often than the repeat. */
  private fill(
    from: number,
    room: number,
    knives: number,
    length: number,
    worth: number,
    finished: number,
    spent: boolean,
  ): void {
    const { slots, repeat, wish, across, placed } = this;
    for (let at = from; at < this.slotCount && --this.steps >= 0; at++) {
      const slot = slots[at];
      const { way, need } = slot;
      if (way.width > room) continue;
      if (this.list.exactLevels && way.length < length) break;
      const level = length || way.length;
      const leastExcess = level * repeat - worth - Math.min(slot.worth, room * slot.density);
      const mostFinished = finished + Math.min(slot.finishable, room);
      if (mostFinished < wish.leastFinished) break;
      if (leastExcess > wish.mostExcess || wish.reward * mostFinished - leastExcess <= this.meritToBeat) {
        if (length > 0) break;
        continue;
      }
      const before = across[way.line];
      const greatest = Math.min(slot.most - before, knives, Math.floor(room / way.width));
      for (let count = greatest; count > 0 && count > greatest - COUNTS_TRIED; count--) {
        const total = before + count;
        const finishes = total * repeat >= need.least;
        const gain = need.price * Math.min(count * repeat, need.least - before * repeat);
        across[way.line] = total;
        placed.push(at, count);
        this.steps--;
        this.fill(
          at + 1,
          room - count * way.width,
          knives - count,
          level,
          worth + gain,
          finishes ? finished + need.narrowest : finished,
          spent || finishes || total * (repeat + 1) > need.most,
        );
        placed.pop();
        placed.pop();
      }
      across[way.line] = before;
    }
    if (!spent || finished < wish.leastFinished) return;
    const excess = length * repeat - worth;
    const merit = wish.reward * finished - excess;
    if (excess <= wish.mostExcess && merit > this.meritToBeat) this.keep(length, merit);
  }

  private keep(length: number, merit: number): void {
    const { found, placed, slots, repeat } = this;
    const groups: Group[] = [];
    for (let at = 0; at < placed.length; at += 2) groups.push({ way: slots[placed[at]].way, count: placed[at + 1] });
    let place = Math.min(found.length, this.wish.patterns - 1);
    for (; place > 0 && found[place - 1].merit < merit; place--) found[place] = found[place - 1];
    found[place] = { groups, length, repeat, merit };
    if (found.length === this.wish.patterns) this.meritToBeat = found[found.length - 1].merit;
    this.steps -= placed.length;
  }
}
