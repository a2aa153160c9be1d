import type { RollUse } from '../../../src-shared/model/plan.ts';
import type { Solution, SourceUse } from '../../../src-shared/model/solution.ts';

/** Rolls of one source that are cut alike. */
export interface Load extends RollUse {
  source: SourceUse;
}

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

/** In cutting order. A source with no ends is one roll, which takes all its levels. */
export function loadsOf({ plan, materials }: Pick<Solution, 'plan' | 'materials'>): Load[] {
  return materials
    .flatMap(({ sources }) => sources)
    .flatMap((source) => {
      const runs = source.levels.map((level) => ({ level, repeat: plan.levels[level].repeat }));
      const rolls = source.rolls?.rolls ?? [{ repeat: 1, used: source.totals.length, runs }];
      return rolls.map((roll) => ({ ...roll, source }));
    });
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
