// Plays days in a shop against the real back end. The model is the shop itself: a shelf, and the pieces on the table.
import { setTimeout as delay } from 'node:timers/promises';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextRun } from '../../../src-renderer/screens/cutting/next-run.ts';
import { loadsOf } from '../../../src-shared/layout/loads.ts';
import { inMm, mm, openShop, piecesOf } from './shop.ts';

const DAYS = Number(process.env.ROLLCUT_DAYS ?? 3);
const STEPS = 70;
const KERF = 10;
/** Their last digits keep them apart, however they are cut. */
const PARTS = { R1: 1501, R2: 2602 };
const VELVET = { width: 1000, material: 'Velvet', fullLength: 4000 };

async function playDay(seed, did) {
  const dice = await fc.sample(fc.nat(9999), { seed, numRuns: 2000, unbiased: true });
  const below = (limit) => dice.pop() % limit;
  const oneOf = (some) => some[below(some.length)];
  const shop = await openShop();
  await shop.ask('rolls.save', {
    preset: { name: 'Velvet', unit: 'mm', roll: { ...VELVET, partLengths: Object.values(PARTS) } },
  });
  await shop.stock('A', 600, 1300);
  await shop.stock('B', 900, 2000);
  await shop.stock('C', 800, 9000, { offcut: false, material: 'Lining' });
  const shelf = { ...PARTS, A: 1300, B: 2000, C: 9000 };
  const jobs = [];
  /** What has left the shelf and the shop's new rolls, in millimetres. */
  let unrolled = 0;
  let kills = 0;

  /** Now and then the back end is killed during the call, which must then have happened whole or not at all. */
  async function act(name, input) {
    const answer = shop.call(name, input).catch(() => ({ ok: false, problems: [] }));
    if (kills < 3 && below(12) === 0) {
      kills++;
      did.add('kill');
      await delay(below(8));
      await shop.kill();
    }
    return answer;
  }

  const line = (id, material = oneOf(['Velvet', 'Velvet', 'Lining'])) => ({
    id,
    name: id,
    material,
    width: 10 * (20 + below(35)),
    length: 10 * (30 + below(50)),
    quantity: 1 + below(4),
  });
  const cutLines = ({ id, width }) => (width > 1000 ? [`${id}/1`, `${id}/2`] : [id]);

  function takeUp(job, saved) {
    job.plan = saved;
    job.isPlanned = true;
    // Which part roll is which, while their lengths still tell.
    job.parts = { ...shelf };
  }

  async function newJob() {
    const items = (await shop.ask('rack.list')).filter(({ name }) => shelf[name] > 0);
    const [{ roll }] = await shop.ask('rolls.list');
    const idle = items.filter(({ name, holds }) => name in PARTS && holds.length === 0);
    const stock = items
      .filter((item) => !idle.includes(item))
      .map(({ name, roll: spec, offcut }) => ({ ...spec, id: name, length: shelf[name], offcut }));
    const hasLining = stock.some(({ material, offcut }) => material === 'Lining' && !offcut);
    const pieces = ['a', 'b'].map((id) => line(id, hasLining ? undefined : 'Velvet'));
    if (below(2)) pieces.push({ ...line('wide', 'Velvet'), width: 1500, quantity: 2, panelOverlap: 20 });
    const order = { kerf: KERF, roll: { ...roll, partLengths: idle.map(({ name }) => shelf[name]) }, stock, pieces };
    const solved = await shop.call('solve.run', { taskId: 'plan', job: order, partly: true });
    if (!solved.ok) return expect(solved.problems[0].code).toMatch(/^stockShort/);
    const job = { order, cut: {}, spoiled: {}, flaws: 0 };
    takeUp(job, await shop.ask('plan.get', { planId: solved.value.kept.planId }));
    jobs.push(job);
  }

  async function planRest(job) {
    const { ok, value, problems } = await act('rest.plan', await shop.restRequest(job.plan, job.order));
    if (!ok) for (const { code } of problems) expect(code).toMatch(/^(stockShort|disconnected)/);
    const { planBeingCut = job.plan.planId } = await shop.ask('plan.get', { planId: job.plan.planId });
    if (value) expect(planBeingCut).toBe(value.kept.planId);
    if (planBeingCut === job.plan.planId) return;
    takeUp(job, await shop.ask('plan.get', { planId: planBeingCut }));
    did.add('rest');
  }

  /** The roll on the machine, and its name on the shelf if it came from there. */
  async function mounted(job) {
    const run = nextRun(loadsOf(job.plan), job.plan.levelsCut);
    if (!run || !job.isPlanned) return undefined;
    if ((await shop.ask('plan.goneStock', { planId: job.plan.planId })).length > 0) {
      did.add('gone');
      return planRest(job);
    }
    const { roll } = run.roll.source;
    const part = Object.keys(PARTS).find((name) => job.parts[name] === roll.partLengths?.[run.roll.part]);
    return { ...run, name: roll.length ? roll.id : part };
  }

  function unroll(name, length) {
    unrolled += length;
    if (name) expect((shelf[name] -= length), `${name} was spent twice`).toBeGreaterThanOrEqual(0);
  }

  const reload = async (job) => (job.plan = await shop.ask('plan.get', { planId: job.plan.planId }));

  async function tick(job) {
    const run = await mounted(job);
    if (!run) return;
    const { planId, levelsCut, plan } = job.plan;
    const { ok } = await act('plan.tick', { planId, pattern: run.pattern, change: 1 });
    if ((await reload(job)).levelsCut[run.pattern] === levelsCut[run.pattern]) return expect(ok).toBe(false);
    const { pieces, length } = plan.levels[run.pattern];
    for (const { id, count } of pieces) job.cut[id] = (job.cut[id] ?? 0) + count;
    unroll(run.name, length + KERF);
    did.add('tick');
  }

  async function note(job, list, mishap) {
    await shop.note(job.plan, { ...job.plan.mishaps, [list]: [...job.plan.mishaps[list], mishap] });
    await reload(job);
    job.isPlanned = false;
  }

  async function spoil(job) {
    const id = oneOf(Object.keys(job.cut).filter((each) => job.cut[each] > (job.spoiled[each] ?? 0)));
    if (!id) return;
    await note(job, 'spoiled', { id, count: 1 });
    job.spoiled[id] = (job.spoiled[id] ?? 0) + 1;
    did.add('spoil');
    await planRest(job);
  }

  async function rollMishap(job) {
    const run = await mounted(job);
    if (!run) return;
    const ranOut = below(2) === 0;
    await note(job, 'rolls', { number: run.rollNumber, ...(ranOut ? { ranOut: 'thisRoll' } : { lost: mm(100) }) });
    if (!ranOut) unroll(run.name, 100);
    else if (run.name) shelf[run.name] = 0;
    did.add(ranOut ? 'ranOut' : 'flaw');
    await planRest(job);
  }

  async function changeOrder(job) {
    const pieces = job.order.pieces.map((piece) => ({ ...piece, quantity: piece.quantity + below(2) }));
    job.order = { ...job.order, pieces: [line(`n${pieces.length}`, 'Velvet'), ...pieces] };
    job.isPlanned = false;
    did.add('change');
    await planRest(job);
  }

  async function finish(job) {
    const request = { planId: job.plan.planId, allCut: false };
    const { basis, leftovers } = await shop.ask('job.finishing', request);
    const keep = leftovers.flatMap(({ name }, place) => (name || below(2) ? [place] : []));
    const { ok } = await act('job.finish', { ...request, basis, keep });
    if ((await reload(job)).state !== 'finished') return expect(ok).toBe(false);
    const added = Object.entries(await shop.rack()).filter(([name]) => !(name in shelf));
    const promised = keep.map((place) => leftovers[place]).filter(({ name }) => !name);
    expect(added.map(([, length]) => length)).toEqual(
      promised.flatMap(({ length, count }) => Array(count).fill(inMm(length))),
    );
    job.left = Object.fromEntries(added);
    Object.assign(shelf, job.left);
    did.add('finish');
  }

  async function undo(job) {
    const { ok, problems } = await act('job.reopen', { jobId: job.plan.jobId });
    const isIntact = Object.entries(job.left).every(([name, length]) => shelf[name] === length);
    if ((await reload(job)).state === 'finished') {
      expect(ok).toBe(false);
      if (problems[0]?.code === 'leftoverInUse') expect(isIntact).toBe(false);
      return;
    }
    expect(isIntact).toBe(true);
    for (const name in job.left) shelf[name] = 0;
    did.add('undo');
  }

  async function expectBalance() {
    const there = (lengths) => Object.fromEntries(Object.entries(lengths).filter(([, length]) => length > 0));
    expect(there(await shop.rack())).toEqual(there(shelf));
    let planned = 0;
    for (const { plan: saved, order, cut, spoiled, isPlanned } of jobs) {
      const uncut = saved.plan.levels.map(({ repeat }, level) => repeat - saved.levelsCut[level]);
      if (saved.state !== 'finished')
        planned += saved.plan.levels.reduce((sum, { length }, level) => sum + uncut[level] * (length + KERF), 0);
      if (!isPlanned) continue;
      const toCut = piecesOf(saved, uncut);
      const short = (saved.short ?? []).flatMap(({ pieces }) => pieces);
      for (const piece of order.pieces) {
        for (const id of cutLines(piece)) {
          const waiting = short.find((each) => each.id === id || each.id === piece.id)?.quantity ?? 0;
          expect((cut[id] ?? 0) + (toCut[id] ?? 0) + waiting, id).toBe(piece.quantity + (spoiled[id] ?? 0));
        }
      }
    }
    // A flaw counts once its plan is continued or finished.
    const pending = jobs
      .flatMap(({ plan: saved }) => (saved.state === 'open' ? saved.mishaps.rolls : []))
      .reduce((sum, { lost = 0 }) => sum + inMm(lost), 0);
    const overview = await shop.ask('history.overview', { months: 2 });
    expect(1000 * overview.reduce((sum, { metres }) => sum + metres, 0)).toBeCloseTo(unrolled + planned - pending, 5);
    expect(overview.reduce((sum, { newJobs }) => sum + newJobs, 0)).toBe(jobs.length);
  }

  for (let step = 0; step < STEPS; step++) {
    const open = jobs.filter(({ plan }) => plan.state === 'open');
    const finished = jobs.filter(({ plan }) => plan.state === 'finished');
    if (open.length < 2) await newJob();
    else if (finished.length > 0 && below(12) === 0) await undo(oneOf(finished));
    else await oneOf([...Array(12).fill(tick), spoil, rollMishap, changeOrder, finish, planRest])(oneOf(open));
    await expectBalance();
  }
}

test('after every step of a random day the pieces, the rack and the history add up', { timeout: 900_000 }, async () => {
  const did = new Set();
  for (let seed = 1; seed <= DAYS; seed++)
    await playDay(seed, did).catch((error) => {
      error.message = `Day ${seed}: ${error.message}`;
      throw error;
    });
  expect([...did].sort().join(' ')).toBe('change finish flaw gone kill ranOut rest spoil tick undo');
});
