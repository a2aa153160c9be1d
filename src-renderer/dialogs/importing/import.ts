import type { CallInput } from '../../../src-shared/api/index.ts';
import type { TableReading } from '../../../src-shared/parse/order-reading.ts';

export type OrderSource = CallInput<'order.read'>['source'];

export interface Import {
  reading: TableReading;
  /** Whether the lines join the order on the desk, or start a new one. */
  adding: boolean;
  /** Whether to cut from the rolls that the file describes. */
  takesRolls: boolean;
}

export const ENCODINGS = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'GB18030',
  'Big5',
  'Shift_JIS',
];
