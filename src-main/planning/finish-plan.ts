import type { CutList } from '../../src-shared/model/cut-list.ts';
import { alignKnives } from './levels/align-knives.ts';
import { cuttingOrder } from './levels/cutting-order.ts';
import { fewerPatterns } from './fewer-patterns/search.ts';
import { trimOverRun } from './levels/over-run.ts';
import { toLevels, toSetUps, type SetUp } from './levels/set-ups.ts';
import { inRollOrder } from './roll-ends/roll-order.ts';
import type { Level } from '../../src-shared/model/plan.ts';

export interface FinishOptions {
  /** How much more roll, in percent, may be spent on fewer patterns. */
  maxExtraLength?: number;
  /** Asked every few milliseconds. Once it says yes, the best plan so far is put in order and returned. */
  shouldStop?: () => boolean;
}

/** The search adds lengths as numbers, which are rounded on a plan of thousands of kilometres. */
function exactLengthOf(setUps: readonly SetUp[]): bigint {
  return setUps.reduce((total, { length, repeat }) => total + BigInt(length) * BigInt(repeat), 0n);
}

/** Makes sound levels easier to cut. Unless it is stopped, the same input always gives the same levels. */
export function finishLevels(list: CutList, levels: readonly Level[], options: FinishOptions = {}): Level[] {
  const { maxExtraLength = 0, shouldStop = () => false } = options;
  if (list.sources.length > 1 || list.stacking !== 'none') return [...levels];
  const given = toSetUps(list, levels);
  const length = exactLengthOf(given);
  const allowance = Math.floor(((Number(length) + list.sources[0].leadTrim) * maxExtraLength) / 100);
  const fewer = trimOverRun(list, fewerPatterns(list, given, allowance, shouldStop));
  const chosen = exactLengthOf(fewer) - length <= allowance ? fewer : given;
  return toLevels(
    list,
    alignKnives(inRollOrder(list.sources[0].roll, cuttingOrder(chosen, list.lines.length, shouldStop))),
  );
}
