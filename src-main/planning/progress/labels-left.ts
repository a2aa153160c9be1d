import type { Job } from '../../../src-shared/model/job.ts';
import { orderedIn, yieldByLine } from './pieces-cut.ts';
import { allCut, type Stage } from './stage.ts';

type ByLine = Record<string, number>;

/** Each cut line's id, with what its label says about the piece. */
function labelTexts(order: Job): [string, string][] {
  return orderedIn(order).flatMap(({ material, size, split, lines }) =>
    lines.map(({ id, piece }, panel): [string, string] => [
      id,
      JSON.stringify([piece.name ?? piece.id, material, size, split, panel]),
    ]),
  );
}

/**
 * The labels that are printed and on no piece yet, by the cut lines of `order` that need them. A spoiled piece has
 * used its label.
 */
export function labelsLeft(
  stage: Stage & { labelled?: ByLine; labelsPrinted?: boolean },
  order: Job,
  needed: ReadonlyMap<string, number>,
): ByLine {
  const before = new Map(Object.entries(stage.labelled ?? {}));
  const printed = stage.labelsPrinted ? yieldByLine(allCut(stage)) : undefined;
  const cut = yieldByLine(stage);
  const left = new Map<string, number>();
  for (const [id, text] of labelTexts(stage.order)) {
    const unused = Math.max(before.get(id) ?? 0, printed?.get(id) ?? 0) - (cut.get(id) ?? 0);
    if (unused > 0) left.set(text, (left.get(text) ?? 0) + unused);
  }
  return Object.fromEntries(
    labelTexts(order).flatMap(([id, text]) => {
      const count = Math.min(left.get(text) ?? 0, needed.get(id) ?? 0);
      if (count === 0) return [];
      left.set(text, left.get(text)! - count);
      return [[id, count]];
    }),
  );
}
