import type { Job } from '../../src-shared/job.ts';
import type { Plan } from '../../src-shared/plan.ts';
import type { Instance, Packing } from '../solver/instance.ts';

/** From the supervisor to a solver process. */
export type Command =
  | { type: 'search'; instance: Instance; member: number; packing: Packing }
  | { type: 'packing'; packing: Packing }
  | { type: 'letter'; from: number; letter: unknown }
  | { type: 'finish'; job: Job; plan: Plan; maxExtraLength: number; seconds: number };

/** From a solver process to its supervisor. */
export type Report =
  | { type: 'alive' }
  | { type: 'packing'; packing: Packing }
  | { type: 'bound'; bound: number }
  | { type: 'letter'; to: number; letter: unknown }
  | { type: 'searched' }
  | { type: 'finished'; plan: Plan }
  | { type: 'failed'; detail: string };
