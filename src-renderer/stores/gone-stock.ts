import type { GoneStock } from '../../src-shared/api/index.ts';
import type { Unit } from '../../src-shared/model/job.ts';
import { fromMeasure } from '../../src-shared/model/units.ts';
import type { Formatter } from '../../src-shared/text/format.ts';
import { t } from '../language/translate.ts';
import { confirm } from '../ui/confirm.ts';

const MOST_NAMED = 3;

/** `format` is for a job in `unit`. */
export function goneText(gone: readonly GoneStock[], format: Formatter, unit: Unit): string {
  const sentences = gone.slice(0, MOST_NAMED).flatMap(({ name: id, material, left, needed, takenBy }) => {
    const name = material ? `${id} (${material})` : id;
    const lengths = {
      left: format.rollLength(fromMeasure(left, unit)),
      needed: format.rollLength(fromMeasure(needed, unit)),
    };
    return [
      t(left > 0 ? 'progress.tooShort' : 'progress.gone', { name, ...lengths }),
      ...takenBy.map((job) => t('progress.takenBy', { name: job || t('common.untitled') })),
    ];
  });
  const more = gone.length - MOST_NAMED;
  return [...sentences, ...(more > 0 ? [t('common.andMore', { count: more })] : [])].join(' ');
}

export async function confirmGoneStock(gone: readonly GoneStock[], format: Formatter, unit: Unit): Promise<boolean> {
  return gone.length === 0 || confirm(t('progress.goneTitle'), goneText(gone, format, unit), t('progress.anyway'));
}
