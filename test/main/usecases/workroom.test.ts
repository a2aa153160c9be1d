import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeJobFile } from '../../../src-main/orders/job-file.ts';
import { readOrder } from '../../../src-main/usecases/read-order.ts';
import { solve } from '../../../src-main/usecases/solve.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { parseJob } from '../../../src-shared/parse/job.ts';
import { describeProblem } from '../../../src-shared/text/problems.ts';
import { lettered, validJob } from '../../support/shop-jobs.ts';
import { shortestByBruteForce } from '../solver/brute-force.ts';

const solved = async (job) => (await solve(job, { threads: 1 })).value;
const upTo = (min, max) => fc.integer({ min, max });
const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys });
const sizes = (job) => cutListsOf(job)[0].lines.map(({ width, length }) => [width / 1e6, length / 1e6]);

/** The plain job that one material comes to, worked out with no code of the product's. */
function asCut(job, material) {
  const roll = job.stock?.find((entry) => entry.material === material) ?? job.roll;
  const usable = roll.width - 2 * roll.edgeTrim;
  const pieces = job.pieces
    .filter((piece) => piece.material === material)
    .flatMap((piece) => {
      let width = piece.width + (piece.allowance?.width ?? job.allowance?.width ?? 0);
      let length = piece.length + (piece.allowance?.length ?? job.allowance?.length ?? 0);
      if (piece.turned) [width, length] = [length, width];
      const rotate = piece.rotate && !piece.turned && !roll.grain && !roll.designRepeat;
      while (roll.designRepeat && (length + job.kerf) % roll.designRepeat) length += 0.5;
      if (width <= usable || (rotate && length <= usable)) return [{ ...piece, width, length, rotate }];
      const rest = width - usable + (piece.panelOverlap ?? job.panelOverlap);
      return [usable, rest].map((panel) => ({ ...piece, width: panel, length, rotate: false }));
    });
  return { ...job, roll, pieces };
}

it('agrees with brute force under every mix of materials, allowances, repeats, panels and turning', async () => {
  const allowance = some({ width: upTo(0, 2), length: upTo(0, 3) });
  const roll = some(
    { width: upTo(20, 26), edgeTrim: upTo(0, 1), leadTrim: upTo(0, 3), grain: fc.boolean(), designRepeat: upTo(2, 5) },
    ['width'],
  );
  const piece = some(
    {
      ...{ width: upTo(3, 28), length: upTo(2, 22), quantity: upTo(1, 2), material: fc.constantFrom('Silk', 'Felt') },
      ...{ rotate: fc.boolean(), turned: fc.boolean(), allowance, panelOverlap: upTo(0, 3) },
    },
    ['width', 'length', 'material'],
  );
  const jobs = some(
    {
      ...{ roll: roll.map((each) => ({ ...each, material: 'Silk' })), allowance, panelOverlap: upTo(0, 3) },
      stock: roll.map((each) => [{ ...each, material: 'Felt' }]),
      kerf: fc.constantFrom(0, 0.5, 1),
      machine: some({ maxPiecesPerLevel: upTo(1, 3), exactLevels: fc.boolean() }),
      pieces: fc.array(piece, { minLength: 1, maxLength: 4, size: 'max' }),
    },
    ['roll', 'pieces', 'panelOverlap'],
  );
  const agrees = fc.asyncProperty(jobs.map(validJob), async (job) => {
    const { plan, materials } = await solved(job);
    expect(plan.status).toBe('optimal');
    for (const { material, length } of materials) expect(length).toBe(shortestByBruteForce(asCut(job, material)));
    expect(plan.length).toBe(materials.reduce((total, { length }) => total + length, 0));
  });
  await fc.assert(agrees, { seed: 12, numRuns: 150 });
});

const curtains = () =>
  validJob({
    roll: { width: 1400, material: 'Velvet', designRepeat: 640, price: { amount: 18, step: 100 } },
    stock: [{ id: 'lining', material: 'Lining', width: 1370, price: { amount: 5, per: 'yd', step: '1/8 yd' } }],
    allowance: { length: 150 },
    pieces: [
      { id: 'A', width: 700, length: 1200, quantity: 4 },
      { id: 'B', material: ' lining', width: 680, length: 1150, quantity: 4 },
    ],
  });

it('gives each material its roll, proof, length to buy and cost', async () => {
  const { plan, materials, totals } = await solved(curtains());
  expect(plan.levels).toMatchObject([{ material: 'Velvet' }, { material: 'lining', stock: 'lining' }]);
  expect(materials).toMatchObject([
    { status: 'optimal', totals: { length: 3840, toBuy: 3900, cost: 70.2, matching: { length: 1140, cost: 20.52 } } },
    { status: 'optimal', totals: { length: 2600, toBuy: 2628.9, cost: 14.375 } },
  ]);
  expect(totals).toMatchObject({ length: 6440, cost: 84.575 });
});

it('prices paper by its weight', async () => {
  const roll = { grammage: 80, price: { amount: 1.5, per: 'kg' } };
  expect((await solved(lettered(2000, [[2000, 1000, 100]], { roll }))).totals.cost).toBe(24);
});

it('splits into equal panels where the last would be a sliver', () => {
  const wall = (more) => lettered(1000, [[2001, 500]], { panelOverlap: 20, ...more });
  expect(sizes(wall()).map(([width]) => width)).toEqual([1000, 1000, 41]);
  expect(sizes(wall({ equalPanels: true })).map(([width]) => width)).toEqual([681, 681, 679]);
});

