// What one stage took from each roll that was on the machine.
import { loadsOf, type Load } from '../../../src-shared/layout/loads.ts';
import type { Mishaps } from '../../../src-shared/model/mishaps.ts';
import { toMeasure, type Measure } from '../../../src-shared/model/units.ts';
import type { Stage } from './stage.ts';

/** `count` rolls of a load that fared alike. */
export interface RollsCut {
  load: Load;
  material: string;
  count: number;
  /** Of each, with its lead trim and its flaws. */
  used: Measure;
  isTrimmed: boolean;
  ranOut?: Mishaps['rolls'][number]['ranOut'];
}

/** A pattern's ticks fill its rolls in cutting order. */
export function rollsCut(stage: Stage): RollsCut[] {
  const { job, plan, mishaps } = stage;
  const measure = (size: number): Measure => toMeasure(size, job.unit);
  const uncounted = [...stage.levelsCut];
  return loadsOf(stage).flatMap((load) => {
    const { runs, repeat: rolls, first: number } = load;
    const { material } = stage.materials.find(({ sources }) => sources.includes(load.source))!;
    const changes = [
      ...runs.map(({ level, repeat }) => Math.floor(uncounted[level] / repeat)),
      ...mishaps.rolls.map((mishap) => mishap.number - number),
    ].flatMap((roll) => [roll, roll + 1]);
    const starts = [...new Set([0, ...changes.filter((roll) => roll > 0 && roll < rolls)])].sort((a, b) => a - b);
    const alike = starts.map((first, place): RollsCut => {
      const count = (starts[place + 1] ?? rolls) - first;
      let levelsLength = 0;
      for (const { level, repeat } of runs) {
        const levels = Math.min(repeat, uncounted[level]);
        uncounted[level] -= levels * count;
        levelsLength += levels * (measure(plan.levels[level].length) + measure(job.kerf));
      }
      const noted = mishaps.rolls.filter((mishap) => mishap.number === number + first);
      const isTrimmed = levelsLength > 0;
      const cut = isTrimmed ? levelsLength + measure(load.source.roll.leadTrim) : 0;
      const used = noted.reduce((sum, { lost = 0 }) => sum + lost, cut);
      return { load, material, count, used, isTrimmed, ranOut: noted.findLast(({ ranOut }) => ranOut)?.ranOut };
    });
    return alike.filter(({ used, ranOut }) => used > 0 || ranOut);
  });
}
