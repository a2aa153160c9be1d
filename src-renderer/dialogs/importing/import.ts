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
