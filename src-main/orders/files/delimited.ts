import Papa from 'papaparse';
import { isNumeric, kindOf, mayBePiece } from '../cells/cell-kinds.ts';
import { headerStrength, SAMPLE_ROWS } from '../columns/find-header.ts';
import { addRow, cleanCell, MOST_ROWS, type Row, type Table } from '../cells/table.ts';

const WIDE_GAP = / {2,}|\t+/;
const ANY_GAP = /\s+/;
/** In order of preference. The last two are for columns that are lined up with spaces. */
const SEPARATORS = ['\t', ';', '|', ',', WIDE_GAP, ANY_GAP];
type Separator = string | RegExp;

const STRUCK = /^~~(.+)~~$|\u0336/g;
const LONGEST_LINE = 100_000;
const LINES_IN_A_CELL = 30;

interface Line {
  line: number;
  text: string;
}

/** A line ends in LF, CR or CR LF, or in CR CR LF after one conversion too many. */
function endsLine(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10 && !text.startsWith('\r\n', at + 1));
}

/** The lines that hold anything, or undefined past the longest. Spreadsheets may save a million rows of `;;;;`. */
function filledLines(text: string): Line[] | undefined {
  const lines: Line[] = [];
  const filled = /[^\s,;|]/g;
  const lineEnd = /[\r\n]/g;
  let [line, start] = [1, 0];
  // A cell may run over several lines, so there can be more of them than rows.
  while (lines.length < 5 * MOST_ROWS && filled.test(text)) {
    for (let at = start; at < filled.lastIndex; at++) if (endsLine(text, at)) [line, start] = [line + 1, at + 1];
    lineEnd.lastIndex = filled.lastIndex;
    const end = lineEnd.exec(text)?.index ?? text.length;
    if (end - start > LONGEST_LINE) return undefined;
    lines.push({ line, text: text.slice(start, end) });
    start = filled.lastIndex = end;
  }
  return lines;
}

/** A quote that is only an inch or ditto mark can swallow the lines up to the next one. */
function swallowsLines(cell: string, separator: string): boolean {
  if (!cell.includes('\n')) return false;
  return cell.split('\n').some(
    (line) =>
      line
        .split(separator)
        .slice(1)
        .filter((part) => isNumeric(kindOf(part.trim()))).length >= 2,
  );
}

/** The row that starts at `lines[first]` and how many lines it takes, or undefined where its quotes are only text. */
function quotedRow(
  lines: readonly Line[],
  first: number,
  separator: string,
): { cells: string[]; taken: number } | undefined {
  let text = lines[first].text;
  for (let taken = 1; taken <= LINES_IN_A_CELL && text.length < LONGEST_LINE; taken++) {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
    if (errors.length === 0)
      return data[0].some((cell) => swallowsLines(cell, separator)) ? undefined : { cells: data[0], taken };
    if (errors.some(({ code }) => code !== 'MissingQuotes') || first + taken >= lines.length) return undefined;
    text += `\n${lines[first + taken].text}`;
  }
  return undefined;
}

/** People write `a, "b, c"`, though a quote counts only as a cell's first character. */
function tightenQuotes({ line, text }: Line, separator: string): Line {
  if (!text.includes(' "')) return { line, text };
  const escaped = separator.replace(/[^\w\t]/, '\\$&');
  return { line, text: text.replace(new RegExp(`(^|${escaped}) +"(?=[^"${escaped}])`, 'g'), '$1"') };
}

/** Chats and wikis strike text through as `~~text~~`, or with a stroke over each letter. */
function textRow(line: number, written: string[]): Row {
  const cells = written.map((cell) => cell.replace(STRUCK, '$1'));
  const struck = [...cells.keys()].filter((index) => cells[index] !== written[index]);
  return struck.length ? { line, cells, struck } : { line, cells };
}

function splitLines(written: readonly Line[], separator: Separator): Table {
  const isCharacter = typeof separator === 'string';
  const table: Table = { rows: [], separator: isCharacter ? separator : ' ' };
  const lines = isCharacter ? written.map((line) => tightenQuotes(line, separator)) : written;
  for (let index = 0; index < lines.length; index++) {
    const { line, text } = lines[index];
    const quoted = isCharacter && text.includes('"') ? quotedRow(lines, index, separator) : undefined;
    index += (quoted?.taken ?? 1) - 1;
    const cells = quoted?.cells ?? (isCharacter ? text : text.trim()).split(separator);
    if (!addRow(table, textRow(line, cells.map(cleanCell)))) break;
  }
  return table;
}

function digitsInSizes(row: Row): number {
  return mayBePiece(row)
    ? row.cells
        .filter((cell) => isNumeric(kindOf(cell)))
        .join('')
        .replace(/\D/g, '').length
    : 0;
}

/** The separator that gives the best header, or failing that leaves the most digits in cells that read as sizes. */
function findSeparator(lines: readonly Line[], strength: typeof headerStrength): Separator {
  const scores = SEPARATORS.map((separator) => {
    const { rows, pastLimit } = splitLines(lines.slice(0, SAMPLE_ROWS), separator);
    const header = Math.max(0, ...rows.map(strength));
    return { separator, header, pastLimit, digits: rows.reduce((sum, row) => sum + digitsInSizes(row), 0) };
  });
  // Spaces also divide the words of a header or a name, so they come in only where nothing else gives sizes.
  const marked = scores.filter(
    ({ separator, header, digits, pastLimit }) =>
      typeof separator === 'string' && (header > 1 || digits > 0 || pastLimit),
  );
  const [best] = (marked.length ? marked : scores).sort((a, b) => b.header - a.header || b.digits - a.digits);
  return best.separator;
}

/** Splits CSV, TSV or lined-up text into rows. */
export function splitDelimited(text: string, strength = headerStrength): Table {
  const lines = filledLines(text);
  if (!lines) return { rows: [], pastLimit: 'columns' };
  const declared = /^"?sep=(\\t|[^"])"?[\s,;]*$/i.exec(lines[0]?.text ?? '')?.[1].replace('\\t', '\t');
  const body = declared ? lines.slice(1) : lines;
  const table = splitLines(body, declared ?? findSeparator(body, strength));
  if (lines.length >= 5 * MOST_ROWS) table.pastLimit ??= 'lines';
  // A spreadsheet that opened the file with the wrong separator saves each line as one quoted cell.
  const isWrapped = body.length > 1 && body.every(({ text }) => /^"(?:[^"]|"")*"[,;\t]*$/.test(text));
  if (!isWrapped || table.pastLimit) return table;
  const unwrapped = body.map(({ line, text }) => ({
    line,
    text: text.slice(1, text.lastIndexOf('"')).replaceAll('""', '"'),
  }));
  return splitLines(unwrapped, findSeparator(unwrapped, strength));
}
