import { toExact } from '../../src-shared/model/exact.ts';
import type { Job, Roll } from '../../src-shared/model/job.ts';
import { rollCost, squareMetres } from '../../src-shared/model/measure.ts';
import { parseJob } from '../../src-shared/parse/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import type { RankedRoll, RollComparison } from '../../src-shared/planning/roll-comparison.ts';
import { shareAmongRolls } from '../../src-shared/planning/share-rolls.ts';
import type { Result } from '../../src-shared/model/problem.ts';

type Solve = (job: Job, index: number) => Promise<Plan>;

async function tryRoll(order: Job, roll: Roll, index: number, solve: Solve): Promise<Result<RankedRoll>> {
  const parsed = parseJob({ ...order, roll });
  if (!parsed.ok) return parsed;
  const job = parsed.value;
  const plan = await solve(job, index);
  // A roll that ends costs a lead trim each time it is changed.
  const share = shareAmongRolls(job, plan);
  if (!share.ok) return share;
  const length = BigInt(toExact(share.value.length));
  const area = squareMetres(length * BigInt(toExact(job.roll.width)), job.unit);
  return { ok: true, value: { index, job, plan, area, cost: rollCost(job, length) } };
}

/** Solves the order on each roll in turn, and ranks the rolls. Their sizes are in the job's unit. */
export async function compareRolls(job: Job, rolls: readonly Roll[], solve: Solve): Promise<RollComparison> {
  const ranked: RankedRoll[] = [];
  const unfit: RollComparison['unfit'] = [];
  for (const [index, roll] of rolls.entries()) {
    const tried = await tryRoll(job, roll, index, solve);
    if (tried.ok) ranked.push(tried.value);
    else unfit.push({ index, roll, problems: tried.problems });
  }
  const currencies = new Set(ranked.flatMap((entry) => entry.job.roll.price?.currency?.toUpperCase() ?? []));
  const byCost = ranked.length > 0 && currencies.size <= 1 && ranked.every(({ cost }) => cost !== undefined);
  ranked.sort(
    (a, b) => (byCost ? a.cost! - b.cost! : 0) || a.area - b.area || a.plan.levels.length - b.plan.levels.length,
  );
  return { rankedBy: byCost ? 'cost' : 'area', ranked, unfit };
}
