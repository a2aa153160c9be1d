import type { Instance } from '../instance.ts';

/** The master's duals, in the solver's lengths. */
export interface Duals {
  items: number[];
  steps: number[];
  cuts: number[];
  branchings: number[];
}

/** Each piece valued at its area. No pattern's dual value then exceeds its length. */
export function areaDuals({ shapes, demands, capacity }: Instance): Duals {
  const items = demands.map(() => Infinity);
  for (const { item, width, length } of shapes) items[item] = Math.min(items[item], (width * length) / capacity);
  return { items, steps: [], cuts: [], branchings: [] };
}

/** The point that lies `share` of the way from `from` to `to`. */
export function between(from: Duals, to: Duals, share: number): Duals {
  const mix = (kind: keyof Duals): number[] =>
    from[kind].map((dual, row) => (1 - share) * dual + share * (to[kind][row] ?? 0));
  return { items: mix('items'), steps: mix('steps'), cuts: mix('cuts'), branchings: mix('branchings') };
}
