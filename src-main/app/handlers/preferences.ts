import { DEFAULT_SETTINGS, type Settings } from '../../../src-shared/api/index.ts';
import { deleteDraft, getDraft, listDrafts, saveDraft } from '../../storage/drafts.ts';
import { getSettings, saveSettings } from '../../storage/preferences.ts';
import type { Store } from '../../storage/store.ts';
import type { Handlers } from '../context/context.ts';

/** The defaults stand in where the database cannot be read, so that the window opens and jobs can be solved. */
export function currentSettings(store: Store): Settings {
  try {
    return store.read(getSettings);
  } catch {
    return DEFAULT_SETTINGS;
  }
}

export const preferenceHandlers = {
  'settings.get': (_, { store }) => currentSettings(store),
  'settings.save': (changes, { store }) => store.write((database) => saveSettings(database, changes)),
  'draft.get': (_, { store }) => store.read(getDraft),
  'draft.save': (draft, { store }) => ({ revision: store.write((database) => saveDraft(database, draft)) }),
  'draft.delete': (draft, { store }) => store.write((database) => deleteDraft(database, draft)),
  'drafts.list': (_, { store }) => store.read(listDrafts),
} satisfies Partial<Handlers>;
