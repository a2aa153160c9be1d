import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { fromExact, gcd, toExact } from '../../../src-shared/model/exact.ts';
import type { Roll } from '../../../src-shared/model/job.ts';
import type { AnyRoll } from '../../../src-shared/model/materials.ts';
import type { RollShare, RollUse, Standing } from '../../../src-shared/model/plan.ts';
import { refuse, type Problem, type Result } from '../../../src-shared/model/problem.ts';
import { fewestRolls, rollsToHold, type FewestRolls } from './fewest-rolls.ts';
import { countNewRolls } from './roll-loads.ts';
import type { Load, Stock } from './roll-loads.ts';

export function hasRollEnds(roll: Roll): boolean {
  return roll.fullLength !== undefined || (roll.partLengths ?? []).length > 0;
}

/** The indexes of the part rolls, in the order in which they are used. */
function partsInOrder({ partLengths = [] }: Roll): number[] {
  return [...partLengths.keys()].sort((a, b) => partLengths[a] - partLengths[b]);
}

/** `sizes` are in millionths, each with its kerf. */
function stockOf(roll: Roll, sizes: number[], counts: number[]): Stock {
  const roomOn = (length: number): number => Math.max(0, toExact(length) - toExact(roll.leadTrim));
  const partRooms = partsInOrder(roll).map((part) => roomOn(roll.partLengths![part]));
  return { sizes, counts, partRooms, newRoom: roll.fullLength === undefined ? Infinity : roomOn(roll.fullLength) };
}

export function loadLevels(roll: Roll, sizes: number[], counts: number[]): FewestRolls | undefined {
  return fewestRolls(inCommonSteps(stockOf(roll, sizes, counts)));
}

/** What a limited source has left for the last of these rolls, where that is less than a new one. */
export function lastOfStock(roll: AnyRoll, rolls: readonly RollUse[]): number | undefined {
  if (roll.length === undefined || rolls.at(-1)!.part !== undefined) return undefined;
  const { fullLength, partLengths = [] } = roll;
  const before = rolls.reduce((total, { part, repeat }) => total + (part === undefined ? repeat : 0), -1);
  const rest = partLengths.reduce(
    (left, part) => left - toExact(part),
    toExact(roll.length) - before * toExact(fullLength ?? 0),
  );
  return fullLength === undefined || rest < toExact(fullLength) ? fromExact(rest) : undefined;
}

/**
 * Shares the patterns of one source among its part rolls, shortest first, and then among as few new rolls as it can
 * find. `standing` is that of their material.
 */
export function shareAmongRolls(patterns: readonly PatternLayout[], standing: Standing): Result<RollShare> {
  const { roll: source } = patterns[0];
  const { fullLength, partLengths = [], leadTrim } = source;
  const parts = partsInOrder(source);
  const exact = stockOf(
    source,
    patterns.map(({ pitch }) => toExact(pitch)),
    patterns.map(({ repeat }) => repeat),
  );
  const found = loadLevels(source, exact.sizes, exact.counts);
  if (!found) return { ok: false, problems: [tooLongForRoll(patterns, exact.newRoom)] };

  const { loading, bound } = found;
  const rolls = [
    ...loading.parts
      .map((load, index) => ({ part: parts[index], ...rollUse(patterns, load, 1, partLengths[parts[index]]) }))
      .filter((roll) => roll.runs.length > 0),
    ...loading.fresh.map(({ load, repeat }) => rollUse(patterns, load, repeat, fullLength)),
  ];
  if ((lastOfStock(source, rolls) ?? Infinity) < rolls.at(-1)!.used)
    return refuse('endsPassStock', { id: source.id!, length: source.length!, unit: patterns[0].list.unit });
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
