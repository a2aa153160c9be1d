import { expect, it } from 'vitest';
import { HighsProgram } from '../../../src-main/solver/classical/highs-program.ts';
import { loadHighs } from '../../../src-main/solver/classical/load-method.ts';
import { Incumbent } from '../../../src-main/solver/incumbent.ts';
import { solve } from '../../../src-main/solver/loop/solve.ts';
import { ALONE, drive, seededJob, solved } from '../solver/run-solver.ts';

it('neither fails nor claims a proof where a library leaves the LP undecided', async () => {
  const highs = await loadHighs();
  const { instance, incumbent: best } = solved(seededJob(1, { lines: 8, quantity: 50 }));
  const lp = (settings) => {
    const program = new HighsProgram(highs, settings);
    program.model.options.set({ simplex_iteration_limit: 0 });
    return program;
  };
  const incumbent = new Incumbent(instance);
  drive(solve(instance, incumbent, ALONE, { lp }));
  expect(incumbent.dualBound).toBeLessThan(best.length);
  expect(incumbent.proved).toBe(false);
});
