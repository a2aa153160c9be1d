// A saved roll's `partLengths` are the part rolls on the rack that belong to it.
import type { RackItem, Revision, RollPreset, SavedRoll } from '../../../src-shared/api/index.ts';
import { groupBy } from '../../../src-shared/model/group-by.ts';
import { fromMeasure, toMeasure } from '../../../src-shared/model/units.ts';
import type { Database } from '../database.ts';
import { listPresets, savePreset } from '../presets.ts';
import { addItem, assertRoom, listItems, setLength, setSpec } from './items.ts';

/** By saved roll. One that a job is cutting from is on the machine, and is not offered. */
function idleParts(database: Database): Map<number | undefined, RackItem[]> {
  return groupBy(
    listItems(database).filter(({ holds }) => holds.length === 0),
    ({ rollId }) => rollId,
  );
}

export function listRolls(database: Database): SavedRoll[] {
  const parts = idleParts(database);
  return listPresets(database, 'roll').map((saved) => {
    const partLengths = parts.get(saved.id)?.map(({ length }) => fromMeasure(length, saved.unit));
    return partLengths ? { ...saved, roll: { ...saved.roll, partLengths } } : saved;
  });
}

/** Part rolls whose length is still listed keep their ids. */
export function saveRoll(database: Database, preset: RollPreset, over?: Revision): Revision {
  const { unit, roll } = preset;
  const listed = roll.partLengths ?? [];
  const plain = listed.length > 0 ? { ...roll, partLengths: undefined } : roll;
  const { id } = savePreset(database, 'roll', { ...preset, roll: plain }, over);
  const earlier = new Set(idleParts(database).get(id));
  const spec = { unit, roll, offcut: false };
  listed.forEach((length, place) => {
    const same = [...earlier].find((part) => fromMeasure(part.length, unit) === length);
    if (same) earlier.delete(same);
    const part = same ?? addItem(database, { ...spec, name: '', length: toMeasure(length, unit) }, { rollId: id });
    setSpec(database, part.id, spec);
    database.prepare('UPDATE rack SET place = ? WHERE id = ?').run(place, part.id);
  });
  for (const part of earlier) setLength(database, part, 0);
  if (listed.length > 0) assertRoom(database);
  return database.prepare<[number], Revision>('SELECT id, revision FROM presets WHERE id = ?').get(id)!;
}
