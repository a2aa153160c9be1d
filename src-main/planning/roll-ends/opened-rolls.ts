import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { isWorthKeeping } from '../../../src-shared/layout/roll-ends.ts';
import { fromExact, toExact } from '../../../src-shared/model/exact.ts';
import type { AnyRoll } from '../../../src-shared/model/materials.ts';
import type { RollShare, RollUse } from '../../../src-shared/model/plan.ts';
import type { OpenedRoll } from '../../../src-shared/model/solution.ts';
import { hasRollEnds, lastOfStock } from './share-rolls.ts';

function withLength(use: RollUse, length: number): RollUse {
  return { ...use, left: fromExact(toExact(length) - toExact(use.used)) };
}

/** A source that is one roll or offcut, or whose levels are not shared among its rolls. */
function inOnePiece(patterns: readonly PatternLayout[]): RollUse[] {
  const { roll, end: used } = patterns.at(-1)!;
  const use = { repeat: 1, runs: patterns.map(({ index, repeat }) => ({ level: index, repeat })), used };
  return [roll.length === undefined || hasRollEnds(roll) ? use : withLength(use, roll.length)];
}

/** Where there is only so much of a source, its last roll may be shorter than a full one. */
function withinStock(roll: AnyRoll, { rolls }: RollShare): RollUse[] {
  const [last, length] = [rolls.at(-1)!, lastOfStock(roll, rolls)];
  if (length === undefined) return rolls;
  const others = last.repeat > 1 ? [{ ...last, repeat: last.repeat - 1 }] : [];
  return [...rolls.slice(0, -1), ...others, withLength({ ...last, repeat: 1 }, length)];
}

/** The rolls of one source, numbered from `number`. */
export function openedRolls(
  patterns: readonly PatternLayout[],
  share: RollShare | undefined,
  number: number,
  keepFrom: number,
): OpenedRoll[] {
  const { roll } = patterns[0];
  return (share ? withinStock(roll, share) : inOnePiece(patterns)).map((use): OpenedRoll => {
    const opened = { ...use, number };
    number += use.repeat;
    if (use.left === undefined) return opened;
    const end = isWorthKeeping(roll, use.left, keepFrom) ? 'keep' : 'scrap';
    return { ...opened, length: fromExact(toExact(use.used) + toExact(use.left)), ...(use.left > 0 && { end }) };
  });
}
