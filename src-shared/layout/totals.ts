import { fromExact, toExact } from '../model/exact.ts';
import type { Job, Piece } from '../model/job.ts';
import { exactLength, type Plan } from '../model/plan.ts';
import { quotient, rollCost, squareMetres } from '../model/measure.ts';
import type { PlanTotals } from '../model/solution.ts';
import { layoutPatterns, type PatternLayout } from './pattern.ts';

/** One order line: what was asked for against what the plan cuts. */
export interface LineTotal {
  piece: Piece;
  ordered: number;
  planned: number;
  over: number;
  turned: number;
  /** The indexes of the patterns that cut it, in cutting order. */
  patterns: number[];
}

/** `rolls` is how many rolls the plan is spread over: each one pays the lead trim. */
export function planTotals(job: Job, plan: Pick<Plan, 'levels'>, rolls = 1): PlanTotals {
  const patterns = layoutPatterns(job, plan);
  const lines = lineTotals(job, patterns);
  const length = exactLength(job, plan.levels) + BigInt(rolls - 1) * BigInt(toExact(job.roll.leadTrim));
  const rollArea = length * BigInt(toExact(job.roll.width));
  const pieceArea = lines.reduce(
    (total, { piece, planned }) =>
      total + BigInt(planned) * BigInt(toExact(piece.width)) * BigInt(toExact(piece.length)),
    0n,
  );
  const percentOfRoll = (area: bigint): number => (rollArea === 0n ? 0 : quotient(100n * area, rollArea));
  const overLevels = (perLevel: (pattern: PatternLayout) => number): number =>
    patterns.reduce((total, pattern) => total + pattern.repeat * perLevel(pattern), 0);

  const levels = overLevels(() => 1);
  const first = levels + (job.roll.leadTrim > 0 ? rolls : 0);
  const second = overLevels((pattern) => pattern.bladeCount);
  const trim = overLevels((pattern) => pattern.trimCount);
  return {
    length: fromExact(length),
    rollArea: squareMetres(rollArea, job.unit),
    pieceArea: squareMetres(pieceArea, job.unit),
    wasteArea: squareMetres(rollArea - pieceArea, job.unit),
    usePercent: percentOfRoll(pieceArea),
    wastePercent: percentOfRoll(rollArea - pieceArea),
    cost: rollCost(job, length),
    rolls,
    patterns: patterns.length,
    levels,
    pieces: overLevels((pattern) => pattern.pieceCount),
    cuts: { first, second, trim, total: first + second + trim },
    overRun: lines.reduce((total, { over }) => total + over, 0),
  };
}

/** In the order of `job.pieces`. */
export function lineTotals(job: Job, patterns: readonly PatternLayout[]): LineTotal[] {
  const lines = job.pieces.map((piece): LineTotal => ({
    piece,
    ordered: piece.quantity,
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
