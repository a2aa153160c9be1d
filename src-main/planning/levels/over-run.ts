import type { CutList } from '../../../src-shared/model/cut-list.ts';
import { countCut, lanesOf, makeLane, makeSetUp, mergeEqual, type Group, type SetUp } from './set-ups.ts';

/** Takes out the over-run that no pattern depends on: whole levels first, then lanes, then pieces from a lane's end. */
export function trimOverRun(list: CutList, setUps: readonly SetUp[]): SetUp[] {
  const over = countCut(list, setUps).map((cut, line) => cut - list.lines[line].least);
  if (over.every((count) => count === 0)) return [...setUps];
  /** What stays of `count` things that each hold these pieces, and are each cut `times`. */
  const needed = (count: number, groups: readonly Group[], times: number): number => {
    const each = new Map<number, number>();
    for (const group of groups) each.set(group.way.line, times * group.count + (each.get(group.way.line) ?? 0));
    let needless = count;
    each.forEach((pieces, line) => (needless = Math.min(needless, Math.floor(over[line] / pieces))));
    each.forEach((pieces, line) => (over[line] -= needless * pieces));
    return count - needless;
  };
  const narrowed = setUps
    .map((setUp) => ({ ...setUp, repeat: needed(setUp.repeat, setUp.groups, 1) }))
    .filter(({ repeat }) => repeat > 0)
    .map((setUp) => {
      const { repeat } = setUp;
      const lanes = lanesOf(setUp).flatMap(({ groups, count: given }) => {
        const lanes = needed(given, groups, repeat);
        if (lanes === 0) return [];
        const kept = groups.map(({ way, count }) => ({
          way,
          count: needed(count, [{ way, count: 1 }], lanes * repeat),
        }));
        return makeLane(kept, lanes);
      });
      return makeSetUp(lanes, repeat);
    });
  return mergeEqual(narrowed.filter(({ groups }) => groups.length > 0));
}
