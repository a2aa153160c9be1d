import type { Instance, Packing } from '../instance.ts';
import { mergeEqualRuns } from '../packing.ts';
import { levelOf } from '../pattern.ts';

/** `repeat` levels in a row that are alike so far. */
interface OpenLevels {
  pieces: number[];
  repeat: number;
  room: number;
  knives: number;
}

/** Of the open levels from `from` on, those that take the next piece; -1 for a new level. */
type Rule = (levels: readonly OpenLevels[], fits: (level: OpenLevels) => boolean, from: number) => number;

const RULES = {
  nfdh: (levels, fits) => (levels.length > 0 && fits(levels[levels.length - 1]) ? levels.length - 1 : -1),
  ffdh: (levels, fits, from) => {
    for (let index = from; index < levels.length; index++) if (fits(levels[index])) return index;
    return -1;
  },
  bfdh: (levels, fits) => {
    let best = -1;
    for (let index = 0; index < levels.length; index++)
      if (fits(levels[index]) && (best < 0 || levels[index].room < levels[best].room)) best = index;
    return best;
  },
} satisfies Record<string, Rule>;

export type LevelRule = keyof typeof RULES;

/** Each item's shortest shape, the longest first and then the widest. */
export function flatShapes({ shapes }: Instance): number[] {
  const shortest = new Map<number, number>();
  shapes.forEach(({ item }, shape) => shortest.has(item) || shortest.set(item, shape));
  return [...shortest.values()].reverse();
}

/**
 * Next-, first- or best-fit decreasing height. The result is that of placing the pieces one by one,
 * but equal levels are filled together, so the work does not grow with the quantities.
 */
export function decreasingHeight(instance: Instance, rule: LevelRule): Packing {
  const { shapes, demands, capacity, maxPieces, exactLevels } = instance;
  const levels: OpenLevels[] = [];
  for (const shape of flatShapes(instance)) {
    const { item, width, length } = shapes[shape];
    const fits = (level: OpenLevels): boolean =>
      level.room >= width && level.knives > 0 && !(exactLevels && shapes[level.pieces[0]].length > length);
    for (let left = demands[item], from = 0; left > 0;) {
      let index = RULES[rule](levels, fits, from);
      if (index < 0) index = levels.push({ pieces: [], repeat: Infinity, room: capacity, knives: maxPieces }) - 1;
      const level = levels[index];
      const count = Math.min(left, level.knives, Math.floor(level.room / width));
      const repeat = Math.min(level.repeat, Math.floor(left / count));
      const filled = {
        pieces: [...level.pieces, shape, count],
        repeat,
        room: level.room - count * width,
        knives: level.knives - count,
      };
      level.repeat -= repeat;
      levels.splice(index, level.repeat > 0 && level.repeat < Infinity ? 0 : 1, filled);
      // Next fit goes on in the last level alone.
      if (rule === 'nfdh' && repeat > 1)
        levels.splice(index, 1, { ...filled, repeat: repeat - 1 }, { ...filled, repeat: 1 });
      left -= count * repeat;
      from = index;
    }
  }
  return mergeEqualRuns(levels.map(({ pieces, repeat }) => ({ pattern: levelOf(instance, pieces), repeat })));
}