it('checks equal panels as it cuts them', async () => {
  const walls = fc.tuple(upTo(11, 90), upTo(0, 7), fc.constantFrom('mm', 'cm', 'in'));
  const isSound = fc.asyncProperty(walls, async ([width, panelOverlap, unit]) => {
    const job = lettered(10, [[width + 0.25, 5]], { unit, panelOverlap, equalPanels: true });
    const widths = sizes(job).map(([each]) => each);
    expect(widths.reduce((total, each) => total + each - panelOverlap, panelOverlap)).toBeCloseTo(width + 0.25);
    expect(checkPlan(job, (await solved(job)).plan)).toEqual([]);
  });
  await fc.assert(isSound, { seed: 3, numRuns: 40 });
});

it('cuts WOF as wide as the roll is usable, with no allowance across', () => {
  const job = lettered(44, [['WOF', 2.5]], { roll: { edgeTrim: 1 }, allowance: { width: 0.5, length: 0.5 } });
  expect(sizes(job)).toEqual([[42, 3]]);
  expect(validJob(job)).toEqual(job);
});

describe('the checker', () => {
  it.each([
    [/names no material/, ({ levels }) => delete levels[0].material],
    [/names no roll/, ({ levels }) => delete levels[1].stock],
    [/piece B was not ordered/, ({ levels }) => levels[0].pieces.push({ id: 'B', count: 1, rotated: false })],
    [/its longest piece is 1920/, ({ levels }) => (levels[0].length = 1350)],
    [/“Velvet”: The length is 1/, ({ materials }) => (materials[0].length = 1)],
    [/must minimise its length/, (plan) => (plan.objective = { measure: 'area', value: 1, lowerBound: 1 })],
    [/it stacks pieces/, ({ levels: [level] }) => (level.lanes = [{ count: 1, pieces: level.pieces }])],
  ])('says %s', async (fault, spoil) => {
    const plan = structuredClone((await solved(curtains())).plan);
    spoil(plan);
    expect(checkPlan(curtains(), plan).join('\n')).toMatch(fault);
  });
});

describe('a job file', () => {
  const reopened = async (text) => (await readOrder({ name: 'a.rollcut', bytes: Buffer.from(text) })).value;

  it.each([
    [1, {}],
    [1, { machine: { stacking: 'none' }, unusedColumns: ['Price'] }],
    [2, { machine: { stacking: 'same' } }],
    [2, { panelOverlap: 0 }],
    [2, { roll: { price: { amount: 1, step: 10 } } }],
  ])('has version %i with %j', (version, more) => {
    expect(JSON.parse(writeJobFile(lettered(100, [[10, 10]], more))).version).toBe(version);
  });

  it('keeps each material’s proof until a rule is edited', async () => {
    const job = lettered(
      100,
      [
        [60, 10, 2, { material: 'Silk' }],
        [70, 20, 2, { material: 'Felt' }],
        [45, 9, 1, { material: 'Felt' }],
      ],
      { allowance: { width: 5 } },
    );
    const { plan } = await solved(job);
    const file = JSON.parse(writeJobFile(job, plan));
    expect(await reopened(JSON.stringify(file))).toMatchObject({ job, plan, notes: [] });
    file.job.allowance.width = 0;
    file.job.roll.width = 140;
    expect(await reopened(JSON.stringify(file))).toMatchObject({ notes: [{ code: 'proofDropped' }] });
  });
});

it.each([
  [{ allowance: { width: 20 } }, { width: 990 }, /cut 1010 mm wide, with its allowance/],
  [{}, { length: 1100, turned: true }, /1100 mm wide.*did not have to lie turned/],
  [{ roll: { width: 1000, designRepeat: 50 } }, { width: 1100, rotate: true }, /design repeat forbids/],
  [{ panelOverlap: 1000 }, { width: 1100 }, /overlap of 1000 mm leaves nothing/],
  [{ panelOverlap: 999.999 }, { width: 900_000 }, /panels, past the limit of 100/],
  [{ roll: { width: 1000, designRepeat: 50 } }, { designRepeat: 60 }, /repeat is 60 mm, and its material’s is 50/],
  [{ roll: undefined, stock: [{ width: 900, material: 'Felt' }] }, { material: 'Silk' }, /no roll of “Silk”/],
  [{ roll: { edgeTrim: 5 }, stock: [{ width: 900 }] }, {}, /Roll width is missing/],
  [{ stock: [{ width: 900 }, { width: 900, offcut: true }] }, {}, /Stock entry 2: An offcut needs its length/],
  [{ stock: [{ id: 2, width: 900 }, { width: 'wide' }] }, {}, /entry 2: Roll width “wide”[^]*already that of entry 1/],
  [{ stock: Array(1001).fill({ width: 900 }) }, {}, /past the limit of 1000 entries/],
  [{ roll: { width: 1000, price: { amount: 1, per: 'kg' } } }, {}, /needs the grammage/],
  [{ machine: { stacking: 'same', exactLevels: true } }, {}, /Stacking needs cuts across a lane/],
  [{ pieces: Array.from({ length: 101 }, (_, material) => ({ width: 1, length: 1, material })) }, {}, /101 materials/],
])('refuses %j with %j', (more, piece, message) => {
  const { problems } = parseJob({ roll: { width: 1000 }, pieces: [{ width: 100, length: 100, ...piece }], ...more });
  expect(problems.map((problem) => describeProblem(problem)).join('\n')).toMatch(message);
});
