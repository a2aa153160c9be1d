import type { DocumentKind, DocumentOptions } from '../../src-shared/document-options.ts';
import type { Job } from '../../src-shared/job.ts';
import type { Plan } from '../../src-shared/plan.ts';
import { suggestFileName } from './file-name.ts';

export interface RenderedDocument {
  bytes: Uint8Array;
  /** Safe to offer in a save dialog, whatever the job is called. */
  fileName: string;
  mediaType: string;
}

/** Makes a document of a checked plan in memory. Each kind loads its libraries when it is first asked for. */
export async function renderDocument(
  kind: DocumentKind,
  job: Job,
  plan: Plan,
  options: DocumentOptions = {},
): Promise<RenderedDocument> {
  if (kind !== 'sheets') throw new Error(`Rollcut cannot write ${kind} yet.`);
  const { writeSheets } = await import('./sheets/write-sheets.ts');
  const bytes = await writeSheets(job, plan, options);
  return { bytes, fileName: suggestFileName(job, '.pdf'), mediaType: 'application/pdf' };
}
