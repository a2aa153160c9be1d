import type { DocumentKind, DocumentOptions } from '../../src-shared/layout/document-options.ts';
import type { Solution } from '../../src-shared/model/solution.ts';
import { suggestFileName } from './file-name.ts';
import type { KeptOffcut } from './labels/offcut-labels.ts';
import { makeReport, wordingOf, type Report } from './report/report.ts';

export type { KeptOffcut };

export interface RenderedDocument {
  bytes: Uint8Array;
  /** Safe to offer in a save dialog, whatever the job is called. */
  fileName: string;
  mediaType: string;
}

interface Writer {
  extension: string;
  mediaType: string;
  write(report: Report): Promise<Uint8Array | string>;
}

const PDF = { extension: 'pdf', mediaType: 'application/pdf' };

const WRITERS: Record<DocumentKind, Writer> = {
  sheets: { ...PDF, write: async (report) => (await import('./sheets/write-sheets.ts')).writeSheets(report) },
  labels: { ...PDF, write: async (report) => (await import('./labels/write-labels.ts')).writeLabels(report) },
  csv: {
    extension: 'csv',
    mediaType: 'text/csv',
    write: async (report) => (await import('./lists/write-csv.ts')).writeCsv(report),
  },
  xlsx: {
    extension: 'xlsx',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    write: async (report) => (await import('./lists/write-xlsx.ts')).writeXlsx(report),
  },
  svg: {
    extension: 'svg',
    mediaType: 'image/svg+xml',
    write: async (report) => (await import('./drawings/write-svg.ts')).writeSvg(report),
  },
  dxf: {
    extension: 'dxf',
    mediaType: 'image/vnd.dxf',
    write: async (report) => (await import('./drawings/write-dxf.ts')).writeDxf(report),
  },
};

/** Makes a document of a checked plan in memory. Each kind loads its libraries when it is first asked for. */
export async function renderDocument(
  kind: DocumentKind,
  solution: Solution,
  options: DocumentOptions = {},
): Promise<RenderedDocument> {
  const { write, extension, mediaType } = WRITERS[kind];
  const report = makeReport(solution, options);
  const content = await write(report);
  const ending = kind === 'labels' ? ` - ${report.t('doc.labels')}.${extension}` : `.${extension}`;
  return {
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    fileName: suggestFileName(solution.job, ending),
    mediaType,
  };
}

export async function renderOffcutLabels(
  offcuts: readonly KeptOffcut[],
  options: DocumentOptions = {},
): Promise<RenderedDocument> {
  const wording = wordingOf(options);
  const { writeOffcutLabels } = await import('./labels/offcut-labels.ts');
  return {
    bytes: await writeOffcutLabels(offcuts, wording),
    fileName: `${wording.t('doc.offcutLabels')}.${PDF.extension}`,
    mediaType: PDF.mediaType,
  };
}
