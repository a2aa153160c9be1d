import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { firstFitLength } from '../../planning/first-fit.ts';
import { clearTicks, getPlan, keepPlan, tickLevels } from '../../storage/plans.ts';
import { Refusal } from '../../storage/refusal.ts';
import type { Handlers } from '../context.ts';

export const planHandlers = {
  'plan.get': ({ planId }, { store }) => store.read((database) => getPlan(database, planId)),
  'plan.keep': (toKeep, { store }) => {
    const [fault] = checkPlan(toKeep.job, toKeep.plan);
    if (fault) throw new Refusal('planUnsound', { detail: fault });
    return store.write((database) => keepPlan(database, toKeep));
  },
  'plan.firstFit': ({ planId }, { store }) => ({
    length: firstFitLength(store.read((database) => getPlan(database, planId)).job),
  }),
  'plan.tick': ({ planId, pattern, change }, { store }) =>
    store.write((database) => tickLevels(database, planId, pattern, change)),
  'plan.clearTicks': ({ planId }, { store }) => store.write((database) => clearTicks(database, planId)),
} satisfies Partial<Handlers>;
