import type { CutRow } from '../../../src-shared/layout/lane-cuts.ts';
import { stepFrom } from '../../../src-shared/layout/pattern.ts';
import type { Formatter } from '../../../src-shared/text/format.ts';
import { t } from '../../language/translate.ts';

/** A longer row of evenly spaced cuts is given by its ends and its spacing. */
const MOST_LISTED = 16;

export function positionsText(rows: readonly CutRow[], { size }: Formatter): string[] {
  return rows.flatMap(({ first, pitch, count }) => {
    const at = (index: number): string => size(stepFrom(first, pitch, index));
    if (count <= MOST_LISTED) return Array.from({ length: count }, (_, index) => at(index));
    return t('cutting.bladeRow', { first: at(0), last: at(count - 1), pitch: size(pitch) });
  });
}
