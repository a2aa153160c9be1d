// What the spreadsheet library does not report: cells that are struck through, and what an ODS file hides.
import { Parser } from 'htmlparser2';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import { MOST_ROWS } from '../cells/table.ts';
import { xlsRecords } from './long-sheets.ts';

/** Rows and columns count from 0. */
export interface SheetMarks {
  isHidden?: boolean;
  hiddenRows: Set<number>;
  struck: Map<number, number[]>;
}

type Parts = Map<string, Uint8Array>;
type Attributes = Record<string, string | undefined>;

const noMarks = (): SheetMarks => ({ hiddenRows: new Set(), struck: new Map() });
const bare = (name: string): string => name.slice(name.indexOf(':') + 1);
const textOf = (parts: Parts, path: string): string => new TextDecoder().decode(parts.get(path));

function strike({ struck }: SheetMarks, row: number, column: number): void {
  if (column >= LIMITS.columns) return;
  if (!struck.has(row)) struck.set(row, []);
  struck.get(row)!.push(column);
}

/** Tags and attributes come without their prefixes, which each program chooses for itself. */
function walk(xml: string, open: (tag: string, attributes: Attributes) => void, close?: (tag: string) => void): void {
  const onopentag = (tag: string, attributes: Attributes): void =>
    open(bare(tag), Object.fromEntries(Object.entries(attributes).map(([name, value]) => [bare(name), value])));
  new Parser({ onopentag, onclosetag: (tag) => close?.(bare(tag)) }, { xmlMode: true }).end(xml);
}

function struckXlsxStyles(xml: string): Set<string> {
  const [fonts, styles] = [[], []] as boolean[][];
  let within = '';
  walk(
    xml,
    (tag, { val = '1', fontId = '0' }) => {
      if (tag === 'fonts' || tag === 'cellXfs') within = tag;
      else if (within === 'fonts' && tag === 'font') fonts.push(false);
      else if (within === 'fonts' && tag === 'strike') fonts[fonts.length - 1] = !/^(0|false)$/.test(val);
      else if (within === 'cellXfs' && tag === 'xf') styles.push(fonts[Number(fontId)]);
    },
    (tag) => (within = tag === within ? '' : within),
  );
  return new Set([...styles.keys()].filter((style) => styles[style]).map(String));
}

function xlsxMarks(parts: Parts): SheetMarks[] {
  const stylesXml = textOf(parts, 'xl/styles.xml');
  const styles = stylesXml.includes('strike') ? struckXlsxStyles(stylesXml) : undefined;
  if (!styles?.size) return [];
  const [targets, sheets] = [new Map<string | undefined, string>(), [] as string[]];
  walk(textOf(parts, 'xl/_rels/workbook.xml.rels'), (_, { Id, Target = '' }) =>
    targets.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  );
  walk(textOf(parts, 'xl/workbook.xml'), (tag, { id }) => tag === 'sheet' && sheets.push(targets.get(id) ?? ''));
  return sheets.map((path) => {
    const marks = noMarks();
    let [row, column] = [-1, -1];
    walk(textOf(parts, path), (tag, { r, s = '0' }) => {
      if (tag === 'row') [row, column] = [r ? Number(r) - 1 : row + 1, -1];
      if (tag !== 'c') return;
      const letters = [...(r?.replace(/\d/g, '') ?? '')];
      column = r ? letters.reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1 : column + 1;
      if (styles.has(s)) strike(marks, row, column);
    });
    return marks;
  });
}

/** The styles that strike their text through, and those that hide their sheet. */
function markingOdsStyles(documents: readonly string[]): (name?: string) => boolean {
  const styles = new Map<string | undefined, { parent?: string; marks?: boolean }>();
  let style: { parent?: string; marks?: boolean } = {};
  for (const xml of documents)
    walk(xml.split(/<\w+:body[ >]/)[0], (tag, attributes) => {
      const line = attributes['text-line-through-style'];
      if (tag.endsWith('style')) style = { parent: attributes['parent-style-name'] };
      if (tag === 'style') styles.set(attributes.name, style);
      if (tag === 'text-properties' && line) style.marks = line !== 'none';
      if (tag === 'table-properties') style.marks = attributes.display === 'false';
    });
  return (name) => styles.get(name)?.marks ?? styles.get(styles.get(name)?.parent)?.marks ?? false;
}

