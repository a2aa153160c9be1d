import { areaBound } from './area-bound.ts';
import { Allowance } from './heuristics/allowance.ts';
import { packInBands } from './heuristics/bands.ts';
import { firstFit } from './heuristics/first-fit.ts';
import { localSearch } from './heuristics/local-search.ts';
import { hasLongRuns, type Instance } from './instance.ts';
import { Kernels } from './kernels/kernels.ts';
import { ListedSearch } from './listing/listed-search.ts';
import type { Parts } from './parts.ts';
import { TablePricer } from './pricing/table-pricer.ts';
import type { Scoreboard } from './scoreboard.ts';
import { NodeExchange } from './search/node-exchange.ts';
import { Relaxation } from './search/relaxation.ts';
import { TreeSearch } from './search/tree-search.ts';
import type { Team, Work } from './team.ts';

/** An order of more items than this is packed in bands first, and is never listed. */
const MANY_ITEMS = 250;
/** Past this, the LP's dense inverse takes too much memory and time, and only the heuristics run. */
const MOST_ITEMS_FOR_LP = 2000;
/** The tree proves most jobs within this work, so it starts alone. */
const HEAD_START = 30e6;
const LOCAL_SEARCH_SHARE = { least: 0.1, most: 0.3 };
const LISTING_DELAY_PER_ITEM_SQUARED = 20e3;

/** Searches until the best plan is proved or nothing is left to try. Its caller ends it sooner by not going on. */
export function* solve(instance: Instance, score: Scoreboard, team: Team, parts: Parts = {}): Work {
  const items = instance.demands.length;
  if (score.length === Infinity) score.offer(firstFit(instance));
  score.raiseBound(areaBound(instance));
  yield;
  const kernels = new Kernels();
  if (team.member === 0 && items > MANY_ITEMS) yield* packInBands(kernels, instance, score);
  if (items > MOST_ITEMS_FOR_LP) yield* localSearch(kernels, instance, score, team.member);
  else yield* takeTurns(kernels, instance, score, team, parts);
}

/**
 * The tree's work before the listed search begins, which follows the cost of that search's own root. Its luck varies
 * widely, so where runs are long and it is the likelier to win, the first helper tries it another way.
 */
function listingDelay({ demands }: Instance, { packing }: Scoreboard, { member }: Team): number {
  const levels = packing.reduce((total, { repeat }) => total + repeat, 0);
  const lists = member === 0 || (member === 1 && hasLongRuns(levels, demands.length));
  return lists && demands.length <= MANY_ITEMS
    ? HEAD_START + LISTING_DELAY_PER_ITEM_SQUARED * demands.length ** 2
    : Infinity;
}

/** The main loop: the tree, the listed search and the local search take turns, by the work that each has done. */
function* takeTurns(kernels: Kernels, instance: Instance, score: Scoreboard, team: Team, parts: Parts): Work {
  const leads = team.member === 0;
  const table = new TablePricer(kernels, instance);
  const pricer = parts.pricer?.(instance, table) ?? table;
  const relaxation = new Relaxation(kernels, instance, score.length, { ...parts, pricer });
  const tree = new TreeSearch(kernels, relaxation, score, parts);
  const exchange = new NodeExchange(team, tree);
  const listed = new ListedSearch(kernels, instance, score, leads);
  const [searching, listing] = [tree.run(), listed.run()];
  const improving = localSearch(kernels, instance, score, team.member);
  const allowance = new Allowance(LOCAL_SEARCH_SHARE);
  const allDefault = pricer === table && !parts.lp && !parts.branching;
  let listingCredit = allDefault ? -listingDelay(instance, score, team) : -Infinity;
  if (leads) tree.plantRoot();
  for (; !score.proved && !(leads && exchange.exhausted); yield) {
    const [work, length] = [kernels.work, score.length];
    if (listingCredit > 0) {
      parts.observer?.doing('cuts');
      listingCredit -= listing.next().done ? Infinity : kernels.work - work;
    } else if (tree.hasNodes && !allowance.allows(tree.work - HEAD_START)) {
      searching.next();
      listingCredit += (kernels.work - work) * listed.shareBeside(exchange.bound);
    } else {
      parts.observer?.doing('heuristics');
      improving.next();
      if (tree.hasNodes) allowance.spend(kernels.work - work, score.length < length);
    }
    exchange.attend(kernels.work);
    score.raiseBound(Math.max(leads ? exchange.bound : 0, listed.bound));
  }
}
