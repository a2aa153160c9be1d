// One suite for both hosts, each with the built back end, real SQLite and real solver processes.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connect } from '../../../src-shared/api/index.ts';
import { calls } from '../../../src-shared/api/calls.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { codesOf, curtains, CURTAINS_PLAN, startEndlessSolve, valueOf } from '../../support/back-end.ts';
import { pdfText } from '../../support/read-pdf.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { HOSTS } from './hosts.ts';

describe.each(HOSTS)('the $kind host', ({ kind, launch }) => {
  async function start(dataDir = tempDir()) {
    const host = await launch({ dataDir });
    onTestFinished(async () => void (await host.stop()));
    const { call } = connect(host);
    const ask = async (name, input?) => valueOf(await call(name, input));
    return { host, dataDir, call, ask };
  }

  test('solves, saves, restarts, reopens and prints', async () => {
    const first = await start();
    expect(await first.ask('app.info')).toMatchObject({ host: kind, database: { state: 'ready' } });
    const solved = await first.ask('solve.run', { taskId: 't', job: curtains() });
    expect(solved).toMatchObject({ ending: 'proved', plan: { status: 'optimal', length: 1806 }, saveProblems: [] });
    await first.host.stop();

    const { host, ask } = await start(first.dataDir);
    const { rows } = await ask('history.search', { text: 'cushion' });
    expect(rows).toMatchObject([{ name: 'Order 1042', material: 'Linen', lines: 2, plan: { length: 1806 } }]);
    const { planId } = rows[0].plan;
    expect(await ask('plan.get', { planId })).toMatchObject({ job: curtains(), plan: solved.plan });

    const sheets = { planId, kind: 'sheets', language: 'en' };
    expect(await ask('document.save', sheets)).toEqual({ name: 'Order 1042.pdf' });
    await ask('document.print', sheets);
    for (const { bytes } of [host.saved[0], host.printed[0], await ask('document.preview', sheets)]) {
      expect(await pdfText(bytes)).toMatch(/Curtain.*500.*900/);
    }
  });

  test('streams sound plans, stays responsive, and keeps the best on Stop', async () => {
    const { host, ask } = await start();
    const { job, taskId, plan, result } = await startEndlessSolve(host);
    expect(taskId).toBe('long');
    expect(checkPlan(job, plan)).toEqual([]);
    expect(await ask('history.search', {})).toEqual({ rows: [], total: 0 });
    await ask('task.stop', { taskId });
    const stopped = valueOf(await result);
    expect(stopped.ending).toBe('stopped');
    expect(stopped.plan.length).toBeLessThanOrEqual(plan.length);
    expect((await ask('plan.get', { planId: stopped.kept.planId })).plan).toEqual(stopped.plan);

    await ask('task.stop', { taskId: 'more' });
    const over = { id: stopped.kept.jobId, revision: stopped.kept.revision };
    const more = await ask('solve.run', { taskId: 'more', job, over, keepSearchingFrom: stopped.kept.planId });
    expect(more.kept.jobId).toBe(over.id);
    expect(more.plan.length).toBeLessThanOrEqual(stopped.plan.length);
    expect(more.plan.lowerBound).toBeGreaterThanOrEqual(stopped.plan.lowerBound);
  });

  test.skipIf(process.platform === 'win32')('saves the best plan when it is closed during a solve', async () => {
    const first = await start();
    await startEndlessSolve(first.host);
    expect(await first.host.stop()).toBe(0);
    const { rows } = await (await start(first.dataDir)).ask('history.search', {});
    expect(rows).toMatchObject([{ name: 'Endless', plan: { status: 'feasible' } }]);
  });

  test('names the line and the cause of a piece that cannot be cut', async () => {
    const { call } = await start();
    const [curtain, cushion] = curtains().pieces;
    const solve = (pieces) => call('solve.run', { taskId: 't', job: { ...curtains(), pieces } });
    expect(await solve([curtain, { ...cushion, width: 1581 }])).toMatchObject({
      problems: [{ code: 'tooWide', line: 2, params: { piece: 'Cushion', limit: 1580 } }],
    });
    expect(await solve([{ ...curtain, length: 0 }])).toMatchObject({ problems: [{ code: 'notPositive', line: 1 }] });
  });

  test('refuses a malformed message to every call, and calls that do not exist', async () => {
    const { call, ask } = await start();
    for (const name of [...Object.keys(calls), 'constructor', '__proto__', 'file.read']) {
      expect(codesOf(await call(name, 'junk')), name).toEqual(['invalidMessage']);
    }
    expect(codesOf(await call('backup.restore', { id: '../rollcut.sqlite' }))).toEqual(['notFound']);
    expect(codesOf(await call('plan.keep', { job: curtains(), plan: { ...CURTAINS_PLAN, levels: [] } }))).toEqual([
      'planUnsound',
    ]);
    expect((await ask('history.search', {})).total).toBe(0);
  });

  test('takes a draft made of proxies, and gives it back as typed', async () => {
    const { ask } = await start();
    const cells = new Proxy([new Proxy({ width: '17 7/8', name: '<b>裁', error: undefined }, {})], {});
    const { revision } = await ask('draft.save', { draft: { cells }, revision: 0 });
    expect(await ask('draft.get')).toStrictEqual({ draft: { cells: [{ width: '17 7/8', name: '<b>裁' }] }, revision });
  });

  test('reads an order from bytes, and a job file that it wrote', async () => {
    const { host, ask } = await start();
    const bytes = new Uint8Array(Buffer.from('nome;largura;comprimento\r\nLençol;66,7;100\r\n', 'latin1'));
    const { lines } = await ask('order.read', { source: { name: 'pedido.csv', bytes } });
    expect(lines).toMatchObject([{ name: 'Lençol', width: 66.7, length: 100 }]);

    const { planId } = await ask('plan.keep', { job: curtains({ name: '../x' }), plan: CURTAINS_PLAN });
    expect(await ask('document.save', { planId, kind: 'job', language: 'en' })).toEqual({ name: 'x.rollcut' });
    const read = await ask('order.read', { source: host.saved[0] });
    expect(read).toMatchObject({ kind: 'job', job: { name: '../x' }, plan: CURTAINS_PLAN });
  });

  test('carries everything to another computer in a backup', async () => {
    const [office, shop] = [await start(), await start()];
    const roll = { name: 'Linen', unit: 'mm', roll: curtains().roll };
    await office.ask('rolls.save', { preset: roll });
    await office.ask('settings.save', { paper: 'Letter' });
    const { planId } = await office.ask('plan.keep', { job: curtains(), plan: CURTAINS_PLAN });
    await office.ask('plan.tick', { planId, pattern: 0, change: 1 });
    await office.ask('backup.save');

    expect(codesOf(await shop.call('backup.restore', { bytes: new Uint8Array(9000).fill(7) }))).toEqual(['notABackup']);
    await shop.ask('backup.restore', { bytes: office.host.saved[0].bytes });
    expect(await shop.ask('rolls.list')).toMatchObject([roll]);
    expect(await shop.ask('settings.get')).toMatchObject({ paper: 'Letter' });
    expect(await shop.ask('plan.get', { planId })).toMatchObject({ plan: CURTAINS_PLAN, levelsCut: [1] });
  });

  test('compares rolls in any unit, with progress', async () => {
    const { host, ask } = await start();
    const pieces = [
      { width: 1800, length: 500, rotate: true },
      { width: 1200, length: 1000, rotate: true },
    ];
    const rolls = [2.5, 2.8, 0.9].map((width) => ({ unit: 'm', roll: { width, edgeTrim: 0, leadTrim: 0 } }));
    const heard = vi.fn();
    host.on('task.progress', heard);
    const job = curtains({ roll: { width: 2000 }, kerf: 0, pieces });
    const { ranked, unfit } = await ask('rolls.compare', { taskId: 't', job, rolls });
    expect(ranked.map(({ index, plan }) => [index, plan.length])).toEqual([
      [1, 1200],
      [0, 1500],
    ]);
    expect(unfit).toMatchObject([{ index: 2, problems: [{ code: 'tooWide', line: 2 }] }]);
    expect(heard).toHaveBeenCalledWith({ taskId: 't', done: 1, total: 3 });
  });

  test('combines saved jobs, and counts their material once', async () => {
    const { ask } = await start();
    const half = (name) => curtains({ name, kerf: 0, pieces: [{ width: 700, length: 1000 }] });
    const jobIds = [];
    for (const name of ['Ana', 'Bo'])
      jobIds.push((await ask('solve.run', { taskId: name, job: half(name) })).kept.jobId);
    expect(await ask('history.overview', {})).toMatchObject([{ jobs: 2, metres: 2 }]);
    const combined = await ask('jobs.combine', { taskId: 't', jobIds });
    expect(combined).toMatchObject({ plan: { length: 1000 }, apart: { length: 2000 } });
    expect(await ask('history.overview', {})).toMatchObject([{ jobs: 1, metres: 1 }]);
    const { planId } = combined.kept;
    expect(await ask('plan.firstFit', { planId })).toEqual({ length: 1000 });
    expect(await ask('plan.setUps', { taskId: 'u', planId })).toMatchObject([{ patterns: 1, extraPercent: 0 }]);
  });

  test('lists the licences of what ships', async () => {
    const licences = await (await start()).ask('app.licences');
    expect(licences[0]).toMatchObject({ name: 'rollcut', text: expect.stringContaining('GNU GENERAL PUBLIC') });
    const names = licences.map(({ name }) => name);
    expect(names).toEqual(
      expect.arrayContaining([
        '@fontsource/noto-sans-sc',
        'better-sqlite3',
        'electron',
        'glpk.js',
        'pdfjs-dist',
        'vue',
        'zod',
      ]),
    );
    expect(names).not.toContain('vitest');
  });
});
