import type { Kernels } from '../kernels/kernels.ts';
import type { Bounded, Relaxation, Relaxed } from '../search/relaxation.ts';
import type { Work } from '../team.ts';
import { T } from '../tune.ts';
import type { PatternList } from './pattern-list.ts';
import { separate } from './separation.ts';

const MOST_ROUNDS = 50;
/** Cutting ends once this many rounds together have closed less than this share of the gap. */
const TAIL = { rounds: 4, share: 0.02 };

/** Raises the root's bound by rounds of cuts. As it rises, more patterns cost too much and leave the list. */
export function* cutRoot(
  kernels: Kernels,
  relaxation: Relaxation,
  list: PatternList,
  root: Bounded,
  cutoff: () => number,
): Work<Relaxed> {
  const { master } = relaxation;
  for (const objectives: number[] = []; ; yield) {
    const outcome = yield* relaxation.solve(root, cutoff);
    if (outcome !== 'solved') return outcome;
    const { objective } = master;
    const gap = cutoff() - objective;
    list.rank(relaxation.price(root, master.duals()).safe);
    list.shorten(cutoff(), master.cuts);
    master.dropSlackCuts();
    const gained = objective - (objectives.at(-T.get('back', TAIL.rounds)) ?? -Infinity);
    if (T.get('log', 0) > 1) T.log('round', objective, master.cuts.length, list.patterns.length);
    if (gained < T.get('tail', TAIL.share) * gap || objectives.push(objective) > T.get('rounds', MOST_ROUNDS))
      return outcome;
    master.lp.solve();
    const cuts = separate(kernels, master, list, root.counts, gap);
    if (cuts.length === 0) return outcome;
    for (const cut of cuts) master.addCut(cut);
  }
}
