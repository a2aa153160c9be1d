import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { fromExact, gcd, toExact } from '../../../src-shared/model/exact.ts';
import type { Roll } from '../../../src-shared/model/job.ts';
import type { RollShare, RollUse, Standing } from '../../../src-shared/model/plan.ts';
import type { Problem, Result } from '../../../src-shared/model/problem.ts';
import { fewestRolls, rollsToHold } from './fewest-rolls.ts';
import { countNewRolls } from './roll-loads.ts';
import type { Load, Stock } from './roll-loads.ts';

export function hasRollEnds(roll: Roll): boolean {
  return roll.fullLength !== undefined || (roll.partLengths ?? []).length > 0;
}

/**
 * Shares the patterns of one source among its part rolls, shortest first, and then among as few new rolls as it can
 * find. `standing` is that of their material.
 */
export function shareAmongRolls(patterns: readonly PatternLayout[], standing: Standing): Result<RollShare> {
  const { fullLength, partLengths = [], leadTrim } = patterns[0].roll;
  const roomOn = (length: number): number => Math.max(0, toExact(length) - toExact(leadTrim));
  const parts = [...partLengths.keys()].sort((a, b) => partLengths[a] - partLengths[b]);
  const exact: Stock = {
    sizes: patterns.map(({ pitch }) => toExact(pitch)),
    counts: patterns.map(({ repeat }) => repeat),
    partRooms: parts.map((part) => roomOn(partLengths[part])),
    newRoom: fullLength === undefined ? Infinity : roomOn(fullLength),
  };
  const found = fewestRolls(inCommonSteps(exact));
  if (!found) return { ok: false, problems: [tooLongForRoll(patterns, exact.newRoom)] };

  const { loading, bound } = found;
  const rolls = [
    ...loading.parts
      .map((load, index) => ({ part: parts[index], ...rollUse(patterns, load, 1, partLengths[parts[index]]) }))
      .filter((roll) => roll.runs.length > 0),
    ...loading.fresh.map(({ load, repeat }) => rollUse(patterns, load, repeat, fullLength)),
  ];
  const opened = rolls.reduce((total, roll) => total + roll.repeat, 0);
  return {
    ok: true,
    value: {
      rolls,
      newRolls: countNewRolls(loading),
      newRollsBound: bound,
      anyPlanBound: rollsToHold(leastLevelLength(patterns, standing), exact.partRooms, exact.newRoom),
      length: fromExact(lengthOf(patterns) + BigInt(opened) * BigInt(toExact(leadTrim))),
    },
  };
}

function lengthOf(runs: readonly Pick<PatternLayout, 'pitch' | 'repeat'>[]): bigint {
  return runs.reduce((total, { pitch, repeat }) => total + BigInt(repeat) * BigInt(toExact(pitch)), 0n);
}

/** Names the piece that makes the longest level so long. */
function tooLongForRoll(patterns: readonly PatternLayout[], newRoom: number): Problem {
  const { length, lanes, list } = patterns.reduce((longest, each) => (each.length > longest.length ? each : longest));
  const { piece } = lanes.find(({ along }) => along === length)!.groups[0];
  const room = fromExact(Math.max(0, newRoom - list.kerf));
  const params = { piece: piece.name ?? piece.id, length, room, unit: list.unit };
  return { code: 'levelLongerThanRoll', field: 'roll.fullLength', params };
}

/** What the levels of any plan take of the source at least: nothing, where there are others. */
function leastLevelLength(patterns: readonly PatternLayout[], { length, lowerBound }: Standing): bigint {
  const { list, source } = patterns[0];
  if (list.sources.length > 1) return 0n;
  if (lowerBound === length) return lengthOf(patterns);
  // A very long bound has lost its last digits on its way into a JSON number, so it is rounded down past them.
  const stated = toExact(lowerBound);
  return BigInt(stated - Math.floor(stated / 2 ** 50) - source.leadTrim);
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

function rollUse(patterns: readonly PatternLayout[], load: Load, repeat: number, rollLength?: number): RollUse {
  const cut = load.map(([at, count]) => ({ ...patterns[at], repeat: count })).sort((a, b) => a.index - b.index);
  const runs = cut.map((run) => ({ level: run.index, repeat: run.repeat }));
  const used = lengthOf(cut) + BigInt(patterns[0].source.leadTrim);
  const roll = { repeat, runs, used: fromExact(used) };
  return rollLength === undefined ? roll : { ...roll, left: fromExact(BigInt(toExact(rollLength)) - used) };
}
