import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { getJob, saveJob } from '../../../src-main/storage/jobs.ts';
import { getDraft, saveDraft } from '../../../src-main/storage/drafts.ts';
import { saveSettings } from '../../../src-main/storage/preferences.ts';
import { deletePreset, listPresets, savePreset } from '../../../src-main/storage/presets.ts';
import { codesOf, curtains, CURTAINS_PLAN as plan, refusalOf, valueOf } from '../../support/back-end.ts';
import { startHost } from '../../support/browser-host.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { keep, openStore } from './open-store.ts';

async function twoStores() {
  const one = await openStore();
  return [one, await openStore(one.folder)];
}

test('the later edit of a job is refused, and its plan is kept as a copy', async () => {
  const [one, other] = await twoStores();
  const read = one.add('Start');
  const { revision } = one.run(saveJob, curtains({ name: 'One' }), read);
  const job = curtains({ name: 'Other' });
  expect(await refusalOf(() => other.run(saveJob, job, read))).toEqual({ code: 'conflict', params: { revision } });
  expect(other.run(keep, { job, plan, over: read }).asCopy).toBe(true);
  expect(one.run(getJob, read.id)).toMatchObject({ job: { name: 'One' }, plans: [] });
  expect(one.names().sort()).toEqual(['One', 'Other']);
});

test('a draft is overwritten only by naming the revision that is there', async () => {
  const [one, other] = await twoStores();
  const revision = one.run(saveDraft, { draft: 'one', revision: 0 });
  const refusal = await refusalOf(() => other.run(saveDraft, { draft: 'other', revision: 0 }));
  expect(refusal).toEqual({ code: 'conflict', params: { revision } });
  expect(other.run(getDraft).draft).toBe('one');
  other.run(saveDraft, { draft: 'other', revision });
  expect(one.run(getDraft).draft).toBe('other');
});

test('a changed preset is neither overwritten nor deleted, and settings merge', async () => {
  const [one, other] = await twoStores();
  const roll = (name) => ({ name, unit: 'mm', roll: curtains().roll });
  const read = one.run(savePreset, 'roll', roll('Start'));
  one.run(savePreset, 'roll', roll('Roll 9'));
  const changed = one.run(savePreset, 'roll', roll('Roll 10'), read);
  expect((await refusalOf(() => other.run(savePreset, 'roll', roll('Other'), read))).code).toBe('conflict');
  expect((await refusalOf(() => other.run(deletePreset, 'roll', read))).code).toBe('conflict');
  expect((await refusalOf(() => other.run(deletePreset, 'machine', changed))).code).toBe('notFound');
  expect(other.run(listPresets, 'roll')).toMatchObject([roll('Roll 9'), { ...roll('Roll 10'), ...changed }]);

  one.run(saveSettings, { paper: 'Letter' });
  expect(other.run(saveSettings, { theme: 'dark' })).toMatchObject({ paper: 'Letter', theme: 'dark' });
});

test('what was read before a restore cannot overwrite what came back', async () => {
  const [one, other] = await twoStores();
  const { id, revision } = one.add('Backed up');
  const bytes = await one.store.snapshot();
  const edited = other.run(saveJob, curtains({ name: 'Edited' }), { id, revision });
  const later = other.add('Later');
  await one.store.restore({ bytes });
  expect((await refusalOf(() => other.run(saveJob, curtains(), edited))).code).toBe('conflict');
  expect(other.add('Newest').id).toBeGreaterThan(later.id);
});

test('a database that another program keeps locked says so', async () => {
  const { file, add, store, names } = await openStore();
  store.read((database) => database.pragma('busy_timeout = 50'));
  const rival = new Sqlite(file).exec('BEGIN EXCLUSIVE');
  expect((await refusalOf(() => add('Locked out'))).code).toBe('databaseBusy');
  rival.close();
  add('Let in');
  expect(names()).toEqual(['Let in']);
});

test('two processes that start together and race lose no update', async () => {
  const dataDir = tempDir();
  const hosts = await Promise.all([startHost({ dataDir }), startHost({ dataDir })]);
  onTestFinished(async () => void (await Promise.all(hosts.map((host) => host.stop()))));
  const { id: jobId } = valueOf(await hosts[0].call('job.save', { job: curtains({ notes: '.' }) }));
  async function append({ call }, letter) {
    for (let written = 0; written < 25;) {
      const { job, revision } = valueOf(await call('job.get', { jobId }));
      const saved = await call('job.save', {
        job: { ...job, notes: job.notes + letter },
        over: { id: jobId, revision },
      });
      if (saved.ok) written++;
      else expect(codesOf(saved)).toEqual(['conflict']);
    }
  }
  await Promise.all([append(hosts[0], 'a'), append(hosts[1], 'b')]);
  const { notes } = valueOf(await hosts[1].call('job.get', { jobId })).job;
  expect([...notes].sort().join('')).toBe(`.${'a'.repeat(25)}${'b'.repeat(25)}`);
});
