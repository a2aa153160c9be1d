// Single named values: the settings and the drafts.
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../src-shared/api/settings.ts';
import { nextRevision, type Database } from './database.ts';

type Preference = 'settings' | `draft${string}` | 'setAsideAs' | 'layouts';

export function getPreference(database: Database, name: Preference): { value: unknown; revision: number } {
  const row = database
    .prepare<[string], { json: string; revision: number }>('SELECT json, revision FROM preferences WHERE name = ?')
    .get(name);
  return row ? { value: JSON.parse(row.json), revision: row.revision } : { value: null, revision: 0 };
}

export function setPreference(database: Database, name: Preference, value: unknown, revision = nextRevision()): void {
  database.prepare('REPLACE INTO preferences VALUES (?, ?, ?)').run(name, revision, JSON.stringify(value));
}

export function getSettings(database: Database): Settings {
  const stored = getPreference(database, 'settings').value as Partial<Settings> | null;
  return settingsSchema.catch(DEFAULT_SETTINGS).parse({ ...DEFAULT_SETTINGS, ...stored });
}

/** Only the named settings change, so two windows can each change their own. */
export function saveSettings(database: Database, changes: Partial<Settings>): Settings {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const settings = { ...getSettings(database), ...Object.fromEntries(given) };
  setPreference(database, 'settings', settings);
  return settings;
}
