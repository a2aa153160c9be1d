// The part rolls and offcuts, and every change to their lengths.
import type { RackEntry, RackItem, Revision } from '../../../src-shared/api/index.ts';
import { groupBy } from '../../../src-shared/model/group-by.ts';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import { materialKey } from '../../../src-shared/model/materials.ts';
import { toMeasure, type Measure } from '../../../src-shared/model/units.ts';
import { nextRevision, type Database } from '../database.ts';
import { listPresets } from '../presets.ts';
import { Refusal } from '../refusal.ts';

type ItemRow = Pick<RackItem, 'id' | 'revision' | 'name' | 'length'> & {
  rollId: number | null;
  offcut: number;
  json: string;
};
type Spec = Pick<RackEntry, 'unit' | 'roll'>;

export function widthOf({ roll, unit }: Spec): Measure {
  return toMeasure(roll.width, unit);
}

export function isSameStock(a: Spec, b: Spec): boolean {
  return widthOf(a) === widthOf(b) && materialKey(a.roll.material) === materialKey(b.roll.material);
}

/** Equal for two spellings of one id. */
export const nameKey = materialKey;

export function selectItems(database: Database, where: string, ...values: unknown[]): RackItem[] {
  const holds = database
    .prepare<[], RackItem['holds'][number] & { rackId: number }>(
      `SELECT rack_id AS rackId, job_id AS jobId, length, part_length AS partLength, (
         SELECT coalesce(json ->> 'name', json ->> 'reference', '') FROM job_versions
         WHERE job_id = jobs.id ORDER BY id DESC LIMIT 1) AS jobName
       FROM rack_holds JOIN jobs ON jobs.id = job_id WHERE deleted_at IS NULL`,
    )
    .all();
  const holdsOf = groupBy(holds, ({ rackId }) => rackId);
  return database
    .prepare<unknown[], ItemRow>(
      `SELECT id, revision, name, roll_id AS rollId, length, offcut, json FROM rack WHERE ${where}
       ORDER BY place IS NULL, place, id`,
    )
    .all(...values)
    .map(({ json, rollId, offcut, ...row }) => ({
      ...row,
      ...(JSON.parse(json) as Spec),
      rollId: rollId ?? undefined,
      offcut: offcut === 1,
      holds: (holdsOf.get(row.id) ?? []).map(({ jobId, jobName, length, partLength }) => ({
        jobId,
        jobName,
        length,
        partLength: partLength ?? undefined,
      })),
    }));
}

export function listItems(database: Database): RackItem[] {
  return selectItems(database, 'length > 0');
}

/** The ids that only items which are gone have had. */
export function usedUpNames(database: Database): string[] {
  return database.prepare<[], string>('SELECT name FROM rack GROUP BY name HAVING max(length) = 0').pluck().all();
}

/** The one way in which a length changes. `jobId` names the job whose finish does it. */
export function setLength(
  database: Database,
  item: Revision & { length: Measure },
  length: Measure,
  jobId?: number,
): Revision {
  const revision = nextRevision(item.revision);
  database.prepare('UPDATE rack SET length = ?, revision = ? WHERE id = ?').run(length, revision, item.id);
  if (length === item.length) return { id: item.id, revision };
  database
    .prepare('INSERT INTO rack_moves (rack_id, job_id, was, became) VALUES (?, ?, ?, ?)')
    .run(item.id, jobId ?? null, item.length, length);
  // Its saved roll lists it, and a save of that list as it was before must be refused.
  database
    .prepare('UPDATE presets SET revision = max(revision + 1, ?) WHERE id = (SELECT roll_id FROM rack WHERE id = ?)')
    .run(revision, item.id);
  return { id: item.id, revision };
}

export function setSpec(
  database: Database,
  id: number,
  { unit, roll, offcut }: Omit<RackEntry, 'name' | 'length'>,
): void {
  const json = JSON.stringify({ unit, roll: { ...roll, fullLength: undefined, partLengths: undefined } });
  database
    .prepare('UPDATE rack SET width = ?, offcut = ?, roll_id = iif(?, NULL, roll_id), json = ? WHERE id = ?')
    .run(widthOf({ unit, roll }), Number(offcut), Number(offcut), json, id);
}

/** Past every such number there has been, so that an old label never names a new piece. */
function nextName(database: Database): string {
  const highest = database
    .prepare<[], number>(
      `SELECT max(coalesce(max(CAST(substr(name, 2) AS INTEGER)), 0),
         coalesce((SELECT seq FROM sqlite_sequence WHERE name = 'rack'), 0))
       FROM rack WHERE name GLOB '[Rr][0-9]*' AND length(name) < 12`,
    )
    .pluck()
    .get()!;
  return `R${highest + 1}`;
}

/** A part roll belongs to the saved roll of its material and width, where there is one. */
function savedRollOf(database: Database, entry: RackEntry): number | undefined {
  if (entry.offcut || !materialKey(entry.roll.material)) return undefined;
  return listPresets(database, 'roll').find((saved) => isSameStock(saved, entry))?.id;
}

/** The caller sees to it that the name is free. */
export function addItem(
  database: Database,
  entry: RackEntry,
  from: { jobId?: number; rollId?: number } = {},
): Revision {
  const { lastInsertRowid } = database
    .prepare("INSERT INTO rack VALUES (NULL, 0, ?, ?, NULL, 0, 0, 0, '')")
    .run(entry.name.trim() || nextName(database), from.rollId ?? savedRollOf(database, entry) ?? null);
  const id = Number(lastInsertRowid);
  setSpec(database, id, entry);
  return setLength(database, { id, revision: 0, length: 0 }, entry.length, from.jobId);
}

/** Another name, material or width makes it another piece, and plans that wait for the old one are told. */
export function changeItem(database: Database, item: RackItem, entry: RackEntry): Revision {
  if (nameKey(entry.name) !== nameKey(item.name) || !isSameStock(item, entry)) {
    setLength(database, item, 0);
    return addItem(database, entry);
  }
  setSpec(database, item.id, entry);
  return setLength(database, item, entry.length);
}

export function assertRoom(database: Database): void {
  const count = database.prepare<[], number>('SELECT count(*) FROM rack WHERE length > 0').pluck().get()!;
  if (count > LIMITS.stockEntries) throw new Refusal('rackFull', { limit: LIMITS.stockEntries });
}

function unchangedItem(database: Database, read: Revision): RackItem {
  const [item] = selectItems(database, 'id = ? AND length > 0', read.id);
  if (!item) throw new Refusal('notFound');
  if (item.revision !== read.revision) throw new Refusal('conflict', { revision: item.revision });
  return item;
}

export function saveItem(database: Database, entry: RackEntry, over?: Revision): Revision {
  const item = over && unchangedItem(database, over);
  if (listItems(database).some(({ id, name }) => id !== over?.id && nameKey(name) === nameKey(entry.name)))
    throw new Refusal('rackNameTaken', { name: entry.name });
  if (item) return changeItem(database, item, entry);
  const added = addItem(database, entry);
  assertRoom(database);
  return added;
}

export function removeItem(database: Database, read: Revision): void {
  setLength(database, unchangedItem(database, read), 0);
}
