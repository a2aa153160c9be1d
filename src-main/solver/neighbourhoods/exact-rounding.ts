import { firstFit } from '../heuristics/first-fit.ts';
import type { Run } from '../instance.ts';
import { takeWanted } from '../packing.ts';
import type { Context } from '../search/plugin.ts';
import type { Work } from '../work.ts';
import { repack } from './repack.ts';

const EFFORT = 2e6;
/** A repeat is rounded up from this fraction. */
const NEARLY = 0.85;

/** Cuts the whole part of each run of an LP solution on one endless roll, and searches for the best way to cut the rest. */
export function* roundExactly({ kernels, instance, incumbent }: Context, runs: readonly Run[]): Work {
  const wanted = [...instance.demands];
  const whole = runs.map(({ pattern, repeat }) => ({ pattern, repeat: Math.floor(repeat + 1 - NEARLY) }));
  const fixed = takeWanted(instance, whole, wanted);
  const rest = firstFit(instance, wanted)!;
  const { packing } = rest.length > 0 ? yield* repack(kernels, instance, rest, EFFORT) : { packing: rest };
  incumbent.offer([...fixed, ...packing]);
}
