// Times the history's calls, as a window makes them, on a database of made-up jobs: `npm run bench:history -- [JOBS]`.
import { mkdtempSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { remove } from '../src-main/storage/remove.ts';
import { openApp } from '../src-main/app/app.ts';
import { accepted } from '../src-main/app/handlers/accepted.ts';
import type { Caller } from '../src-main/app/context/context.ts';
import { forkLauncher } from '../src-main/runner/fork-launcher.ts';
import { keepPlan } from '../src-main/storage/plans.ts';
import { Store } from '../src-main/storage/store.ts';
import type { CallName, HistoryPage } from '../src-shared/api/index.ts';
import type { Job } from '../src-shared/model/job.ts';
import { parseJob } from '../src-shared/parse/job.ts';
import { makePlan } from '../src-shared/model/plan.ts';
import { solutionOf } from '../src-main/planning/roll-ends/solution.ts';

const JOBS = Number(process.argv[2] ?? 50_000);
const RUNS = 21;
const DAY_MS = 86_400_000;
const SPAN_MS = 5 * 365 * DAY_MS;
const PIECES = ['Curtain', 'Cushion', 'Lençol', 'Tablecloth', 'Napkin', 'Banner', 'Liner', 'Sleeve', 'Cover', '窗帘'];
const MATERIALS = ['Linen', 'Cotton', 'Kraft 80 g', 'Kraft 120 g', 'Vinyl', 'Blackout', 'Canvas'];

/** From 5 to 35 lines, each with a name of its own. */
function madeUpJob(number: number): Job {
  const pieces = Array.from({ length: 5 + (number % 31) }, (_, line) => ({
    name: `${PIECES[(number + line * line) % PIECES.length]} ${(number * 37 + line * 101) % 10_000}`,
    width: 100 + ((number + line * 53) % 700),
    length: 200 + ((number * 3 + line * 97) % 1500),
    quantity: 1 + (line % 9),
  }));
  const roll = { width: 1600, material: MATERIALS[number % MATERIALS.length] };
  return accepted(parseJob({ name: `Order ${number}`, customer: `Customer c${number % 900}x`, roll, pieces }));
}

async function fill(dataDir: string): Promise<void> {
  const store = await Store.open(dataDir);
  store.write((database) => {
    for (let number = 1; number <= JOBS; number++) {
      const job = madeUpJob(number);
      const levels = job.pieces.map(({ id, length, quantity }) => ({
        length,
        repeat: quantity,
        pieces: [{ id, count: 1, rotated: false }],
      }));
      keepPlan(
        database,
        solutionOf(job, makePlan(job, levels, 0)),
        Date.now() - Math.round(SPAN_MS * (1 - number / JOBS)),
      );
    }
  });
  await store.backUpIfChanged();
  await store.close();
}

async function timed<T>(work: () => Promise<T>): Promise<{ value: T; ms: number; cpuMs: number }> {
  const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
  const value = await work();
  const { user, system } = process.cpuUsage(cpuBefore);
  return { value, ms: performance.now() - started, cpuMs: (user + system) / 1000 };
}

const daysAgo = (days: number): string => new Date(Date.now() - days * DAY_MS).toISOString().slice(0, 10);
const CALLS: [string, CallName, unknown][] = [
  ['Everything', 'history.search', {}],
  ['A job', 'history.search', { text: `order ${JOBS >> 1}` }],
  ['A customer', 'history.search', { text: 'c417x' }],
  ['A material', 'history.search', { text: 'kraft 120' }],
  ['A piece', 'history.search', { text: 'lencol' }],
  ['One letter', 'history.search', { text: 'e' }],
  ['No match', 'history.search', { text: 'nowhere' }],
  ['A piece in one month', 'history.search', { text: 'napkin', from: daysAgo(400), to: daysAgo(370) }],
  ['The last page', 'history.search', { offset: Math.max(0, JOBS - 50) }],
  ['Overview of 12 months', 'history.overview', {}],
  ['Saving a job', 'job.save', { job: madeUpJob(15) }],
];

const dataDir = mkdtempSync(join(tmpdir(), 'rollcut-bench-'));
try {
  await fill(dataDir);
  const host = { kind: 'browser', dataDir, buildDir: 'dist', launch: forkLauncher, log: () => undefined } as const;
  const { value: app, ...opening } = await timed(() => openApp(host));
  const megabytes = Math.round(statSync(join(dataDir, 'rollcut.sqlite')).size / 2 ** 20);
  console.log(
    `${JOBS} jobs, ${megabytes} MB, opened in ${opening.ms.toFixed(0)} ms (${opening.cpuMs.toFixed(0)} CPU).\n`,
  );
  console.log('| Call | Found | Median ms | Slowest ms | Median CPU ms |\n| --- | --- | --- | --- | --- |');
  for (const [label, name, input] of CALLS) {
    const runs = [];
    // These calls neither send events nor hand over files.
    while (runs.length < RUNS) runs.push(await timed(() => app.call(name, input, {} as Caller)));
    const found = (accepted(runs[0].value) as Partial<HistoryPage>).total ?? '';
    const [wall, cpu] = [runs.map(({ ms }) => ms), runs.map(({ cpuMs }) => cpuMs)].map((times) =>
      times.sort((a, b) => a - b),
    );
    const figures = [wall[RUNS >> 1], wall[RUNS - 1], cpu[RUNS >> 1]].map((ms) => ms.toFixed(0));
    console.log(`| ${[label, found, ...figures].join(' | ')} |`);
  }
  await app.close();
} finally {
  remove(dataDir);
}
