import type { CutList } from '../../src-shared/model/cut-list.ts';
import type { Level } from '../../src-shared/model/plan.ts';
import type { Method } from '../solver/classical/method.ts';
import type { Entry } from '../solver/classical/recorder.ts';
import type { Instance, Packing } from '../solver/instance.ts';

/** Asks for a search by a chosen method, with a record of it. `deadline` is in the terms of `Date.now`. */
export interface MethodOrder {
  method: Method;
  deadline: number;
}

/** From the supervisor to a solver process. */
export type Command =
  | { type: 'search'; instance: Instance; rank: number; packing: Packing; order?: MethodOrder }
  | { type: 'packing'; packing: Packing }
  | { type: 'message'; from: number; message: unknown }
  | { type: 'finish'; list: CutList; levels: Level[]; maxExtraLength: number; seconds: number };

/** From a solver process to its supervisor. */
export type Report =
  | { type: 'alive' }
  | { type: 'packing'; packing: Packing }
  | { type: 'bound'; bound: number }
  | { type: 'message'; to: number; message: unknown }
  | { type: 'record'; entry: Entry }
  | { type: 'searched' }
  | { type: 'finished'; levels: Level[] }
  | { type: 'failed'; detail: string };
