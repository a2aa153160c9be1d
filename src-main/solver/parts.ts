import type { FractionalRow } from './branching/branch.ts';
import type { Instance, Run } from './instance.ts';
import type { LinearProgram, LpSettings } from './master/linear-program.ts';
import type { Pricer } from './pricing/pricer.ts';
import type { Node } from './search/node.ts';

export type Activity = 'master' | 'pricing' | 'branching' | 'cuts' | 'heuristics';

/** 'bound': no better plan lies below. 'plan': its own solution was a plan. 'stuck': it keeps its bound unproved. */
export type Fate = 'branched' | 'bound' | 'plan' | 'infeasible' | 'stuck';

/** Hears what the main search does. Dives and other heuristics count as one activity, and are not told in detail. */
export interface Observer {
  /** The search turns to this, until the next call. */
  doing(activity: Activity): void;
  priced(columns: number): void;
  /** A node is done. `objective` is its LP value, if its LP was touched. */
  settled(node: Node, fate: Fate, objective: number | undefined, children: readonly Node[]): void;
}

/** What may be swapped in the search. Whatever is left out is the default. */
export interface Parts {
  lp?(settings: LpSettings): LinearProgram;
  /** Is given the default pricer, to use or to ignore. */
  pricer?(instance: Instance, table: Pricer): Pricer;
  /** Replaces all branching. It must find a row whenever a repeat is fractional. */
  branching?(instance: Instance, runs: readonly Run[]): FractionalRow | undefined;
  observer?: Observer;
}
