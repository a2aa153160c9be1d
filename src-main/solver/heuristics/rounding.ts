import type { Instance, Packing, Run } from '../instance.ts';
import { takeWanted } from '../packing.ts';
import { firstFit } from './first-fit.ts';

/** Cuts the whole part of each run of an LP solution, and packs what is left by first fit. */
export function roundDown(instance: Instance, runs: readonly Run[]): Packing {
  const wanted = [...instance.demands];
  const whole = runs.map(({ pattern, repeat }) => ({ pattern, repeat: Math.floor(repeat + 1e-4) }));
  return [...takeWanted(instance, whole, wanted), ...firstFit(instance, wanted)];
}
