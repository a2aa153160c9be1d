import { leastOfItems } from '../area-bound.ts';
import type { Instance } from '../instance.ts';

/** The master's duals, in the solver's lengths. */
export interface Duals {
  items: number[];
  steps: number[];
  /** For each step of a roll's length. There are none unless some roll is limited. */
  rolls: number[];
  cuts: number[];
  branchings: number[];
}

/** Each piece valued at its area on the cheapest endless roll. No pattern's dual value then exceeds its length. */
export function areaDuals(instance: Instance): Duals {
  const { rolls } = instance;
  const usable = rolls.filter(({ capacity }) => capacity > 0);
  const endless = usable.filter(({ length }) => length === undefined);
  const { rate, capacity } = (endless.length > 0 ? endless : usable).reduce((best, roll) =>
    roll.rate * best.capacity < best.rate * roll.capacity ? roll : best,
  );
  return {
    items: leastOfItems(instance, (width, length) => (rate * width * length) / capacity),
    steps: [],
    rolls: rolls.map((roll) => Math.min(0, roll.rate - (rate * roll.capacity) / capacity)),
    cuts: [],
    branchings: [],
  };
}

/** The point that lies `share` of the way from `from` to `to`. */
export function between(from: Duals, to: Duals, share: number): Duals {
  const mix = (kind: keyof Duals): number[] =>
    from[kind].map((dual, row) => (1 - share) * dual + share * (to[kind][row] ?? 0));
  return {
    items: mix('items'),
    steps: mix('steps'),
    rolls: mix('rolls'),
    cuts: mix('cuts'),
    branchings: mix('branchings'),
  };
}
