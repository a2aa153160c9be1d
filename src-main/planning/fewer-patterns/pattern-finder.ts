import type { CutList } from '../../../src-shared/model/cut-list.ts';
import { makeLane, makeSetUp, type Group, type SetUp } from '../levels/set-ups.ts';
import type { Need, Remainder, Stack } from './remainder.ts';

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

/** A lane that can go into a pattern of the repeat being tried, with totals over it and all shorter ones. */
interface Slot {
  stack: Stack;
  /** In pieces. */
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
    const [{ maxLanes, capacity }] = this.list.sources;
    for (const { least, most, narrowest, stacks } of needs) {
      for (const copies of stacks) {
        const greatest = Math.min(Math.floor(least / copies), maxLanes, Math.floor(capacity / narrowest));
        for (let lanes = greatest; lanes > 0 && lanes > greatest - COUNTS_TRIED; lanes--) {
          const repeat = Math.min(Math.ceil(least / lanes / copies), Math.floor(most / lanes / copies));
          if (!repeats.includes(repeat)) repeats.push(repeat);
          this.steps -= 2;
        }
      }
    }
    return repeats.sort((a, b) => b - a);
  }

  private canFinish({ least, most, narrowest, stacks }: Need): boolean {
    const count = Math.ceil(least / this.repeat);
    const lanes = Math.ceil(count / stacks[stacks.length - 1]);
    return count > 0 && count * this.repeat <= most && lanes * narrowest <= this.list.sources[0].capacity;
  }

  private finishable({ needs }: Remainder): number {
    let width = 0;
    for (const need of needs) if (this.canFinish(need)) width += need.narrowest;
    this.steps -= needs.length >> 1;
    return width;
  }

  private prepareSlots({ stacks }: Remainder): void {
    const { slots, repeat } = this;
    let count = 0;
    for (const stack of stacks) {
      const { need } = stack;
      const most = Math.min(Math.ceil(need.least / repeat), Math.floor(need.most / repeat));
      if (most < stack.copies) continue;
      const slot = (slots[count++] ??= { stack, most, finishes: false, density: 0, worth: 0, finishable: 0 });
      slot.stack = stack;
      slot.most = most;
      slot.finishes = this.canFinish(need);
    }
    for (let at = count - 1, density = 0, worth = 0, finishable = 0; at >= 0; at--) {
      const slot = slots[at];
      const { way, need, copies } = slot.stack;
      slot.density = density = Math.max(density, (need.price * copies * repeat) / way.width);
      slot.worth = worth += need.price * repeat * slot.most;
      slot.finishable = finishable += slot.finishes ? need.narrowest : 0;
    }
    this.slotCount = count;
    this.steps -= stacks.length;
  }

  /** Adds lanes from slot `from` on. A pattern is `spent` once it cannot be cut more often than the repeat. */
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
      const { way, need, copies, length: laneLength } = slot.stack;
      if (way.width > room) continue;
      if (this.list.exactLevels && way.length < length) break;
      const level = length || laneLength;
      const leastExcess = level * repeat - worth - Math.min(slot.worth, room * slot.density);
      const mostFinished = finished + Math.min(slot.finishable, room);
      if (mostFinished < wish.leastFinished) break;
      if (leastExcess > wish.mostExcess || wish.reward * mostFinished - leastExcess <= this.meritToBeat) {
        if (length > 0) break;
        continue;
      }
      const before = across[way.line];
      const greatest = Math.min(Math.floor((slot.most - before) / copies), knives, Math.floor(room / way.width));
      for (let count = greatest; count > 0 && count > greatest - COUNTS_TRIED; count--) {
        const total = before + count * copies;
        const finishes = total * repeat >= need.least;
        const gain = need.price * Math.min(count * copies * repeat, need.least - before * repeat);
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
    let isStacked = false;
    for (let at = 0; at < placed.length; at += 2) {
      const { way, copies } = slots[placed[at]].stack;
      groups.push({ way, count: placed[at + 1] * copies });
      isStacked ||= copies > 1;
    }
    let place = Math.min(found.length, this.wish.patterns - 1);
    for (; place > 0 && found[place - 1].merit < merit; place--) found[place] = found[place - 1];
    found[place] = isStacked ? { ...this.stacked(groups), merit } : { groups, length, repeat, merit };
    if (found.length === this.wish.patterns) this.meritToBeat = found[found.length - 1].merit;
    this.steps -= placed.length;
  }

  /** `groups` are the pieces of the lanes that are placed. */
  private stacked(groups: readonly Group[]): SetUp {
    const lanes = groups.map(({ way, count }, index) => {
      const abreast = this.placed[2 * index + 1];
      return makeLane([{ way, count: count / abreast }], abreast);
    });
    return makeSetUp(lanes, this.repeat);
  }
}
