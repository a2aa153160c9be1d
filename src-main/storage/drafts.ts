// The orders that are open in the window, each as the window's own JSON.
import type { OpenDraft, StoredDraft } from '../../src-shared/api/index.ts';
import { nextRevision, type Database } from './database.ts';
import { getPreference, setPreference } from './preferences.ts';
import { Refusal } from './refusal.ts';

const PREFIX = 'draft';

export function getDraft(database: Database, id = ''): StoredDraft {
  const { value, revision } = getPreference(database, `${PREFIX}${id}`);
  return { draft: value, revision };
}

export function listDrafts(database: Database): OpenDraft[] {
  return database
    .prepare<[string], string>('SELECT name FROM preferences WHERE name GLOB ? ORDER BY name')
    .pluck()
    .all(`${PREFIX}*`)
    .map((name) => name.slice(PREFIX.length))
    .map((id) => ({ id, ...getDraft(database, id) }));
}

export function saveDraft(database: Database, { id = '', draft, revision }: StoredDraft & { id?: string }): number {
  const stored = getDraft(database, id);
  if (JSON.stringify(stored.draft) === JSON.stringify(draft)) return stored.revision;
  if (stored.revision !== revision) throw new Refusal('conflict', { revision: stored.revision });
  const next = nextRevision(revision);
  setPreference(database, `${PREFIX}${id}`, draft, next);
  return next;
}

/** One that was changed elsewhere since `revision` stays. */
export function deleteDraft(database: Database, { id, revision }: Omit<OpenDraft, 'draft'>): null {
  database.prepare('DELETE FROM preferences WHERE name = ? AND revision = ?').run(`${PREFIX}${id}`, revision);
  return null;
}
