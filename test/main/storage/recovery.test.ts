import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { backUp } from '../../../src-main/storage/backups.ts';
import { MIGRATIONS } from '../../../src-main/storage/schema.ts';
import { refusalOf } from '../../support/back-end.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { openStore } from './open-store.ts';

const NEXT_VERSION = [...MIGRATIONS, 'CREATE TABLE later (id INTEGER)'];
const PAGE = 4096;

async function closedStoreWith(...jobNames) {
  const opened = await openStore();
  for (const name of jobNames) {
    opened.add(name);
    await opened.store.backUpIfChanged();
  }
  await opened.store.close();
  return opened;
}

describe('a damaged database', () => {
  test.each([
    ['has lost its header', (bytes) => bytes.fill(0x55, 0, 100)],
    ['has bad pages', (bytes) => bytes.fill(0x55, 3 * PAGE, 9 * PAGE)],
    ['is cut short', (bytes) => bytes.subarray(0, 5 * PAGE)],
    ['is empty', () => Buffer.alloc(0)],
    ['belongs to another program', () => new Sqlite(':memory:').exec('CREATE TABLE t (x)').serialize()],
  ])('that %s is set aside, and the newest good backup is offered', async (_, damage) => {
    const { folder, file, store: closed } = await closedStoreWith('First', 'Second');
    const [spoiled, good] = closed.backups();
    writeFileSync(join(folder, 'backups', spoiled.id), 'spoiled as well');
    const damaged = damage(readFileSync(file));
    writeFileSync(file, damaged);

    // The offer outlasts a restart, and the empty database pushes no backup out.
    const first = await openStore(folder);
    await first.store.backUpIfChanged();
    await first.store.close();
    const { store, names } = await openStore(folder);
    const { state, setAsideAs, backup } = store.state();
    expect({ state, backup }).toEqual({ state: 'damaged', backup: good });
    await store.restore({ id: backup.id });
    expect(names()).toEqual(['First']);
    expect(store.state()).toEqual({ state: 'ready' });
    expect(readFileSync(join(folder, setAsideAs)).equals(damaged)).toBe(true);
  });

  test('that is missing is noticed too', async () => {
    const { folder, file } = await closedStoreWith('First');
    rmSync(file);
    expect((await openStore(folder)).store.state()).toMatchObject({
      state: 'damaged',
      backup: { reason: 'automatic' },
    });
  });

  test('in use says so, is not backed up, and is kept by a restore', async () => {
    const { store, folder, file, add, names } = await openStore();
    add('First');
    await store.backUpIfChanged();
    const [backup] = store.backups();
    const damaged = readFileSync(file).fill(0x55, 0, 9 * PAGE);
    writeFileSync(file, damaged);
    expect((await refusalOf(() => add('Second'))).code).toBe('databaseDamaged');
    expect((await refusalOf(() => store.backUpIfChanged())).code).toBe('databaseDamaged');
    expect(store.backups()).toEqual([backup]);
    await store.restore({ id: backup.id });
    expect(names()).toEqual(['First']);
    const setAside = readdirSync(folder).find((name) => name.includes('damaged'));
    expect(readFileSync(join(folder, setAside)).equals(damaged)).toBe(true);
  });
});

describe('versions', () => {
  test('a migration is preceded by a backup, which the older version can restore', async () => {
    const { folder } = await closedStoreWith('Old');
    const { store, names } = await openStore(folder, NEXT_VERSION);
    expect(names()).toEqual(['Old']);
    const { id } = store.backups().find(({ reason }) => reason === 'migration');
    const older = await openStore();
    await older.store.restore({ bytes: readFileSync(join(folder, 'backups', id)) });
    expect(older.names()).toEqual(['Old']);

    await store.restore({ id });
    expect(store.read((database) => database.prepare('SELECT * FROM later').all())).toEqual([]);
  });

  test('a migration that fails changes nothing', async () => {
    const { folder, file } = await closedStoreWith('Old');
    const before = readFileSync(file);
    const { store } = await openStore(folder, [...NEXT_VERSION, 'DROP TABLE no_such_table']);
    expect(store.state().state).toBe('unavailable');
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  test('a newer database is refused untouched, also when it became newer while open', async () => {
    const running = await openStore();
    running.add('Old');
    const ownBackup = await running.store.snapshot();
    const newer = await openStore(running.folder, NEXT_VERSION);
    const before = readFileSync(running.file);

    for (const { store, add } of [running, await openStore(running.folder)]) {
      expect(store.state()).toEqual({ state: 'newer' });
      expect((await refusalOf(() => add('Refused'))).code).toBe('databaseNewer');
      expect((await refusalOf(() => store.restore({ bytes: ownBackup }))).code).toBe('databaseNewer');
    }
    expect(readFileSync(running.file).equals(before)).toBe(true);
    const [bytes, { store }] = [await newer.store.snapshot(), await openStore()];
    expect((await refusalOf(() => store.restore({ bytes }))).code).toBe('databaseNewer');
  });
});

describe('backups', () => {
  test('a restore can be undone, and a bad file changes nothing', async () => {
    const { store, add, names } = await openStore();
    add('First');
    const bytes = await store.snapshot();
    add('Second');
    for (const bad of [new Uint8Array(0), bytes.subarray(0, 5 * PAGE), Buffer.from('width,length\n'.repeat(99))]) {
      expect((await refusalOf(() => store.restore({ bytes: bad }))).code).toBe('notABackup');
    }
    expect(names()).toEqual(['Second', 'First']);
    await store.restore({ bytes });
    expect(names()).toEqual(['First']);
    await store.restore({ id: store.backups().find(({ reason }) => reason === 'restore').id });
    expect(names()).toEqual(['Second', 'First']);
  });

  test('the newest three and the last of seven days are kept, and other reasons rotate apart', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const folder = tempDir();
    const database = (await openStore()).store.read((opened) => opened);
    const backUpAt = (day, hour, reason) => {
      vi.setSystemTime(`2020-03-${day}T${hour}:00:00Z`);
      return backUp(database, folder, reason);
    };
    await backUpAt(10, 10, 'migration');
    for (let day = 11; day <= 19; day++) for (const hour of [10, 11, 12, 13]) await backUpAt(day, hour, 'automatic');
    const kept = readdirSync(folder).map((name) => name.slice(8, 13));
    expect(kept.sort().join(' ')).toBe('10T10 13T13 14T13 15T13 16T13 17T13 18T13 19T11 19T12 19T13');
  });
});
