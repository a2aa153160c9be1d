import { expect, it } from 'vitest';
import { glpkMip } from '../../../src-main/solver/classical/glpk-mip.ts';
import { loadGlpk } from '../../../src-main/solver/classical/load-method.ts';
import { Mip } from '../../../src-main/solver/classical/mip.ts';

it.each([0, 1, 2, 3])('gives the same solution after GLPK has broken down %i times', async (breakdowns) => {
  const glpk = await loadGlpk();
  const brokenDown = { result: { status: glpk.GLP_UNDEF, z: 0, vars: {} } };
  const solve = (model, options) => (breakdowns-- > 0 ? brokenDown : glpk.solve(model, options));
  const mip = new Mip();
  const [x, y] = [mip.addVariable(-5, 9), mip.addVariable(-4, 9)];
  mip.addRow(
    -Infinity,
    [
      [x, 6],
      [y, 4],
    ],
    24,
  );
  mip.addRow(
    -Infinity,
    [
      [x, 1],
      [y, 2],
    ],
    6,
  );
  const { values, bound } = glpkMip({ ...glpk, solve })(mip, 100);
  expect(values.map(Math.abs)).toEqual([4, 0]);
  expect(bound).toBe(-20);
});
