import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { gapPercent, type Plan } from '../../../src-shared/model/plan.ts';
import type { Ending } from '../../../src-shared/model/solution.ts';
import { reduceJob, toPacking, toPlan } from '../../planning/reduction.ts';
import { Supervisor, type SearchEnd, type SearchOptions } from '../../runner/supervisor.ts';
import { areaBound } from '../../solver/area-bound.ts';
import { firstFit } from '../../solver/heuristics/first-fit.ts';
import { Incumbent } from '../../solver/incumbent.ts';
import { refinePlan, type RefineOptions } from './refine-plan.ts';
import { DEFAULT_TIME_LIMIT } from './time-shares.ts';

export interface SolveProgress {
  /** The best plan so far, already checked, with the best bound so far. */
  plan: Plan;
  seconds: number;
}

export interface FindOptions extends RefineOptions, Pick<SearchOptions, 'threads'> {
  onProgress?: (progress: SolveProgress) => void;
  /** An earlier plan to go on from. Its levels are checked, and its bound is not believed. */
  startFrom?: Plan;
  /** End the search once this much time has passed and the gap is under this share. */
  goodEnough?: { afterSeconds: number; gapPercent: number };
  /** Give the plan as the search found it, with no work on its set-ups. */
  asFound?: boolean;
}

export type Found = SolveProgress & SearchEnd;

const PROGRESS_SECONDS = 0.1;
const QUICK_FINISH_SECONDS = 0.15;
/** Merely putting more patterns than this in order would hold up a Stop, so such a plan stays longest first. */
const MOST_PATTERNS_AFTER_STOP = 2000;

/** No plan leaves a search but through here. */
function checked(job: Job, plan: Plan): Plan {
  const faults = checkPlan(job, plan);
  if (faults.length > 0) throw new Error(`The plan failed its check: ${faults.slice(0, 3).join('; ')}`);
  return plan;
}

function secondsToFinish({ timeLimit = DEFAULT_TIME_LIMIT, maxExtraLength, asFound }: FindOptions): number {
  if (asFound) return 0;
  return maxExtraLength ? Math.min(2, timeLimit / 4) : Math.min(QUICK_FINISH_SECONDS, timeLimit / 10);
}

/** One search of a valid job, from its first process to its checked plan. */
export async function findPlan(job: Job, options: FindOptions = {}): Promise<Found> {
  const { timeLimit = DEFAULT_TIME_LIMIT, startFrom, onProgress, goodEnough } = options;
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const reduction = reduceJob(job);
  const { instance } = reduction;
  let latest: Plan | undefined;
  let reported: SolveProgress | undefined;
  const outdate = (): void => (latest = undefined);
  const incumbent = new Incumbent(instance, { betterPacking: outdate, betterBound: outdate });
  if (startFrom && checkPlan(job, startFrom).length === 0) incumbent.offer(toPacking(reduction, startFrom));

  const bestPlan = (): Plan => {
    // A search that ends before its first word still gives a plan.
    if (incumbent.length === Infinity) incumbent.offer(firstFit(instance));
    if (incumbent.dualBound === 0) incumbent.raiseDualBound(areaBound(instance));
    return (latest ??= checked(job, toPlan(reduction, incumbent.packing, incumbent.dualBound)));
  };
  const watch = (): Ending | undefined => {
    const seconds = elapsed();
    if (seconds >= timeLimit - secondsToFinish(options)) return 'timeLimit';
    const isDue = incumbent.length < Infinity && seconds >= (reported?.seconds ?? -Infinity) + PROGRESS_SECONDS;
    if (!isDue || (!onProgress && !goodEnough)) return undefined;
    const [before, plan] = [reported?.plan, bestPlan()];
    reported = { plan, seconds };
    if (plan !== before) onProgress?.(reported);
    const isGood = goodEnough && seconds >= goodEnough.afterSeconds && gapPercent(plan) < goodEnough.gapPercent;
    return isGood ? 'goodEnough' : undefined;
  };

  const supervisor = new Supervisor(options.launch);
  try {
    const { ending, detail } = await supervisor.search(instance, incumbent, { ...options, watch });
    const shortest = bestPlan();
    const stopped = ending === 'stopped';
    const finishing = {
      maxExtraLength: options.maxExtraLength,
      timeLimit: Math.max(QUICK_FINISH_SECONDS, stopped || detail ? 0 : timeLimit - elapsed()),
      signal: stopped ? undefined : options.signal,
    };
    const staysAsFound = options.asFound || (stopped && shortest.levels.length > MOST_PATTERNS_AFTER_STOP);
    const plan = staysAsFound ? shortest : await refinePlan(job, shortest, finishing, supervisor);
    return { plan, ending: shortest.status === 'optimal' ? 'proved' : ending, seconds: elapsed(), detail };
  } finally {
    supervisor.close();
  }
}
