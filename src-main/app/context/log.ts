import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';

export type Log = (message: string, detail?: unknown) => void;

const MAX_LOG_BYTES = 1_000_000;

export function logFile(dataDir: string): string {
  return join(dataDir, 'rollcut.log');
}

/** Appends to the data folder's log, and keeps one older file. */
export function createLog(dataDir: string): Log {
  const file = logFile(dataDir);
  return (message, detail) => {
    const line = `${new Date().toISOString()} ${message}${detail === undefined ? '' : `: ${inspect(detail)}`}\n`;
    try {
      mkdirSync(dataDir, { recursive: true, mode: 0o700 });
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES) renameSync(file, `${file}.old`);
      appendFileSync(file, line);
    } catch {
      // A full or read-only disk is when the log is most wanted and least possible.
      console.error(line.trimEnd());
    }
  };
}
