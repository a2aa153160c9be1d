import { hasOneLength, type Instance, piecesIn } from '../instance.ts';

const TRIAL = { work: 400e6, forClosedGap: 400e6 };

/**
 * Most trees end sooner without cuts. This is the work that one has for that, once its bound has closed some share of the
 * root's gap. Branching alone does less with several copies of each piece, and little in bin packing.
 */
export function workWithoutCuts(instance: Instance, closed: number): number {
  const copies = piecesIn(instance) / instance.demands.length;
  return hasOneLength(instance) ? 0 : (TRIAL.work + TRIAL.forClosedGap * closed) / Math.min(copies, 4) ** 2;
}
