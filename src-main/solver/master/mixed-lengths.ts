import { levelLengths } from '../area-bound.ts';
import type { Instance } from '../instance.ts';

const MOST_SUMS = 150;
const MOST_OF_SHAPES = 80;
/** A gap between two lengths is filled if it is over this ratio, which grows until so many lengths span the table. */
const FILLING = { ratio: 1.04, most: 50 };

/** Every length that a lane may have, unless they are too many. */
function laneLengths({ shapes, demands }: Instance, table: number): number[] | undefined {
  const sums = new Set([0]);
  for (const { item, length } of shapes) {
    for (const sum of [...sums]) {
      for (let copies = 1; copies <= demands[item] && sum + copies * length <= table; copies++)
        if (sums.add(sum + copies * length).size > MOST_SUMS) return undefined;
    }
  }
  return [...sums].sort((a, b) => a - b).slice(1);
}

/** The lengths of the frames where lanes mix shapes: all that can occur, or else the shapes' own and some between. */
export function mixedLengths(instance: Instance, table: number): number[] {
  const all = laneLengths(instance, table);
  if (all) return all;
  const ofShapes = levelLengths(instance).filter((length) => length <= table);
  const stride = Math.ceil(ofShapes.length / MOST_OF_SHAPES);
  const chosen = ofShapes.filter((_, index) => index % stride === 0);
  const ratio = Math.max(FILLING.ratio, (table / chosen[0]) ** (1 / FILLING.most));
  return chosen.flatMap((from, index) => {
    const span = (chosen[index + 1] ?? table + 1) / from;
    const parts = Math.ceil(Math.log(span) / Math.log(ratio));
    return [...new Set(Array.from({ length: parts }, (_, part) => Math.floor(from * span ** (part / parts))))];
  });
}
