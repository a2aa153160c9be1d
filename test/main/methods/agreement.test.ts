import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { toPlan } from '../../../src-main/planning/packed-plan.ts';
import { reduceList } from '../../../src-main/planning/reduction.ts';
import { solveCompact } from '../../../src-main/solver/classical/compact.ts';
import { glpkMip } from '../../../src-main/solver/classical/glpk-mip.ts';
import { loadGlpk } from '../../../src-main/solver/classical/load-method.ts';
import { METHOD_CHOICES } from '../../../src-main/solver/classical/method.ts';
import { packingLength } from '../../../src-main/solver/instance.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { shopJobs } from '../../support/shop-jobs.ts';
import { runMethod } from './run-method.ts';

// Hundreds of solves to a test, which a busy machine stretches.
vi.setConfig({ testTimeout: 600_000 });

const { start, lp, pricing, columns, branching } = METHOD_CHOICES;
const COMBINATIONS = Object.entries({ start: [undefined, ...start], lp, pricing, columns, branching }).reduce(
  (methods, [part, words]) => methods.flatMap((method) => words.map((word) => ({ ...method, [part]: word }))),
  [{}],
);

/** Most small jobs end at the root, where the parts hardly differ. These need a tree, and their first plan is beaten. */
async function jobsThatBranch(count, seed) {
  const jobs = [];
  for (const job of await fc.sample(shopJobs({ lines: 6, quantity: 3 }), { seed, numRuns: 100 * count })) {
    const { plan, counters } = await runMethod(job, { branching: 'pairs' });
    const first = await runMethod(job, { method: 'bfdh' });
    if (counters.nodes > 1 && plan.length < first.plan.length && jobs.push(job) === count) break;
  }
  expect(jobs).toHaveLength(count);
  return jobs;
}

async function expectAgreement(job, methods) {
  // The library's own word, which owes nothing to the search under test.
  const { instance } = reduceList(cutListsOf(job)[0]);
  const { packing, bound } = solveCompact(instance, glpkMip(await loadGlpk()), 100);
  expect(packingLength(instance, packing)).toBe(bound);
  const { plan: compact } = await runMethod(job, { method: 'compact' });
  expect(compact).toMatchObject({
    status: 'optimal',
    length: toPlan(reduceList(cutListsOf(job)[0]), packing, 0).length,
  });
  expect(checkPlan(job, compact)).toEqual([]);
  for (const method of methods) {
    const { plan } = await runMethod(job, method);
    expect({ ...plan, faults: checkPlan(job, plan) }, JSON.stringify({ method, job })).toMatchObject({
      status: 'optimal',
      length: compact.length,
      faults: [],
    });
  }
}

it('has every exact combination prove the compact model’s optimum, on jobs that need a tree', async () => {
  expect(COMBINATIONS).toHaveLength(216);
  for (const job of await jobsThatBranch(3, 7)) await expectAgreement(job, COMBINATIONS);
});

it('has the combinations, taken in turn, agree on many more such jobs', async () => {
  // The stride has no divisor in common with their number, so none comes twice.
  for (const [index, job] of (await jobsThatBranch(40, 8)).entries()) {
    const methods = [0, 1, 2].map((turn) => COMBINATIONS[(35 * (3 * index + turn)) % COMBINATIONS.length]);
    await expectAgreement(job, methods);
  }
});

it('has the three branching rules agree with the compact model under every mix of rules', async () => {
  const rules = branching.map((rule) => ({ branching: rule }));
  await fc.assert(
    fc.asyncProperty(shopJobs({ lines: 5, quantity: 3 }), (job) => expectAgreement(job, rules)),
    { seed: 9, numRuns: 200 },
  );
});
