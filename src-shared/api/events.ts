import type { Job } from '../model/job.ts';
import type { Shortfall } from '../model/shortage.ts';
import type { Solution } from '../model/solution.ts';
import type { NamedFile } from './records.ts';

export type MenuCommand =
  | 'new'
  | 'open'
  | 'sample'
  | 'solve'
  | 'stop'
  | 'print'
  | 'savePdf'
  | 'export'
  | 'undo'
  | 'redo'
  | 'viewOrder'
  | 'viewPlan'
  | 'viewCutting'
  | 'viewHistory'
  | 'viewRack'
  | 'settings'
  | 'backup'
  | 'restore'
  | 'about';

/** Everything that the back end tells the window unasked. */
export interface Events {
  /** The best plan so far of `solve.run`. Its totals are for a roll without ends. `rest.plan` adds its job. */
  'solve.progress': { taskId: string; seconds: number; job?: Job } & Pick<Solution, 'plan' | 'materials' | 'totals'>;
  /** The stock is not enough for a search's job. It comes before the call's answer. */
  'solve.shortage': { taskId: string; short: Shortfall[] };
  /** How many of its searches a call that runs several has finished. */
  'task.progress': { taskId: string; done: number; total: number };
  /** Electron only. */
  'menu.command': { command: MenuCommand };
  /** Electron only: a file opened by double-click. Held back until the window listens. */
  'file.opened': NamedFile;
}

export type EventName = keyof Events;
export type EventMessage = { [Name in EventName]: { event: Name; payload: Events[Name] } }[EventName];
