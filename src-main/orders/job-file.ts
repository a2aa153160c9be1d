import { createHash } from 'node:crypto';
import { cutListOf } from '../../src-shared/model/cut-list.ts';
import { toExact } from '../../src-shared/model/exact.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { planSchema, type Plan } from '../../src-shared/model/plan-schema.ts';
import { JOB_FILE_FORMAT, JOB_FILE_VERSION } from './job-json.ts';

export const JOB_FILE_EXTENSION = 'rollcut';

/**
 * Ties a lower bound to everything that its proof depends on, so that a file edited by hand loses the proof and does
 * not pass off a longer plan as the shortest. Files in the wild hold this digest: its input can never change.
 */
export function proofDigest(job: Job, lowerBound: number): string {
  const { roll, kerf, machine, pieces } = job;
  const { room = Infinity } = cutListOf(job);
  const rollLimitsTurning = pieces.some(
    ({ width, length, rotate }) => rotate && toExact(Math.max(width, length)) > room,
  );
  const rules = [
    [roll.width, roll.edgeTrim, roll.leadTrim, roll.grain ?? false, kerf],
    [machine.maxPiecesPerLevel ?? 0, machine.maxLevelLength ?? 0, machine.exactLevels ?? false],
    pieces.map(({ width, length, quantity, rotate }) => [width, length, quantity, rotate]),
    ...(rollLimitsTurning ? [room] : []),
  ];
  return createHash('sha256')
    .update(JSON.stringify([rules, lowerBound]))
    .digest('hex');
}

/** The text of a file that carries a job, and its plan if it has one, to another computer. */
export function writeJobFile(job: Job, plan?: Plan): string {
  const planned = plan && { plan: planSchema.parse(plan), proof: proofDigest(job, plan.lowerBound) };
  return `${JSON.stringify({ format: JOB_FILE_FORMAT, version: JOB_FILE_VERSION, job, ...planned }, null, 2)}\n`;
}
