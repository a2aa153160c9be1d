import { findJob } from '../../storage/find-job.ts';
import { monthlyUse, searchHistory } from '../../storage/history.ts';
import { getJob, saveJob, setDeleted } from '../../storage/jobs.ts';
import type { Handlers } from '../context/context.ts';

export const historyHandlers = {
  'history.search': (query, { store }) => store.read((database) => searchHistory(database, query)),
  'history.overview': ({ months }, { store }) => store.read((database) => monthlyUse(database, months)),
  'job.save': ({ job, over }, { store }) => store.write((database) => saveJob(database, job, over)),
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
