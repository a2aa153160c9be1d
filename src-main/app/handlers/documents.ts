import type { CheckedInput, NamedFile } from '../../../src-shared/api/index.ts';
import { LABEL_SHEET_NAMES } from '../../../src-shared/layout/document-options.ts';
import { suggestFileName } from '../../documents/file-name.ts';
import { renderDocument } from '../../documents/index.ts';
import { JOB_FILE_EXTENSION, writeJobFile } from '../../orders/job-file.ts';
import { getPlan } from '../../storage/plans.ts';
import type { Store } from '../../storage/store.ts';
import type { Handlers } from '../context.ts';
import { currentSettings } from './preferences.ts';

/** Documents are made from the stored plan and the job as it was solved, so a reprint is what was cut. */
async function makeDocument(request: CheckedInput<'document.save'>, store: Store): Promise<NamedFile> {
  const { planId, kind, language, displayUnit, labelMode, skipLabels } = request;
  const { job, plan, createdAt } = store.read((database) => getPlan(database, planId));
  if (kind === 'job') {
    const bytes = new TextEncoder().encode(writeJobFile(job, plan));
    return { name: suggestFileName(job, `.${JOB_FILE_EXTENSION}`), bytes };
  }
  const settings = currentSettings(store);
  const { fileName, bytes } = await renderDocument(kind, displayUnit ? { ...job, displayUnit } : job, plan, {
    locale: language,
    date: createdAt,
    paper: settings.paper,
    totalsUnit: settings.totalUnit,
    labelSheet: LABEL_SHEET_NAMES.find((name) => name === settings.labelSheet),
    labelMode,
    skipLabels,
  });
  // A small Buffer is a view of a shared pool, all of which would be cloned to the window.
  return { name: fileName, bytes: new Uint8Array(bytes) };
}

export const documentHandlers = {
  'document.preview': (request, { store }) => makeDocument(request, store),
  'document.print': async (request, { store, caller }) => {
    await caller.printFile(await makeDocument(request, store));
    return null;
  },
  'document.save': async (request, { store, caller }) => ({
    name: await caller.saveFile(await makeDocument(request, store)),
  }),
} satisfies Partial<Handlers>;
