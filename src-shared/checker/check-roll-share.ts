import { fromExact, toExact } from '../model/exact.ts';
import type { Roll } from '../model/job.ts';
import type { Plan, RollShare } from '../model/plan.ts';
import type { Problem, ProblemCode } from '../model/problem.ts';

const exact = (size: number): bigint => BigInt(toExact(size));

/** What is wrong with a sharing of the plan's levels among rolls. It has no code in common with what makes one. */
export function checkRollShare(job: { roll: Roll; kerf: number }, plan: Plan, share: RollShare): Problem[] {
  const problems: Problem[] = [];
  const shared = plan.levels.map(() => 0);
  const partsUsed = new Set<number>();
  let newRolls = 0;
  let total = 0n;

  share.rolls.forEach((roll, index) => {
    const fault = (code: ProblemCode): void => void problems.push({ code, params: { roll: index + 1 } });
    const length = roll.part === undefined ? job.roll.fullLength : job.roll.partLengths?.[roll.part];
    if (roll.part === undefined) newRolls += roll.repeat;
    else {
      if (length === undefined || partsUsed.has(roll.part) || roll.repeat !== 1) fault('rollUnknownPart');
      if (newRolls > 0) fault('rollPartAfterNew');
      partsUsed.add(roll.part);
    }

    let used = exact(job.roll.leadTrim);
    for (const run of roll.runs) {
      const level = plan.levels[run.level];
      if (!level) return fault('rollUnknownLevel');
      used += BigInt(run.repeat) * (exact(level.length) + exact(job.kerf));
      shared[run.level] += run.repeat * roll.repeat;
    }
    total += used * BigInt(roll.repeat);
    const left = length === undefined ? undefined : fromExact(exact(length) - used);
    if (left !== undefined && left < 0) fault('rollOverfull');
    else if (roll.used !== fromExact(used) || roll.left !== left) fault('rollFigures');
  });

  plan.levels.forEach(({ repeat }, index) => {
    if (shared[index] !== repeat)
      problems.push({ code: 'rollLevelCount', params: { level: index + 1, shared: shared[index], planned: repeat } });
  });
  const boundsInOrder = share.anyPlanBound <= share.newRollsBound && share.newRollsBound <= newRolls;
  if (share.newRolls !== newRolls || share.length !== fromExact(total) || !boundsInOrder)
    problems.push({ code: 'rollTotals' });
  return problems;
}
