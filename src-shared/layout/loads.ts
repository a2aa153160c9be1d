import type { RollUse } from '../model/plan.ts';
import type { Solution, SourceUse } from '../model/solution.ts';

/** Rolls of one source that are cut alike. */
export interface Load extends RollUse {
  source: SourceUse;
  /** Their numbers, from 1 in the cutting order of the whole job. */
  first: number;
  last: number;
}

/** In cutting order. A source with no ends is one roll, which takes all its levels. */
export function loadsOf({ plan, materials }: Pick<Solution, 'plan' | 'materials'>): Load[] {
  let last = 0;
  return materials
    .flatMap(({ sources }) => sources)
    .flatMap((source) => {
      const runs = source.levels.map((level) => ({ level, repeat: plan.levels[level].repeat }));
      const rolls = source.rolls?.rolls ?? [{ repeat: 1, used: source.totals.length, runs }];
      return rolls.map((roll) => ({ ...roll, source, first: last + 1, last: (last += roll.repeat) }));
    });
}
