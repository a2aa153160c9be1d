// Refuses what it can before it loads the spreadsheet library, which alone takes a good part of a second.
import { refuse, type Result } from '../../src-shared/problem.ts';
import { unpack } from './archive.ts';
import { hasOnlyLongSheets, isLongMarkup, refuseLongOrder, withShortSheets } from './long-sheets.ts';
import type { Table } from './table.ts';

/** XLSX and ODS are archives and XLS is a compound file. Some programs save XML or a web page as `.xls`. */
export type WorkbookSource = { archive: Uint8Array } | { compoundFile: Uint8Array } | { markup: string };

async function readArchive(archive: Uint8Array): Promise<Result<Table[]>> {
  const unpacked = await unpack(archive);
  const parts = unpacked.ok ? withShortSheets(unpacked.value) : unpacked;
  if (!parts.ok) return parts;
  const { readSheets, repack } = await import('./sheets.ts');
  return { ok: true, value: readSheets(repack(parts.value)) };
}

async function readCompoundFile(bytes: Uint8Array): Promise<Result<Table[]>> {
  const { loadCodePages, readSheets, streamOf } = await import('./sheets.ts');
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const records = streamOf(file, 'Workbook');
  if (!records) await loadCodePages();
  return records && hasOnlyLongSheets(records) ? refuseLongOrder() : { ok: true, value: readSheets(file) };
}

export async function readWorkbook(source: WorkbookSource): Promise<Result<Table[]>> {
  try {
    if ('archive' in source) return await readArchive(source.archive);
    if ('compoundFile' in source) return await readCompoundFile(source.compoundFile);
    if (isLongMarkup(source.markup)) return refuseLongOrder();
    return { ok: true, value: (await import('./sheets.ts')).readSheets(source.markup) };
  } catch (error) {
    return refuse(/password|encrypt/i.test(String(error)) ? 'passwordProtected' : 'damagedWorkbook');
  }
}
