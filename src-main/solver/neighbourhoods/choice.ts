import type { Instance, Packing } from '../instance.ts';

/** The patterns come from a stretch of up to this many times their number. */
const SPREAD = 2;
/** How many levels from anywhere join a choice, on average. */
const STRAYS = 1.5;

/** Some patterns of similar length. `centre` runs from 0 for the shortest to 1 for the longest. */
export function choose(packing: Packing, size: number, centre: number, random: () => number): Packing {
  const spread = SPREAD * size * random();
  return packing
    .toSorted((a, b) => a.pattern.length - b.pattern.length)
    .map((run, place) => ({
      run,
      distance: random() * packing.length < STRAYS ? 0 : Math.abs(place - centre * packing.length) + spread * random(),
    }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, Math.round(size))
    .map(({ run }) => run);
}

/** As `choose`, but with all the patterns of a short roll, so that its length can be shared out afresh. */
export function byWholeRolls({ rolls }: Instance, packing: Packing, size: number, random: () => number): Packing {
  const taken = new Set<Packing[number]>();
  for (const run of choose(packing, size, random(), random)) {
    if (taken.size >= size) break;
    const { roll } = run.pattern;
    const ofRoll = rolls[roll].length === undefined ? [] : packing.filter(({ pattern }) => pattern.roll === roll);
    for (const each of [run, ...(ofRoll.length <= size / 2 ? ofRoll : [])]) taken.add(each);
  }
  return [...taken];
}
