import { existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { copyFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Backup, DatabaseState } from '../../src-shared/api/index.ts';
import { backUp, listBackups, newestGoodBackup, timeStamp, withScratchFile } from './backups.ts';
import { assertSound, copyDatabase, migrate, openDatabase, schemaVersion, type Database } from './database.ts';
import { getPreference, setPreference } from './preferences.ts';
import { problemsOf, Refusal } from './refusal.ts';
import { MIGRATIONS } from './schema.ts';

/** The tables that make a database worth a backup. */
const WORK = ['jobs', 'presets', 'rack'] as const;

function isDamage(error: unknown): boolean {
  return problemsOf(error)[0].code === 'databaseDamaged';
}

/** The database in a data folder, with its backups. Opening never throws: `state` says how it went. */
export class Store {
  readonly #folder: string;
  readonly #file: string;
  readonly #backupFolder: string;
  readonly #migrations: readonly string[];
  #database: Database | null = null;
  #openingError: unknown;
  #upkeep: Promise<unknown> = Promise.resolve();

  private constructor(folder: string, migrations: readonly string[]) {
    this.#folder = folder;
    this.#file = join(folder, 'rollcut.sqlite');
    this.#backupFolder = join(folder, 'backups');
    this.#migrations = migrations;
  }

  static async open(folder: string, migrations = MIGRATIONS): Promise<Store> {
    const store = new Store(folder, migrations);
    await store.#open();
    return store;
  }

  /** Tries again after a fault that may have passed, such as a full disk. */
  async reopenIfClosed(): Promise<void> {
    if (!this.#database) await this.#inTurn(async () => this.#database ?? this.#open());
  }

  state(): DatabaseState {
    try {
      // The offer of a backup stands, over restarts too, until one is restored or new work is saved.
      const setAsideAs = this.read((database) => getPreference(database, 'setAsideAs').value);
      if (typeof setAsideAs !== 'string' || this.#holdsAny('jobs')) return { state: 'ready' };
      return { state: 'damaged', setAsideAs, backup: newestGoodBackup(this.#backupFolder, this.#migrations.length) };
    } catch (error) {
      const [{ code }] = problemsOf(error);
      return code === 'databaseNewer' ? { state: 'newer' } : { state: 'unavailable', code };
    }
  }

  read<T>(work: (database: Database) => T): T {
    return this.#transaction(work).deferred();
  }

  /** All or nothing, and on the disk when it returns. */
  write<T>(work: (database: Database) => T): T {
    return this.#transaction(work).immediate();
  }

  backups(): Backup[] {
    return listBackups(this.#backupFolder);
  }

  backUpIfChanged(): Promise<void> {
    return this.#inTurn(async () => {
      // An empty database is not worth pushing an older backup out for.
      if (!this.#database || !this.#holdsAny(...WORK)) return;
      const last = this.backups().find(({ reason }) => reason === 'automatic');
      const sinceLast = statSync(this.#file).mtimeMs - (last ? Date.parse(last.createdAt) : 0);
      // File times lag the clock by a tick.
      if (sinceLast > -20) await backUp(this.#database, this.#backupFolder, 'automatic');
    });
  }

  /** The whole database as a file's bytes, checked. */
  snapshot(): Promise<Uint8Array> {
    return this.#inTurn(async () =>
      this.read((database) => {
        assertSound(database, this.#migrations.length);
        return database.serialize();
      }),
    );
  }

  /** Replaces the contents with a listed backup's or a file's, in one transaction that other processes respect. */
  restore(source: { id: string } | { bytes: Uint8Array }): Promise<void> {
    return this.#inTurn(() =>
      withScratchFile(this.#backupFolder, async (copy) => {
        if ('bytes' in source) await writeFile(copy, source.bytes);
        else if (this.backups().some(({ id }) => id === source.id))
          await copyFile(join(this.#backupFolder, source.id), copy);
        else throw new Refusal('notFound');
        const restored = this.#openBackup(copy);
        try {
          migrate(restored, this.#migrations);
          await this.#secureBeforeRestore();
          this.#carryIdsOver(restored);
          await copyDatabase(restored, this.#file, Infinity);
        } finally {
          restored.close();
        }
      }),
    );
  }

  close(): Promise<void> {
    return this.#inTurn(async () => void this.#database?.close());
  }

  /** Backups, restores and closing take turns. */
  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#upkeep.then(work);
    this.#upkeep = turn.catch(() => undefined);
    return turn;
  }

  #opened(): Database {
    if (!this.#database) throw this.#openingError;
    return this.#database;
  }

  #transaction<T>(work: (database: Database) => T): { deferred(): T; immediate(): T } {
    const database = this.#opened();
    return database.transaction(() => {
      // A newer Rollcut may have migrated the file since we opened it.
      if (schemaVersion(database) > this.#migrations.length) throw new Refusal('databaseNewer');
      return work(database);
    });
  }

  #holdsAny(...tables: (typeof WORK)[number][]): boolean {
    return tables.some((table) => this.#opened().prepare(`SELECT 1 FROM ${table} LIMIT 1`).get() !== undefined);
  }

  async #open(): Promise<void> {
    try {
      mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
      this.#database = await this.#openMigrated().catch((error: unknown) => {
        if (!isDamage(error)) throw error;
        return this.#setAsideAndStartAnew();
      });
    } catch (error) {
      this.#database = null;
      this.#openingError = error;
    }
  }

  async #openMigrated(): Promise<Database> {
    const database = openDatabase(this.#file, this.#migrations.length);
    try {
      const version = schemaVersion(database);
      // A file that is empty or gone, though it has been backed up, has lost its contents.
      if (version === 0 && this.backups().length > 0) throw new Refusal('databaseDamaged');
      if (version > 0 && version < this.#migrations.length) await backUp(database, this.#backupFolder, 'migration');
      migrate(database, this.#migrations);
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  }

  #setAsideAndStartAnew(): Database {
    const name = `rollcut-damaged-${timeStamp()}.sqlite`;
    for (const suffix of ['-journal', '']) {
      if (existsSync(this.#file + suffix)) renameSync(this.#file + suffix, join(this.#folder, name + suffix));
    }
    const database = openDatabase(this.#file, this.#migrations.length);
    migrate(database, this.#migrations);
    setPreference(database, 'setAsideAs', name);
    return database;
  }

  #openBackup(file: string): Database {
    try {
      const database = openDatabase(file, this.#migrations.length);
      if (schemaVersion(database) > 0) return database;
      database.close();
    } catch (error) {
      if (!isDamage(error)) throw error;
    }
    throw new Refusal('notABackup');
  }

  async #secureBeforeRestore(): Promise<void> {
    try {
      const database = this.read((current) => current);
      if (this.#holdsAny(...WORK)) await backUp(database, this.#backupFolder, 'restore');
    } catch (error) {
      if (!isDamage(error)) throw error;
      this.#database?.close();
      this.#database = this.#setAsideAndStartAnew();
    }
  }

  /** An id that a window may still hold must not come to mean another record. */
  #carryIdsOver(restored: Database): void {
    const used = this.#opened().prepare('SELECT name, seq FROM sqlite_sequence').all();
    for (const sequence of used) {
      restored.prepare('DELETE FROM sqlite_sequence WHERE name = :name AND seq <= :seq').run(sequence);
      restored
        .prepare('INSERT INTO sqlite_sequence SELECT :name, :seq WHERE :name NOT IN (SELECT name FROM sqlite_sequence)')
        .run(sequence);
    }
  }
}
