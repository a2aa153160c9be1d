import { fromExact, toExact } from '../../src-shared/model/exact.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { makePlan, type Plan } from '../../src-shared/model/plan.ts';
import { ordersApart } from './combine.ts';

export interface CutApart {
  /** The roll that the orders take one by one, each with its own lead trim. */
  length: number;
  /** Proved: cutting them apart takes at least this. */
  lowerBound: number;
  orders: { order: string; length: number }[];
  /** Their levels as one plan of the combined job. A solve that starts from it never does worse than cutting apart. */
  plan: Plan;
}

/** Solves each order of a combined job by itself, on the same roll and machine. */
export async function lengthApart(combined: Job, solve: (job: Job) => Promise<Plan>): Promise<CutApart> {
  const solved: { order: string; plan: Plan }[] = [];
  for (const job of ordersApart(combined)) solved.push({ order: job.name ?? '', plan: await solve(job) });
  const total = (figure: 'length' | 'lowerBound'): number =>
    fromExact(solved.reduce((sum, { plan }) => sum + BigInt(toExact(plan[figure])), 0n));
  const levels = solved.flatMap(({ plan }) => plan.levels);
  return {
    length: total('length'),
    lowerBound: total('lowerBound'),
    orders: solved.map(({ order, plan }) => ({ order, length: plan.length })),
    plan: makePlan(combined, levels, 0),
  };
}
