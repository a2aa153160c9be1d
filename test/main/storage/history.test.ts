import { describe, expect, test } from 'vitest';
import { monthlyUse } from '../../../src-main/storage/history.ts';
import { getJob, purgeDeletedJobs, saveJob, setDeleted } from '../../../src-main/storage/jobs.ts';
import { getPlan } from '../../../src-main/storage/plans.ts';
import { clearTicks, tickLevels } from '../../../src-main/storage/ticks.ts';
import { curtains, CURTAINS_PLAN as plan, refusalOf } from '../../support/back-end.ts';
import { keep, openStore } from './open-store.ts';

const DAY = 86_400_000;
const over = ({ jobId, revision }) => ({ id: jobId, revision });

describe('search', () => {
  test('finds any part of a job, customer, reference, material or piece, whatever its case or accents', async () => {
    const { add, names } = await openStore();
    add('Hotel', { customer: 'João Straße', reference: 'PO-77' });
    add('ΟΔΟΣ', { roll: { width: 1600, material: 'Ковёр' }, pieces: [{ name: '窗帘布', width: 5, length: 5 }] });
    for (const text of ['hot', 'JOAO', 'strasse', 'o-7', 'linen', 'shion', ' joão  curtain ']) {
      expect(names({ text }), text).toEqual(['Hotel']);
    }
    for (const text of ['οδός', 'ковер', '帘']) expect(names({ text }), text).toEqual(['ΟΔΟΣ']);
    expect(names({ text: 'hotel ковер' })).toEqual([]);
  });

  test.each(['=1+1', '<b>', '../x', '100%', 'a_b', "o'k", '"q', '*'])('takes %s as plain text', async (text) => {
    const { add, names } = await openStore();
    add('1000 axb ok q');
    add(text);
    expect(names({ text })).toEqual([text]);
  });

  test('filters by local days with both ends included, and pages from the newest', async () => {
    const { run, names, search } = await openStore();
    const times = ['2026-03-01T23:59:59', '2026-03-02T00:00:00', '2026-03-03T23:59:59', '2026-03-04T00:00:00'];
    for (const name of times) run(saveJob, curtains({ name }), undefined, Date.parse(name));
    expect(names({ from: '2026-03-02', to: '2026-03-03' })).toEqual([times[2], times[1]]);
    expect(search({ offset: 1, limit: 1 })).toMatchObject({ total: 4, rows: [{ name: times[2], plan: null }] });
  });
});

test('solving again keeps the earlier plan, with the job as it was cut', async () => {
  const { run, names } = await openStore();
  const first = run(keep, { job: curtains(), plan });
  const second = run(keep, { job: curtains({ name: 'Renamed' }), plan, over: over(first) });
  run(saveJob, curtains({ name: 'Edited', kerf: 9 }), over(second));
  expect(run(getJob, first.jobId).plans.map(({ planId }) => planId)).toEqual([second.planId, first.planId]);
  expect(run(getPlan, first.planId)).toMatchObject({ job: curtains(), plan });
  expect(names({ text: 'edited' })).toEqual(['Edited']);
  expect(names({ text: '1042' })).toEqual([]);
});

test('details typed after solving go to the saved plan, which keeps its ticks', async () => {
  const { run } = await openStore();
  const first = run(keep, { job: curtains(), plan });
  const levelsCut = run(tickLevels, first.planId, 0, 1);
  const job = curtains({ name: 'Renamed', customer: 'Hotel' });
  const renamed = run(keep, { job, plan, over: over(first), sameAs: first.planId });
  expect(run(getJob, first.jobId).plans).toHaveLength(1);
  expect(run(getPlan, first.planId)).toMatchObject({ job, levelsCut });
  const onOtherRoll = { ...job, roll: { ...job.roll, material: 'Silk' } };
  run(keep, { job: onOtherRoll, plan, over: over(renamed), sameAs: first.planId });
  expect(run(getJob, first.jobId).plans).toHaveLength(2);
});

test('a longer search that only proves more keeps the plan and its ticks', async () => {
  const { run } = await openStore();
  const first = run(keep, { job: curtains(), plan: { ...plan, status: 'feasible', lowerBound: 1500 } });
  run(tickLevels, first.planId, 0, 1);
  expect(run(keep, { job: curtains(), plan, over: over(first), continues: true })).toEqual(first);
  expect(run(getPlan, first.planId)).toMatchObject({ plan, levelsCut: [1] });
});

test('a deleted job can be brought back for 30 days', async () => {
  const { run, names } = await openStore();
  const { jobId, planId } = run(keep, { job: curtains(), plan });
  run(setDeleted, jobId, true);
  expect(names()).toEqual([]);
  run(purgeDeletedJobs, Date.now() + 29 * DAY);
  run(setDeleted, jobId, false);
  expect(run(getJob, jobId).plans).toHaveLength(1);
  run(setDeleted, jobId, true);
  run(purgeDeletedJobs, Date.now() + 31 * DAY);
  expect(await refusalOf(() => run(getPlan, planId))).toEqual({ code: 'notFound' });
});

test('the counter stays between none and all of a pattern’s levels', async () => {
  const { run } = await openStore();
  const { planId } = run(keep, { job: curtains(), plan });
  expect([-1, 1, 5, -1].map((change) => run(tickLevels, planId, 0, change))).toEqual([[0], [1], [2], [1]]);
  expect(await refusalOf(() => run(tickLevels, planId, 1, 1))).toEqual({ code: 'notFound' });
  expect(run(clearTicks, planId)).toEqual([0]);
});

test('the overview counts one plan a job, by month and material, in metres', async () => {
  const { run } = await openStore();
  const [march, april] = [Date.parse('2026-03-31T23:00'), Date.parse('2026-04-01T01:00')];
  const overview = () => run(monthlyUse, 12, new Date(april));
  const cut = run(keep, { job: curtains(), plan }, march);
  run(keep, { job: curtains(), plan, over: over(cut) }, april);
  expect(overview()).toMatchObject([{ month: '2026-04', jobs: 1 }]);

  run(tickLevels, cut.planId, 0, 2);
  run(setDeleted, run(keep, { job: curtains(), plan }, march).jobId, true);
  const job = curtains({ unit: 'in', kerf: 0, roll: { width: 50 }, pieces: [{ width: 25, length: 100 }] });
  const levels = [{ length: 100, repeat: 1, pieces: [{ id: '1', count: 1, rotated: false }] }];
  run(keep, { job, plan: { status: 'optimal', length: 100, lowerBound: 100, levels } }, april);
  const figures = (metres, used, waste) => ({
    jobs: 1,
    newJobs: 1,
    scrapSquareMetres: 0,
    metres: expect.closeTo(metres, 9),
    usedSquareMetres: expect.closeTo(used, 9),
    wasteSquareMetres: expect.closeTo(waste, 9),
  });
  expect(overview()).toEqual([
    { month: '2026-03', material: 'Linen', ...figures(1.806, 2.8896, 0.7296) },
    { month: '2026-04', material: '', ...figures(2.54, 3.2258, 1.6129) },
  ]);
});

test('where rolls end, the history and the overview count the lead trim of each roll', async () => {
  const { run, search } = await openStore();
  const job = curtains({ roll: { width: 1600, edgeTrim: 10, leadTrim: 50.5, fullLength: 1500 } });
  run(keep, { job, plan: { ...plan, length: 1856.5, lowerBound: 1856.5 } });
  expect(search().rows[0].plan.length).toBe(1907);
  expect(run(monthlyUse, 2)).toMatchObject([{ metres: expect.closeTo(1.907, 9) }]);
});
