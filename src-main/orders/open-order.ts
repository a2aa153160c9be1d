// Tells what kind of file an order is by its content. Each kind loads its reader only when it is met.
import { LIMITS, MEGABYTE } from '../../src-shared/model/limits.ts';
import type { ReadChoices, TableReading } from '../../src-shared/parse/order-reading.ts';
import { refuse, type Refusal, type Result } from '../../src-shared/model/problem.ts';
import { decodeText, lineAt, startsWith } from './files/decode-text.ts';
import { isJobFile, openJson, parseJson, type JobSource } from './job-json.ts';
import type { WorkbookSource } from './files/workbook.ts';

/** A file's content, or pasted text. */
export type OrderSource = { name: string; bytes: Uint8Array } | { text: string };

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

async function openWorkbook(source: WorkbookSource, choices: ReadChoices): Promise<Result<TableReading>> {
  const [{ readWorkbook }, { readTable }] = await Promise.all([
    import('./files/workbook.ts'),
    import('./read-table.ts'),
  ]);
  const sheets = await readWorkbook(source);
  return sheets.ok ? readTable(sheets.value, choices) : sheets;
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

async function openText(
  written: string,
  name: string,
  choices: ReadChoices,
): Promise<Result<JobSource | TableReading>> {
  const text = tidy(written);
  if (text.startsWith('{\\rtf')) return refuse('notAnOrderFile');
  if (text.includes('\0')) return refuseZeroByte(text);
  if (JSON_START.test(text) || (/\.(json|rollcut)$/i.test(name) && JSON_OR_COMMENT.test(text))) return openJson(text);
  if (MARKUP.test(text))
    return /<(\w+:)?table/i.test(text) ? openWorkbook({ markup: text.trimStart() }, choices) : refuse('notAnOrderFile');
  const [{ splitDelimited }, { readTable }] = await Promise.all([
    import('./files/delimited.ts'),
    import('./read-table.ts'),
  ]);
  return readTable([splitDelimited(text)], choices);
}

/** Reads a table to its lines. A job is left unvalidated, so that the command line can first lay its flags over it. */
export async function openOrder(source: OrderSource, choices: ReadChoices): Promise<Result<JobSource | TableReading>> {
  const content = 'text' in source ? source.text : source.bytes;
  if (content.length > LIMITS.fileMegabytes * MEGABYTE) return refuseLargeFile();
  if ('text' in source) return openText(source.text, '', choices);

  const { bytes, name } = source;
  if (startsWith(bytes, ZIP)) return openWorkbook({ archive: bytes }, choices);
  if (startsWith(bytes, COMPOUND_FILE)) return openWorkbook({ compoundFile: bytes }, choices);
  if (startsWith(bytes, PDF)) return refuse('notAnOrderFile');
  const decoded = await decodeText(bytes, choices.encoding);
  if (!decoded.ok) return decoded;
  const { text, encoding, doubt } = decoded.value;
  const opened = await openText(text, name, choices);
  if (!opened.ok) return opened;
  if (opened.value.kind === 'json') return doubt ? { ok: false, problems: [doubt] } : opened;
  opened.value.choices.encoding = encoding;
  if (doubt) opened.value.questions.unshift(doubt);
  return opened;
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
