import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadsOf } from '../../src-shared/layout/loads.ts';
import { nextRun } from '../../src-renderer/screens/cutting/next-run.ts';
import { solutionOf } from '../../src-main/planning/roll-ends/solution.ts';
import { nextFitPlan, shopJobs } from '../support/shop-jobs.ts';

test('ticking off what it names leads through every roll’s levels in order', async () => {
  const lengths = fc.integer({ min: 25, max: 90 });
  const stock = fc.option(fc.record({ fullLength: lengths, partLengths: fc.array(lengths, { maxLength: 2 }) }));
  const walk = fc.property(shopJobs({ lines: 4, quantity: 30 }), stock, (job, ends) => {
    const plan = nextFitPlan(job);
    const rolls = loadsOf(solutionOf({ ...job, roll: { ...job.roll, ...ends } }, plan));
    const levelsCut = plan.levels.map(() => 0);
    for (const [index, { runs }] of rolls.flatMap((roll) => Array(roll.repeat).fill(roll)).entries()) {
      for (const run of runs) {
        for (let levelsLeft = run.repeat; levelsLeft > 0; levelsLeft--) {
          const startsRoll = run === runs[0] && levelsLeft === run.repeat;
          const expected = { pattern: run.level, levelsLeft, rollNumber: index + 1, startsRoll };
          expect(nextRun(rolls, levelsCut)).toMatchObject(expected);
          levelsCut[run.level]++;
        }
      }
    }
    expect(nextRun(rolls, levelsCut)).toBeUndefined();
  });
  await fc.assert(walk, { seed: 5, numRuns: 150 });
});
