// Speaks the released wire format itself, so that a change to both ends of today's cannot pass unseen.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startHost } from '../support/browser-host.ts';
import { contentOf, OF_ONE_PLAN, reliedOn, shapeOf } from './answers.ts';
import { FULL_JOB, FULL_PLAN, JOB, ORDER, SHORT_PLAN, TOO_WIDE } from './jobs.ts';

const asBytes = (content) => ({ $base64: Buffer.from(content).toString('base64') });
const opened = ({ name, bytes }) => ({
  name: shapeOf(name),
  content: contentOf(name, Buffer.from(bytes.$base64, 'base64')),
});

async function converse(ask) {
  await ask('app.info');
  await ask('app.licences', undefined, ['value']);
  await ask('settings.get');
  const settings = {
    language: 'pt-BR',
    theme: 'dark',
    unit: 'in',
    totalUnit: 'yd',
    paper: 'Letter',
    labelSheet: '5160',
  };
  await ask('settings.save', { ...settings, currency: 'BRL', timeLimit: 60, goodEnoughPercent: 0 });
  await ask('settings.save', { timeLimit: -1 });
  await ask('no.call');

  await ask('draft.get');
  const draft = await ask('draft.save', { draft: { cells: ['17 7/8'] }, revision: 0 });
  await ask('draft.save', { draft: 'stale', revision: 0 });
  await ask('draft.save', { draft: { cells: ['66,7'] }, ...draft });
  await ask('draft.get');

  const { unit, roll, kerf, machine } = FULL_JOB;
  for (const [kind, fields] of Object.entries({ rolls: { roll }, machines: { kerf, machine } })) {
    const first = await ask(`${kind}.save`, { preset: { name: 'Old', unit, ...fields } });
    const second = await ask(`${kind}.save`, { preset: { name: 'New', unit, ...fields }, over: first });
    await ask(`${kind}.list`);
    await ask(`${kind}.delete`, first);
    await ask(`${kind}.delete`, second);
    await ask(`${kind}.list`);
  }

  await ask('order.read', { source: { text: ORDER } });
  await ask('order.read', { source: { text: 'Width;Length\n1,250;none\n' } });
  const choices = { unit: 'cm', headerLine: 0, columns: ['quantity', 'size'], decimal: ',', encoding: 'utf-8' };
  await ask('order.read', { source: { name: 'order.txt', bytes: asBytes('2;50,5 x 30\n') }, choices });
  const jobFile = readFileSync('test/fixtures/job-files/version-1-full.rollcut');
  await ask('order.read', { source: { name: 'a.rollcut', bytes: asBytes(jobFile) } });

  const saved = await ask('job.save', { job: FULL_JOB });
  await ask('job.save', { job: TOO_WIDE });
  await ask('plan.keep', { job: FULL_JOB, plan: SHORT_PLAN });
  const { jobId, planId, revision } = await ask('plan.keep', { job: FULL_JOB, plan: FULL_PLAN, over: saved });
  await ask('job.save', { job: FULL_JOB, over: saved });
  const renamed = { ...FULL_JOB, name: 'Foyer' };
  await ask('plan.keep', { job: renamed, plan: FULL_PLAN, over: { id: jobId, revision }, sameAs: planId });
  await ask('plan.tick', { planId, pattern: 0, change: 2 });
  await ask('plan.get', { planId });
  await ask('plan.get', { planId: 99 });
  await ask('job.get', { jobId });
  await ask('history.search', { text: 'sao', from: '2020-01-01', to: '2999-01-01', offset: 0, limit: 5 });
  await ask('history.overview', { months: 2 });
  await ask('plan.clearTicks', { planId });
  await ask('plan.firstFit', { planId });

  const document = { planId, language: 'en' };
  await ask('document.preview', { ...document, kind: 'labels', labelMode: 'stack', skipLabels: 2 });
  await ask('document.print', { ...document, kind: 'sheets', displayUnit: 'in' });
  for (const kind of ['sheets', 'labels', 'csv', 'xlsx', 'svg', 'dxf', 'job'])
    await ask('document.save', { ...document, kind }, ['value']);

  const taskId = 'task';
  const { plan, kept } = await ask('solve.run', { taskId, job: JOB }, OF_ONE_PLAN);
  const over = { id: kept.jobId, revision: kept.revision };
  await ask('solve.run', { taskId, job: JOB, over, keepSearchingFrom: kept.planId }, OF_ONE_PLAN);
  await ask('plan.keep', { job: JOB, plan }, ['value']);
  await ask('solve.run', { taskId, job: TOO_WIDE });
  await ask('task.stop', { taskId });
  // The release's cost here was wrong: it left out the lead trim of every roll but the first.
  await ask('plan.setUps', { taskId, planId, upToPercent: 1 }, [...OF_ONE_PLAN, 'cost']);
  const rolls = [30, 160, 225].map((width) => ({ unit, roll: { ...roll, width } }));
  await ask('rolls.compare', { taskId, job: FULL_JOB, rolls }, OF_ONE_PLAN);
  const other = await ask('job.save', { job: { ...JOB, name: 'Other', pieces: JOB.pieces.slice(1) } }, ['id']);
  await ask('jobs.combine', { taskId, jobIds: [kept.jobId, other.id], name: 'Both' }, [...OF_ONE_PLAN, 'kept']);

  await ask('job.delete', { jobId });
  await ask('job.get', { jobId });
  await ask('job.undelete', { jobId });
  await ask('backup.save', undefined, ['value']);
  await ask('backup.restore', { bytes: asBytes(readFileSync('test/fixtures/databases/schema-1.sqlite')) });
  await ask('machines.list');
  const backups = await ask('backup.list', undefined, ['value']);
  await ask('backup.restore', { id: backups.find(({ reason }) => reason === 'restore').id });
  await ask('history.search', { text: 'foyer' });
}

export async function askWindow(root: string, dataDir: string) {
  const host = await startHost({ dataDir, command: [process.execPath, join(root, 'dist/cli.js')] });
  const answers = {};
  async function ask(name, input?, free?) {
    const headers = { Authorization: `Bearer ${host.token}` };
    const response = await fetch(`${host.origin}/api/${name}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(input),
    });
    const lines = (await response.text())
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const result = lines.pop();
    const { download, print } = Object.assign({}, ...lines);
    const answer = {
      http: response.status,
      ...result,
      ...(result.value?.bytes && { value: opened(result.value) }),
      download: download && opened(download),
      print: print && opened(print),
      // How often a search reports depends on its speed.
      lastCount: lines.findLast(({ event }) => event === 'task.progress')?.payload,
    };
    answers[`${Object.keys(answers).length + 1} ${name}`] = reliedOn(answer, free);
    return result.value;
  }
  try {
    await converse(ask);
  } catch (error) {
    throw new Error(`After ${JSON.stringify(Object.entries(answers).at(-1))}`, { cause: error });
  } finally {
    await host.stop();
  }
  return answers;
}
