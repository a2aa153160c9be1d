import { availableParallelism } from 'node:os';
import { checkPlan } from '../../src-shared/checker/check-plan.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { gapPercent, type Plan } from '../../src-shared/model/plan.ts';
import { areaBound } from '../solver/area-bound.ts';
import { firstFit } from '../solver/heuristics/first-fit.ts';
import { Incumbent } from '../solver/incumbent.ts';
import { checked } from './checked.ts';
import type { Ending, Launcher, SolveOptions, SolveResult } from './contract.ts';
import { localLauncher } from './local-launcher.ts';
import { reduceJob, toPacking, toPlan } from './reduction.ts';
import { refineIn, refinePlan } from './refine-plan.ts';
import type { Overseer, SupervisedProcess } from './supervised-process.ts';
import { WorkerPool } from './worker-pool.ts';

export const DEFAULT_TIME_LIMIT = 30;
const TICK_MS = 25;
const PROGRESS_SECONDS = 0.1;
/** Most jobs are proved before this, and never start a second process. */
const SPAWN_AFTER_SECONDS = 0.15;
const QUICK_FINISH_SECONDS = 0.15;
/** Merely putting more patterns than this in order would hold up a Stop, so such a plan stays longest first. */
const MOST_PATTERNS_AFTER_STOP = 2000;

function defaultThreads(): number {
  const cores = availableParallelism();
  return cores <= 2 ? cores : cores - 1;
}

/** One solve, from its first process to its checked plan. */
class Solve {
  private readonly started = performance.now();
  private readonly reduction;
  private readonly incumbent;
  private readonly options;
  private readonly timeLimit;
  private latest?: Plan;
  private reported?: { plan: Plan; seconds: number };

  constructor(job: Job, options: SolveOptions) {
    this.options = options;
    this.timeLimit = options.timeLimit ?? DEFAULT_TIME_LIMIT;
    this.reduction = reduceJob(job);
    const outdate = (): void => (this.latest = undefined);
    this.incumbent = new Incumbent(this.reduction.instance, { betterPacking: outdate, betterBound: outdate });
    // An earlier plan may come from a file, so its levels are checked and its bound is not believed.
    const { startFrom } = options;
    if (startFrom && checkPlan(job, startFrom).length === 0) this.incumbent.offer(toPacking(this.reduction, startFrom));
  }

  async run(launch?: Launcher): Promise<SolveResult> {
    const { job, instance } = this.reduction;
    const { promise: ended, end } = endingPromise();
    const pool = new WorkerPool(instance, this.incumbent, { searched: () => end('timeLimit'), failed: end });
    const stop = (): void => end('stopped');
    let spawned = false;
    const ticker = setInterval(() => {
      try {
        if (!spawned && this.seconds >= SPAWN_AFTER_SECONDS) {
          spawned = true;
          this.spawnHelpers(pool, launch, end).catch((error) => end('crashed', String(error)));
        }
        this.tick(end);
      } catch (error) {
        end('crashed', String(error));
      }
    }, TICK_MS);
    this.options.signal?.addEventListener('abort', stop);
    try {
      pool.spawn(launch ?? localLauncher);
      if (this.options.signal?.aborted) stop();
      const { ending, detail } = await ended;
      clearInterval(ticker);
      const [leader, ...helpers] = pool.workers;
      helpers.forEach((helper) => helper.end());
      const shortest = this.bestPlan();
      const plan = this.options.asFound
        ? shortest
        : checked(job, await this.finish(shortest, leader, ending === 'stopped'));
      return { plan, ending: shortest.status === 'optimal' ? 'proved' : ending, seconds: this.seconds, detail };
    } finally {
      clearInterval(ticker);
      this.options.signal?.removeEventListener('abort', stop);
      pool.workers.forEach((worker) => worker.end());
    }
  }

  private get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  private async spawnHelpers(pool: WorkerPool, launch: Launcher | undefined, end: End): Promise<void> {
    const helpers = (this.options.threads ?? defaultThreads()) - 1;
    if (helpers <= 0) return;
    const launchHelper = launch ?? (await import('./fork-launcher.ts')).forkLauncher;
    for (let spawned = 0; spawned < helpers && !end.called; spawned++) pool.spawn(launchHelper);
  }

  private tick(end: End): void {
    const { seconds, incumbent } = this;
    const { onProgress, goodEnough, maxExtraLength, asFound } = this.options;
    const finishing = maxExtraLength
      ? Math.min(2, this.timeLimit / 4)
      : Math.min(QUICK_FINISH_SECONDS, this.timeLimit / 10);
    if (seconds >= this.timeLimit - (asFound ? 0 : finishing)) return end('timeLimit');
    if (incumbent.length === Infinity || (this.reported && seconds < this.reported.seconds + PROGRESS_SECONDS)) return;
    if (!onProgress && !goodEnough) return;
    const plan = this.bestPlan();
    const changed = plan !== this.reported?.plan;
    this.reported = { plan, seconds };
    if (changed) onProgress?.(this.reported);
    if (goodEnough && seconds >= goodEnough.afterSeconds && gapPercent(plan) < goodEnough.gapPercent) end('goodEnough');
  }

  private bestPlan(): Plan {
    const { job, instance } = this.reduction;
    // A solve that ends before its first word still gives a plan.
    if (this.incumbent.length === Infinity) this.incumbent.offer(firstFit(instance));
    if (this.incumbent.dualBound === 0) this.incumbent.raiseDualBound(areaBound(instance));
    return (this.latest ??= checked(job, toPlan(this.reduction, this.incumbent.packing, this.incumbent.dualBound)));
  }

  private finish(plan: Plan, leader: SupervisedProcess, stopped: boolean): Promise<Plan> {
    const { job } = this.reduction;
    const { maxExtraLength, signal } = this.options;
    if (stopped && plan.levels.length > MOST_PATTERNS_AFTER_STOP) return Promise.resolve(plan);
    const timeLimit = Math.max(QUICK_FINISH_SECONDS, stopped ? 0 : this.timeLimit - this.seconds);
    if (leader.ended) return refinePlan(job, plan, { maxExtraLength, timeLimit: QUICK_FINISH_SECONDS });
    const reuseLeader = (overseer: Overseer): SupervisedProcess => Object.assign(leader, { overseer });
    return refineIn(reuseLeader, job, plan, { maxExtraLength, timeLimit, signal: stopped ? undefined : signal });
  }
}

type End = ((ending: Ending, detail?: string) => void) & { called?: boolean };

/** The first ending counts. */
function endingPromise(): { promise: Promise<{ ending: Ending; detail?: string }>; end: End } {
  let end!: End;
  const promise = new Promise<{ ending: Ending; detail?: string }>((resolve) => {
    end = (ending, detail): void => {
      end.called = true;
      resolve({ ending, detail });
    };
  });
  return { promise, end };
}

/** Solves a valid job. Without `launch`, the leading search runs in this process and any others are forked. */
export async function solveJob(job: Job, options: SolveOptions = {}, launch?: Launcher): Promise<SolveResult> {
  return new Solve(job, options).run(launch);
}
