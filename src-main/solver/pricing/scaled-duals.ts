import { mostCopies } from '../instance.ts';
import { bonusOf, isOnFrames, weightOf } from '../master/branching-row.ts';
import type { Duals } from '../master/duals.ts';
import type { Master } from '../master/master.ts';

/** Duals as whole numbers, in 2^-`bits` of a length, and small enough that no pattern's dual value is ever rounded. */
export interface ScaledDuals extends Duals {
  bits: number;
  /** By frame, what a level costs, rounded down, less the duals of the rows that ask only for its roll and length. */
  levels: number[];
}

const EXACT_BITS = 50;

/** Rounds the duals, and sets to zero any whose sign its row does not allow. Whatever they were, the result is valid. */
export function scaleDuals({ instance, constraints, covering, steps, dearest }: Master, duals: Duals): ScaledDuals {
  const { shapes } = instance;
  const { frames } = steps;
  const items = duals.items.map((dual) => (dual > 0 || !covering ? dual : 0));
  const rolls = duals.rolls.map((dual, roll) => (dual < 0 && instance.rolls[roll].length !== undefined ? dual : 0));
  const cuts = duals.cuts.map((dual) => Math.max(0, dual));
  const branchings = duals.branchings.map((dual, branching) => {
    const { lower, upper } = constraints[branching];
    return (dual > 0 && lower > -Infinity) || (dual < 0 && upper < Infinity) ? dual : 0;
  });
  const longest = instance.rolls.reduce(
    (most, { length }, roll) => (frames.whole[roll] ? Math.max(most, length!) : most),
    frames.reach,
  );
  const levelsEach = frames.whole.includes(true) ? Math.ceil(longest / shapes[0].length) : 1;
  let magnitude = dearest - Math.min(0, ...rolls) * longest;
  for (const dual of duals.steps) magnitude += Math.abs(dual);
  for (const dual of cuts) magnitude += dual;
  for (const shape of shapes) magnitude += Math.abs(items[shape.item]) * mostCopies(instance, shape) * levelsEach;
  branchings.forEach((dual, branching) => {
    const { row } = constraints[branching];
    const { terms, counts = [], bonuses = [] } = row;
    for (let at = 0; at < bonuses.length; at += 2) magnitude += Math.abs(dual);
    if (isOnFrames(row)) magnitude += Math.abs(dual) * weightOf(row, longest);
    for (let at = 0; at < counts.length; at += 2) magnitude += Math.abs(dual * counts[at + 1]);
    for (let at = 0; dual !== 0 && at < terms.length; at += 2)
      magnitude += Math.abs(dual) * mostCopies(instance, shapes[terms[at]]) * levelsEach;
  });
  if (!Number.isFinite(magnitude)) throw new RangeError('The LP gave duals that are not numbers.');
  const bits = EXACT_BITS - Math.ceil(Math.log2(magnitude));
  const scale = 2 ** bits;
  const whole = (dual: number): number => Math.round(dual * scale);
  // These rows have large coefficients. Rounded up, their duals would have pricing find what the LP cannot use.
  const down = (dual: number): number => Math.floor(dual * scale);
  const scaled = { rolls: rolls.map(down), branchings: branchings.map(down) };
  const levels = frames.lengths.map((length, frame) => {
    const roll = frames.rolls[frame];
    return Math.floor(instance.rolls[roll].rate * length * scale) - (scaled.rolls[roll] ?? 0) * length;
  });
  constraints.forEach(({ row }, branching) => {
    const dual = scaled.branchings[branching];
    if (dual !== 0 && row.bonuses?.length)
      frames.lengths.forEach(
        (length, frame) => (levels[frame] -= dual * Math.floor(bonusOf(row, length) / row.divisor)),
      );
    if (dual === 0 || !isOnFrames(row)) return;
    for (let frame = frames.starts[row.roll]; frame < frames.starts[row.roll + 1]; frame++)
      levels[frame] -= dual * weightOf(row, frames.lengths[frame]);
  });
  return { bits, items: items.map(whole), steps: duals.steps.map(whole), cuts: cuts.map(whole), levels, ...scaled };
}
