// What jobs take from the rack: held while they are cut, and gone once they are finished.
import type { RackItem } from '../../../src-shared/api/index.ts';
import { groupBy } from '../../../src-shared/model/group-by.ts';
import type { Measure } from '../../../src-shared/model/units.ts';
import type { Database } from '../database.ts';
import { Refusal } from '../refusal.ts';
import { selectItems, setLength } from './items.ts';

export interface Hold {
  item: RackItem;
  length: Measure;
  partLength?: Measure;
}

/** Every item of these widths that there is or was, with all the lengths that it has had. */
export function itemsEver(database: Database, widths: readonly Measure[]): (RackItem & { lengths: Measure[] })[] {
  const ofWidths = 'width IN (SELECT value FROM json_each(?))';
  const json = JSON.stringify([...new Set(widths)]);
  const moves = database
    .prepare<[string], { id: number; became: Measure }>(
      `SELECT rack_id AS id, became FROM rack_moves JOIN rack ON rack.id = rack_id WHERE ${ofWidths}`,
    )
    .all(json);
  const movesOf = groupBy(moves, ({ id }) => id);
  return selectItems(database, ofWidths, json).map((item) => ({
    ...item,
    lengths: movesOf.get(item.id)!.map(({ became }) => became),
  }));
}

export function setHolds(database: Database, jobId: number, holds: readonly Hold[]): void {
  database.prepare('DELETE FROM rack_holds WHERE job_id = ?').run(jobId);
  const insert = database.prepare('INSERT INTO rack_holds VALUES (?, ?, ?, ?)');
  for (const { item, length, partLength } of holds) insert.run(jobId, item.id, length, partLength ?? null);
}

/** Takes back what the job's finish did. Whatever others have done to an item since then stands. */
export function undoMoves(database: Database, jobId: number): void {
  const moves = database
    .prepare<[number], { id: number; was: Measure; became: Measure; isRemoved: number }>(
      `SELECT rack_id AS id, was, became, (
         SELECT became = 0 AND job_id IS NULL FROM rack_moves AS last WHERE rack_id = move.rack_id ORDER BY id DESC LIMIT 1
       ) AS isRemoved FROM rack_moves AS move WHERE job_id = ?`,
    )
    .all(jobId);
  for (const { id, was, became, isRemoved } of moves) {
    const [item] = selectItems(database, 'id = ?', id);
    if (isRemoved) continue;
    if (was === 0 && (item.length !== became || item.holds.length > 0))
      throw new Refusal('leftoverInUse', { name: item.name });
    setLength(database, item, item.length + was - became);
  }
  database.prepare('UPDATE rack_moves SET job_id = NULL WHERE job_id = ?').run(jobId);
}
