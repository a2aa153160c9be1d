import type { Incumbent } from '../incumbent.ts';
import type { Instance, Pattern } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { TablePricer } from '../pricing/table-pricer.ts';
import { type Bounded, Relaxation } from '../relaxation/relaxation.ts';
import { Smoothing } from '../relaxation/smoothing.ts';
import type { Work } from '../work.ts';

/** The root of a search in which levels may hold surplus pieces. */
export interface CoveringRoot extends Bounded {
  /** The full patterns whose reduced cost leaves room for a plan below the cutoff, unless they are too many. */
  below(cutoff: number, most: number): Pattern[] | undefined;
  dispose(): void;
}

export function* patternsWithin(
  kernels: Kernels,
  instance: Instance,
  incumbent: Incumbent,
): Work<CoveringRoot | undefined> {
  const pricer = new TablePricer(kernels, instance);
  const relaxation = new Relaxation(kernels, instance, incumbent.length, { covering: true, pricer });
  const root = { bound: 0, counts: relaxation.master.steps.boundsFor(instance, incumbent.length) };
  for (const { pattern } of incumbent.packing) relaxation.master.add(pattern);
  if ((yield* relaxation.solve(root, () => incumbent.length, new Smoothing(instance))) !== 'solved')
    return void relaxation.dispose();
  const { safe } = relaxation.price(root, relaxation.master.duals());
  return {
    ...root,
    below: (cutoff, most) => pricer.enumerate(instance, safe.leastValues(cutoff), Math.floor(most)),
    dispose: () => relaxation.dispose(),
  };
}
