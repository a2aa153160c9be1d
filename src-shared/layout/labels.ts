import type { CutLine } from '../model/cut-list.ts';
import type { DocumentOptions, LabelMode } from './document-options.ts';
import type { PatternLayout } from './pattern.ts';

/** A plan that would take more labels gets one a stack, whatever was asked for. */
export const MAX_LABELS = 5_000;
const MAX_AUTO_PIECE_LABELS = 200;

export type LabelChoice = Pick<DocumentOptions, 'labelMode' | 'packSize' | 'labelled'>;

/** The pieces of one line that one pattern cuts, over all its levels. */
export interface Stack {
  pattern: PatternLayout;
  lineIndex: number;
  pieces: number;
}

/** By `lineIndex`: how many pieces need a label. */
export function piecesToLabel(patterns: readonly PatternLayout[], { labelled = {} }: LabelChoice): Map<number, number> {
  const labelledOf = ({ id }: CutLine): number => (Object.hasOwn(labelled, id) ? labelled[id] : 0);
  const wanted = new Map<number, number>();
  for (const { repeat, groups } of patterns)
    for (const { line, lineIndex, count } of groups)
      wanted.set(lineIndex, (wanted.get(lineIndex) ?? -labelledOf(line)) + repeat * count);
  return new Map([...wanted].map(([lineIndex, pieces]) => [lineIndex, Math.max(0, pieces)]));
}

/** The stacks that need a label, in the order of the patterns. */
export function stacksToLabel(patterns: readonly PatternLayout[], choice: LabelChoice): Stack[] {
  const wanted = piecesToLabel(patterns, choice);
  return patterns.flatMap((pattern) => {
    const stacks = new Map<number, number>();
    for (const { lineIndex, count } of pattern.groups)
      stacks.set(lineIndex, (stacks.get(lineIndex) ?? 0) + count * pattern.repeat);
    return [...stacks].flatMap(([lineIndex, pieces]) => {
      const left = wanted.get(lineIndex)!;
      wanted.set(lineIndex, left - pieces);
      return left > 0 ? { pattern, lineIndex, pieces } : [];
    });
  });
}

/** How a plan is labelled. */
export function countLabels(
  patterns: readonly PatternLayout[],
  choice: LabelChoice = {},
): { mode: Exclude<LabelMode, 'auto'>; count: number } {
  const { labelMode = 'auto', packSize = 1 } = choice;
  const [mode, perLabel] = labelMode === 'pack' ? (['pack', packSize] as const) : (['piece', 1] as const);
  let count = 0;
  for (const pieces of piecesToLabel(patterns, choice).values()) count += Math.ceil(pieces / perLabel);
  if (labelMode !== 'stack' && count <= (labelMode === 'auto' ? MAX_AUTO_PIECE_LABELS : MAX_LABELS))
    return { mode, count };
  return { mode: 'stack', count: stacksToLabel(patterns, choice).length };
}
