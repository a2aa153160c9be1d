import * as fc from 'fast-check';
import { parseJob } from '../../src-shared/parse/job.ts';
import { makePlan } from '../../src-shared/model/plan.ts';
import { toPlan } from '../../src-main/planning/packed-plan.ts';
import { reduceList } from '../../src-main/planning/reduction.ts';
import { decreasingHeight } from '../../src-main/solver/classical/level-heuristics.ts';
import { finishLevels } from '../../src-main/planning/finish-plan.ts';
import { cutListsOf } from '../../src-shared/model/cut-list.ts';

export function validJob(input) {
  const parsed = parseJob(input);
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.problems));
  return parsed.value;
}

/** A job from lines of `[width, length, quantity, more fields]`, named A, B, C and so on. */
export function lettered(rollWidth, lines, more = {}) {
  const pieces = lines.map(([width, length, quantity = 1, rest], index) => ({
    id: String.fromCharCode(65 + index),
    width,
    length,
    quantity,
    ...rest,
  }));
  return validJob({ ...more, roll: { width: rollWidth, ...more.roll }, pieces });
}

/** A plan from levels of `[repeat, 'AAB']`, with no piece turned. */
export function planOf(job, levels, lowerBound = 0) {
  const toLevel = ([repeat, ids]) => ({
    repeat,
    length: Math.max(...job.pieces.filter(({ id }) => ids.includes(id)).map(({ length }) => length)),
    pieces: [...new Set(ids)].map((id) => ({ id, count: ids.split(id).length - 1, rotated: false })),
  });
  return makePlan(job, levels.map(toLevel), lowerBound);
}

export function nextFitPlan(job) {
  const reduction = reduceList(cutListsOf(job)[0]);
  return toPlan(reduction, decreasingHeight(reduction.instance, 'nfdh'), 0);
}

export function finishPlan(job, plan, options) {
  return makePlan(job, finishLevels(cutListsOf(job)[0], plan.levels, options), plan.lowerBound);
}

const upTo = (min, max) => fc.integer({ min, max });

/** Jobs under every mix of the machine limits, rotation, kerf and trims. */
export function shopJobs({ lines, quantity, extra = 0 }) {
  const piece = fc.record({
    width: upTo(2, 20),
    length: upTo(2, 14),
    quantity: upTo(1, quantity),
    rotate: fc.boolean(),
    extra: fc.oneof(fc.constant(0), upTo(0, extra)),
  });
  const limits = { maxPiecesPerLevel: upTo(1, 5), maxLevelLength: upTo(14, 18), exactLevels: fc.boolean() };
  return fc
    .record({
      roll: fc.record({ width: upTo(22, 40), edgeTrim: upTo(0, 1), leadTrim: upTo(0, 3) }),
      kerf: fc.constantFrom(0, 0.5, 1),
      machine: fc.record(limits, { requiredKeys: [] }),
      pieces: fc.array(piece, { minLength: 1, maxLength: lines, size: 'max' }),
    })
    .map(validJob);
}
