import { fitsSource, type CutLine, type CutList, type Source } from '../../../src-shared/model/cut-list.ts';
import type { Level } from '../../../src-shared/model/plan.ts';

/** How many of each line, by its id, the levels cut. */
export function countById(levels: readonly Level[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { pieces, repeat } of levels)
    for (const { id, count } of pieces) counts.set(id, (counts.get(id) ?? 0) + count * repeat);
  return counts;
}

/** A list of its own for some lines on one source. */
export function listOn(list: CutList, source: Source, lines: readonly CutLine[]): CutList {
  return {
    ...list,
    aim: 'length',
    sources: [source],
    lines: lines.map((each, line) => ({
      ...each,
      ways: each.ways.filter((way) => fitsSource(way, source)).map((way) => ({ ...way, line })),
    })),
  };
}

/** Offcuts first, then what else there is only so much of, each from the smallest; and then the rolls as they are listed. */
export function inCuttingOrder(sources: readonly Source[]): Source[] {
  const rank = ({ roll, length }: Source): number => (roll.offcut ? 0 : length === undefined ? 2 : 1);
  const area = ({ roll, length = 0 }: Source): number => roll.width * length;
  return sources.toSorted((a, b) => rank(a) - rank(b) || area(a) - area(b));
}
