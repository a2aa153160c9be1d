import type { Incumbent } from '../incumbent.ts';
import type { Instance } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import type { Activity } from '../relaxation/relaxation.ts';
import type { Channel, Work } from '../work.ts';
import type { Overrides } from './overrides.ts';

/** The tree proves most jobs within this work, so it starts alone. */
export const HEAD_START = 30e6;

/** What the plug-ins of one search share. */
export interface Context {
  instance: Instance;
  incumbent: Incumbent;
  channel: Channel;
  overrides: Overrides;
  kernels: Kernels;
  /** Duals near those of the root's LP, if any are known before it. */
  nearDuals?: Float64Array;
  /** This helper looks only for plans for now. Nodes that it took would hold the bound back. */
  isPlanning?: boolean;
  /** How the main tree stands. The others pace themselves by its work, and the search ends once it is exhausted. */
  tree: { work: number; bound: number; busy: boolean; exhausted: boolean };
}

/** A running plug-in. `charge` hears what its own turn cost, and `attend` is called after anyone's. */
export interface Task {
  steps: Work;
  activity?: Activity;
  isDue?(): boolean;
  charge?(work: number, gained: boolean): void;
  attend?(): void;
}

export interface Plugin {
  applies(context: Context): boolean;
  start(context: Context): Task;
}
