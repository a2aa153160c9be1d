import { setImmediate as otherWork } from 'node:timers/promises';
import { findJob } from '../../storage/find-job.ts';
import { monthlyUse, searchHistory } from '../../storage/history.ts';
import { getJob, isAnotherJob, saveJob, setDeleted } from '../../storage/jobs.ts';
import { numberOldPlans, planNumberIn } from '../../storage/plan-numbers.ts';
import type { Handlers } from '../context/context.ts';

export const historyHandlers = {
  'history.search': async (query, { store }) => {
    if (planNumberIn(query.text)) while (store.write(numberOldPlans)) await otherWork();
    return store.read((database) => searchHistory(database, query));
  },
  'history.overview': ({ months }, { store }) => store.read((database) => monthlyUse(database, months)),
  'job.save': ({ job, over }, { store }) =>
    store.write((database) => saveJob(database, job, over && isAnotherJob(database, over.id, job) ? undefined : over)),
  'job.get': ({ jobId }, { store }) => store.read((database) => getJob(database, jobId)),
  'job.find': ({ job, plan }, { store }) => store.read((database) => findJob(database, job, plan)),
  'job.delete': ({ jobId }, { store }) => {
    store.write((database) => setDeleted(database, jobId, true));
    return null;
  },
  'job.undelete': ({ jobId }, { store }) => {
    store.write((database) => setDeleted(database, jobId, false));
    return null;
  },
} satisfies Partial<Handlers>;