function odsMarks(parts: Parts): SheetMarks[] {
  const documents = ['styles.xml', 'content.xml'].map((path) => textOf(parts, path));
  if (!documents.some((xml) => /line-through-style="(?!none)|visibility="[cf]|table:display="false"/.test(xml)))
    return [];
  const isMarking = markingOdsStyles(documents);
  const sheets: SheetMarks[] = [];
  const repeats = (count = '1'): number => Number(count);
  let columnStyles: (string | undefined)[] = [];
  let row = { first: 0, count: 0, isHidden: false, style: undefined as string | undefined };
  let cell = { first: 0, count: 0 };

  const markCell = (isStruck: boolean): void => {
    for (let at = row.first; at < row.first + Math.min(row.count, MOST_ROWS); at++) {
      if (row.isHidden) sheets.at(-1)!.hiddenRows.add(at);
      for (let step = 0; isStruck && step < Math.min(cell.count, LIMITS.columns); step++)
        strike(sheets.at(-1)!, at, cell.first + step);
    }
  };
  walk(documents[1], (tag, attributes) => {
    const [style, inherited] = [attributes['style-name'], attributes['default-cell-style-name']];
    const columns = repeats(attributes['number-columns-repeated']);
    if (tag === 'table') {
      sheets.push({ ...noMarks(), isHidden: isMarking(style) });
      [columnStyles, row] = [[], { ...row, first: 0, count: 0 }];
    } else if (tag === 'table-column')
      columnStyles.push(...Array<string | undefined>(Math.min(columns, LIMITS.columns)).fill(inherited));
    else if (tag === 'table-row') {
      const isHidden = (attributes.visibility ?? 'visible') !== 'visible';
      row = {
        first: row.first + row.count,
        count: repeats(attributes['number-rows-repeated']),
        isHidden,
        style: inherited,
      };
      cell = { first: 0, count: 0 };
    } else if (tag.endsWith('table-cell')) {
      cell = { first: cell.first + cell.count, count: columns };
      if (attributes['value-type']) markCell(isMarking(style ?? row.style ?? columnStyles[cell.first]));
    } else if (tag === 'span' && sheets.length > 0 && isMarking(style)) markCell(true);
  });
  return sheets;
}

export function archiveMarks(parts: Parts): SheetMarks[] {
  return parts.has('content.xml') ? odsMarks(parts) : xlsxMarks(parts);
}

const XLS = { font: 0x31, style: 0xe0, sheet: 0x85, start: 0x809, numbers: 0xbd };
/** The records of one number, text, yes or no, or formula. Each begins with its row, column and style. */
const XLS_CELLS = new Set([0x203, 0x27e, 0xfd, 0x204, 0x205, 0x06]);
const XLS_STRUCK = 0x08;
/** For reasons of history, no font has this number. */
const XLS_MISSING_FONT = 4;

export function xlsMarks(records: Buffer): SheetMarks[] {
  const [fonts, styles] = [[], []] as boolean[][];
  const sheets = new Map<number, SheetMarks>();
  let marks = noMarks();
  for (const { type, at, data } of xlsRecords(records)) {
    if (data.length < 6) continue;
    const [row, column] = [data.readUInt16LE(0), data.readUInt16LE(2)];
    if (type === XLS.font && fonts.length === XLS_MISSING_FONT) fonts.push(false);
    if (type === XLS.font) fonts.push((data[2] & XLS_STRUCK) > 0);
    else if (type === XLS.style) styles.push(fonts[data.readUInt16LE(0)]);
    else if (type === XLS.sheet) sheets.set(data.readUInt32LE(0), noMarks());
    else if (type === XLS.start) marks = sheets.get(at) ?? marks;
    else if (XLS_CELLS.has(type) && styles[data.readUInt16LE(4)]) strike(marks, row, column);
    else if (type === XLS.numbers)
      for (let step = 0; 6 * step + 10 <= data.length; step++)
        if (styles[data.readUInt16LE(4 + 6 * step)]) strike(marks, row, column + step);
  }
  return [...sheets.values()];
}
