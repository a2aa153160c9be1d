// Widths from a hair to most of the roll, which sum to within a hair of it, are past the libraries' tolerances.
import { expect, it } from 'vitest';
import { seededRandom } from '../../../src-main/solver/random.ts';
import { validJob } from '../../support/shop-jobs.ts';
import { shortestByBruteForce } from '../solver/brute-force.ts';
import { runMethod } from './run-method.ts';

const ROLL = 1_628_002;

const jobOf = (pieces) =>
  validJob({
    roll: { width: ROLL / 1000 },
    kerf: 0,
    pieces: pieces.map(([width, length, quantity]) => ({ width: width / 1000, length, quantity, rotate: false })),
  });

/** In whole thousandths, which brute force adds up exactly. */
const shortest = (pieces) =>
  shortestByBruteForce({
    roll: { width: ROLL, edgeTrim: 0, leadTrim: 0 },
    kerf: 0,
    machine: {},
    pieces: pieces.map(([width, length, quantity]) => ({ width, length, quantity })),
  });

function hairlines(seed) {
  const random = seededRandom(seed);
  const upTo = (most) => Math.ceil(most * random());
  const near = (share) => Math.round(share * ROLL) + upTo(7) - 4;
  const widths = [() => upTo(5), () => upTo(4000), () => near(upTo(2) / 3), () => near(1 / 2), () => upTo(ROLL)];
  return Array.from({ length: 5 }, () => [widths[upTo(widths.length) - 1](), upTo(30), upTo(3)]);
}

// prettier-ignore
const ORDERS = [
  [[3010, 16, 2], [4, 21, 2], [868_258, 30, 1], [542_664, 26, 2], [902_377, 7, 2]],
  [[580, 17, 2], [3, 21, 3], [1_085_335, 26, 2], [542_666, 23, 3], [1_085_333, 5, 3]],
  ...Array.from({ length: 150 }, (_, seed) => hairlines(seed)),
];

it.each([{ method: 'compact' }, { lp: 'glpk' }, { lp: 'highs' }, { pricing: 'mip' }])(
  'proves the true optimum of hairline orders with %o',
  async (method) => {
    for (const pieces of ORDERS) {
      const { plan } = await runMethod(jobOf(pieces), method);
      expect.soft(plan, JSON.stringify(pieces)).toMatchObject({ status: 'optimal', length: shortest(pieces) });
    }
  },
);
