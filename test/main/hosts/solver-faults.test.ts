// Real solver processes that go wrong in mid-search, under both hosts.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { curtains, startEndlessSolve, valueOf } from '../../support/back-end.ts';
import { startHost } from '../../support/browser-host.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { HOSTS } from './hosts.ts';

const PATIENTLY = { timeout: 60_000 };
const FAULTS = {
  crashed: 'process.kill(process.pid, "SIGKILL")',
  hung: 'for (;;);',
  outOfMemory: 'for (const hoard = []; ; ) hoard.push(new Array(1e6).fill(0.5))',
};

/** Has every solver process note its id, and run `fault` once it is under way and the file `trigger` exists. */
function plant(fault) {
  const folder = tempDir();
  const [script, trigger, pids] = ['fault.cjs', 'trigger', 'pids'].map((name) => join(folder, name));
  writeFileSync(
    script,
    `const fs = require('node:fs');
     const trigger = ${JSON.stringify(trigger)};
     if (require('node:worker_threads').isMainThread && process.argv[1].includes('solver-process')) {
       fs.appendFileSync(${JSON.stringify(pids)}, process.pid + ' ');
       let turns = 0;
       setInterval(() => {
         if (++turns < 30 || !fs.existsSync(trigger)) return;
         fs.appendFileSync(trigger, 'struck');
         ${fault}
       }, 20).unref();
     }`,
  );
  vi.stubEnv('NODE_OPTIONS', `--max-old-space-size=200 --require ${JSON.stringify(script)}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  return {
    trigger,
    struck: () => readFileSync(trigger).length > 0,
    solvers: () => readFileSync(pids, 'utf8').trim().split(' ').map(Number),
  };
}

function isRunning(pid) {
  try {
    // An orphan that has ended stays listed on Linux until it is collected.
    return process.platform === 'linux' ? readFileSync(`/proc/${pid}/cmdline`).length > 0 : process.kill(pid, 0);
  } catch {
    return false;
  }
}

describe.each(HOSTS)('the $kind host', ({ launch }) => {
  test.each(Object.keys(FAULTS))('keeps the best plan, says "%s", and solves again', async (ending) => {
    const { trigger, solvers } = plant(FAULTS[ending]);
    const dataDir = tempDir();
    const host = await launch({ dataDir });
    onTestFinished(async () => void (await host.stop()));
    const { job, plan, result } = await startEndlessSolve(host);
    writeFileSync(trigger, '');

    const solved = valueOf(await result);
    expect(solved).toMatchObject({ ending, kept: { planId: 1 } });
    expect(checkPlan(job, solved.plan)).toEqual([]);
    expect(solved.plan.length).toBeLessThanOrEqual(plan.length);
    expect(readFileSync(join(dataDir, 'rollcut.log'), 'utf8')).toContain(`"${ending}"`);
    await expect.poll(() => solvers().filter(isRunning), PATIENTLY).toEqual([]);

    rmSync(trigger);
    expect(valueOf(await host.call('solve.run', { taskId: 't', job: curtains() })).ending).toBe('proved');
  });
});

test.each([
  ['searching', ''],
  ['hung', FAULTS.hung],
])('no solver process outlives a browser host that is killed, even a %s one', async (_, fault) => {
  const { trigger, solvers, struck } = plant(fault);
  const host = await startHost({ dataDir: tempDir() });
  onTestFinished(async () => {
    await host.kill();
    for (const pid of solvers().filter(isRunning)) process.kill(pid, 'SIGKILL');
  });
  await startEndlessSolve(host);
  writeFileSync(trigger, '');
  await expect.poll(struck, PATIENTLY).toBe(true);
  await host.kill();
  await expect.poll(() => solvers().filter(isRunning), PATIENTLY).toEqual([]);
});
