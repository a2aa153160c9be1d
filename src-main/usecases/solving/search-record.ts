// What `stats` and `tree` give. Lengths are in the job's unit.
import type { Method } from '../../solver/classical/method.ts';

export interface MethodRequest extends Method {
  /** Count and time what the search does. */
  stats?: boolean;
  /** Draw the search tree. */
  tree?: boolean;
}

export interface SearchRecord {
  /** The chosen method had no plan when it was stopped, so this one is by first fit. */
  firstFitInstead?: true;
  /** What the search did, where that was asked for. */
  stats?: SolveStats;
  /** The search tree as SVG, where that was asked for. */
  tree?: string;
}

export interface SolveStats {
  /** The bound before any branching. */
  rootBound: number;
  /** The nodes whose LP was solved, and the depth of the deepest; the root's is 0. */
  nodes: number;
  depth: number;
  /** Patterns that pricing gave the master LP, and how often it ran. Dives are not counted. */
  columns: number;
  pricingRounds: number;
  /** The time in each part. The compact model's counts as `master`. */
  seconds: { heuristics: number; master: number; pricing: number; cuts: number; branching: number };
}

export interface TreeNode {
  /** Its parent's place in the list, which is always an earlier one. */
  parent?: number;
  /** The branch that made it, such as "≥ 3 levels 40 or longer". */
  decision?: string;
  bound: number;
  fate: 'branched' | 'bound' | 'plan' | 'infeasible' | 'stuck' | 'open';
}

export interface SearchTree {
  /** The root first. A large tree is listed only as far as its first thousand nodes. */
  nodes: TreeNode[];
  /** The best length found, against which nodes were closed. */
  length: number;
  unit: string;
}
