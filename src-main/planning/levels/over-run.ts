import type { CutList } from '../../../src-shared/model/cut-list.ts';
import { countCut, makeSetUp, mergeEqual, type SetUp } from './set-ups.ts';

/** Takes out the over-run that no pattern depends on: whole levels first, then a piece from every level of a run. */
export function trimOverRun(list: CutList, setUps: readonly SetUp[]): SetUp[] {
  const over = countCut(list, setUps).map((cut, line) => cut - list.lines[line].least);
  const shortened = setUps.map((setUp) => {
    const perLevel = new Map<number, number>();
    for (const { way, count } of setUp.groups) perLevel.set(way.line, count + (perLevel.get(way.line) ?? 0));
    let needless = setUp.repeat;
    perLevel.forEach((count, line) => (needless = Math.min(needless, Math.floor(over[line] / count))));
    perLevel.forEach((count, line) => (over[line] -= needless * count));
    return { ...setUp, repeat: setUp.repeat - needless };
  });
  const narrowed = shortened
    .filter(({ repeat }) => repeat > 0)
    .map(({ groups, repeat }) => {
      const kept = groups.flatMap(({ way, count }) => {
        const needless = Math.min(count, Math.floor(over[way.line] / repeat));
        over[way.line] -= needless * repeat;
        return needless < count ? [{ way, count: count - needless }] : [];
      });
      return makeSetUp(kept, repeat);
    });
  return mergeEqual(narrowed.filter(({ groups }) => groups.length > 0));
}
