import { isUtf8 } from 'node:buffer';
import { refuse, type Problem, type Result } from '../../../src-shared/model/problem.ts';

export interface DecodedText {
  text: string;
  encoding: string;
  /** Set where the file does not say what its encoding is, and the text does not look Western. */
  doubt?: Problem;
}

const MARKS: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE_BYTES = 16_384;
const MOST_GUESSES = 6;
/** Signs that other code pages' letters, and UTF-8, turn into when they are read as Windows-1252. */
const NOT_WESTERN = /\ufffd|[À-ÖØ-öø-ÿ]{4}|[ÂÃ][\x80-¿]|â€|[‚ƒ†‡ˆ‰¤¥¦¨¬¯¸]|\p{L}[„”…•¡¢£§±¶]\p{L}|\p{Ll}[ŠŒŽŸ]/u;

export function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** Digits and separators have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= sample.length / 8 || Math.min(...zeros) > Math.max(...zeros) / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

export function lineAt(text: string, index: number): number {
  let line = 1;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text) && lineEnd.lastIndex <= index;) line++;
  return line;
}

async function decode(bytes: Uint8Array, encoding: string): Promise<string | undefined> {
  if (encoding === 'utf-8') return new TextDecoder().decode(bytes);
  const { default: iconv } = await import('iconv-lite');
  return iconv.encodingExists(encoding) ? iconv.decode(bytes, encoding) : undefined;
}

async function decodeAs(bytes: Uint8Array, encoding: string): Promise<Result<DecodedText>> {
  const text = await decode(bytes, encoding);
  if (text === undefined) return refuse('unknownEncoding', { encoding });
  const damage = encoding === 'utf-8' && isUtf8(bytes) ? -1 : text.indexOf('\ufffd');
  if (damage < 0) return { ok: true, value: { text, encoding } };
  const params = { encoding, choice: 'encoding' };
  return { ok: false, problems: [{ code: 'wrongEncoding', line: lineAt(text, damage), params }] };
}

/** The likeliest encoding in which the whole text is valid. */
async function likelyCodePage(bytes: Uint8Array, from: number): Promise<DecodedText | undefined> {
  const { analyse } = await import('chardet');
  for (const { name } of analyse(bytes.subarray(from, from + SAMPLE_BYTES)).slice(0, MOST_GUESSES)) {
    if (/^(utf|iso-8859-1$|ascii)/i.test(name)) continue;
    const decoded = await decodeAs(bytes, name.toLowerCase());
    if (decoded.ok) return decoded.value;
  }
  return undefined;
}

async function decodeCodePage(bytes: Uint8Array): Promise<DecodedText> {
  const western = (await decode(bytes, 'windows-1252'))!;
  const oddity = western.search(NOT_WESTERN);
  if (oddity < 0) return { text: western, encoding: 'windows-1252' };
  const { text, encoding } = (await likelyCodePage(bytes, oddity)) ?? { text: western, encoding: 'windows-1252' };
  const doubt: Problem = {
    code: 'unclearEncoding',
    line: lineAt(western, oddity),
    params: { encoding, choice: 'encoding' },
  };
  return { text, encoding, doubt };
}

/** A byte-order mark decides; then the user's choice; then UTF-16 or UTF-8 by their shape; then Windows-1252. */
export async function decodeText(bytes: Uint8Array, chosen?: string): Promise<Result<DecodedText>> {
  const encoding =
    MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0] ??
    chosen?.toLowerCase() ??
    (bytes.includes(0) ? unmarkedUtf16(bytes) : undefined) ??
    (isUtf8(bytes) ? 'utf-8' : undefined);
  if (encoding !== undefined) return decodeAs(bytes, encoding);
  return bytes.subarray(0, SAMPLE_BYTES).includes(0)
    ? refuse('notAnOrderFile')
    : { ok: true, value: await decodeCodePage(bytes) };
}
