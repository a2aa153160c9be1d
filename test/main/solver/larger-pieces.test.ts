import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { reduceList } from '../../../src-main/planning/reduction.ts';
import { firstFit } from '../../../src-main/solver/heuristics/first-fit.ts';
import { withLargerPieces } from '../../../src-main/solver/heuristics/larger-pieces.ts';
import { packingLength } from '../../../src-main/solver/instance.ts';
import { isSound, remainderOf } from '../../../src-main/solver/packing.ts';
import { shopJobs } from '../../support/shop-jobs.ts';

const areaOf = ({ shapes }, wanted) =>
  wanted.reduce((total, count, item) => {
    const { width, length } = shapes.find((shape) => shape.item === item);
    return total + count * width * length;
  }, 0);

it('swaps larger pieces into levels, which stay sound and no longer', async () => {
  let swaps = 0;
  await fc.assert(
    fc.property(shopJobs({ lines: 12, quantity: 30 }), (job) => {
      const { instance } = reduceList(cutListsOf(job)[0]);
      const half = instance.demands.map((demand) => demand >> 1);
      const runs = firstFit(instance, half);
      const wanted = [...remainderOf(instance, runs).demands];
      const before = areaOf(instance, wanted);
      const levels = withLargerPieces(instance, runs, wanted);
      swaps += Number(areaOf(instance, wanted) < before);
      expect(packingLength(instance, levels)).toBe(packingLength(instance, runs));
      expect(isSound(instance, [...levels, ...firstFit(instance, wanted)])).toBe(true);
    }),
    { seed: 31, numRuns: 300 },
  );
  expect(swaps).toBeGreaterThan(50);
});
