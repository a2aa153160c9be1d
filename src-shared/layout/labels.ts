import type { LabelMode } from './document-options.ts';
import type { Job } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import { layoutPatterns } from './pattern.ts';

/** A plan with more pieces gets one label a stack, whatever was asked for. */
export const MAX_PIECE_LABELS = 5_000;
const MAX_AUTO_PIECE_LABELS = 200;

/** How a plan is labelled. A stack is all the equal pieces that one pattern cuts, over all its levels. */
export function countLabels(
  job: Job,
  plan: Pick<Plan, 'levels'>,
  wanted: LabelMode = 'auto',
): { mode: 'piece' | 'stack'; count: number } {
  let [pieces, stacks] = [0, 0];
  for (const { repeat, pieceCount, groups } of layoutPatterns(job, plan)) {
    pieces += repeat * pieceCount;
    stacks += new Set(groups.map((group) => group.lineIndex)).size;
  }
  const limit = { auto: MAX_AUTO_PIECE_LABELS, piece: MAX_PIECE_LABELS, stack: 0 }[wanted];
  return pieces <= limit ? { mode: 'piece', count: pieces } : { mode: 'stack', count: stacks };
}
