import * as XLSX from '@e965/xlsx';

export function workbookOf(sheets: Record<string, unknown[][]>, bookType: XLSX.BookType = 'xlsx'): Uint8Array {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(book, { type: 'buffer', bookType, compression: true });
}

function withPart(bookType: XLSX.BookType, path: string, change: (xml: string) => string): Uint8Array {
  const archive = XLSX.CFB.read(workbookOf({ Order: [[1]] }, bookType), { type: 'buffer' });
  const part = XLSX.CFB.find(archive, path);
  part.content = Buffer.from(change(Buffer.from(part.content).toString()));
  part.size = part.content.length;
  return XLSX.CFB.write(archive, { type: 'buffer', fileType: 'zip', compression: true });
}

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
