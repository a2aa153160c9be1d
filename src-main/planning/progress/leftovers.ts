// What a job leaves behind. Every size here is a measure.
import { layoutPatterns } from '../../../src-shared/layout/pattern.ts';
import { isWorthKeeping } from '../../../src-shared/layout/roll-ends.ts';
import type { Roll } from '../../../src-shared/model/job.ts';
import { fromMeasure, toMeasure, type Measure } from '../../../src-shared/model/units.ts';
import type { RollOnHand } from './rolls-on-hand.ts';
import type { Stage } from './stage.ts';

export interface Rest {
  roll: Roll;
  length: Measure;
  count: number;
  offcut: boolean;
}

/** Narrower strips are selvedge to a shop, however long they are. */
const NARROWEST_OFFCUT: Measure = toMeasure(200, 'mm');

export function squareMetresOf({ roll, length, count }: Rest): number {
  return count * fromMeasure(roll.width, 'm') * fromMeasure(length, 'm');
}

/** `keepFrom` is the shortest roll end that is kept. */
export function isLargeEnough({ roll, length }: Rest, keepFrom: Measure): boolean {
  return isWorthKeeping(roll, length, keepFrom) && roll.width >= Math.min(keepFrom, NARROWEST_OFFCUT);
}

/** What is left of a roll stays what it was, but for its length. */
export function rollEnd({ supply, count }: RollOnHand, length: Measure): Rest {
  const { width, edgeTrim, leadTrim, price, grammage, designRepeat, grain, offcut = false } = supply.roll;
  const material = supply.material || undefined;
  return { roll: { width, edgeTrim, leadTrim, material, price, grammage, designRepeat, grain }, length, count, offcut };
}

/** The strips beside the levels that were cut, and what was trimmed off the ends of their shorter lanes. */
export function offcutsOf({ job, plan, levelsCut }: Stage): Rest[] {
  const measure = (size: number): Measure => toMeasure(size, job.unit);
  const kerf = measure(job.kerf);
  return layoutPatterns(job, plan).flatMap(({ index, list, roll, length, usedWidth, lanes }) => {
    const offcut = (width: Measure, along: Measure, perLevel: number): Rest => ({
      roll: {
        width,
        edgeTrim: 0,
        leadTrim: 0,
        material: list.material || undefined,
        grain: list.grain || undefined,
        designRepeat: list.designRepeat && list.designRepeat * measure(1e-6),
      },
      length: along,
      count: perLevel * levelsCut[index],
      offcut: true,
    });
    const beside = measure(roll.width) - measure(roll.edgeTrim) - measure(usedWidth) - kerf;
    return [
      offcut(beside, measure(length), 1),
      ...lanes.map(({ across, along, count }) =>
        offcut(measure(across), measure(length) - measure(along) - kerf, count),
      ),
    ].filter((rest) => rest.count > 0 && rest.length > 0 && rest.roll.width > 0);
  });
}
