import type { BranchingRule } from '../branching/branch.ts';
import type { LpObserver, RelaxationOptions } from '../relaxation/relaxation.ts';
import type { Pricer } from '../pricing/pricer.ts';
import type { Node } from '../branching/node.ts';

/** 'bound': no better plan lies below. 'plan': its own solution was a plan. 'stuck': it keeps its bound unproved. */
export type Fate = 'branched' | 'bound' | 'plan' | 'infeasible' | 'stuck';

export interface Observer extends LpObserver {
  /** A node is done. `objective` is its LP value, if its LP was touched. */
  settled(node: Node, fate: Fate, objective: number | undefined, children: readonly Node[]): void;
}

/** What may be swapped in the search. Whatever is left out is the default. */
export interface Overrides extends Pick<RelaxationOptions, 'lp'> {
  /** Is given the default pricer, to use or to ignore. */
  pricer?(table: Pricer): Pricer;
  branching?: BranchingRule;
  observer?: Observer;
}

export function isOverridden({ lp, pricer, branching }: Overrides): boolean {
  return (lp ?? pricer ?? branching) !== undefined;
}
