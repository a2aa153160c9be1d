// What the tests of the back end share: two jobs, and ways to take a result apart.
import { problemsOf } from '../../src-main/storage/refusal.ts';
import type { Bridge, Events } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { parseJob } from '../../src-shared/parse/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import type { Result } from '../../src-shared/model/problem.ts';

export function valueOf<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  return result.value;
}

export function codesOf(result: Result<unknown>) {
  return result.ok ? [] : result.problems.map(({ code }) => code);
}

/** The problem that a user would be told of, or undefined if the work succeeds. */
export async function refusalOf(work: () => unknown) {
  try {
    await work();
  } catch (error) {
    return problemsOf(error)[0];
  }
}

/** Two levels of 900 mm on a roll 1,600 mm wide. */
export function curtains(changes: object = {}): Job {
  const pieces = [
    { id: 'A', name: 'Curtain', width: 500, length: 900, quantity: 4 },
    { id: 'B', name: 'Cushion', width: 450, length: 400, quantity: 2 },
  ];
  const roll = { width: 1600, edgeTrim: 10, material: 'Linen' };
  return valueOf(parseJob({ name: 'Order 1042', roll, kerf: 3, pieces, ...changes }));
}

export const CURTAINS_PLAN: Plan = {
  status: 'optimal',
  length: 1806,
  lowerBound: 1806,
  levels: [
    {
      length: 900,
      repeat: 2,
      pieces: [
        { id: 'A', count: 2, rotated: false },
        { id: 'B', count: 1, rotated: false },
      ],
    },
  ],
};

/** Far too large to prove, so that its search is still running when a test acts. */
export function endlessJob(): Job {
  const size = (seed: number) => (600 + ((seed * seed * 7919) % 8401)) / 10;
  const pieces = Array.from({ length: 1500 }, (_, line) => ({
    width: size(line),
    length: size(3 * line + 1777),
    quantity: 1 + (line % 3),
  }));
  return valueOf(parseJob({ name: 'Endless', roll: { width: 3200 }, kerf: 2, pieces }));
}

/** Resolves once a search that will not end by itself has shown a plan. Its task is called `long`. */
export async function startEndlessSolve({ call, on }: Pick<Bridge, 'call' | 'on'>) {
  const job = endlessJob();
  await call('settings.save', { goodEnoughPercent: 0, timeLimit: 600 });
  const progress = new Promise<Events['solve.progress']>((resolve) => on('solve.progress', resolve));
  const result = call('solve.run', { taskId: 'long', job });
  // A test that kills its host never gets the answer.
  result.catch(() => undefined);
  return { job, result, ...(await progress) };
}
