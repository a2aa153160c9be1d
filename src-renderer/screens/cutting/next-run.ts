import type { Plan, RollUse } from '../../../src-shared/model/plan.ts';

/** Levels of one pattern that are cut from one roll without a break. */
export interface Run {
  pattern: number;
  levelsLeft: number;
  roll: RollUse;
  /** From 1. */
  rollNumber: number;
  /** Nothing has been cut from this roll yet. */
  startsRoll: boolean;
}

/** A roll with no end takes every level in the plan's order. */
export function endlessRoll({ levels, length }: Plan): RollUse {
  return { repeat: 1, used: length, runs: levels.map(({ repeat }, level) => ({ level, repeat })) };
}

/** What to cut next, going by the ticks. Undefined once all is cut. */
export function nextRun(rolls: readonly RollUse[], levelsCut: readonly number[]): Run | undefined {
  const uncounted = [...levelsCut];
  let rollNumber = 1;
  for (const roll of rolls) {
    const finished = roll.runs.reduce(
      (least, { level, repeat }) => Math.min(least, Math.floor(uncounted[level] / repeat)),
      roll.repeat,
    );
    for (const { level, repeat } of roll.runs) uncounted[level] -= finished * repeat;
    rollNumber += finished;
    if (finished === roll.repeat) continue;
    const { level, repeat } = roll.runs.find((run) => uncounted[run.level] < run.repeat)!;
    const startsRoll = roll.runs.every((run) => uncounted[run.level] === 0);
    return { pattern: level, levelsLeft: repeat - uncounted[level], roll, rollNumber, startsRoll };
  }
  return undefined;
}
