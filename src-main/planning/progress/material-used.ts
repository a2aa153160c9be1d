// What a plan adds to the history's totals.
import type { MaterialFigures } from '../../../src-shared/api/index.ts';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { groupBy } from '../../../src-shared/model/group-by.ts';
import { squareMetres } from '../../../src-shared/model/measure.ts';
import { materialKey } from '../../../src-shared/model/materials.ts';
import { stepsPerUnit, toMeasure } from '../../../src-shared/model/units.ts';
import { squareMetresOf, type Rest } from './leftovers.ts';
import { yieldByLine } from './pieces-cut.ts';
import { rollsCut } from './rolls-cut.ts';
import type { Stage } from './stage.ts';

/** What became of a finished job's leftovers. Strips that are `rescued` count for the job that cuts them. */
type Fates = Record<'scrapped' | 'rescued', readonly Rest[]>;

/** What was really cut. Flaws and spoiled pieces are waste. */
export function materialUsed(
  stage: Stage,
  { scrapped, rescued }: Fates = { scrapped: [], rescued: [] },
): MaterialFigures[] {
  const { order, job, mishaps } = stage;
  const metre = stepsPerUnit('m');
  const rolls = groupBy(rollsCut(stage), ({ material }) => materialKey(material));
  const sound = yieldByLine(stage);
  for (const { id, count } of mishaps.spoiled) sound.set(id, (sound.get(id) ?? 0) - count);
  return cutListsOf(order).map(({ material, lines }) => {
    const areaOf = (rests: readonly Rest[]): number =>
      rests.reduce(
        (sum, rest) => sum + (materialKey(rest.roll.material) === materialKey(material) ? squareMetresOf(rest) : 0),
        0,
      );
    let [metres, usedSquareMetres] = [0, 0 - areaOf(rescued)];
    for (const { load, count, used } of rolls.get(materialKey(material)) ?? []) {
      metres += (count * used) / metre;
      usedSquareMetres += ((count * used) / metre) * (toMeasure(load.source.roll.width, job.unit) / metre);
    }
    const pieces = lines.reduce(
      (sum, { id, width, length }) => sum + BigInt(sound.get(id) ?? 0) * BigInt(width) * BigInt(length),
      0n,
    );
    return {
      material,
      metres,
      usedSquareMetres,
      wasteSquareMetres: usedSquareMetres - squareMetres(pieces, order.unit),
      scrapSquareMetres: areaOf(scrapped),
    };
  });
}
