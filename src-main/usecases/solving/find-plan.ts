import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { gapPercent, joinPlans, splitPlan, type Plan } from '../../../src-shared/model/plan.ts';
import type { Ending } from '../../../src-shared/model/solution.ts';
import { Supervisor, type SearchEnd, type SearchOptions } from '../../runner/supervisor.ts';
import { MaterialSearch } from './material-search.ts';
import { refineMaterial, type RefineOptions } from './refine-plan.ts';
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

/** A material with less time than this keeps its first plan, as starting and ending a search would take longer. */
const LEAST_SECONDS = 0.05;

function secondsToFinish(timeLimit: number, { maxExtraLength, asFound }: FindOptions): number {
  if (asFound) return 0;
  return maxExtraLength ? Math.min(2, timeLimit / 4) : Math.min(QUICK_FINISH_SECONDS, timeLimit / 10);
}

/** The searches of a job's materials, which take turns. */
class JobSearch {
  readonly materials: MaterialSearch[];
  private readonly job: Job;
  private readonly options: FindOptions;
  private readonly started = performance.now();
  private latest?: { parts: Plan[]; plan: Plan };
  private reported?: SolveProgress;
  private supervisor?: Supervisor;

  constructor(job: Job, options: FindOptions) {
    const { startFrom } = options;
    const lists = cutListsOf(job);
    const earlier = startFrom && checkPlan(job, startFrom).length === 0 ? splitPlan(lists, startFrom) : [];
    this.materials = lists.map((list, index) => new MaterialSearch(list, earlier[index]));
    this.job = job;
    this.options = options;
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** No plan leaves a search but through here. A finishing that spoils a plan is undone. */
  bestPlan(): Plan {
    const parts = this.materials.map((material) => material.bestPlan());
    if (this.latest?.parts.every((part, index) => part === parts[index])) return this.latest.plan;
    const lists = this.materials.map(({ reduction }) => reduction.list);
    const plan = joinPlans(lists, parts);
    const faults = checkPlan(this.job, plan);
    if (faults.length === 0) return (this.latest = { parts, plan }).plan;
    if (!this.materials.some(({ finished }) => finished))
      throw new Error(`The plan failed its check: ${faults.slice(0, 3).join('; ')}`);
    for (const material of this.materials) material.finished = undefined;
    return this.bestPlan();
  }

  /** Searches and finishes one material, by `deadline`. `done` is the share of the materials that have then had a turn. */
  async takeTurn(material: MaterialSearch, deadline: number, done: number): Promise<SearchEnd> {
    const { options } = this;
    const searchEnd = deadline - secondsToFinish(deadline - this.seconds, options);
    const watch = (): Ending | undefined => (this.seconds >= searchEnd ? 'timeLimit' : this.report(material, done));
    const supervisor = (this.supervisor ??= new Supervisor(options.launch));
    const { reduction, incumbent } = material;
    const { ending, detail } = await supervisor.search(reduction.instance, incumbent, { ...options, watch });
    material.tidy();
    const shortest = material.bestPlan();
    const stopped = ending === 'stopped';
    const finishing = {
      maxExtraLength: options.maxExtraLength,
      timeLimit: Math.max(
        QUICK_FINISH_SECONDS / this.materials.length,
        stopped || detail ? 0 : deadline - this.seconds,
      ),
      signal: stopped ? undefined : options.signal,
    };
    const staysAsFound = options.asFound || (stopped && shortest.levels.length > MOST_PATTERNS_AFTER_STOP);
    if (!staysAsFound) material.finished = await refineMaterial(reduction.list, shortest, finishing, supervisor);
    // Only a process that has answered the finishing has nothing more to say about this material.
    if (!material.finished || detail) this.close();
    return { ending: shortest.status === 'optimal' ? 'proved' : ending, detail };
  }

  close(): void {
    this.supervisor?.close();
    this.supervisor = undefined;
  }

  private report(material: MaterialSearch, done: number): Ending | undefined {
    const { onProgress, goodEnough } = this.options;
    const { seconds, reported } = this;
    const isDue = material.hasPlan && seconds >= (reported?.seconds ?? -Infinity) + PROGRESS_SECONDS;
    if (!isDue || (!onProgress && !goodEnough)) return undefined;
    this.reported = { plan: this.bestPlan(), seconds };
    if (this.reported.plan !== reported?.plan) onProgress?.(this.reported);
    if (!goodEnough || seconds < done * goodEnough.afterSeconds) return undefined;
    return gapPercent(material.bestPlan()) < goodEnough.gapPercent ? 'goodEnough' : undefined;
  }
}

/** The job's search ended for the gravest of its materials' reasons. */
const ENDINGS: readonly Ending[] = ['crashed', 'hung', 'outOfMemory', 'stopped', 'timeLimit', 'goodEnough', 'proved'];

/** One search of a valid job, from its first process to its checked plan. */
export async function findPlan(job: Job, options: FindOptions = {}): Promise<Found> {
  const { timeLimit = DEFAULT_TIME_LIMIT, signal } = options;
  const search = new JobSearch(job, options);
  // Small materials are soon proved, and leave their time to the large ones.
  const turns = search.materials.toSorted((a, b) => a.reduction.list.lines.length - b.reduction.list.lines.length);
  const ends: SearchEnd[] = [];
  try {
    for (const [turn, material] of turns.entries()) {
      const left = timeLimit - search.seconds;
      if (turn > 0 && (signal?.aborted || left < LEAST_SECONDS)) {
        const cutShort = signal?.aborted ? 'stopped' : 'timeLimit';
        ends.push({ ending: material.bestPlan().status === 'optimal' ? 'proved' : cutShort });
      } else {
        const deadline = turn === turns.length - 1 ? timeLimit : search.seconds + left / (turns.length - turn);
        ends.push(await search.takeTurn(material, deadline, (turn + 1) / turns.length));
      }
    }
    const ending = ENDINGS.find((each) => ends.some((end) => end.ending === each))!;
    return { plan: search.bestPlan(), ending, seconds: search.seconds, detail: ends.find((end) => end.detail)?.detail };
  } finally {
    search.close();
  }
}
