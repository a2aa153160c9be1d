import type { DocumentKind, DocumentOptions } from '../../src-shared/layout/document-options.ts';
import type { NamedFile } from '../../src-shared/api/index.ts';
import type { Solution } from '../../src-shared/model/solution.ts';
import { suggestFileName } from '../documents/file-name.ts';
import { renderDocument, renderOffcutLabels, type KeptOffcut, type RenderedDocument } from '../documents/index.ts';
import { JOB_FILE_EXTENSION, writeJobFile } from '../orders/job-file.ts';

/** A document of the solution, or its job file, with a name that is safe to offer in a save dialog. */
export async function exportSolution(
  kind: DocumentKind | 'job',
  solution: Solution,
  options?: DocumentOptions,
): Promise<NamedFile> {
  const { job, plan } = solution;
  if (kind === 'job')
    return {
      name: suggestFileName(job, `.${JOB_FILE_EXTENSION}`),
      bytes: new TextEncoder().encode(writeJobFile(job, plan)),
    };
  return named(await renderDocument(kind, solution, options));
}

/** A label for each leftover that goes back to the rack. */
export async function offcutLabels(offcuts: readonly KeptOffcut[], options?: DocumentOptions): Promise<NamedFile> {
  return named(await renderOffcutLabels(offcuts, options));
}

function named({ fileName, bytes }: RenderedDocument): NamedFile {
  // A small Buffer is a view of a shared pool, all of which would be cloned to the window.
  return { name: fileName, bytes: new Uint8Array(bytes) };
}
