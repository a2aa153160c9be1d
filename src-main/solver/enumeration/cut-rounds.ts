import type { Bounded, Relaxation, Relaxed } from '../relaxation/relaxation.ts';
import type { Work } from '../work.ts';
import type { ColumnPool } from './column-pool.ts';
import type { Separator } from './separator.ts';

const MOST_ROUNDS = 50;
/** Cutting ends once this many rounds together have closed less than this share of the gap. */
const TAIL = { rounds: 4, share: 0.02 };

/** Raises the root's bound by rounds of cuts. As it rises, more patterns cost too much and leave the pool. */
export function* cutRoot(
  relaxation: Relaxation,
  pool: ColumnPool,
  separator: Separator,
  root: Bounded,
  cutoff: () => number,
): Work<Relaxed> {
  const { master } = relaxation;
  for (const objectives: number[] = []; ; yield) {
    const outcome = yield* relaxation.solve(root, cutoff);
    if (outcome !== 'solved') return outcome;
    const { objective } = master;
    const gap = cutoff() - objective;
    pool.rank(relaxation.price(root, master.duals()).safe);
    pool.shorten(cutoff(), master.cuts);
    master.dropSlackCuts();
    const gained = objective - (objectives.at(-TAIL.rounds) ?? -Infinity);
    if (gained < TAIL.share * gap || objectives.push(objective) > MOST_ROUNDS) return outcome;
    master.lp.solve();
    const cuts = separator.separate(root.counts, gap);
    if (cuts.length === 0) return outcome;
    for (const cut of cuts) master.addCut(cut);
  }
}
