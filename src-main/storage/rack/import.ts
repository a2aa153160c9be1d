import type { RackEntry } from '../../../src-shared/api/index.ts';
import type { StockEntry, Unit } from '../../../src-shared/model/job.ts';
import { toMeasure } from '../../../src-shared/model/units.ts';
import type { Database } from '../database.ts';
import { savePreset } from '../presets.ts';
import { Refusal } from '../refusal.ts';
import { addItem, assertRoom, changeItem, isSameStock, listItems, nameKey } from './items.ts';
import { listRolls, saveRoll } from './saved-rolls.ts';

/** Each entry replaces the one on the rack that has its id. One with no length is a saved roll. */
export function addEntries(database: Database, unit: Unit, entries: readonly StockEntry[]): void {
  const rolls = listRolls(database);
  const counted: RackEntry[] = [];
  for (const { id, length, offcut = false, ...roll } of entries) {
    if (length) {
      counted.push({ name: id, unit, roll, length: toMeasure(length, unit), offcut });
      continue;
    }
    const name = id || [roll.material, `${roll.width} ${unit}`].filter(Boolean).join(' ');
    const place = rolls.findIndex((saved) => nameKey(saved.name) === nameKey(name));
    const [same] = place < 0 ? [] : rolls.splice(place, 1);
    // A list that says nothing of a roll's part rolls leaves them on the rack.
    const keepsParts = !roll.partLengths;
    if (same && keepsParts && !isSameStock(same, { unit, roll }))
      database.prepare('UPDATE rack SET roll_id = NULL WHERE roll_id = ?').run(same.id);
    if (keepsParts) savePreset(database, 'roll', { name, unit, roll }, same);
    else saveRoll(database, { name, unit, roll }, same);
  }

  const items = new Map(listItems(database).map((item) => [nameKey(item.name), item]));
  const seen = new Set<string>();
  // Those with ids come first, so that none of the others is given one of them.
  for (const entry of [...counted.filter(({ name }) => name), ...counted.filter(({ name }) => !name)]) {
    const key = nameKey(entry.name);
    if (key && seen.has(key)) throw new Refusal('rackNameTaken', { name: entry.name });
    seen.add(key);
    if (items.has(key)) changeItem(database, items.get(key)!, entry);
    else addItem(database, entry);
  }
  assertRoom(database);
}
