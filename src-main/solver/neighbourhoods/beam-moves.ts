import { SoftDuals } from '../ascent/soft-duals.ts';
import { Beam } from '../beam/beam.ts';
import { isCrowded } from '../beam/outlook.ts';
import { levelsIn, type Packing } from '../instance.ts';
import { partOf } from '../parts.ts';
import type { Context } from '../search/plugin.ts';
import type { Work } from '../work.ts';
import { choose } from './choice.ts';
import type { Change, Move } from './move.ts';

/** A beam's width times its number of levels. It grows from one move to the next. */
const STATES = { whole: { first: 2000, growth: 1.12 }, stretch: { first: 800, growth: 1.02 }, most: 100_000 };
const STRETCH = { leastLevels: 8, leastWidth: 10, mostRepeats: 4 };

/** Its logarithm is even between theirs. */
const between = (least: number, most: number, random: () => number): number => least * (most / least) ** random();

/** Which settings do best is a matter of luck, so each beam draws its own. */
function* beamAfresh(
  { kernels, instance }: Context,
  taken: Packing,
  states: number,
  random: () => number,
): Work<Change> {
  const levels = levelsIn(taken);
  const { part, toWhole } = partOf(instance, taken);
  const softness = between(0.001, 0.005, random);
  const soft = new SoftDuals(kernels, part, softness);
  yield* soft.harden(softness, Math.min(120, 20 + 2 * levels));
  const settings = {
    width: Math.ceil(Math.min(states, STATES.most) / Math.max(levels, 20)),
    variety: between(0.0003, 0.003, random),
    wholeness: isCrowded(part, taken) ? 1 - 0.6 * random() : Math.max(0, 1.8 * random() - 0.9),
    loss: between(0.0007, 0.006, random),
    repricings: Math.min(40, Math.ceil(levels / 3)),
    steps: levels > 500 ? 2 : 8,
  };
  const given = toWhole(yield* new Beam(kernels, part, soft, settings).run());
  soft.dispose();
  return { taken, given };
}

/** Beam searches: first of the whole plan, then of its shortest levels, where a beam's leftovers gather, and of any stretch. */
export function beamMoves(context: Context, random: () => number): Move[] {
  let whole = STATES.whole.first;
  let states = STATES.stretch.first;
  const stretch = (all: Packing, centre: number): Work<Change> => {
    states = Math.min(STATES.most, states * STATES.stretch.growth);
    const size = between(STRETCH.leastLevels, Math.min(all.length, states / STRETCH.leastWidth), random);
    const taken = choose(all, size, centre, random).map(({ pattern, repeat }) => ({
      pattern,
      repeat: Math.min(repeat, STRETCH.mostRepeats),
    }));
    return beamAfresh(context, taken, states, random);
  };
  return [
    (all) => beamAfresh(context, all, (whole *= STATES.whole.growth), random),
    (all) => stretch(all, 0),
    (all) => stretch(all, random()),
  ];
}
