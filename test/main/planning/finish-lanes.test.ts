import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toPlan } from '../../../src-main/planning/packed-plan.ts';
import { reduceList } from '../../../src-main/planning/reduction.ts';
import { firstFit } from '../../../src-main/solver/heuristics/first-fit.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { knifeMoves } from '../../../src-shared/layout/knife-moves.ts';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { aimOf, lanesOf, makePlan } from '../../../src-shared/model/plan.ts';
import { finishPlan, lettered, validJob } from '../../support/shop-jobs.ts';
import { shortestByBruteForce } from '../solver/brute-force.ts';
import { solved } from '../solver/run-solver.ts';
import { stockJobs } from '../solver/stock-jobs.ts';

const stacking = (kind, maxLevelLength) => ({ machine: { stacking: kind, maxLevelLength } });

/** Levels of `[repeat, 'A|BB|BB', stock]`: the lanes from the edge, each with its pieces end to end. */
function inLanes(job, levels) {
  const piecesOf = (ids) => [...new Set(ids)].map((id) => ({ id, count: ids.split(id).length - 1, rotated: false }));
  const lengthOf = (ids) => [...ids].reduce((sum, id) => sum + job.pieces.find((each) => each.id === id).length, 0);
  const toLevel = ([repeat, text, stock]) => ({
    ...{ repeat, stock, length: Math.max(...text.split('|').map(lengthOf)) },
    pieces: piecesOf(text.replaceAll('|', '')),
    lanes: text.split('|').map((ids) => ({ count: 1, pieces: piecesOf(ids) })),
  });
  return makePlan(job, levels.map(toLevel));
}

function shown({ levels }) {
  const lanes = (level) =>
    lanesOf(level).flatMap(({ count, pieces }) =>
      Array(count).fill(pieces.map((it) => it.id.repeat(it.count)).join('')),
    );
  return levels.map((level) => `${level.repeat}×${lanes(level).join('|')}${level.stock ? ` on ${level.stock}` : ''}`);
}

function firstFitPlan(job) {
  const reduction = reduceList(cutListsOf(job)[0]);
  return toPlan(reduction, firstFit(reduction.instance), 0);
}

describe('stacking', () => {
  it('stays where it saves roll, and goes from a level that has no need of it', () => {
    const job = lettered(
      100,
      [
        [60, 100],
        [40, 25, 4],
        [50, 30, 4],
      ],
      stacking('same'),
    );
    expect(
      shown(
        finishPlan(
          job,
          inLanes(job, [
            [1, 'A|BBBB'],
            [1, 'CC|CC'],
          ]),
        ),
      ),
    ).toEqual(['1×A|BBBB', '2×C|C']);
  });

  it('stays only where no plan with one piece to a lane is as short', async () => {
    let [unstacked, stacked] = [0, 0];
    const onlyToSave = fc.property(stockJobs({ stackings: ['same', 'mixed'] }), (job) => {
      for (const given of [solved(job).plan, firstFitPlan(job)]) {
        const plan = finishPlan(job, given);
        expect(checkPlan(job, plan)).toEqual([]);
        expect(plan.length).toBeLessThanOrEqual(given.length);
        const isStacked = plan.levels.some(({ lanes }) => lanes);
        expect(isStacked).toBe(plan.length < shortestByBruteForce(job));
        if (isStacked) stacked++;
        else if (given.levels.some(({ lanes }) => lanes)) unstacked++;
      }
    });
    await fc.assert(onlyToSave, { seed: 31, numRuns: 300 });
    expect(Math.min(stacked, unstacked)).toBeGreaterThan(10);
  });
});

describe('with lanes', () => {
  it('two patterns join into one of the same length', () => {
    const job = lettered(
      100,
      [
        [60, 100, 4],
        [20, 25, 16],
        [20, 50, 8],
      ],
      stacking('same'),
    );
    const given = inLanes(job, [
      [2, 'A|BBBB|BBBB'],
      [2, 'A|CC|CC'],
    ]);
    expect(shown(finishPlan(job, given))).toEqual(['4×A|CC|BBBB']);
  });

  it('over-run fills a lane to drop a pattern, and is taken out where it drops none', () => {
    const job = (quantity) =>
      lettered(
        100,
        [
          [60, 100, 3],
          [40, 25, quantity, { extra: 3 }],
        ],
        stacking('same'),
      );
    expect(
      shown(
        finishPlan(
          job(11),
          inLanes(job(11), [
            [2, 'A|BBBB'],
            [1, 'A|BBB'],
          ]),
        ),
      ),
    ).toEqual(['3×A|BBBB']);
    expect(shown(finishPlan(job(9), inLanes(job(9), [[3, 'A|BBBB']])))).toEqual(['3×A|BBB']);
  });

  it('lanes of one width keep their knife, and the widest piece leads its lane', () => {
    const job = lettered(
      100,
      [
        [60, 100],
        [55, 100],
        [40, 50, 3],
        [35, 50],
      ],
      stacking('mixed'),
    );
    const given = inLanes(job, [
      [1, 'A|CC'],
      [1, 'B|DC'],
    ]);
    const plan = finishPlan(job, given);
    expect(shown(plan).sort()).toEqual(['1×CC|A', '1×CD|B']);
    expect([knifeMoves(job, given), knifeMoves(job, plan)]).toEqual([3, 2]);
  });
});

