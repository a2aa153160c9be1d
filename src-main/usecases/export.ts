import type { DocumentKind, DocumentOptions } from '../../src-shared/layout/document-options.ts';
import type { NamedFile } from '../../src-shared/api/index.ts';
import type { Solution } from '../../src-shared/model/solution.ts';
import { suggestFileName } from '../documents/file-name.ts';
import { renderDocument } from '../documents/index.ts';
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
  const { fileName, bytes } = await renderDocument(kind, solution, options);
  // A small Buffer is a view of a shared pool, all of which would be cloned to the window.
  return { name: fileName, bytes: new Uint8Array(bytes) };
}
