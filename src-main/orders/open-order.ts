// Tells what kind of file an order is by its content. Each kind loads its reader only when it is met.
import { LIMITS, MEGABYTE } from '../../src-shared/model/limits.ts';
import type { KnownLayout, ReadChoices, TableReading } from '../../src-shared/parse/order-reading.ts';
import { refuse, type Problem, type Refusal, type Result } from '../../src-shared/model/problem.ts';
import type { Row, Table } from './cells/table.ts';
import { decodeText, lineAt, startsWith } from './files/decode-text.ts';
import { isJobFile, openJson, parseJson, type JobSource } from './job-json.ts';
import type { WorkbookSource } from './files/workbook.ts';

/** A file's content, or pasted text. */
export type OrderSource = { name: string; bytes: Uint8Array } | { text: string };

/** A text file's table or a workbook's sheets. `doubt` is a question about the encoding. */
interface Tables {
  kind: 'tables';
  tables: Table[];
  encoding?: string;
  doubt?: Problem;
}

/** How well a row would do as the header, by which a text's separator is chosen. */
type HeaderStrength = (row: Row) => number;

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const PDF = [0x25, 0x50, 0x44, 0x46];
const MARKUP = /^\s*<(\?xml|!doctype|!--|html|head|body|meta|table|workbook)/i;
/** A CSV may begin `[mm]` or `{A}`, so more than a bracket is asked for. */
const JSON_START = /^\s*(\{\s*(["'}/“]|\w+\s*:|$)|\[\s*[{\]])/;
const JSON_OR_COMMENT = /^\s*[{[/]/;
const DOS_END_OF_FILE = 26;

function refuseLargeFile(): Refusal {
  return refuse('fileTooLarge', { limit: LIMITS.fileMegabytes });
}

async function openWorkbook(source: WorkbookSource): Promise<Result<Tables>> {
  const sheets = await (await import('./files/workbook.ts')).readWorkbook(source);
  return sheets.ok ? { ok: true, value: { kind: 'tables', tables: sheets.value } } : sheets;
}

/** Without the marks and padding that old programs put around a file. */
function tidy(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === 0 || text.charCodeAt(end - 1) === DOS_END_OF_FILE) end--;
  const bare = text.slice(0, end).replace(/^\ufeff+/, '');
  // Text copied from a chat or a wiki comes between fences.
  return bare.startsWith('```') ? bare.replace(/^```\w* *$/gm, '') : bare;
}

/** A file that is text up to a zero byte is damaged; any other is of another kind. */
function refuseZeroByte(text: string): Refusal {
  const at = text.indexOf('\0');
  const isText = /^[\P{Cc}\t\r\n]*[\r\n][\P{Cc}\t]*$/u.test(text.slice(Math.max(0, at - 1000), at));
  return isText ? { ok: false, problems: [{ code: 'zeroByte', line: lineAt(text, at) }] } : refuse('notAnOrderFile');
}

async function openText(written: string, name: string, strength?: HeaderStrength): Promise<Result<JobSource | Tables>> {
  const text = tidy(written);
  if (text.startsWith('{\\rtf')) return refuse('notAnOrderFile');
  if (text.includes('\0')) return refuseZeroByte(text);
  if (JSON_START.test(text) || (/\.(json|rollcut)$/i.test(name) && JSON_OR_COMMENT.test(text))) return openJson(text);
  if (MARKUP.test(text))
    return /<(\w+:)?table/i.test(text) ? openWorkbook({ markup: text.trimStart() }) : refuse('notAnOrderFile');
  const { splitDelimited } = await import('./files/delimited.ts');
  return { ok: true, value: { kind: 'tables', tables: [splitDelimited(text, strength)] } };
}

export async function openSource(
  source: OrderSource,
  chosenEncoding?: string,
  strength?: HeaderStrength,
): Promise<Result<JobSource | Tables>> {
  const content = 'text' in source ? source.text : source.bytes;
  if (content.length > LIMITS.fileMegabytes * MEGABYTE) return refuseLargeFile();
  if ('text' in source) return openText(source.text, '', strength);

  const { bytes, name } = source;
  if (startsWith(bytes, ZIP)) return openWorkbook({ archive: bytes });
  if (startsWith(bytes, COMPOUND_FILE)) return openWorkbook({ compoundFile: bytes });
  if (startsWith(bytes, PDF)) return refuse('notAnOrderFile');
  const decoded = await decodeText(bytes, chosenEncoding);
  if (!decoded.ok) return decoded;
  const { text, encoding, doubt } = decoded.value;
  const opened = await openText(text, name, strength);
  if (!opened.ok) return opened;
  if (opened.value.kind === 'json') return doubt ? { ok: false, problems: [doubt] } : opened;
  return { ok: true, value: { ...opened.value, encoding, doubt } };
}

/** Reads a table to its lines. A job is left unvalidated, so that the command line can first lay its flags over it. */
export async function openOrder(
  source: OrderSource,
  choices: ReadChoices,
  layouts?: readonly KnownLayout[],
): Promise<Result<JobSource | TableReading>> {
  const opened = await openSource(source, choices.encoding);
  if (!opened.ok) return opened;
  if (opened.value.kind === 'json') return { ok: true, value: opened.value };
  const { tables, encoding, doubt } = opened.value;
  const read = (await import('./read-table.ts')).readTable(tables, choices, layouts);
  if (read.ok && encoding) read.value.choices.encoding = encoding;
  if (read.ok && doubt) read.value.questions.unshift(doubt);
  return read;
}

/** What a plan's file holds, or the plan that a job file carries; not yet validated. */
export async function openPlan(bytes: Uint8Array): Promise<Result<unknown>> {
  if (bytes.length > LIMITS.fileMegabytes * MEGABYTE) return refuseLargeFile();
  const decoded = await decodeText(bytes);
  const text = decoded.ok ? tidy(decoded.value.text) : '';
  if (!JSON_OR_COMMENT.test(text)) return refuse('notAPlan');
  const parsed = await parseJson(text);
  return parsed.ok && isJobFile(parsed.value) ? { ok: true, value: parsed.value.plan } : parsed;
}
