import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { shopJobs, validJob } from '../../support/shop-jobs.ts';
import { shortestByBruteForce } from './brute-force.ts';
import { solved } from './run-solver.ts';

function provedLength(job) {
  const { plan } = solved(job);
  expect(checkPlan(job, plan)).toEqual([]);
  expect(plan.status).toBe('optimal');
  return plan.length;
}

const agreesWithBruteForce = (job) => void expect(provedLength(job)).toBe(shortestByBruteForce(job));

describe('the solver proves the length that brute force finds', () => {
  it('with quantities, rotation and kerf', async () => {
    const jobs = shopJobs({ lines: 5, quantity: 4 }).map((job) => ({ ...job, machine: {} }));
    await fc.assert(fc.property(jobs, agreesWithBruteForce), { seed: 1, numRuns: 2000 });
  });

  it('under every mix of the machine limits', async () => {
    await fc.assert(fc.property(shopJobs({ lines: 5, quantity: 4 }), agreesWithBruteForce), { seed: 2, numRuns: 2000 });
  });

  it('with more lines of one piece each', async () => {
    await fc.assert(fc.property(shopJobs({ lines: 10, quantity: 1 }), agreesWithBruteForce), { seed: 3, numRuns: 500 });
  });

  it('where the widths are finer than the pricing table', async () => {
    const finer = (job, offsets) =>
      validJob({
        ...job,
        roll: { ...job.roll, width: 1000 * job.roll.width },
        pieces: job.pieces.map((piece, line) => ({
          ...piece,
          width: 1000 * piece.width + offsets[line],
          length: 1000 * piece.length,
        })),
        machine: { maxPiecesPerLevel: job.machine.maxPiecesPerLevel },
      });
    const offsets = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 5, maxLength: 5 });
    await fc.assert(
      fc.property(shopJobs({ lines: 5, quantity: 4 }), offsets, (job, by) => agreesWithBruteForce(finer(job, by))),
      { seed: 4, numRuns: 500 },
    );
  });
});

describe('a proved plan is never made longer by', () => {
  const turning = (rotate) => (job) => ({ ...job, pieces: job.pieces.map((piece) => ({ ...piece, rotate })) });
  const same = (job) => job;
  it.each([
    ['allowing rotation', turning(false), turning(true)],
    ['a wider roll', same, (job) => ({ ...job, roll: { ...job.roll, width: job.roll.width + 3 } })],
    ['a smaller kerf', (job) => ({ ...job, kerf: job.kerf + 0.5 }), same],
    ['lifting the machine limits', same, (job) => ({ ...job, machine: {} })],
  ])('%s', async (_, tighter, looser) => {
    await fc.assert(
      fc.property(shopJobs({ lines: 8, quantity: 30 }), (job) => {
        expect(provedLength(looser(job))).toBeLessThanOrEqual(provedLength(tighter(job)));
      }),
      { seed: 5, numRuns: 150 },
    );
  });
});
