// A search needs a plan to start from. Where rolls are limited, finding any plan at all can be a search of its own.
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { type CutList, cutListsOf } from '../../../src-shared/model/cut-list.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { joinPlans, type Level, type Plan } from '../../../src-shared/model/plan.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import type { Shortfall, ShortRefusal } from '../../../src-shared/model/shortage.ts';
import type { Ending, Searched } from '../../../src-shared/model/solution.ts';
import { toLevels, toPacking, toPlan } from '../../planning/packed-plan.ts';
import { reduceList } from '../../planning/reduction.ts';
import { solutionOf, type EndOptions } from '../../planning/roll-ends/solution.ts';
import { fromStock, jobWithout, reduceWithTopUp, shortfallOf } from '../../planning/top-up.ts';
import { Supervisor } from '../../runner/supervisor.ts';
import { areaBound } from '../../solver/area-bound.ts';
import { firstFit } from '../../solver/heuristics/first-fit.ts';
import { Incumbent } from '../../solver/incumbent.ts';
import { findPlan, type FindOptions } from './find-plan.ts';
import { DEFAULT_TIME_LIMIT } from './time-shares.ts';

/** The share of the time that may go to finding out whether the stock is enough. */
const SHARE = 0.8;
/** Once it is proved not to be, the user waits no longer than this for the least to buy, and again for what can be cut. */
const SECONDS_WHEN_SHORT = 2;

interface Supply {
  /** Cut from the stock alone. */
  levels: Level[];
  shortfall?: Shortfall;
}

async function topUp(list: CutList, seconds: number, options: FindOptions): Promise<Supply> {
  const started = performance.now();
  const reduction = reduceWithTopUp(list);
  const { instance } = reduction;
  const incumbent = new Incumbent(instance);
  incumbent.offer(firstFit(instance));
  incumbent.raiseDualBound(areaBound(instance));
  const watch = (): Ending | undefined => {
    const limit = incumbent.dualBound > 0 ? Math.min(seconds / 2, SECONDS_WHEN_SHORT) : seconds;
    return performance.now() - started > 1000 * limit ? 'timeLimit' : undefined;
  };
  const supervisor = new Supervisor(options.launch);
  if (!incumbent.proved && !watch())
    await supervisor.search(instance, incumbent, { ...options, watch }).finally(() => supervisor.close());
  const { packing, dualBound } = incumbent;
  const cut = fromStock(reduction, packing);
  const shortfall = cut.length < packing.length ? shortfallOf(reduction, packing, dualBound) : undefined;
  return { levels: toLevels(reduction, cut), shortfall };
}

function byFirstFit(list: CutList): Supply | undefined {
  const reduction = reduceList(list);
  const packing = firstFit(reduction.instance);
  return packing && { levels: toLevels(reduction, packing) };
}

/** The job's plan from levels that hold all its pieces, and perhaps more. */
function planFrom(job: Job, levels: Level[]): Plan {
  const lists = cutListsOf(job);
  const parts = lists.map(reduceList).map((reduction) => toPlan(reduction, toPacking(reduction, { levels }), 0));
  return joinPlans(lists, parts);
}

function problemOf({ unit }: Job, { material, proved, pieces, buy }: Shortfall): Problem {
  const count = pieces.reduce((total, { quantity }) => total + quantity, 0);
  const params = { material, count, length: buy.length, width: buy.roll.width, unit };
  if (material) return { code: proved ? 'stockShortOf' : 'stockNotFoundOf', params };
  return { code: proved ? 'stockShort' : 'stockNotFound', params };
}

async function cutNow(job: Job, levels: Level[], options: FindOptions & EndOptions): Promise<Searched> {
  const { plan, ending, seconds } = await findPlan(job, {
    ...options,
    startFrom: planFrom(job, levels),
    onProgress: undefined,
  });
  return { ...solutionOf(job, plan, options), ending, seconds };
}

/** A plan to start from, or else what can be cut now, what is short and how much to buy. */
export async function enoughStock(
  job: Job,
  options: FindOptions & EndOptions,
): Promise<{ ok: true; value: Plan } | ShortRefusal> {
  const { timeLimit = DEFAULT_TIME_LIMIT, startFrom } = options;
  if (startFrom && checkPlan(job, startFrom).length === 0) return { ok: true, value: startFrom };
  const started = performance.now();
  const secondsLeft = (share: number): number => Math.max(0, share * timeLimit - (performance.now() - started) / 1000);
  const lists = cutListsOf(job);
  const quick = lists.map(byFirstFit);
  const supplies: Supply[] = [];
  for (const [index, list] of lists.entries()) {
    const searches = quick.slice(index).filter((supply) => !supply).length;
    supplies.push(quick[index] ?? (await topUp(list, secondsLeft(SHARE) / searches, options)));
  }
  const levels = supplies.flatMap((supply) => supply.levels);
  const materials = supplies.flatMap(({ shortfall }) => shortfall ?? []);
  if (materials.length === 0) return { ok: true, value: planFrom(job, levels) };
  const smaller = jobWithout(job, lists, materials);
  const seconds = Math.min(secondsLeft(1), SECONDS_WHEN_SHORT);
  const now = smaller && (await cutNow(smaller, levels, { ...options, timeLimit: seconds }));
  return { ok: false, problems: materials.map((shortfall) => problemOf(job, shortfall)), shortage: { materials, now } };
}
