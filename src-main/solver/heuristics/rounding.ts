import type { Instance, Packing, Run } from '../instance.ts';
import { unbundled } from '../master/whole-offcuts.ts';
import { mergeEqualRuns, takeWanted } from '../packing.ts';
import { completed } from './first-fit.ts';

/** Cuts the whole part of each run of an LP solution, and packs what is left by first fit. */
export function roundDown(instance: Instance, runs: readonly Run[]): Packing | undefined {
  // Stacked pieces can lie in levels of several lengths, whose fractions add up.
  const merged = instance.stacking === 'none' ? runs : mergeEqualRuns(runs);
  const whole = merged.map(({ pattern, repeat }) => ({ pattern, repeat: Math.floor(repeat + 1e-4) }));
  return completed(instance, takeWanted(instance, unbundled(whole), [...instance.demands]));
}
