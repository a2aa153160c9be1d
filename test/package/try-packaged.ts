// Starts a packaged app, where the fuses and the asar apply, and has it solve, make a PDF and read a workbook.
// Usage: node test/package/try-packaged.ts PROGRAM
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser } from '@playwright/test';
import { remove } from '../../src-main/storage/remove.ts';
import type { Bridge } from '../../src-shared/api/index.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import { curtains } from '../support/back-end.ts';
import { workbookOf } from '../support/workbooks.ts';

const DONE_WITHIN_MS = 180_000;

async function work(browser: Browser): Promise<void> {
  const [context] = browser.contexts();
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  await page.getByRole('heading', { level: 1 }).waitFor();

  // First fit takes three levels here and the best plan two, so the solver's process has to run.
  const pieces = [500, 400, 400, 300, 200, 200].map((width) => ({ width, length: 100 }));
  const job = curtains({ roll: { width: 1000 }, kerf: 0, pieces });
  const workbook = [
    ...workbookOf({
      Order: [
        ['name', 'width', 'length'],
        ['Lençol', 500, 300],
      ],
    }),
  ];
  const done = await page.evaluate(
    async ({ job, workbook }) => {
      const { call } = Reflect.get(window, 'rollcut') as Bridge;
      const valueOf = <T>(result: Result<T>): T => {
        if (!result.ok) throw new Error(JSON.stringify(result.problems));
        return result.value;
      };
      const { ending, plan, kept } = valueOf(await call('solve.run', { taskId: 'try', job }));
      const sheets = valueOf(await call('document.preview', { planId: kept!.planId, language: 'en', kind: 'sheets' }));
      const source = { name: 'order.xlsx', bytes: new Uint8Array(workbook) };
      const read = JSON.stringify(valueOf(await call('order.read', { source })));
      return [ending, plan.length, new TextDecoder().decode(sheets.bytes.slice(0, 4)), read.includes('Lençol')];
    },
    { job, workbook },
  );
  assert.deepEqual(done, ['proved', 200, '%PDF', true]);
}

const dataDir = mkdtempSync(join(tmpdir(), 'rollcut-'));
// The fuses close Node's inspector, through which Playwright starts Electron. Chromium's own port stays open.
const app = spawn(process.argv[2], ['--remote-debugging-port=0', `--data-dir=${dataDir}`], {
  stdio: ['ignore', 'inherit', 'pipe'],
  timeout: DONE_WITHIN_MS,
});
const exited = once(app, 'exit');
try {
  const address = await new Promise<string>((resolve, reject) => {
    let output = '';
    app.stderr.on('data', (text) => {
      const listening = /DevTools listening on (ws:\S+)\s/.exec((output += text));
      if (listening) resolve(listening[1]);
    });
    exited.then(() => reject(new Error(`The app ended before its window opened.\n${output}`)), reject);
  });
  const browser = await chromium.connectOverCDP(address);
  await work(browser).finally(() => browser.close());
  console.log('The packaged app solved a job, made its PDF and read a workbook.');
} finally {
  app.kill();
  await exited;
  remove(dataDir);
}
