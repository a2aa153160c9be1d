import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { repairedBound } from '../../../src-main/solver/ascent/repaired-bound.ts';
import { SoftDuals } from '../../../src-main/solver/ascent/soft-duals.ts';
import { Beam } from '../../../src-main/solver/beam/beam.ts';
import { packingLength } from '../../../src-main/solver/instance.ts';
import { Kernels } from '../../../src-main/solver/kernels/kernels.ts';
import { isSound } from '../../../src-main/solver/packing.ts';
import { seededRandom } from '../../../src-main/solver/random.ts';
import { shopJobs } from '../../support/shop-jobs.ts';
import { withOptimum } from './brute-force.ts';
import { drive, seededJob, solved } from './run-solver.ts';

const kernels = new Kernels();
const tinyJobs = shopJobs({ lines: 5, quantity: 4 }).map(withOptimum);

function softDuals(instance, steps) {
  const soft = new SoftDuals(kernels, instance, 0.001);
  drive(soft.harden(0.001, steps));
  return soft;
}

function beam(instance, width, wholeness = 0) {
  const soft = softDuals(instance, 60);
  const settings = { width, wholeness, variety: 0.001, loss: 0.002, repricings: 5, steps: 4 };
  const packing = drive(new Beam(kernels, instance, soft, settings).run());
  soft.dispose();
  return packing;
}

it('repairs any duals, on any grid, into a bound that never passes the optimum', async () => {
  const random = seededRandom(21);
  let met = 0;
  await fc.assert(
    fc.property(tinyJobs, ({ instance, optimum }) => {
      const soft = softDuals(instance, 60);
      const wild = soft.duals.map((dual) => dual * (4 * random() - 0.5));
      const bounds = [soft.duals, wild, wild.map(() => 1e300)].flatMap((duals) =>
        [3, 17, 1e5].map((cells) => repairedBound(kernels, instance, duals, cells)),
      );
      soft.dispose();
      expect(Math.max(...bounds)).toBeLessThanOrEqual(optimum);
      met += Number(bounds.includes(optimum));
    }),
    { seed: 21, numRuns: 400 },
  );
  expect(met).toBeGreaterThan(100);
});

it('packs every tiny job soundly at any width, and nearly always best when wide', async () => {
  let best = 0;
  await fc.assert(
    fc.property(tinyJobs, ({ instance, optimum }) => {
      const packings = [beam(instance, 1), beam(instance, 3, 0.5), beam(instance, 100)];
      for (const packing of packings) expect(isSound(instance, packing)).toBe(true);
      best += Number(packingLength(instance, packings[2]) === optimum);
    }),
    { seed: 22, numRuns: 300 },
  );
  expect(best).toBeGreaterThan(280);
});

it.each([
  ['no limit', {}],
  ['three knives', { machine: { maxPiecesPerLevel: 3 } }],
  ['exact levels', { step: 100, machine: { exactLevels: true } }],
  ['a fine grid', { step: 0.001 }],
])('bounds long runs within a percent of their optimum without an LP, with %s', (_, kind) => {
  const { instance, incumbent } = solved(seededJob(1, { lines: 10, quantity: 2000, ...kind }));
  const bound = repairedBound(kernels, instance, softDuals(instance, 400).duals, 2 ** 16);
  expect(bound).toBeLessThanOrEqual(incumbent.length);
  expect(bound).toBeGreaterThan(0.99 * incumbent.length);
});
