// Planning the rest of a job, and taking that back.
import { isDeepStrictEqual } from 'node:util';
import type { KeptPlan, Revision } from '../../../src-shared/api/index.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { isBegun } from '../../../src-shared/model/mishaps.ts';
import { freeLength } from '../../../src-shared/model/rack.ts';
import type { Shortfall } from '../../../src-shared/model/shortage.ts';
import type { Solution } from '../../../src-shared/model/solution.ts';
import { parseJob } from '../../../src-shared/parse/job.ts';
import { labelsLeft } from '../../planning/progress/labels-left.ts';
import { materialUsed } from '../../planning/progress/material-used.ts';
import { piecesCut, stillNeeded } from '../../planning/progress/pieces-cut.ts';
import { restJob } from '../../planning/progress/rest-job.ts';
import { rollsOnHand } from '../../planning/progress/rolls-on-hand.ts';
import type { Database } from '../../storage/database.ts';
import { saveJob } from '../../storage/jobs.ts';
import { plannedUse, setUse } from '../../storage/plan-use.ts';
import { addPlan, dropContinuations } from '../../storage/plans.ts';
import { Refusal } from '../../storage/refusal.ts';
import { getOpenPlan } from '../../storage/ticks.ts';
import { linkToRack, refreshHolds } from './rack-links.ts';
import { loadOpenStages, type SavedStage } from './stages.ts';

export interface Rest {
  order: Job;
  /** The plan that it follows, as it stood. */
  after: SavedStage;
  /** Absent where nothing is needed. */
  job?: Job;
  labelled: Record<string, number>;
}

export function loadRest(database: Database, planId: number, order: Job): Rest {
  const { earlier, last } = loadOpenStages(database, planId);
  const stages = [...earlier, last];
  const pieces = piecesCut(stages, order);
  const { supplies, rolls } = rollsOnHand(stages, order);
  const limits = new Map(
    [...linkToRack(database, last.jobId, rolls)].map(([roll, item]) => [
      roll,
      freeLength(item, last.jobId) - roll.used,
    ]),
  );
  const rest = restJob(order, { pieces, supplies, rolls, limits });
  const parsed = rest && parseJob(rest);
  // The lines that a problem would name are the rest's, which nobody has seen.
  if (parsed && !parsed.ok) throw new Refusal(parsed.problems.map(({ code, params }) => ({ code, params })));
  return { order, after: last, job: parsed?.value, labelled: labelsLeft(last, order, stillNeeded(order, pieces)) };
}

/** Closes the plan before, which from now on counts only what it cut. */
export function keepRest(
  database: Database,
  { order, after, labelled }: Rest,
  over: Revision,
  solution: Solution,
  short?: Shortfall[],
): KeptPlan {
  const { planId: follows, jobId } = after;
  const now = getOpenPlan(database, follows);
  const isAsRead = isDeepStrictEqual([now.levelsCut, now.mishaps], [after.levelsCut, after.mishaps]);
  if (!isAsRead) throw new Refusal('conflict');
  const { revision } = saveJob(database, order, over);
  setUse(database, after, materialUsed(after));
  const planId = addPlan(database, jobId, solution, { order, follows, labelled, short });
  refreshHolds(database, jobId);
  return { jobId, revision, planId, asCopy: false };
}

export function undoRest(database: Database, planId: number): number {
  const { earlier, last } = loadOpenStages(database, planId);
  const before = earlier.at(-1);
  if (!before) throw new Refusal('notFound');
  if (isBegun(last)) throw new Refusal('restBegun');
  dropContinuations(database, before.planId);
  setUse(database, before, plannedUse(before));
  refreshHolds(database, last.jobId);
  return before.planId;
}
