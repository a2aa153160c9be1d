// Opening, checking and migrating one SQLite file.
import Sqlite from 'better-sqlite3';
import { Refusal } from './refusal.ts';
import { APPLICATION_ID } from './schema.ts';

export type Database = Sqlite.Database;

export function schemaVersion(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

export function assertSound(database: Database, newestVersion: number): void {
  const ours = database.pragma('application_id', { simple: true }) === APPLICATION_ID;
  const blank = database.pragma('schema_version', { simple: true }) === 0;
  if (!ours && !blank) throw new Refusal('databaseDamaged');
  if (schemaVersion(database) > newestVersion) throw new Refusal('databaseNewer');
  if (database.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new Refusal('databaseDamaged');
}

/**
 * Opens a sound database of a version that we know, without writing to it, or throws.
 * The rollback journal is kept in place of WAL: the database stays one file, which can be copied or set aside, and
 * SQLite refuses to write to it once it has been moved.
 */
export function openDatabase(file: string, newestVersion: number): Database {
  const database = new Sqlite(file);
  try {
    // One snapshot, since another process may be creating or migrating the file.
    database.transaction(assertSound)(database, newestVersion);
    database.pragma('synchronous = EXTRA');
    database.pragma('fullfsync = ON');
    database.pragma('foreign_keys = ON');
    database.pragma('cache_size = -65536');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export function migrate(database: Database, migrations: readonly string[]): void {
  if (schemaVersion(database) === migrations.length) return;
  database
    .transaction(() => {
      // Read again under the lock: another process may have got here first.
      const version = schemaVersion(database);
      if (version > migrations.length) throw new Refusal('databaseNewer');
      for (const migration of migrations.slice(version)) database.exec(migration);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}

/** Replaces the database in `file`, in one transaction. Other work gets its turn between the steps. */
export async function copyDatabase(database: Database, file: string, pagesPerStep = 500): Promise<void> {
  const { totalPages } = await database.backup(file, { progress: () => pagesPerStep });
  // A lock on either file ends the copy before it starts, without an error.
  if (totalPages === 0) throw new Refusal('databaseBusy');
}

/** Revisions follow the clock, so that one from before a restore is never handed out again. */
export function nextRevision(revision = 0): number {
  return Math.max(revision + 1, Date.now());
}
