// What belongs to this computer and not to the shop's data, and so stays out of the database and its backups.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import type { Log } from '../../app/context/log.ts';

const memorySchema = z
  .object({
    window: z.object({ width: z.int().positive(), height: z.int().positive(), maximized: z.boolean() }),
    orderFolder: z.string(),
    exportFolder: z.string(),
    backupFolder: z.string(),
  })
  .partial();

export type Remembered = z.infer<typeof memorySchema>;

export class DesktopMemory {
  values: Remembered;
  readonly #file: string;
  readonly #log: Log;

  constructor(dataDir: string, log: Log) {
    this.#file = join(dataDir, 'desktop.json');
    this.#log = log;
    try {
      this.values = memorySchema.parse(JSON.parse(readFileSync(this.#file, 'utf8')));
    } catch {
      this.values = {};
    }
  }

  remember(changes: Remembered): void {
    this.values = { ...this.values, ...changes };
    try {
      writeFileSync(this.#file, JSON.stringify(this.values));
    } catch (error) {
      this.#log('The window size and folders could not be saved', error);
    }
  }
}
