import type { Job } from '../../src-shared/model/job.ts';
import { withBoundsOf, type Plan } from '../../src-shared/model/plan.ts';
import { jobKey } from '../../src-shared/model/same-job.ts';
import type { ShortRefusal } from '../../src-shared/model/shortage.ts';
import type { Searched } from '../../src-shared/model/solution.ts';
import { solutionOf, type EndOptions } from '../planning/roll-ends/solution.ts';
import { findPlan, type FindOptions, type Found } from './solving/find-plan.ts';
import { DEFAULT_TIME_LIMIT } from './solving/time-shares.ts';
import type { MethodRequest, SearchRecord } from './solving/search-record.ts';

export interface SolveOptions extends Omit<FindOptions, 'startFrom'>, EndOptions {
  /** A plan whose bound is believed. The search goes on from it, and for the same job never shows less than it did. */
  earlier?: { job: Job; plan: Plan };
  /** A choice of method, or a wish for the search's record. Such a solve starts from nothing, on one thread. */
  method?: MethodRequest;
  /** Hears of each search as it ends. */
  onSearched?: (searched: Solved) => void;
}

export type Solved = Searched & Found & SearchRecord;

/** Finds the best plan for a valid job that the time allows. Only a chosen method, or too little stock, refuses it. */
export async function solve(job: Job, options: SolveOptions = {}): Promise<{ ok: true; value: Solved } | ShortRefusal> {
  const { earlier, method, onProgress, timeLimit = DEFAULT_TIME_LIMIT } = options;
  const isSameJob = earlier?.job.unit === job.unit && jobKey(earlier.job) === jobKey(job);
  const withKnownBound = (plan: Plan): Plan => (isSameJob ? withBoundsOf(job, plan, earlier.plan) : plan);
  const started = performance.now();
  const startFrom = method ? undefined : earlier?.plan;
  const start = job.stock?.some(({ length }) => length !== undefined)
    ? await (await import('./solving/enough-stock.ts')).enoughStock(job, { ...options, startFrom })
    : ({ ok: true, value: startFrom } as const);
  if (!start.ok) return start;
  const search: FindOptions = {
    ...options,
    timeLimit: Math.max(0, timeLimit - (performance.now() - started) / 1000),
    startFrom: start.value,
    onProgress: onProgress && (({ plan, seconds }) => onProgress({ plan: withKnownBound(plan), seconds })),
  };
  const found = method
    ? await (await import('./solving/by-method.ts')).findByMethod(job, method, search)
    : ({ ok: true, value: await findPlan(job, search) } as const);
  if (!found.ok) return found;
  const plan = withKnownBound(found.value.plan);
  const ending = plan.status === 'optimal' ? 'proved' : found.value.ending;
  const solved = { ...found.value, ...solutionOf(job, plan, options), ending };
  options.onSearched?.(solved);
  return { ok: true, value: solved };
}
