import { readOrder } from '../../usecases/read-order.ts';
import { readStock } from '../../usecases/read-stock.ts';

/** What the reader's process can be asked for. Each takes a source and its user's choices, and answers with JSON. */
export const READERS = { order: readOrder, stock: readStock };

export type Readers = typeof READERS;

export interface ReadRequest {
  reader: keyof Readers;
  /** As JSON, which every launcher carries. */
  source: { text: string } | { name: string; base64: string };
  choices: unknown;
}
