// The built back end, with the steps of a working day.
import { onTestFinished } from 'vitest';
import { freeLength } from '../../../src-shared/model/rack.ts';
import { fromMeasure, toMeasure } from '../../../src-shared/model/units.ts';
import { codesOf, valueOf } from '../../support/back-end.ts';
import { startHost } from '../../support/browser-host.ts';
import { tempDir } from '../../support/temp-dir.ts';

export const mm = (size) => toMeasure(size, 'mm');
export const inMm = (measure) => fromMeasure(measure, 'mm');

export async function openShop(dataDir = tempDir()) {
  let host = await startHost({ dataDir });
  onTestFinished(async () => void (await host.kill()));
  const call = (name, input?) => host.call(name, input);
  const ask = async (name, input?) => valueOf(await call(name, input));
  const overOf = async (jobId) => ({ id: jobId, revision: (await ask('job.get', { jobId })).revision });
  const shown = (solved) => solved && ask('plan.get', { planId: solved.kept.planId });
  const restRequest = async ({ planId, jobId, order, job }, changed?) => ({
    taskId: 'rest',
    planId,
    order: changed ?? order ?? job,
    over: await overOf(jobId),
  });

  return {
    host: () => host,
    call,
    ask,
    overOf,
    restRequest,
    refusal: async (name, input?) => codesOf(await call(name, input)),
    async kill() {
      await host.kill();
      host = await startHost({ dataDir });
    },
    stock: (name, width, length, { offcut = true, material = 'Velvet' } = {}) =>
      ask('rack.save', {
        entry: { name, unit: 'mm', roll: { width, material }, length: mm(length), offcut },
      }),
    /** By name, the millimetres that are there for a new job. */
    rack: async () => Object.fromEntries((await ask('rack.list')).map((item) => [item.name, inMm(freeLength(item))])),
    plan: async (job, more = {}) => shown(await ask('solve.run', { taskId: 'plan', job, ...more })),
    planRest: async (saved, changed?) => shown(await ask('rest.plan', await restRequest(saved, changed))),
    tick: ({ planId }, pattern, change) => ask('plan.tick', { planId, pattern, change }),
    note: ({ planId }, mishaps) => ask('plan.mishaps', { planId, mishaps: { spoiled: [], rolls: [], ...mishaps } }),
    async finish({ planId }, { allCut = true, keeps = (leftover) => leftover.isWorthKeeping } = {}) {
      const { basis, leftovers } = await ask('job.finishing', { planId, allCut });
      const keep = leftovers.flatMap((leftover, place) => (keeps(leftover) ? [place] : []));
      return ask('job.finish', { planId, allCut, basis, keep });
    },
  };
}

/** By cut line, what these levels of the plan yield: all of them, unless `levels` counts others. */
export function piecesOf({ plan }, levels = plan.levels.map(({ repeat }) => repeat)) {
  const counts = {};
  plan.levels.forEach(({ pieces }, level) => {
    for (const { id, count } of pieces) if (levels[level]) counts[id] = (counts[id] ?? 0) + count * levels[level];
  });
  return counts;
}
