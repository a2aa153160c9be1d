import { expect, it } from 'vitest';
import { HighsProgram } from '../../../src-main/solver/classical/highs-program.ts';
import { loadHighs } from '../../../src-main/solver/classical/load-method.ts';
import { Scoreboard } from '../../../src-main/solver/scoreboard.ts';
import { solve } from '../../../src-main/solver/solve.ts';
import { ALONE, drive, seededJob, solved } from '../solver/run-solver.ts';

it('neither fails nor claims a proof where a library leaves the LP undecided', async () => {
  const highs = await loadHighs();
  const { instance, score: best } = solved(seededJob(1, { lines: 8, quantity: 50 }));
  const lp = (settings) => {
    const program = new HighsProgram(highs, settings);
    program.model.options.set({ simplex_iteration_limit: 0 });
    return program;
  };
  const score = new Scoreboard(instance);
  drive(solve(instance, score, ALONE, { lp }));
  expect(score.bound).toBeLessThan(best.length);
  expect(score.proved).toBe(false);
});
