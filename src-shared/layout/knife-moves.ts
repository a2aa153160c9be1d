import { toExact } from '../model/exact.ts';
import type { Job } from '../model/job.ts';
import { type BladeRow, layoutPatterns } from './pattern.ts';
import type { Plan } from '../model/plan.ts';

function positions(blades: readonly BladeRow[]): number[] {
  return blades.flatMap(({ first, pitch, count }) =>
    Array.from({ length: count }, (_, index) => toExact(first) + index * toExact(pitch)),
  );
}

/** How often a knife is set where the pattern before had none. The first pattern sets all of its knives. */
export function knifeMoves(job: Job, plan: Pick<Plan, 'levels'>): number {
  let standing = new Set<number>();
  let moves = 0;
  for (const { blades } of layoutPatterns(job, plan)) {
    const wanted = positions(blades);
    moves += wanted.filter((position) => !standing.has(position)).length;
    standing = new Set(wanted);
  }
  return moves;
}
