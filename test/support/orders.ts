import { readOrder } from '../../src-main/usecases/read-order.ts';

/** Reads text as it is pasted, and bytes as a file. */
export function tryReading(content: string | Uint8Array, choices = {}) {
  return readOrder(typeof content === 'string' ? { text: content } : { name: 'order', bytes: content }, choices);
}

export async function reading(content: string | Uint8Array, choices = {}) {
  const read = await tryReading(content, choices);
  if (!read.ok) throw new Error(JSON.stringify(read.problems));
  return read.value;
}

export async function refusalOf(content: string | Uint8Array, choices = {}) {
  return (await tryReading(content, choices)).problems?.[0].code;
}

export function linesOf({ lines }) {
  return lines.map(({ name, width, length, quantity }) => [name, width, length, quantity]);
}

/** The lines of an order that raises no question and no problem. */
export async function settledLines(content: string | Uint8Array, choices = {}) {
  const read = await reading(content, choices);
  const open = [...read.questions, ...read.problems];
  if (open.length) throw new Error(JSON.stringify(open));
  return linesOf(read);
}
