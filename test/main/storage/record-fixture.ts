// Records a database of the present schema, with what it answers: `node test/main/storage/record-fixture.ts`.
import { constants, copyFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { remove } from '../../../src-main/storage/remove.ts';
import { MIGRATIONS } from '../../../src-main/storage/schema.ts';
import { curtains, CURTAINS_PLAN as plan, valueOf } from '../../support/back-end.ts';
import { startHost } from '../../support/browser-host.ts';

const dataDir = mkdtempSync(join(tmpdir(), 'rollcut-'));
const host = await startHost({ dataDir });
const ask = async (name, input?) => valueOf(await host.call(name, input));

const machine = { maxPiecesPerLevel: 6, maxLevelLength: 3000 };
await ask('settings.save', { language: 'pt-BR', paper: 'Letter', timeLimit: 12 });
await ask('draft.save', { draft: { cells: ['17 7/8', '66,7'] }, revision: 0 });
await ask('rolls.save', { preset: { name: 'Linho', unit: 'mm', roll: curtains().roll } });
await ask('machines.save', { preset: { name: 'Guillotine', unit: 'mm', kerf: 3, machine } });

const cut = await ask('plan.keep', { job: curtains({ customer: 'Hotel São João', notes: '=1+1 <b>' }), plan });
await ask('plan.tick', { planId: cut.planId, pattern: 0, change: 1 });
const over = { id: cut.jobId, revision: cut.revision };
await ask('plan.keep', { job: curtains({ customer: 'Hotel São João', machine }), plan, over });
const other = await ask('job.save', { job: curtains({ name: '窗帘' }) });
await ask('jobs.combine', { taskId: 'combine', jobIds: [cut.jobId, other.id] });
const pieces = [{ width: 17.875, length: 10.0625, quantity: 3, rotate: true }];
await ask('solve.run', { taskId: 'solve', job: curtains({ unit: 'in', roll: { width: 54 }, kerf: 0.125, pieces }) });
await ask('job.delete', { jobId: (await ask('job.save', { job: curtains({ name: 'Deleted' }) })).id });

const offcut = { name: 'X7', unit: 'mm', roll: { width: 600, material: 'Linen' }, length: 1.3e10, offcut: true };
await ask('rack.save', { entry: offcut });
const order = curtains({ name: 'Continued', stock: [{ id: 'X7', width: 600, length: 1300, offcut: true }] });
const { kept: first } = await ask('solve.run', { taskId: 'first', job: order });
await ask('plan.tick', { planId: first.planId, pattern: 0, change: 1 });
await ask('plan.mishaps', { planId: first.planId, mishaps: { spoiled: [], rolls: [{ number: 1, lost: 1e8 }] } });
const { kept: rest } = await ask('rest.plan', {
  taskId: 'rest',
  planId: first.planId,
  order,
  over: { id: first.jobId, revision: first.revision },
});
const finishing = { planId: rest.planId, allCut: true };
await ask('job.finish', { ...finishing, basis: (await ask('job.finishing', finishing)).basis, keep: [0] });

const questions = [
  ...['settings.get', 'draft.get', 'rolls.list', 'machines.list', 'rack.list'].map((name) => ({ name })),
  ...['', 'sao joao', '帘'].map((text) => ({ name: 'history.search', input: { text } })),
  ...[1, 2, 3, 4].flatMap((id) => [
    { name: 'job.get', input: { jobId: id } },
    { name: 'plan.get', input: { planId: id } },
  ]),
  { name: 'job.get', input: { jobId: first.jobId } },
  ...[first, rest].map(({ planId }) => ({ name: 'plan.get', input: { planId } })),
];
const lines = [];
for (const { name, input } of questions) lines.push(JSON.stringify({ name, input, answer: await ask(name, input) }));
await host.stop();

const fixture = `test/fixtures/databases/schema-${MIGRATIONS.length}`;
// A released fixture is never replaced.
copyFileSync(join(dataDir, 'rollcut.sqlite'), `${fixture}.sqlite`, constants.COPYFILE_EXCL);
writeFileSync(`${fixture}.json`, `[\n${lines.join(',\n')}\n]\n`);
remove(dataDir);
