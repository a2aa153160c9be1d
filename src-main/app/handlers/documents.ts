import type { CheckedInput, NamedFile, SavedPlan } from '../../../src-shared/api/index.ts';
import { LABEL_SHEET_NAMES, type DocumentOptions } from '../../../src-shared/layout/document-options.ts';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import type { Locale } from '../../../src-shared/text/format.ts';
import { translator } from '../../../src-shared/text/translate.ts';
import { getPlan } from '../../storage/plans.ts';
import type { Store } from '../../storage/store.ts';
import { markLabelsPrinted } from '../../storage/ticks.ts';
import { exportSolution } from '../../usecases/export.ts';
import type { Handlers } from '../context/context.ts';
import { savedSolution } from './plans.ts';
import { currentSettings } from './preferences.ts';

/** What the settings say of every document. */
export function settingsOptions(store: Store): DocumentOptions {
  const { paper, totalUnit, labelSheet, sheetLayout } = currentSettings(store);
  return {
    paper,
    totalsUnit: totalUnit,
    layout: sheetLayout,
    labelSheet: LABEL_SHEET_NAMES.find((name) => name === labelSheet),
  };
}

/** Sheets that cut only a part of their order say so before all else. */
function notesOf({ job, follows, short = [] }: SavedPlan, language: Locale, store: Store): string | undefined {
  const t = translator(language);
  const before = follows && store.read((database) => getPlan(database, follows));
  const count = short.flatMap(({ pieces }) => pieces).reduce((total, { quantity }) => total + quantity, 0);
  const notes = [
    before && t('progress.sheetOfRest', { number: planNumber(before.job, before.plan) }),
    count > 0 && t('progress.sheetOfShort', { count }),
    job.notes,
  ];
  return notes.filter(Boolean).join('\n') || undefined;
}

/** Documents are made from the stored plan and the job as it was solved, so a reprint is what was cut. */
function makeDocument(request: CheckedInput<'document.save'>, store: Store): Promise<NamedFile> {
  const { planId, kind, language, displayUnit, ...chosen } = request;
  const saved = savedSolution(store, planId);
  const job =
    kind === 'job'
      ? saved.job
      : { ...saved.job, ...(displayUnit && { displayUnit }), notes: notesOf(saved, language, store) };
  const options = { ...settingsOptions(store), ...chosen, locale: language, date: saved.createdAt };
  return exportSolution(kind, { ...saved, job }, options);
}

/** A plan of the rest leaves out the labels that are printed already. */
function noteDelivery({ kind, planId }: CheckedInput<'document.save'>, store: Store): void {
  try {
    if (kind === 'labels') store.write((database) => markLabelsPrinted(database, planId));
  } catch {
    // The labels are out, whether or not the database can be written.
  }
}

export const documentHandlers = {
  'document.preview': (request, { store }) => makeDocument(request, store),
  'document.print': async (request, { store, caller }) => {
    await caller.printFile(await makeDocument(request, store));
    noteDelivery(request, store);
    return null;
  },
  'document.save': async (request, { store, caller }) => {
    const name = await caller.saveFile(await makeDocument(request, store));
    if (name !== null) noteDelivery(request, store);
    return { name };
  },
} satisfies Partial<Handlers>;
