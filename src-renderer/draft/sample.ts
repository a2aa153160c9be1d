import type { Job } from '../../src-shared/model/job.ts';
import { t, type MessageKey } from '../language/translate.ts';

const LINES: [name: MessageKey, width: number, length: number, quantity: number, rotate: boolean][] = [
  ['sample.curtain', 720, 1400, 6, false],
  ['sample.blind', 1050, 520, 3, false],
  ['sample.tablecloth', 1100, 900, 2, false],
  ['sample.runner', 380, 1400, 4, true],
  ['sample.cushion', 520, 520, 12, false],
  ['sample.seat', 460, 880, 2, true],
  ['sample.placemat', 330, 450, 14, true],
  ['sample.tieBack', 120, 1300, 3, true],
];

export function sampleJob(): Job {
  return {
    name: t('sample.name'),
    customer: t('sample.customer'),
    reference: '1042',
    unit: 'mm',
    roll: {
      material: t('sample.material'),
      width: 1600,
      edgeTrim: 10,
      leadTrim: 50,
      price: { amount: 18.5, per: 'm', currency: t('sample.currency') },
    },
    kerf: 2,
    machine: {},
    pieces: LINES.map(([name, width, length, quantity, rotate], index) => ({
      id: String(index + 1),
      name: t(name),
      width,
      length,
      quantity,
      rotate,
      extra: 0,
    })),
  };
}