describe('with several sources', () => {
  const stock = [
    { id: 'roll', width: 100 },
    { id: 'rest', width: 100, length: 200 },
    { id: 'large', width: 100, length: 110, offcut: true },
    { id: 'small', width: 50, length: 100, offcut: true },
  ];

  it('levels go roll by roll, from the smallest offcut', () => {
    const job = validJob({ stock, pieces: [{ id: 'A', width: 50, length: 100, quantity: 9 }] });
    const given = inLanes(job, [
      [1, 'A|A', 'roll'],
      [1, 'A|A', 'large'],
      [1, 'A|A', 'rest'],
      [1, 'A', 'small'],
      [1, 'A|A', 'roll'],
    ]);
    expect(shown(finishPlan(job, given))).toEqual(['1×A on small', '1×A|A on large', '1×A|A on rest', '2×A|A on roll']);
  });

  it('no more is spent on fewer patterns than there is', () => {
    const pieces = [100, 98].map((length, line) => ({ id: 'AB'[line], width: 50, length, quantity: 2 }));
    const finished = (length) => {
      const job = validJob({ stock: [{ id: 'R', width: 100, length }], pieces });
      return shown(
        finishPlan(
          job,
          inLanes(job, [
            [1, 'A|A', 'R'],
            [1, 'B|B', 'R'],
          ]),
          { maxExtraLength: 5 },
        ),
      );
    };
    expect([finished(200).length, finished(199).length]).toEqual([1, 2]);
  });
});

it('keeps the rules and the allowance under every mix of lanes, stock and over-run, wherever it is stopped', async () => {
  const larger = fc
    .tuple(stockJobs({ stackings: ['none', 'same', 'mixed'], entries: 3 }), fc.integer({ min: 1, max: 40 }), fc.nat(4))
    .map(([job, times, extra]) =>
      validJob({
        ...job,
        pieces: job.pieces.map((each, line) => ({ ...each, extra, quantity: each.quantity * times + line })),
      }),
    );
  const isSound = fc.property(larger, fc.constantFrom(0, 0, 2, 20), fc.nat(150), (job, maxExtraLength, calls) => {
    const given = firstFitPlan(job);
    const plan = finishPlan(job, given, { maxExtraLength, shouldStop: () => calls-- <= 0 });
    expect(checkPlan(job, plan)).toEqual([]);
    expect(aimOf(plan).value).toBeLessThanOrEqual(aimOf(given).value * (1 + maxExtraLength / 100));
    const sources = plan.levels.map(({ stock }) => stock).filter((id, at, all) => at === 0 || id !== all[at - 1]);
    expect(sources).toEqual([...new Set(sources)]);
  });
  await fc.assert(isSound, { seed: 32, numRuns: 250 });
});

it('cuts the panels of a piece one after another', async () => {
  const upTo = (min, max) => fc.integer({ min, max });
  // No last panel fits beside another piece, so nothing keeps any panels apart.
  const wall = fc
    .tuple(upTo(1, 3), upTo(55, 100), upTo(20, 24))
    .map(([whole, last, length]) => [100 * whole + last, length]);
  const lines = fc.array(fc.oneof(wall, fc.tuple(upTo(55, 100), upTo(20, 24))), { minLength: 3, maxLength: 12 });
  const together = fc.property(lines, (lines) => {
    const job = lettered(100, lines, { panelOverlap: 0 });
    const ids = finishPlan(job, firstFitPlan(job)).levels.map(({ pieces }) => pieces[0].id);
    for (const { id } of job.pieces) {
      const places = ids.flatMap((each, place) => (each.startsWith(id) ? place : []));
      expect(places.at(-1) - places[0]).toBe(places.length - 1);
      expect(places.map((place) => ids[place])).toEqual(places.map((place) => ids[place]).sort());
    }
  });
  await fc.assert(together, { seed: 33, numRuns: 100 });
});
