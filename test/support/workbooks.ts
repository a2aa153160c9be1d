import * as XLSX from '@e965/xlsx';

export function workbookOf(sheets: Record<string, unknown[][]>, bookType: XLSX.BookType = 'xlsx'): Uint8Array {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(book, { type: 'buffer', bookType, compression: true });
}

function withParts(
  bookType: XLSX.BookType,
  changes: Record<string, (xml: string) => string>,
  rows: unknown[][] = [[1]],
): Uint8Array {
  const archive = XLSX.CFB.read(workbookOf({ Order: rows }, bookType), { type: 'buffer' });
  for (const [path, change] of Object.entries(changes)) {
    const part = XLSX.CFB.find(archive, path);
    part.content = Buffer.from(change(Buffer.from(part.content).toString()));
    part.size = part.content.length;
  }
  return XLSX.CFB.write(archive, { type: 'buffer', fileType: 'zip', compression: true });
}

const withPart = (bookType: XLSX.BookType, path: string, change: (xml: string) => string) =>
  withParts(bookType, { [path]: change });

/** A workbook whose one sheet has these rows, as XML. */
export function xlsxWithRows(rows: string, afterRows = ''): Uint8Array {
  return withPart('xlsx', '/xl/worksheets/sheet1.xml', (xml) =>
    xml
      .replace(/<dimension[^>]*>/, '')
      .replace(/<sheetData>.*<\/sheetData>/s, () => `<sheetData>${rows}</sheetData>${afterRows}`),
  );
}

export function odsWithRows(rows: string): Uint8Array {
  return withPart('ods', '/content.xml', (xml) => xml.replace(/<table:table-row.*<\/table:table-row>/s, () => rows));
}

/** The library writes no fonts, so an XLS file's one font is struck through, and every other cell's style loses it. */
function markedXls(
  rows: unknown[][],
  isStruck: (row: number, column: number) => boolean,
  hidden: number[],
): Uint8Array {
  const file = XLSX.CFB.read(workbookOf({ Order: rows }, 'xls'), { type: 'buffer' });
  const stream = XLSX.CFB.find(file, 'Workbook');
  const records = Buffer.from(stream.content);
  const [FONT, STYLE, CELLS, END] = [0x31, 0xe0, [0x203, 0x204, 0xfd], 0x0a];
  let [styles, end] = [0, 0];
  for (let at = 0; at + 4 <= records.length; at += 4 + records.readUInt16LE(at + 2)) {
    const [type, data] = [records.readUInt16LE(at), records.subarray(at + 4)];
    if (type === FONT) data[2] |= 8;
    if (type === STYLE) data.writeUInt16LE(styles++ === 1 ? 0 : 1, 0);
    if (CELLS.includes(type) && isStruck(data.readUInt16LE(0), data.readUInt16LE(2))) data.writeUInt16LE(1, 4);
    if (type === END) end = at;
  }
  const hiddenRows = hidden.map((row) =>
    Buffer.from([8, 2, 16, 0, row, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0x20, 1, 0, 0]),
  );
  stream.content = Buffer.concat([records.subarray(0, end), ...hiddenRows, records.subarray(end)]);
  stream.size = stream.content.length;
  return XLSX.CFB.write(file, { type: 'buffer' });
}

/** `struck` has the columns of each row that are struck through. Both count from 0. */
export function markedWorkbook(
  rows: unknown[][],
  bookType: string,
  { struck = {}, hidden = [] }: { struck?: Record<number, number[]>; hidden?: number[] },
): Uint8Array {
  const isStruck = (row: number, column: number) => struck[row]?.includes(column);
  const marked = (xml: string, rowTag: string, cellTag: string, hide: string, strike: string) => {
    let [row, column] = [-1, -1];
    return xml.replace(new RegExp(`<(${rowTag}|${cellTag})(?=[ >])`, 'g'), (start, tag) => {
      if (tag === cellTag) return isStruck(row, ++column) ? `${start} ${strike}` : start;
      column = -1;
      return hidden.includes(++row) ? `${start} ${hide}` : start;
    });
  };
  if (bookType === 'xls') return markedXls(rows, isStruck, hidden);
  const odsStyle =
    '<style:style style:name="gone" style:family="table-cell"><style:text-properties style:text-line-through-style="solid"/></style:style>';
  const ods = {
    '/content.xml': (xml: string) =>
      marked(
        xml,
        'table:table-row',
        'table:table-cell',
        'table:visibility="filter"',
        'table:style-name="gone"',
      ).replace('</office:automatic-styles>', `${odsStyle}$&`),
  };
  const xlsx = {
    '/xl/styles.xml': (xml: string) =>
      xml.replace('</fonts>', '<font><strike/></font>$&').replace('</cellXfs>', '<xf numFmtId="0" fontId="1"/>$&'),
    '/xl/worksheets/sheet1.xml': (xml: string) => marked(xml, 'row', 'c', 'hidden="1"', 's="1"'),
  };
  return withParts(bookType as XLSX.BookType, bookType === 'ods' ? ods : xlsx, rows);
}
