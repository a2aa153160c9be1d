import { cutListsOf, linesInOrder, type CutLine, type Source } from '../model/cut-list.ts';
import { fromExact, toExact } from '../model/exact.ts';
import type { Job, Piece } from '../model/job.ts';
import { lengthToBuy, quotient, rollCost, rollWeight, squareMetres } from '../model/measure.ts';
import type { PlanTotals } from '../model/solution.ts';
import { patternsBy, type PatternLayout } from './pattern.ts';

/** One line of the cut list: what was asked for against what the plan cuts. */
export interface LineTotal {
  piece: Piece;
  line: CutLine;
  ordered: number;
  planned: number;
  over: number;
  turned: number;
  /** The indexes of the patterns that cut it, in cutting order. */
  patterns: number[];
}

function sum(figures: readonly bigint[]): bigint {
  return figures.reduce((total, figure) => total + figure, 0n);
}

/** How much longer the level is for matching a design, in millionths. */
function matchingLength({ length, lanes }: PatternLayout): number {
  const unmatched = lanes.map(({ along, groups }) =>
    groups.reduce((left, { inLine, toMatch }) => left - inLine * toExact(toMatch), toExact(along)),
  );
  return toExact(length) - Math.max(...unmatched);
}

function plannedByLine(patterns: readonly PatternLayout[]): Map<CutLine, number> {
  const planned = new Map<CutLine, number>();
  for (const { repeat, groups } of patterns)
    for (const { line, count } of groups) planned.set(line, (planned.get(line) ?? 0) + repeat * count);
  return planned;
}

/** Of a plan's patterns, or some of them. `opened` is how many rolls a source is spread over: each pays a lead trim. */
export function totalsOf(patterns: readonly PatternLayout[], opened?: ReadonlyMap<Source, number>): PlanTotals {
  const { unit, sources } = patterns[0].list;
  const uses = patternsBy('source', patterns).map((cut) => {
    const { source, roll, list } = cut[0];
    const rolls = opened?.get(source) ?? 1;
    const overCut = (perLevel: (pattern: PatternLayout) => number): bigint =>
      sum(cut.map((pattern) => BigInt(pattern.repeat) * BigInt(perLevel(pattern))));
    const length = overCut(({ pitch }) => toExact(pitch)) + BigInt(rolls) * BigInt(source.leadTrim);
    return { roll, rolls, length, matching: list.designRepeat ? overCut(matchingLength) : undefined };
  });
  const isPriced = uses.some(({ roll }) => roll.price) || sources.some(({ roll }) => roll.price);
  const costOf = (lengthOf: (use: (typeof uses)[number]) => bigint): number | undefined =>
    isPriced
      ? rollCost(
          unit,
          uses.map((use) => ({ roll: use.roll, length: lengthOf(use) })),
        )
      : undefined;

  const bought = uses.map(({ roll, length }) => ({ roll, length: lengthToBuy(roll, length) }));
  const kilograms = rollWeight(unit, bought);
  const planned = [...plannedByLine(patterns)];
  const rollArea = sum(uses.map(({ roll, length }) => length * BigInt(toExact(roll.width))));
  const pieceArea = sum(planned.map(([{ width, length }, count]) => BigInt(count) * BigInt(width) * BigInt(length)));
  const overLevels = (perLevel: (pattern: PatternLayout) => number): number =>
    patterns.reduce((total, pattern) => total + pattern.repeat * perLevel(pattern), 0);
  const levels = overLevels(() => 1);
  const first = uses.reduce((total, { roll, rolls }) => total + (roll.leadTrim > 0 ? rolls : 0), levels);
  const second = overLevels((pattern) => pattern.bladeCount);
  const third = overLevels((pattern) => pattern.thirdCount);
  const trim = overLevels((pattern) => pattern.trimCount);
  return {
    length: fromExact(sum(uses.map(({ length }) => length))),
    toBuy: fromExact(sum(bought.map(({ length }) => length))),
    ...(kilograms && { kilograms }),
    rollArea: squareMetres(rollArea, unit),
    pieceArea: squareMetres(pieceArea, unit),
    wasteArea: squareMetres(rollArea - pieceArea, unit),
    usePercent: quotient(100n * pieceArea, rollArea),
    wastePercent: quotient(100n * (rollArea - pieceArea), rollArea),
    cost: costOf(({ roll, length }) => lengthToBuy(roll, length)),
    ...(uses.some(({ matching }) => matching !== undefined) && {
      matching: {
        length: fromExact(sum(uses.map(({ matching = 0n }) => matching))),
        cost: costOf(({ matching = 0n }) => matching),
      },
    }),
    rolls: uses.reduce((total, { rolls }) => total + rolls, 0),
    patterns: patterns.length,
    levels,
    pieces: overLevels((pattern) => pattern.pieceCount),
    cuts: { first, second, third, trim, total: first + second + third + trim },
    overRun: planned.reduce((total, [{ least }, count]) => total + Math.max(0, count - least), 0),
  };
}

/** By `lineIndex`. */
export function lineTotals(job: Job, patterns: readonly PatternLayout[]): LineTotal[] {
  const lines = linesInOrder(cutListsOf(job)).map((line): LineTotal => ({
    piece: line.piece,
    line,
    ordered: line.least,
    planned: 0,
    over: 0,
    turned: 0,
    patterns: [],
  }));
  for (const { index, repeat, groups } of patterns) {
    for (const { lineIndex, count, rotated } of groups) {
      const line = lines[lineIndex];
      line.planned += count * repeat;
      line.over = Math.max(0, line.planned - line.ordered);
      if (rotated) line.turned += count * repeat;
      if (line.patterns.at(-1) !== index) line.patterns.push(index);
    }
  }
  return lines;
}
