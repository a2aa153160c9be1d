// Real faults of the file system, as far as an ordinary process can bring them about.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeWhole } from '../../../src-main/storage/write-whole.ts';
import { describeProblem } from '../../../src-shared/text/problems.ts';
import { codesOf, curtains, refusalOf, valueOf } from '../../support/back-end.ts';
import { startHost } from '../../support/browser-host.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { openStore } from './open-store.ts';

const NOBODY = 65_534;

/** Root may write anywhere, so it steps down for the work. */
async function withReadOnly(path, work) {
  const isRoot = process.geteuid() === 0;
  chmodSync(path, 0o555);
  if (isRoot) process.seteuid(NOBODY);
  try {
    return await work();
  } finally {
    if (isRoot) process.seteuid(0);
    chmodSync(path, 0o755);
  }
}

/** Node under a limit on the size of its files, which fails a write halfway as a full disk does. */
function nodeWithRoomFor(kilobytes) {
  return ['bash', '-c', `ulimit -f ${kilobytes}; exec "$@"`, 'bash', process.execPath];
}

function earlierExport() {
  const folder = tempDir();
  const path = join(folder, 'plan.pdf');
  writeFileSync(path, 'earlier');
  chmodSync(folder, 0o777);
  const contents = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  return { folder, path, contents };
}

describe.runIf(process.platform === 'linux')('an export', () => {
  test('replaces the file that a link points to, and leaves nothing else', async () => {
    const { path, contents } = earlierExport();
    const link = join(tempDir(), 'link.pdf');
    symlinkSync(path, link);
    await writeWhole(link, 'new');
    expect(contents()).toEqual(['new']);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
  });

  test('that runs out of room halfway leaves the earlier file', async () => {
    const { path, contents } = earlierExport();
    const script = `import { writeWhole } from './src-main/storage/write-whole.ts';
      await writeWhole(process.argv[1], Buffer.alloc(50_000)).catch((error) => console.log(error.problems[0].code));`;
    const [program, ...flags] = [...nodeWithRoomFor(8), '--input-type=module', '--eval', script, path];
    expect((await spawn(program, flags).stdout.toArray()).join('')).toContain('diskFull');
    expect(contents()).toEqual(['earlier']);
  });

  test('to a read-only folder or file, a missing folder or a folder names the cause', async () => {
    const { folder, path, contents } = earlierExport();
    const causeOf = async (target) => (await refusalOf(() => writeWhole(target, 'new'))).code;
    expect(await withReadOnly(folder, () => causeOf(join(folder, 'other.pdf')))).toBe('readOnly');
    chmodSync(folder, 0o777);
    expect(await withReadOnly(path, () => causeOf(path))).toBe('readOnly');
    expect(await causeOf(join(folder, 'gone', 'plan.pdf'))).toBe('folderMissing');
    expect(await causeOf(folder)).toBe('isAFolder');
    expect(contents()).toEqual(['earlier']);
  });

  test('to a file that another program holds names the file', async () => {
    // Linux holds a file against writing only while it runs as a program.
    const { path } = earlierExport();
    copyFileSync('/bin/cat', path);
    chmodSync(path, 0o755);
    const holder = spawn(path, { argv0: 'cat' });
    onTestFinished(() => void holder.kill());
    await once(holder, 'spawn');
    const problem = await refusalOf(() => writeWhole(path, 'new'));
    expect(describeProblem(problem)).toContain('“plan.pdf” is open in another program');
  });
});

describe.runIf(process.platform === 'linux')('the database', () => {
  test('on a full disk refuses the save, keeps the earlier ones, and still hands a plan over', async () => {
    const dataDir = tempDir();
    const host = await startHost({ dataDir, command: [...nodeWithRoomFor(220), 'dist/cli.js'] });
    onTestFinished(async () => void (await host.stop()));
    const job = curtains({ notes: 'n'.repeat(9000) });
    let saves = 0;
    let result;
    while ((result = await host.call('job.save', { job })).ok && saves < 100) saves++;
    expect(saves).toBeGreaterThan(0);
    expect(codesOf(result)).toEqual(['diskFull']);
    const solved = valueOf(await host.call('solve.run', { taskId: 't', job }));
    expect(solved).toMatchObject({ plan: { length: 1806 }, kept: null, saveProblems: [{ code: 'diskFull' }] });
    await host.stop();
    expect((await openStore(dataDir)).search().total).toBe(saves);
  });

  test('in a read-only folder can be read, and refuses saves', async () => {
    const { store, folder, add } = await openStore();
    add('Earlier');
    await store.close();
    await withReadOnly(folder, async () => {
      const readOnly = await openStore(folder);
      expect(readOnly.names()).toEqual(['Earlier']);
      expect((await refusalOf(() => readOnly.add('Refused'))).code).toBe('readOnly');
    });
  });

  test('that could not be made is made once the folder allows it', async () => {
    await openStore();
    const folder = tempDir();
    const { store } = await withReadOnly(folder, () => openStore(folder));
    expect(store.state()).toEqual({ state: 'unavailable', code: 'readOnly' });
    await store.reopenIfClosed();
    expect(store.state()).toEqual({ state: 'ready' });
  });
});
