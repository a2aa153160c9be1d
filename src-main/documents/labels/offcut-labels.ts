import type { Job } from '../../../src-shared/model/job.ts';
import { createFormatter } from '../../../src-shared/text/format.ts';
import type { Wording } from '../report/report.ts';
import { writeLabelPages, type LabelContent } from './label-pages.ts';

/** A leftover that goes back to the rack. */
export interface KeptOffcut extends Pick<Job, 'unit' | 'displayUnit'> {
  id: string;
  material?: string;
  width: number;
  length: number;
  /** The job and the plan that it was left by. */
  from?: string;
  planNumber?: string;
}

export function writeOffcutLabels(offcuts: readonly KeptOffcut[], wording: Wording): Promise<Uint8Array> {
  const { t, locale, date } = wording;
  const labels = offcuts.map((offcut): LabelContent => {
    const { id, material = '', width, length, from, planNumber } = offcut;
    const format = createFormatter(offcut, locale);
    const size = `${format.sizePair(width, length)} ${format.unit}`;
    return {
      title: t('doc.offcutTitle', { id }),
      size,
      details: [material],
      owners: [format.date(date), from ? t('doc.leftBy', { job: from }) : ''],
      planNumber,
      code: [id, material, size.replace('×', 'x')],
    };
  });
  return writeLabelPages({ ...wording, title: t('doc.offcutLabels') }, labels);
}
