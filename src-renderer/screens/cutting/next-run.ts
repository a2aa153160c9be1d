import type { Load } from '../../../src-shared/layout/loads.ts';

/** Levels of one pattern that are cut from one roll without a break. */
export interface Run {
  pattern: number;
  levelsLeft: number;
  roll: Load;
  /** From 1. */
  rollNumber: number;
  /** Nothing has been cut from this roll yet. */
  startsRoll: boolean;
}

/** What to cut next, going by the ticks. Undefined once all is cut. */
export function nextRun(rolls: readonly Load[], levelsCut: readonly number[]): Run | undefined {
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
