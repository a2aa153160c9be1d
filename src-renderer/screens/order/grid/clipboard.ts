import Papa from 'papaparse';
import { splitSizePair } from '../../../../src-shared/parse/size.ts';
import { importText, readPastedText } from '../../../dialogs/importing/import-order.ts';
import { BLANK_LINE } from '../../../draft/draft.ts';
import { copyBlock } from './line-edits.ts';
import { useSheet } from './sheet.ts';

/** What the grid itself last copied. It comes back as it was, without the guards that it got for spreadsheets. */
let copied: { text: string; block: string[][] } | undefined;

export function copySelection(): string {
  const { lines, range, columns } = useSheet();
  const block = copyBlock(lines, range, columns);
  copied = { block, text: Papa.unparse(block, { delimiter: '\t', newline: '\n', escapeFormulae: true }) };
  return copied.text;
}

/** `A1` is left out, as it is as often a piece's name. */
function isSize(text: string): boolean {
  const [, widths] = useSheet().columns;
  const { width, fullWidth } = widths.enter(BLANK_LINE, text);
  return typeof width === 'number' || fullWidth === true || splitSizePair(text) !== undefined;
}

/** Whether the block's first row has sizes where the grid has them, and none under the names. */
function linesUp(block: string[][]): boolean {
  const { columns, range } = useSheet();
  const [firstRow] = block;
  // Words under the ticks are another column, such as the materials.
  const ticks = columns.findIndex(({ field }) => field === 'rotate');
  const isWord = (text = ''): boolean => typeof columns[ticks].enter(BLANK_LINE, text).rotate === 'string';
  if (range.left === 0 && block.every((row) => isWord(row[ticks]))) return false;
  if (range.left > 0) return firstRow.some((text) => /\d/.test(text));
  return firstRow.length > 1 && !isSize(firstRow[0]) && isSize(firstRow[1]) && firstRow.length <= columns.length;
}

/** A block goes in cell by cell, as in a spreadsheet. An order with a header, or in another layout, is imported. */
export async function paste(clipboard: string): Promise<void> {
  const sheet = useSheet();
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  if (text === '') return;
  const own = text === copied?.text ? copied.block : undefined;
  const block = own ?? Papa.parse<string[]>(text, { delimiter: '\t' }).data;
  const corner = { row: sheet.range.top, column: sheet.range.left };

  if (block.length === 1 && block[0].length === 1) return sheet.fill(block[0][0]);
  if (!own && !linesUp(block) && (await isWholeOrder(text, corner.column))) return importText(text);
  if (!sheet.enter(block, corner)) await importText(text);
}

async function isWholeOrder(text: string, column: number): Promise<boolean> {
  const reading = await readPastedText(text);
  if (!reading.ok) return false;
  if (reading.value.kind === 'job') return true;
  const { choices, lines } = reading.value;
  const hasSizes = lines.some(({ width, length }) => typeof width === 'number' && typeof length === 'number');
  return hasSizes ? choices.headerLine > 0 || column === 0 : choices.headerLine > 0 && choices.columns.length > 1;
}
