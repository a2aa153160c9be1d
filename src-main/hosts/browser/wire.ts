// A call is `POST /api/NAME` with its input as JSON. Its answer is lines of JSON, of which the last is the result.
import type { EventMessage, NamedFile } from '../../../src-shared/api/index.ts';
import type { Result } from '../../../src-shared/model/problem.ts';

export type AnswerLine = EventMessage | { download: NamedFile } | { print: NamedFile } | Result<unknown>;

export interface Base64 {
  encode(bytes: Uint8Array): string;
  decode(text: string): Uint8Array;
}

/** JSON in which bytes are `{ "$base64": "..." }`. */
export function encode(message: unknown, base64: Base64): string {
  return JSON.stringify(message, (_, value) =>
    value instanceof Uint8Array ? { $base64: base64.encode(value) } : value,
  );
}

export function decode(text: string, base64: Base64): unknown {
  if (!text.includes('"$base64"')) return JSON.parse(text);
  return JSON.parse(text, (_, value) => (typeof value?.$base64 === 'string' ? base64.decode(value.$base64) : value));
}
