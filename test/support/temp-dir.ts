import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { remove } from '../../src-main/storage/remove.ts';

/** A new folder outside the checkout, removed when the running test ends. */
export function tempDir() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rollcut-')));
  onTestFinished(() => remove(folder));
  return folder;
}
