import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MIGRATIONS } from '../../../src-main/storage/schema.ts';
import { valueOf } from '../../support/back-end.ts';
import { startHost } from '../../support/browser-host.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { openStore } from './open-store.ts';

describe.each(MIGRATIONS.map((_, index) => index + 1))('a database of schema %i', (version) => {
  const fixture = `test/fixtures/databases/schema-${version}`;
  function inDataFolder() {
    const folder = tempDir();
    copyFileSync(`${fixture}.sqlite`, join(folder, 'rollcut.sqlite'));
    return folder;
  }

  test('gives the answers that it gave when it was written, and its plans print', async () => {
    const host = await startHost({ dataDir: inDataFolder() });
    onTestFinished(async () => void (await host.stop()));
    const recorded = JSON.parse(readFileSync(`${fixture}.json`, 'utf8'));
    expect(recorded.length).toBeGreaterThan(10);
    for (const { name, input, answer } of recorded) {
      expect(valueOf(await host.call(name, input)), name).toMatchObject(answer);
      if (name === 'plan.get') valueOf(await host.call('document.print', { ...input, kind: 'sheets', language: 'en' }));
      if (name === 'job.get') valueOf(await host.call('job.save', { job: answer.job }));
    }
  });

  test('migrates to the tables of a new one', async () => {
    const tablesOf = ({ store }) =>
      store.read((database) => database.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all());
    expect(tablesOf(await openStore(inDataFolder()))).toEqual(tablesOf(await openStore()));
  });
});
