// An offcut holds a few levels, and the LP would fill it to its end with fractions of them. So where it can, the LP has a
// column for all that is cut from the offcut: a pattern as long as the offcut, which lists its levels.
import { leastOfItems } from '../area-bound.ts';
import { type Instance, mostLanes, type Pattern, type Run } from '../instance.ts';
import { entriesOf, toPieces } from '../pattern.ts';

/** An offcut for more average pieces than this is too slow to fill exactly, and loses little at its end. */
const MOST_PIECES = 25;

/** For each roll, whether it is filled as a whole. The search that does so knows only two stages and no machine limits. */
export function wholeOffcuts(instance: Instance): boolean[] {
  const { rolls, demands, shapes, stacking, exactLevels } = instance;
  if (rolls.length === 1 || stacking !== 'none' || exactLevels) return rolls.map(() => false);
  const areas = leastOfItems(instance, (width, length) => width * length);
  const meanArea = areas.reduce((sum, area, item) => sum + area * demands[item], 0) / demands.reduce((a, b) => a + b);
  const byWidth = shapes.toSorted((a, b) => a.width - b.width);
  return rolls.map(({ rate, opening, length = Infinity, capacity, table, maxPieces }) => {
    const isSmall = length * capacity <= MOST_PIECES * meanArea && length >= shapes[0].length;
    const isFree =
      table >= Math.min(length, shapes.at(-1)!.length) && maxPieces >= mostLanes(byWidth, demands, capacity);
    return rate === 0 && opening === 0 && isSmall && isFree;
  });
}

export function bundle(levels: readonly Run[], length: number): Pattern {
  const entries = levels.flatMap(({ pattern, repeat }) =>
    entriesOf(pattern.pieces).map(([shape, count]) => [shape, count * repeat] as const),
  );
  return { pieces: toPieces(entries), length, roll: levels[0].pattern.roll, levels };
}

/** The columns that a packing is made of. */
export function columnsOf({ rolls }: Instance, whole: readonly boolean[], packing: readonly Run[]): Pattern[] {
  const columns = packing.filter(({ pattern }) => !whole[pattern.roll]).map(({ pattern }) => pattern);
  for (const roll of new Set(packing.map(({ pattern }) => pattern.roll).filter((roll) => whole[roll])))
    columns.push(
      bundle(
        packing.filter(({ pattern }) => pattern.roll === roll),
        rolls[roll].length!,
      ),
    );
  return columns;
}

/** Whole runs of columns as runs of levels. */
export function unbundled(runs: readonly Run[]): Run[] {
  return runs.flatMap((run) => (run.pattern.levels && run.repeat > 0 ? run.pattern.levels : run));
}
