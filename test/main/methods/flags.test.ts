import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkPlan, InvalidJobError, solve } from '../../../src-main/hosts/library/index.ts';
import { drawTree } from '../../../src-main/usecases/solving/draw-tree.ts';
import { folderWith, rollcut, rollcutJson } from '../../support/command.ts';

const jobOf = (width, lines) => ({
  roll: { width, leadTrim: 100 },
  pieces: lines.map(([width, length, quantity]) => ({ width, length, quantity })),
});
/** First fit takes 23 of roll after the lead trim, and the best plan 22. */
const FIVE = jobOf(10, [
  [5, 9],
  [7, 8],
  [3, 7],
  [5, 6],
  [2, 5],
]);
/** Its LP bound is 5% under its optimum, so a proof needs a tree. */
const GAPPED = jobOf(100, [
  [23, 25, 1],
  [50, 20, 3],
  [55, 38, 3],
  [32, 60, 1],
  [26, 46, 3],
  [56, 19, 2],
  [36, 19, 1],
]);
const MANY = jobOf(
  1000,
  Array.from({ length: 150 }, (_, line) => [101 + ((line * 37) % 400), 50 + line]),
);

describe('on the command line', () => {
  it('gives a heuristic’s own plan, with a valid bound', async () => {
    const plan = await rollcutJson('solve job.json --method ffdh', folderWith({ 'job.json': FIVE }));
    expect(plan).toMatchObject({ status: 'feasible', length: 123 });
    expect(plan.lowerBound).toBeLessThanOrEqual(122);
    expect(plan).not.toHaveProperty('stats');
  });

  it.each(['--method compact', '--lp highs --start knapsack', '--lp glpk --pricing mip --columns first'])(
    'proves the optimum with %s, in a process of its own',
    async (flags) => {
      const plan = await rollcutJson(`solve job.json ${flags} --time-limit 100`, folderWith({ 'job.json': FIVE }));
      expect(plan).toMatchObject({ status: 'optimal', length: 122 });
    },
  );

  it('gives the figures of the search, and draws its tree', async () => {
    const folder = folderWith({ 'job.json': GAPPED });
    const plan = await rollcutJson('solve job.json --stats --branching pairs --tree tree.svg', folder);
    const { rootBound, nodes, depth, columns, pricingRounds, seconds } = plan.stats;
    expect(plan).not.toHaveProperty('tree');
    expect(rootBound).toBeGreaterThan(100);
    expect(rootBound).toBeLessThan(plan.length);
    expect(Math.min(nodes - 1, depth, columns, pricingRounds, seconds.master, seconds.pricing)).toBeGreaterThan(0);
    const svg = readFileSync(join(folder, 'tree.svg'), 'utf8');
    expect(svg).toMatch(new RegExp(`>root<.*>bound ${rootBound}<.*>branched<`));
    expect(svg).toMatch(/>≥ \d levels? with \d+×\d+, /);
    expect(svg).toContain('closed: ');
    expect(svg).not.toContain('still open');
    expect((await rollcut('solve job.json --stats', folder)).stdout).toMatch(/Root bound +\d+ mm\nNodes +\d/);
  });

  it.each([
    ['job.json --lp cplex', '--lp must be one of builtin, highs, glpk'],
    ['job.json --method nfdh --branching pairs', '“branching” is a choice within branch-and-price'],
    ['job.json --method compact --max-extra-length 1', '“extra length” is a choice within branch-and-price'],
    ['job.json --method bfdh --choices', '“choices” is a choice within branch-and-price'],
    ['job.json --tree job.json', 'would overwrite job.json'],
    ['large.json --method compact', 'too large for the compact model, which takes at most 500 pieces. It has 501'],
  ])('refuses %s', async (words, message) => {
    const folder = folderWith({ 'job.json': FIVE, 'large.json': jobOf(10, [[3, 3, 501]]) });
    const { status, stdout, stderr } = await rollcut(`solve ${words}`, folder);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(message);
  });

  it('says so when first fit stands in for a method that had no plan in time', async () => {
    const folder = folderWith({ 'job.json': MANY });
    const { status, stdout, stderr } = await rollcut('solve job.json --method compact --time-limit 0.2 --json', folder);
    expect(status).toBe(0);
    expect(stderr).toContain('this is a first-fit plan');
    expect(checkPlan(MANY, JSON.parse(stdout))).toEqual([]);
  });
});

describe('in the library', () => {
  it('takes the same choices', async () => {
    expect((await solve(FIVE, { method: 'nfdh' })).length).toBe(123);
    const solution = await solve(GAPPED, { branching: 'patterns', stats: true, tree: true });
    expect(solution.status).toBe('optimal');
    expect(solution.stats.nodes).toBeGreaterThan(1);
    expect(solution.tree).toMatch(/^<svg /);
  });

  it('says so when first fit stands in, and only then', async () => {
    expect((await solve(MANY, { method: 'compact', timeLimit: 0.2 })).firstFitInstead).toBe(true);
    expect(await solve(FIVE, { method: 'nfdh' })).not.toHaveProperty('firstFitInstead');
  });

  it('rejects a word that it does not know, and parts that do not go together', async () => {
    await expect(solve(FIVE, { pricing: 'magic' })).rejects.toThrow('pricing must be one of dp, mip.');
    await expect(solve(FIVE, { method: 'compact', lp: 'highs' })).rejects.toThrow(InvalidJobError);
  });

  it('stops in the middle of a library’s solve, which would take hours', async () => {
    const solution = await solve(MANY, { method: 'compact', timeLimit: 10_000, signal: AbortSignal.timeout(1500) });
    expect(solution.status).toBe('feasible');
    expect(checkPlan(MANY, solution)).toEqual([]);
  });
});

it('draws a tree with no box over another, and says where it is not drawn in full', () => {
  const nodes = [undefined, 0, 0, 1, 1, 2, 2].map((parent, id) => ({
    parent,
    bound: id,
    fate: id < 4 ? 'branched' : 'bound',
  }));
  const svg = drawTree({ nodes, length: 9, unit: 'mm' });
  const corners = Array.from(svg.matchAll(/<g class="\w+" transform="translate\((\S+) (\S+)\)"/g), ([, x, y]) => [
    +x,
    +y,
  ]);
  const [, width, height] = svg.match(/<rect width="(\d+)" height="(\d+)"/);
  const overlapping = ([x, y]) =>
    corners.filter(([a, b]) => Math.abs(a - x) < width && Math.abs(b - y) < height).length;
  expect(corners.map(overlapping)).toEqual(nodes.map(() => 1));
  expect(svg.match(/the rest is not drawn/g)).toHaveLength(1);
});
