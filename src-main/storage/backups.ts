// The folder of automatic backups.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Backup } from '../../src-shared/api/index.ts';
import { copyDatabase, openDatabase, schemaVersion, type Database } from './database.ts';
import { remove } from './remove.ts';

const BACKUP_NAME = /^(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d\.\d{3})Z-(automatic|migration|restore)\.sqlite$/;
const KEEP_NEWEST = 3;
const KEEP_DAYS = 7;
const ABANDONED_AFTER_MS = 3_600_000;

/** The present, as it can stand in a file name on any system. */
export function timeStamp(): string {
  return new Date().toISOString().replaceAll(':', '-');
}

/** Newest first. */
export function listBackups(folder: string): Backup[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .sort()
    .reverse()
    .flatMap((id) => {
      const [, day, hour, minute, second, reason] = BACKUP_NAME.exec(id) ?? [];
      const file = day && statSync(join(folder, id), { throwIfNoEntry: false });
      if (!file) return [];
      const createdAt = `${day}T${hour}:${minute}:${second}Z`;
      return [{ id, createdAt, reason: reason as Backup['reason'], bytes: file.size }];
    });
}

function isGood(file: string, newestVersion: number): boolean {
  try {
    const database = openDatabase(file, newestVersion);
    const version = schemaVersion(database);
    database.close();
    return version > 0;
  } catch {
    return false;
  }
}

export function newestGoodBackup(folder: string, newestVersion: number): Backup | null {
  return listBackups(folder).find(({ id }) => isGood(join(folder, id), newestVersion)) ?? null;
}

/** Keeps the newest few for this reason, and the last one of each recent day that has any. */
function rotate(folder: string, reason: Backup['reason']): void {
  const days = new Set<string>();
  const backups = listBackups(folder).filter((backup) => backup.reason === reason);
  for (const [age, { id, createdAt }] of backups.entries()) {
    const day = createdAt.slice(0, 10);
    const lastOfRecentDay = !days.has(day) && days.add(day).size <= KEEP_DAYS;
    if (age >= KEEP_NEWEST && !lastOfRecentDay) remove(join(folder, id));
  }
}

function removeAbandonedScratchFiles(folder: string): void {
  for (const name of readdirSync(folder).filter((name) => name.includes('.partial'))) {
    const changed = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - changed > ABANDONED_AFTER_MS) remove(join(folder, name));
  }
}

export async function withScratchFile<T>(folder: string, use: (file: string) => Promise<T>): Promise<T> {
  mkdirSync(folder, { recursive: true });
  removeAbandonedScratchFiles(folder);
  const file = join(folder, `${randomUUID()}.partial`);
  try {
    return await use(file);
  } finally {
    remove(file);
  }
}

/** A copy gets its name, and pushes older ones out, only once it is whole and has passed its check. */
export async function backUp(database: Database, folder: string, reason: Backup['reason']): Promise<void> {
  const name = `${timeStamp()}-${reason}.sqlite`;
  await withScratchFile(folder, async (copy) => {
    await copyDatabase(database, copy);
    openDatabase(copy, Infinity).close();
    renameSync(copy, join(folder, name));
  });
  rotate(folder, reason);
}
