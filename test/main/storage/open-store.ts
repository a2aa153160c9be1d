import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { searchHistory } from '../../../src-main/storage/history.ts';
import { saveJob } from '../../../src-main/storage/jobs.ts';
import { Store } from '../../../src-main/storage/store.ts';
import { curtains } from '../../support/back-end.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { solutionOf } from '../../../src-main/planning/roll-ends/solution.ts';
import { keepPlan } from '../../../src-main/storage/plans.ts';

export async function openStore(folder = tempDir(), migrations?: string[]) {
  const store = await Store.open(folder, migrations);
  onTestFinished(() => store.close());
  const search = (query = {}) => store.read((db) => searchHistory(db, { text: '', offset: 0, limit: 500, ...query }));
  return {
    store,
    folder,
    file: join(folder, 'rollcut.sqlite'),
    /** Runs one of storage's functions as a save. */
    run: (work, ...values) => store.write((db) => work(db, ...values)),
    add: (name: string, changes = {}) => store.write((db) => saveJob(db, curtains({ name, ...changes }))),
    search,
    names: (query = {}) => search(query).rows.map(({ name }) => name),
  };
}

export const keep = (database, toKeep, now) =>
  keepPlan(database, { ...toKeep, ...solutionOf(toKeep.job, toKeep.plan) }, now);
