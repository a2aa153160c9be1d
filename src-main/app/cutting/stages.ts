import type { SavedPlan } from '../../../src-shared/api/index.ts';
import { isBegun } from '../../../src-shared/model/mishaps.ts';
import type { Stage } from '../../planning/progress/stage.ts';
import { solutionOf } from '../../planning/roll-ends/solution.ts';
import type { Database } from '../../storage/database.ts';
import { plansUpTo } from '../../storage/job-progress.ts';
import { getPlan } from '../../storage/plans.ts';
import { getSettings } from '../../storage/preferences.ts';
import { Refusal } from '../../storage/refusal.ts';
import { getOpenPlan } from '../../storage/ticks.ts';

export type SavedStage = SavedPlan & Stage;

function stageOf(database: Database, planId: number): SavedStage {
  const saved = getPlan(database, planId);
  return { ...saved, ...solutionOf(saved.job, saved.plan, getSettings(database)), order: saved.order ?? saved.job };
}

/** The plans that lead up to this one, and itself. */
export function loadStages(database: Database, planId: number): { earlier: SavedStage[]; last: SavedStage } {
  const earlier = plansUpTo(database, planId).map((id) => stageOf(database, id));
  return { last: earlier.pop()!, earlier };
}

/** To go on from any other plan than the one that is being cut would forget what that one has cut. */
export function loadOpenStages(database: Database, planId: number): ReturnType<typeof loadStages> {
  const { planBeingCut = planId } = getOpenPlan(database, planId);
  if (planBeingCut !== planId && isBegun(getPlan(database, planBeingCut))) throw new Refusal('otherPlanBeingCut');
  return loadStages(database, planId);
}
