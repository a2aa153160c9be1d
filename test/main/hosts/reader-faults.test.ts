// A reader that really runs out of memory, under both hosts.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { codesOf, valueOf } from '../../support/back-end.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { HOSTS } from './hosts.ts';

const HOARD = `
  const request = (message) => { if (JSON.stringify(message).includes('greedy')) for (const all = []; ; ) all.push(new Array(1e6).fill(0.5)); };
  if (process.argv[1]?.includes('reader-process')) {
    const emit = process.emit;
    process.emit = (name, ...values) => (name === 'message' && request(values[0]), emit.call(process, name, ...values));
  }`;

test.each(HOSTS)('the $kind host outlives a reader that runs out of memory', async ({ launch }) => {
  const dataDir = tempDir();
  const script = join(tempDir(), 'hoard.cjs');
  writeFileSync(script, HOARD);
  vi.stubEnv('NODE_OPTIONS', `--max-old-space-size=100 --require ${JSON.stringify(script)}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  const host = await launch({ dataDir });
  onTestFinished(async () => void (await host.stop()));
  const read = (source) => host.call('order.read', { source });
  const bytes = new TextEncoder().encode('width,length\n5,7\n');

  expect(codesOf(await read({ name: 'greedy.csv', bytes }))).toEqual(['readerEnded']);
  expect(codesOf(await read({ text: '<table><tr><td>greedy</td></tr></table>' }))).toEqual(['readerEnded']);
  expect(readFileSync(join(dataDir, 'rollcut.log'), 'utf8')).toContain('The reader’s process ended');
  expect(valueOf(await read({ name: 'sound.csv', bytes })).lines).toMatchObject([{ width: 5, length: 7 }]);
});
