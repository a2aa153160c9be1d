import type { Roll } from '../../../src-shared/model/job.ts';
import type { Load, Loading } from './roll-loads.ts';
import { hasRollEnds, loadLevels } from './share-rolls.ts';

interface Run {
  /** In millionths, with the kerf. */
  length: number;
  repeat: number;
}

/** A second round is needed only where the new order shows how to save a roll. */
const MOST_ROUNDS = 4;

function rollsOf({ parts, fresh }: Loading): Loading['fresh'] {
  return [...parts.map((load) => ({ load, repeat: 1 })), ...fresh]
    .filter(({ load }) => load.length > 0)
    .map(({ load, repeat }) => ({ load: load.toSorted(([a], [b]) => a - b), repeat }));
}

function isInOrder(rolls: Loading['fresh']): boolean {
  const levels = rolls.flatMap(({ load }) => load.map(([level]) => level));
  return levels.every((level, place) => place === 0 || levels[place - 1] <= level);
}

/** A pattern that goes on over a change of rolls stays one pattern. Rolls that are cut alike keep theirs to themselves. */
function asCut<Each extends Run>(runs: readonly Each[], rolls: Loading['fresh']): Each[] {
  const cut: Each[] = [];
  let goingOn: number | undefined;
  rolls.forEach(({ load, repeat }, index) => {
    const standsAlone = repeat > 1 && load.length > 1;
    const onNext = new Set(rolls[index + 1]?.load.map(([level]) => level));
    const rank = ([level]: Load[number]): number => (level === goingOn ? -1 : onNext.has(level) ? 1 : 0);
    for (const [level, count] of standsAlone ? load : load.toSorted((a, b) => rank(a) - rank(b))) {
      if (level === goingOn && !standsAlone) cut.at(-1)!.repeat += count * repeat;
      else cut.push({ ...runs[level], repeat: count * repeat });
      goingOn = standsAlone ? undefined : level;
    }
  });
  return cut;
}

/** The patterns in the order in which they come off the rolls. One that is set up again later is listed again. */
export function inRollOrder<Each extends Run>(roll: Roll, given: readonly Each[]): Each[] {
  let runs = [...given];
  for (let round = 0; hasRollEnds(roll) && round < MOST_ROUNDS; round++) {
    const found = loadLevels(
      roll,
      runs.map(({ length }) => length),
      runs.map(({ repeat }) => repeat),
    );
    const rolls = found && rollsOf(found.loading);
    if (!rolls || isInOrder(rolls)) break;
    runs = asCut(runs, rolls);
  }
  return runs;
}
