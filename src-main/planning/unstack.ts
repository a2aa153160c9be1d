// A third cut is more work than a second one, so pieces are stacked only where that saves roll.
import type { CutList } from '../../src-shared/model/cut-list.ts';
import { Incumbent } from '../solver/incumbent.ts';
import { solve } from '../solver/loop/solve.ts';
import { toLevels as unpack } from './packed-plan.ts';
import { reduceList } from './reduction.ts';
import { countStacked, exactLengthOf, lanesOf, makeLane, makeSetUp, mergeEqual, toSetUps } from './levels/set-ups.ts';
import type { SetUp } from './levels/set-ups.ts';
import { listOn } from './levels/sources.ts';

/** The solver's pauses. Before the first it has only fitted the pieces first-fit and bounded their area. */
const STEPS = { allLevels: 60, oneLevel: 10, atOnce: 1 };
/** The solver's steps grow long past this. */
const MOST_LINES_SEARCHED = 80;

/** The same pieces with one to a lane on no more roll, if the solver finds that within its steps. */
function inTwoStages(
  list: CutList,
  setUps: readonly SetUp[],
  steps: number,
  shouldStop: () => boolean,
): SetUp[] | undefined {
  const counts = new Map<number, number>();
  for (const { groups, repeat } of setUps)
    for (const { way, count } of groups) counts.set(way.line, (counts.get(way.line) ?? 0) + count * repeat);
  const lines = Array.from(counts, ([line, least]) => ({ ...list.lines[line], least, most: least }));
  const part = listOn({ ...list, stacking: 'none' }, { ...list.sources[0], length: undefined }, lines);
  const reduction = reduceList(part);
  const goal = Number(exactLengthOf(setUps) / BigInt(reduction.lengthStep));
  const incumbent = new Incumbent(reduction.instance);
  const search = solve(reduction.instance, incumbent, { rank: 0, inbox: [], send: () => {} });
  if (lines.length > MOST_LINES_SEARCHED) steps = STEPS.atOnce;
  do search.next();
  while (--steps > 0 && incumbent.length > goal && incumbent.dualBound <= goal && !shouldStop());
  if (incumbent.length > goal) return undefined;

  const places = [...counts.keys()];
  const found = toSetUps(part, unpack(reduction, incumbent.packing)).map((setUp) => {
    const lanes = lanesOf(setUp).map(({ groups: [{ way }], count }) => {
      const own = list.lines[places[way.line]].ways.find(({ rotated }) => rotated === way.rotated)!;
      return makeLane([{ way: own, count: 1 }], count);
    });
    return makeSetUp(lanes, setUp.repeat);
  });
  return exactLengthOf(found) <= exactLengthOf(setUps) ? found : undefined;
}

function levelByLevel(
  list: CutList,
  setUps: readonly SetUp[],
  { steps, mostPatterns }: { steps: number; mostPatterns: number },
  shouldStop: () => boolean,
): SetUp[] {
  const loosened = setUps.flatMap((setUp) => {
    const plain = setUp.lanes && !shouldStop() && inTwoStages(list, [{ ...setUp, repeat: 1 }], steps, shouldStop);
    if (!plain || plain.length > mostPatterns) return setUp;
    return plain.map((each) => ({ ...each, repeat: each.repeat * setUp.repeat }));
  });
  return mergeEqual(loosened);
}

/** Tries the whole plan with one piece to a lane, and failing that each of its levels. */
export function unstack(list: CutList, setUps: readonly SetUp[], shouldStop: () => boolean): SetUp[] {
  if (countStacked(setUps) === 0 || shouldStop()) return [...setUps];
  return (
    inTwoStages(list, setUps, STEPS.allLevels, shouldStop) ??
    levelByLevel(list, setUps, { steps: STEPS.oneLevel, mostPatterns: Infinity }, shouldStop)
  );
}

/** Only where a level plainly needs no stacking, and that adds no pattern. */
export function unstackInPlace(list: CutList, setUps: readonly SetUp[], shouldStop: () => boolean): SetUp[] {
  if (countStacked(setUps) === 0) return [...setUps];
  return levelByLevel(list, setUps, { steps: STEPS.atOnce, mostPatterns: 1 }, shouldStop);
}
