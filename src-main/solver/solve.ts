import { areaBound } from './area-bound.ts';
import { Allowance } from './heuristics/allowance.ts';
import { packInBands } from './heuristics/bands.ts';
import { firstFit } from './heuristics/first-fit.ts';
import { localSearch } from './heuristics/local-search.ts';
import type { Instance } from './instance.ts';
import { Kernels } from './kernels/kernels.ts';
import type { Parts } from './parts.ts';
import type { Scoreboard } from './scoreboard.ts';
import { NodeExchange } from './search/node-exchange.ts';
import { Relaxation } from './search/relaxation.ts';
import { TreeSearch } from './search/tree-search.ts';
import type { Team, Work } from './team.ts';
import { T } from './tune.ts';

const BANDS_FROM_ITEMS = 250;
/** Past this, the LP's dense inverse takes too much memory and time, and only the heuristics run. */
const MOST_ITEMS_FOR_LP = 2000;
/** Most jobs are proved within this work, and need no local search. */
const HEAD_START = 30e6;

/** Searches until the best plan is proved or nothing is left to try. Its caller ends it sooner by not going on. */
export function* solve(instance: Instance, score: Scoreboard, team: Team, parts: Parts = {}): Work {
  const leads = team.member === 0;
  const items = instance.demands.length;
  if (score.length === Infinity) score.offer(firstFit(instance));
  score.raiseBound(areaBound(instance));
  yield;
  const kernels = new Kernels();
  T.kernels(kernels);
  if (leads && items >= BANDS_FROM_ITEMS) yield* packInBands(kernels, instance, score);
  const improving = localSearch(kernels, instance, score, team.member);
  if (items > MOST_ITEMS_FOR_LP) return yield* improving;

  const tree = new TreeSearch(kernels, new Relaxation(kernels, instance, score.length, parts), score, parts);
  const exchange = new NodeExchange(team, tree);
  const allowance = new Allowance(T.get('lnsLeast', 0.1), T.get('lnsMost', 0.5));
  const searching = (function* (): Work {
    for (; ; yield) if (tree.hasNodes) yield* tree.step();
  })();
  if (leads) tree.plantRoot();
  for (; !score.proved && !(leads && exchange.exhausted); yield) {
    const [work, length] = [kernels.work, score.length];
    if (tree.hasNodes && !allowance.allows(tree.work - HEAD_START)) searching.next();
    else {
      parts.observer?.doing('heuristics');
      improving.next();
      if (tree.hasNodes) allowance.spend(kernels.work - work, score.length < length);
    }
    exchange.attend(kernels.work);
    if (leads) score.raiseBound(exchange.bound);
  }
}
