import { fromExact, gcd, toExact } from '../../../src-shared/model/exact.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { exactLength } from '../../../src-shared/model/plan.ts';
import type { Plan } from '../../../src-shared/model/plan.ts';
import type { Problem, Result } from '../../../src-shared/model/problem.ts';
import { fewestRolls, rollsToHold } from './fewest-rolls.ts';
import { countNewRolls } from './roll-loads.ts';
import type { Load, Stock } from './roll-loads.ts';
import type { RollShare, RollUse } from '../../../src-shared/model/plan.ts';

export function hasRollEnds({ roll }: Job): boolean {
  return roll.fullLength !== undefined || (roll.partLengths ?? []).length > 0;
}

/** Shares the plan's levels among the part rolls, shortest first, and then among as few new rolls as it can find. */
export function shareAmongRolls(job: Job, plan: Plan): Result<RollShare> {
  const { fullLength, partLengths = [], leadTrim } = job.roll;
  const roomOn = (length: number): number => Math.max(0, toExact(length) - toExact(leadTrim));
  const parts = [...partLengths.keys()].sort((a, b) => partLengths[a] - partLengths[b]);
  const exact: Stock = {
    sizes: plan.levels.map((level) => toExact(level.length) + toExact(job.kerf)),
    counts: plan.levels.map((level) => level.repeat),
    partRooms: parts.map((part) => roomOn(partLengths[part])),
    newRoom: fullLength === undefined ? Infinity : roomOn(fullLength),
  };
  const found = fewestRolls(inCommonSteps(exact));
  if (!found) return { ok: false, problems: [tooLongForRoll(job, plan, exact.newRoom)] };

  const { loading, bound } = found;
  const rolls = [
    ...loading.parts
      .map((load, index) => ({ part: parts[index], ...rollUse(job, plan, load, 1, partLengths[parts[index]]) }))
      .filter((roll) => roll.runs.length > 0),
    ...loading.fresh.map(({ load, repeat }) => rollUse(job, plan, load, repeat, fullLength)),
  ];
  const laterRolls = rolls.reduce((total, roll) => total + roll.repeat, -1);
  return {
    ok: true,
    value: {
      rolls,
      newRolls: countNewRolls(loading),
      newRollsBound: bound,
      anyPlanBound: rollsToHold(leastLevelLength(job, plan), exact.partRooms, exact.newRoom),
      length: fromExact(exactLength(job, plan.levels) + BigInt(laterRolls) * BigInt(toExact(leadTrim))),
    },
  };
}

/** Names the piece that makes the plan's longest level so long. */
function tooLongForRoll({ pieces, kerf, unit }: Job, { levels }: Plan, newRoom: number): Problem {
  const { length, pieces: held } = levels.reduce((longest, level) => (level.length > longest.length ? level : longest));
  const piece = pieces.find((line) =>
    held.some(({ id, rotated }) => id === line.id && (rotated ? line.width : line.length) === length),
  );
  const room = fromExact(Math.max(0, newRoom - toExact(kerf)));
  const params = { piece: piece?.name ?? piece?.id ?? '', length, room, unit };
  return { code: 'levelLongerThanRoll', field: 'roll.fullLength', params };
}

/** The roll that the levels of any plan take at least. */
function leastLevelLength(job: Job, plan: Plan): bigint {
  // A very long bound has lost its last digits on its way into a JSON number, so it is rounded down past them.
  const stated = toExact(plan.lowerBound);
  const bound =
    plan.status === 'optimal' ? exactLength(job, plan.levels) : BigInt(stated - Math.floor(stated / 2 ** 50));
  return bound - BigInt(toExact(job.roll.leadTrim));
}

function inCommonSteps(stock: Stock): Stock {
  const step = stock.sizes.reduce(gcd, 0);
  const inSteps = (size: number): number => Math.floor(size / step);
  return {
    sizes: stock.sizes.map(inSteps),
    counts: stock.counts,
    partRooms: stock.partRooms.map(inSteps),
    newRoom: inSteps(stock.newRoom),
  };
}

function rollUse(job: Job, plan: Plan, load: Load, repeat: number, rollLength: number | undefined): RollUse {
  const runs = load.map(([level, count]) => ({ level, repeat: count })).sort((a, b) => a.level - b.level);
  const used = exactLength(
    job,
    runs.map((run) => ({ ...plan.levels[run.level], repeat: run.repeat })),
  );
  const roll = { repeat, runs, used: fromExact(used) };
  return rollLength === undefined ? roll : { ...roll, left: fromExact(BigInt(toExact(rollLength)) - used) };
}
