import type { CutList } from '../../../src-shared/model/cut-list.ts';
import { countCut, lengthOf, type SetUp } from '../levels/set-ups.ts';

/** How far apart, in order of length, two patterns may be and still count as neighbours. */
const REACH = 8;

/** A plan that changes a few patterns at a time, and knows which of them are related. */
export class WorkingPlan {
  /** The shortest first. */
  readonly setUps: SetUp[];
  readonly cut: Float64Array;
  length: number;
  overRun: number;
  private readonly holding: SetUp[][];

  constructor(list: CutList, setUps: readonly SetUp[]) {
    this.setUps = setUps.toSorted((a, b) => a.length - b.length);
    this.cut = countCut(list, setUps);
    this.length = lengthOf(setUps);
    this.overRun = list.lines.reduce((total, { least }, line) => total + this.cut[line] - least, 0);
    this.holding = list.lines.map(() => []);
    for (const setUp of setUps) for (const { way } of setUp.groups) this.holding[way.line].push(setUp);
  }

  /** Up to `count` patterns, each sharing a line with an earlier one or being about as long. */
  pickRelated(count: number, random: () => number): SetUp[] {
    const { setUps } = this;
    const anyOf = <Member>(list: readonly Member[]): Member => list[Math.floor(random() * list.length)];
    const [one, other] = [anyOf(setUps), anyOf(setUps)];
    const picked = [one.repeat <= other.repeat ? one : other];
    for (let tries = 4 * count; tries > 0 && picked.length < count; tries--) {
      const known = anyOf(picked);
      const kind = random();
      let next: SetUp | undefined;
      if (kind < 0.6) next = anyOf(this.holding[anyOf(known.groups).way.line]);
      else if (kind < 0.9) next = setUps[this.placeOf(known.length) + Math.round((2 * random() - 1) * REACH)];
      else next = anyOf(setUps);
      if (next && !picked.includes(next)) picked.push(next);
    }
    return picked;
  }

  replace(old: readonly SetUp[], fresh: readonly SetUp[]): void {
    for (const setUp of old) {
      this.setUps.splice(this.setUps.indexOf(setUp, this.placeOf(setUp.length)), 1);
      for (const { way } of setUp.groups) this.holding[way.line].splice(this.holding[way.line].indexOf(setUp), 1);
      this.count(setUp, -1);
    }
    for (const setUp of fresh) {
      this.setUps.splice(this.placeOf(setUp.length), 0, setUp);
      for (const { way } of setUp.groups) this.holding[way.line].push(setUp);
      this.count(setUp, 1);
    }
  }

  private count({ groups, length, repeat }: SetUp, sign: 1 | -1): void {
    this.length += sign * length * repeat;
    for (const { way, count } of groups) {
      this.cut[way.line] += sign * count * repeat;
      this.overRun += sign * count * repeat;
    }
  }

  /** The first place whose pattern is at least this long. */
  private placeOf(length: number): number {
    let [low, high] = [0, this.setUps.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.setUps[middle].length < length) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
