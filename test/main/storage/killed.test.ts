import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { getPlan } from '../../../src-main/storage/plans.ts';
import { curtains, CURTAINS_PLAN as plan, valueOf } from '../../support/back-end.ts';
import { startHost } from '../../support/browser-host.ts';
import { tempDir } from '../../support/temp-dir.ts';

const MOMENTS_MS = await fc.sample(fc.nat(30), { seed: 6, numRuns: 200, unbiased: true });

function inspect(file, look = () => undefined) {
  const database = new Sqlite(file, { readonly: true });
  expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
  expect(database.pragma('foreign_key_check')).toEqual([]);
  look(database);
  database.close();
}

test('200 kills during saves lose nothing that was acknowledged', { timeout: 900_000 }, async () => {
  const dataDir = tempDir();
  const file = join(dataDir, 'rollcut.sqlite');
  const jobOf = (number) => curtains({ name: `Job ${number}`, notes: 'n'.repeat(1 + ((number * 977) % 6000)) });
  const acknowledged = { plans: new Map(), draft: 0 };
  let saves = 0;
  let killsInsideSaves = 0;

  async function saveUntilKilled({ call }, revision, onSave) {
    const save = (name, input) => call(name, input).catch(() => ({ problems: [{ code: 'disconnected' }] }));
    for (let result; ; onSave()) {
      const number = ++saves;
      const isDraft = number % 3 === 0;
      result = await (isDraft
        ? save('draft.save', { draft: number, revision })
        : save('plan.keep', { job: jobOf(number), plan }));
      if (!result.ok) return expect(result.problems).toEqual([{ code: 'disconnected' }]);
      if (isDraft) [revision, acknowledged.draft] = [result.value.revision, number];
      else acknowledged.plans.set(result.value.planId, number);
    }
  }

  function expectAcknowledged(database, planIds) {
    for (const id of planIds)
      expect(getPlan(database, id)).toMatchObject({ job: jobOf(acknowledged.plans.get(id)), plan });
    expect(database.prepare('SELECT id FROM jobs EXCEPT SELECT job_id FROM plans').all(), 'half a save').toEqual([]);
  }

  let host = await startHost({ dataDir });
  onTestFinished(async () => void (await host.kill()));
  for (const moment of MOMENTS_MS) {
    const { draft, revision } = valueOf(await host.call('draft.get'));
    expect(draft ?? 0).toBeGreaterThanOrEqual(acknowledged.draft);
    const checked = acknowledged.plans.size;
    const firstSave = Promise.withResolvers();
    const saving = saveUntilKilled(host, revision, firstSave.resolve);
    await Promise.race([firstSave.promise, saving]);
    await delay(moment);
    await host.kill();
    await saving;
    if (existsSync(`${file}-journal`)) killsInsideSaves++;

    host = await startHost({ dataDir });
    expect(valueOf(await host.call('app.info')).database).toEqual({ state: 'ready' });
    inspect(file, (database) => expectAcknowledged(database, [...acknowledged.plans.keys()].slice(checked)));
  }
  await host.stop();
  inspect(file, (database) => expectAcknowledged(database, acknowledged.plans.keys()));
  expect(killsInsideSaves).toBeGreaterThan(0);
  const backups = readdirSync(join(dataDir, 'backups')).filter((name) => name.endsWith('.sqlite'));
  expect(backups).not.toEqual([]);
  for (const name of backups) inspect(join(dataDir, 'backups', name));
});
