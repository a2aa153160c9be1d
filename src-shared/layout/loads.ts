import type { OpenedRoll, Solution, SourceUse } from '../model/solution.ts';

/** Rolls of one source that are cut alike. */
export interface Load extends OpenedRoll {
  source: SourceUse;
  /** The numbers of the first and the last of them. */
  first: number;
  last: number;
}

/** In cutting order. A source with no ends is one roll, which takes all its levels. */
export function loadsOf({ materials }: Pick<Solution, 'materials'>): Load[] {
  return materials
    .flatMap(({ sources }) => sources)
    .flatMap((source) =>
      source.opened.map((roll) => ({ ...roll, source, first: roll.number, last: roll.number + roll.repeat - 1 })),
    );
}
