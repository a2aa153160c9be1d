import type { Unit } from '../../src-shared/model/job.ts';
import { fromMeasure, type Measure } from '../../src-shared/model/units.ts';
import { useSettings } from '../stores/settings.ts';

/** An offcut is measured like a piece, and a roll in metres or yards. */
export function stockLength(length: Measure, unit: Unit, offcut: boolean): string {
  const format = useSettings().formatterFor({ unit: 'mm', displayUnit: unit });
  const size = fromMeasure(length, 'mm');
  return offcut ? format.sizeWithUnit(size) : format.rollLength(size, 'down');
}
