import type { Job, Roll, Unit } from '../../src-shared/model/job.ts';
import { currencyOf } from '../../src-shared/model/materials.ts';
import { refuse, type Result } from '../../src-shared/model/problem.ts';
import type { RankedRoll, RollComparison } from '../../src-shared/model/solution.ts';
import { holdInUnit, measuredJob, shownUnit } from '../../src-shared/model/units.ts';
import { parseJob } from '../../src-shared/parse/job.ts';
import { usageOf } from '../../src-shared/text/saving.ts';
import { solve, type SolveOptions } from './solve.ts';
import { timeShares } from './solving/time-shares.ts';

export interface RollInUnit {
  unit: Unit;
  roll: Roll;
}

/** The order on each roll, all in one unit that holds every size exactly. */
function onEachRoll(order: Job, rolls: readonly RollInUnit[]): Job[] | undefined {
  const measured = rolls.map((each) => ({ ...measuredJob(order), roll: measuredJob({ ...order, ...each }).roll }));
  return [order.unit, 'mm' as const]
    .map((unit) => measured.map((job) => holdInUnit(job, [unit], shownUnit(order))))
    .find((jobs) => jobs.every((job) => job !== undefined));
}

/** Solves the order on each roll in place of its own, in turn, and ranks the rolls. */
export async function compareRolls(
  order: Job,
  rolls: readonly RollInUnit[],
  options: SolveOptions = {},
): Promise<Result<RollComparison>> {
  const jobs = onEachRoll(order, rolls);
  if (!jobs) return refuse('noCommonUnit');
  const secondsFor = timeShares(options.timeLimit);
  const ranked: RankedRoll[] = [];
  const unfit: RollComparison['unfit'] = [];
  for (const [index, candidate] of jobs.entries()) {
    const parsed = parseJob(candidate);
    const timeLimit = secondsFor(1 / (jobs.length - index));
    const solved = parsed.ok ? await solve(parsed.value, { ...options, timeLimit }) : parsed;
    if (solved.ok && !solved.value.rollFault) {
      const { job, plan, materials, rolls: share, totals } = solved.value;
      const { area, cost } = usageOf(solved.value);
      ranked.push({ index, job, plan, materials, rolls: share, totals, area, cost });
    } else
      unfit.push({ index, roll: candidate.roll!, problems: solved.ok ? [solved.value.rollFault!] : solved.problems });
  }
  const currencies = new Set(ranked.flatMap(({ job }) => currencyOf(job)?.toUpperCase() ?? []));
  const byCost = ranked.length > 0 && currencies.size <= 1 && ranked.every(({ cost }) => cost !== undefined);
  ranked.sort(
    (a, b) => (byCost ? a.cost! - b.cost! : 0) || a.area - b.area || a.plan.levels.length - b.plan.levels.length,
  );
  return { ok: true, value: { unit: jobs[0].unit, rankedBy: byCost ? 'cost' : 'area', ranked, unfit } };
}
