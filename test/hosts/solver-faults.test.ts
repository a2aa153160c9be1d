// Real solver processes that go wrong in mid-search, under both hosts.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkPlan } from '../../src-shared/check.ts';
import { curtains, startEndlessSolve, valueOf } from '../support/back-end.ts';
import { tempDir } from '../support/temp-dir.ts';
import { HOSTS } from './hosts.ts';

const FAULTS = {
  crashed: 'process.kill(process.pid, "SIGKILL")',
  hung: 'for (;;);',
  outOfMemory: 'for (const hoard = []; ; ) hoard.push(new Array(1e6).fill(0.5))',
};

/** Has every solver process note its id, and run `fault` as soon as the file `trigger` exists. */
function plant(fault) {
  const folder = tempDir();
  const [script, trigger, pids] = ['fault.cjs', 'trigger', 'pids'].map((name) => join(folder, name));
  writeFileSync(
    script,
    `const fs = require('node:fs');
     if (process.argv[1].includes('solver-process')) {
       fs.appendFileSync(${JSON.stringify(pids)}, process.pid + ' ');
       setInterval(() => { if (fs.existsSync(${JSON.stringify(trigger)})) { ${fault} } }, 20).unref();
     }`,
  );
  vi.stubEnv('NODE_OPTIONS', `--max-old-space-size=200 --require ${JSON.stringify(script)}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  return { trigger, solvers: () => readFileSync(pids, 'utf8').trim().split(' ').map(Number) };
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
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
    await expect.poll(() => solvers().filter(isRunning), { timeout: 60_000 }).toEqual([]);

    rmSync(trigger);
    expect(valueOf(await host.call('solve.run', { taskId: 't', job: curtains() })).ending).toBe('proved');
  });
});
