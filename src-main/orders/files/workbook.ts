// Refuses what it can before it starts the spreadsheet library, which alone takes a good part of a second.
import { Worker } from 'node:worker_threads';
import { MEGABYTE } from '../../../src-shared/model/limits.ts';
import { refuse, type Result } from '../../../src-shared/model/problem.ts';
import { unpack } from './archive.ts';
import { isLongMarkup, refuseLongOrder, withShortSheets } from './long-sheets.ts';
import type { OpenedWorkbook } from './sheets.ts';
import type { Table } from '../cells/table.ts';

/** XLSX and ODS are archives and XLS is a compound file. Some programs save XML or a web page as `.xls`. */
export type WorkbookSource = { archive: Uint8Array } | { compoundFile: Uint8Array } | { markup: string };

const THREAD_ENTRY = import.meta.url.endsWith('.ts') ? './workbook-thread.ts' : './workbook-thread.cjs';
/** Many times what a sound workbook needs: a fixed part, and a part for each megabyte. */
const SECONDS = [5, 3] as const;
const HEAP_MEGABYTES = [128, 40] as const;

/** Some damaged files send the library into an endless loop, so it runs in a thread that can be ended. */
function readInThread(workerData: OpenedWorkbook, bytes: number): Promise<Result<Table[]>> {
  const allowed = ([fixed, each]: readonly [number, number]): number => Math.ceil(fixed + (each * bytes) / MEGABYTE);
  const resourceLimits = { maxOldGenerationSizeMb: allowed(HEAP_MEGABYTES) };
  const thread = new Worker(new URL(THREAD_ENTRY, import.meta.url), { workerData, resourceLimits, execArgv: [] });
  let timer: NodeJS.Timeout | undefined;
  return new Promise<Result<Table[]>>((resolve, reject) => {
    const giveUp = (): void => resolve(refuse('damagedWorkbook'));
    thread.on('message', (message: 'loaded' | Result<Table[]>) => {
      if (message === 'loaded') timer = setTimeout(giveUp, 1000 * allowed(SECONDS));
      else resolve(message);
    });
    thread.on('error', (error: NodeJS.ErrnoException) =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? giveUp() : reject(error),
    );
  }).finally(() => {
    clearTimeout(timer);
    void thread.terminate();
  });
}

export async function readWorkbook(source: WorkbookSource): Promise<Result<Table[]>> {
  if ('markup' in source)
    return isLongMarkup(source.markup) ? refuseLongOrder() : readInThread(source, source.markup.length);
  if ('compoundFile' in source) return readInThread(source, source.compoundFile.length);
  const unpacked = await unpack(source.archive).catch(() => refuse('damagedWorkbook'));
  const parts = unpacked.ok ? withShortSheets(unpacked.value) : unpacked;
  if (!parts.ok) return parts;
  const bytes = [...parts.value.values()].reduce((sum, part) => sum + part.length, 0);
  return readInThread({ parts: parts.value }, bytes);
}
