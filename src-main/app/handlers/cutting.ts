// What happens to a plan at the machine.
import type { CheckedInput } from '../../../src-shared/api/index.ts';
import { NO_MISHAPS } from '../../../src-shared/model/mishaps.ts';
import { piecesCut, stillNeeded } from '../../planning/progress/pieces-cut.ts';
import { asNewRoll } from '../../planning/progress/rest-job.ts';
import type { Database } from '../../storage/database.ts';
import { requireJob } from '../../storage/jobs.ts';
import { getPlan } from '../../storage/plans.ts';
import { Refusal } from '../../storage/refusal.ts';
import type { Store } from '../../storage/store.ts';
import { clearTicks, saveMishaps, tickLevels } from '../../storage/ticks.ts';
import type { Handlers } from '../context/context.ts';
import { finishingOf, finishJob, reopenJob } from '../cutting/finish.ts';
import { goneStock, refreshHolds } from '../cutting/rack-links.ts';
import { keepRest, loadRest, undoRest } from '../cutting/rest.ts';
import { loadOpenStages, loadStages } from '../cutting/stages.ts';
import { searchAndTell } from './solving.ts';

/** The rack hears of it in the same transaction. */
function changeCut<Answer>(store: Store, planId: number, change: (database: Database) => Answer): Answer {
  return store.write((database) => {
    const answer = change(database);
    refreshHolds(database, getPlan(database, planId).jobId);
    return answer;
  });
}

function noteMishaps(database: Database, { planId, mishaps }: CheckedInput<'plan.mishaps'>): null {
  const { earlier, last } = loadOpenStages(database, planId);
  const { byLine } = piecesCut([...earlier, { ...last, mishaps: NO_MISHAPS }], last.order);
  for (const { id, count } of mishaps.spoiled) {
    const left = (byLine.get(id) ?? 0) - count;
    if (left < 0) throw new Refusal('spoiledNotCut', { piece: id });
    byLine.set(id, left);
  }
  if (mishaps.rolls.some(({ number }) => number > last.totals.rolls)) throw new Refusal('notFound');
  saveMishaps(database, last, mishaps);
  return null;
}

export const cuttingHandlers = {
  'plan.tick': ({ planId, pattern, change }, { store }) =>
    changeCut(store, planId, (database) => tickLevels(database, planId, pattern, change)),
  'plan.clearTicks': ({ planId }, { store }) => changeCut(store, planId, (database) => clearTicks(database, planId)),
  'plan.mishaps': (noted, { store }) => changeCut(store, noted.planId, (database) => noteMishaps(database, noted)),
  'plan.progress': ({ planId, order: changed, mishaps }, { store }) => {
    const { earlier, last } = store.read((database) => loadStages(database, planId));
    const order = changed ?? last.order;
    const pieces = piecesCut([...earlier, { ...last, mishaps: mishaps ?? last.mishaps }], order);
    return {
      cut: [...pieces.byLine].flatMap(([id, count]) => (count > 0 ? [{ id, count }] : [])),
      surplus: pieces.surplus,
      needed: [...stillNeeded(order, pieces).values()].reduce((total, count) => total + count, 0),
    };
  },
  'plan.goneStock': ({ planId }, { store }) => store.read((database) => goneStock(database, planId)),

  'rest.plan': ({ taskId, planId, order, over }, context) =>
    context.tasks.run(taskId, context.caller.gone, async (signal) => {
      const { store } = context;
      const rest = store.read((database) => loadRest(database, planId, order));
      const { revision } = store.read((database) => requireJob(database, rest.after.jobId));
      if (over.id !== rest.after.jobId || over.revision !== revision) throw new Refusal('conflict', { revision });
      if (!rest.job) return null;
      const search = { taskId, job: rest.job, signal, partly: true, isNewToWindow: true };
      const { found, short } = await searchAndTell({ ...search, toBuy: (each) => asNewRoll(each, order) }, context);
      // Unlike a first plan, one that cannot be saved is not handed over: it means nothing without the plan before.
      const kept = store.write((database) => keepRest(database, rest, over, found, short));
      return { ...found, detail: undefined, kept, saveProblems: [] };
    }),
  'rest.undo': ({ planId }, { store }) => ({ planId: store.write((database) => undoRest(database, planId)) }),

  'job.finishing': (wanted, { store }) => store.read((database) => finishingOf(database, wanted)),
  'job.finish': (request, { store }) => store.write((database) => finishJob(database, request)),
  'job.reopen': ({ jobId }, { store }) => {
    store.write((database) => reopenJob(database, jobId));
    return null;
  },
} satisfies Partial<Handlers>;
