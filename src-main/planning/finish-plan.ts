import type { CutList, Source } from '../../src-shared/model/cut-list.ts';
import { groupBy } from '../../src-shared/model/group-by.ts';
import type { Level } from '../../src-shared/model/plan.ts';
import { fewerPatterns } from './fewer-patterns/search.ts';
import { alignKnives } from './levels/align-knives.ts';
import { cuttingOrder } from './levels/cutting-order.ts';
import { trimOverRun } from './levels/over-run.ts';
import { exactLengthOf, toLevels, toSetUps } from './levels/set-ups.ts';
import { countById, inCuttingOrder, listOn } from './levels/sources.ts';
import { unstack, unstackInPlace } from './unstack.ts';
import { inRollOrder } from './roll-ends/roll-order.ts';

export interface FinishOptions {
  /** How much more roll, in percent, may be spent on fewer patterns. */
  maxExtraLength?: number;
  /** Asked every few milliseconds. Once it says yes, the best plan so far is put in order and returned. */
  shouldStop?: () => boolean;
}

/** `list` is that of one source. */
function finishSource(list: CutList, levels: readonly Level[], options: FinishOptions): Level[] {
  const { maxExtraLength = 0, shouldStop = () => false } = options;
  const [{ roll, leadTrim, length: available = Infinity }] = list.sources;
  const found = toSetUps(list, levels);
  // Whoever spends roll on fewer patterns does not want more of them for the sake of fewer third cuts.
  const given = maxExtraLength > 0 ? found : unstack(list, found, shouldStop);
  const length = exactLengthOf(given);
  const taken = Number(length) + leadTrim;
  const allowance = Math.min(Math.floor((taken * maxExtraLength) / 100), available - taken);
  const fewer = trimOverRun(list, fewerPatterns(list, given, allowance, shouldStop));
  const chosen = exactLengthOf(fewer) - length <= allowance ? unstackInPlace(list, fewer, shouldStop) : given;
  return toLevels(list, alignKnives(inRollOrder(roll, cuttingOrder(list, chosen, shouldStop))));
}

/**
 * Makes one material's sound levels easier to cut, and puts them roll by roll. No piece goes to another source, so a
 * source that keeps its length keeps the plan's area and cost. Unless it is stopped, the same input always gives the
 * same levels.
 */
export function finishLevels(list: CutList, levels: readonly Level[], options: FinishOptions = {}): Level[] {
  const places = new Map(list.lines.map(({ id }, place) => [id, place]));
  const onSource = groupBy(levels, ({ stock }) => stock);
  const sources = inCuttingOrder(list.sources.filter(({ id }) => onSource.has(id)));
  const cut = countById(levels);
  const finished = new Map<Source, Level[]>();
  // Where time is short, it goes to the source with the most patterns.
  for (const source of sources.toSorted((a, b) => onSource.get(b.id)!.length - onSource.get(a.id)!.length)) {
    const given = onSource.get(source.id)!;
    const here = countById(given);
    here.forEach((count, id) => cut.set(id, cut.get(id)! - count));
    const lines = Array.from(here.keys(), (id) => places.get(id)!)
      .sort((a, b) => a - b)
      .map((place) => {
        const { id, least, most } = list.lines[place];
        return { ...list.lines[place], least: Math.max(0, least - cut.get(id)!), most: most - cut.get(id)! };
      });
    finished.set(source, finishSource(listOn(list, source, lines), given, options));
    countById(finished.get(source)!).forEach((count, id) => cut.set(id, cut.get(id)! + count));
  }
  return sources.flatMap((source) => finished.get(source)!);
}
