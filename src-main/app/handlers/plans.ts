import type { SavedPlan } from '../../../src-shared/api/index.ts';
import { solutionOf } from '../../planning/roll-ends/solution.ts';
import { firstFitLength } from '../../planning/first-fit.ts';
import { getPlan, keepPlan } from '../../storage/plans.ts';
import { Refusal } from '../../storage/refusal.ts';
import type { Store } from '../../storage/store.ts';
import { planFaults } from '../../usecases/check.ts';
import type { Handlers } from '../context/context.ts';
import { currentSettings } from './preferences.ts';

export function savedSolution(store: Store, planId: number): SavedPlan {
  const saved = store.read((database) => getPlan(database, planId));
  return { ...saved, ...solutionOf(saved.job, saved.plan, currentSettings(store)) };
}

export const planHandlers = {
  'plan.get': ({ planId }, { store }) => savedSolution(store, planId),
  'plan.keep': (toKeep, { store }) => {
    const [fault] = planFaults(toKeep.job, toKeep.plan);
    if (fault) throw new Refusal('planUnsound', { detail: fault });
    const solution = solutionOf(toKeep.job, toKeep.plan, currentSettings(store));
    return store.write((database) => keepPlan(database, { ...toKeep, ...solution }));
  },
  'plan.firstFit': ({ planId }, { store }) => ({
    length: firstFitLength(store.read((database) => getPlan(database, planId)).job),
  }),
} satisfies Partial<Handlers>;
