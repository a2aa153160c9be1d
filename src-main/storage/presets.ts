// Saved rolls and machines.
import type { MachinePreset, Revision, RollPreset } from '../../src-shared/api/index.ts';
import { nextRevision, type Database } from './database.ts';
import { Refusal } from './refusal.ts';

interface Presets {
  roll: RollPreset;
  machine: MachinePreset;
}

const byName = new Intl.Collator('en', { numeric: true });

export function listPresets<Kind extends keyof Presets>(database: Database, kind: Kind): (Presets[Kind] & Revision)[] {
  return database
    .prepare<[string], Revision & { json: string }>('SELECT id, revision, json FROM presets WHERE kind = ?')
    .all(kind)
    .map(({ id, revision, json }) => ({ ...(JSON.parse(json) as Presets[Kind]), id, revision }))
    .sort((a, b) => byName.compare(a.name, b.name));
}

function assertUnchanged(database: Database, kind: keyof Presets, read: Revision): void {
  const revision = database
    .prepare<[string, number], number>('SELECT revision FROM presets WHERE kind = ? AND id = ?')
    .pluck()
    .get(kind, read.id);
  if (revision === undefined) throw new Refusal('notFound');
  if (revision !== read.revision) throw new Refusal('conflict', { revision });
}

export function savePreset<Kind extends keyof Presets>(
  database: Database,
  kind: Kind,
  preset: Presets[Kind],
  over?: Revision,
): Revision {
  if (over) assertUnchanged(database, kind, over);
  const revision = nextRevision(over?.revision);
  return database
    .prepare<unknown[], Revision>(
      `INSERT INTO presets VALUES (?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET revision = excluded.revision, json = excluded.json RETURNING id, revision`,
    )
    .get(over?.id ?? null, kind, revision, JSON.stringify(preset))!;
}

export function deletePreset(database: Database, kind: keyof Presets, read: Revision): void {
  assertUnchanged(database, kind, read);
  database.prepare('DELETE FROM presets WHERE id = ?').run(read.id);
}
