import { firstFit } from '../heuristics/first-fit.ts';
import { Incumbent } from '../incumbent.ts';
import { type Instance, onRolls } from '../instance.ts';
import { partOf } from '../parts.ts';
import { levelOf } from '../pattern.ts';
import type { Context } from '../search/plugin.ts';
import type { Work } from '../work.ts';
import { openWithBeam } from './opening.ts';

/** Of the endless rolls, so many are tried for one that holds every item. */
const MOST_ROLLS = 4;

/**
 * Opens a large job of lanes or stock with a plan of two stages on its cheapest endless roll. Among many sizes, such a
 * plan wastes so little that it is hard to beat. Its bound says nothing of the job.
 */
export function* openInTwoStages(context: Context): Work {
  const { instance, incumbent } = context;
  const { rolls } = instance;
  const price = (roll: number): number => rolls[roll].rate / rolls[roll].capacity;
  const endless = [...rolls.keys()].filter((roll) => rolls[roll].length === undefined);
  endless.sort((a, b) => price(a) - price(b) || rolls[b].capacity - rolls[a].capacity);
  for (const roll of endless.slice(0, MOST_ROLLS)) {
    const plain: Instance = { ...instance, ...onRolls([{ ...rolls[roll], rate: 1, opening: 0 }]), stacking: 'none' };
    const first = firstFit(plain);
    if (!first) continue;
    const { part, toPart, toWhole } = partOf(plain, first);
    const own = new Incumbent(part);
    own.offer(toPart(first));
    yield* openWithBeam({ ...context, instance: part, incumbent: own });
    const levels = toWhole(own.packing);
    incumbent.offer(
      levels.map(({ pattern, repeat }) => ({ pattern: levelOf(instance, pattern.pieces, roll), repeat })),
    );
    return;
  }
}
