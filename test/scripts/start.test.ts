// `npm start` in a project of our own making, whose `electron` package only pretends to download.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../support/temp-dir.ts';

const PATIENTLY = { timeout: 60_000 };
const URL_LINE = /^http:\/\/127\.0\.0\.1:\d+\/\?token=\S+\n$/;

/** Without `electronStatus` the download fails; with it, it leaves a program that exits so. */
function start({ flags = [], display = ':0', electronStatus }) {
  const project = tempDir();
  const electron = join(project, 'node_modules/electron');
  const record = (name, status) => `#!/bin/sh\necho "$@" > ${name}\nexit ${status}\n`;
  mkdirSync(join(electron, 'dist'), { recursive: true });
  symlinkSync(resolve('dist'), join(project, 'dist'));
  writeFileSync(join(project, 'xdg-open'), record('browser', 0), { mode: 0o755 });
  writeFileSync(join(electron, 'dist/electron'), record('electron', electronStatus), { mode: 0o755 });
  writeFileSync(
    join(electron, 'install.js'),
    `fs = require('fs'); fs.writeFileSync('download', 'tried');
     if (${electronStatus === undefined}) throw new Error('No network');
     fs.writeFileSync(__dirname + '/path.txt', 'electron');`,
  );

  const child = spawn(process.execPath, [resolve('scripts/start.ts'), '--data-dir', 'jobs', ...flags], {
    cwd: project,
    env: { PATH: project, DISPLAY: display },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  const exited = once(child, 'close');
  onTestFinished(async () => void (await Promise.all([exited, child.kill()])));
  const seen = (name) => existsSync(join(project, name)) && readFileSync(join(project, name), 'utf8');
  const serving = () => expect.poll(() => output.stdout, PATIENTLY).toMatch(URL_LINE);
  return { output, exited, seen, serving };
}

describe.runIf(process.platform === 'linux')('npm start', () => {
  test('downloads Electron and runs the app in it', async () => {
    const { output, exited, seen } = start({ electronStatus: 0 });
    expect((await exited)[0]).toBe(0);
    expect(seen('electron')).toBe('dist/electron-main.js --data-dir=jobs\n');
    expect(output).toEqual({ stdout: '', stderr: '' });
  });

  test.each([
    [undefined, 'Electron could not be downloaded'],
    [127, 'Electron could not start'],
  ])('says in one line why it opens a browser instead (%s)', async (electronStatus, reason) => {
    const { output, seen, serving } = start({ electronStatus });
    await serving();
    await expect.poll(() => seen('browser'), PATIENTLY).toBe(output.stdout);
    expect(output.stderr.split('\n')[0]).toBe(`${reason}, so Rollcut runs in a browser.`);
  });

  test('with no display prints the URL, and downloads nothing', async () => {
    const { output, seen, serving } = start({ display: '' });
    await serving();
    expect((await fetch(output.stdout.trim())).status).toBe(200);
    expect([seen('download'), seen('browser')]).toEqual([false, false]);
  });

  test('with --browser goes straight there', async () => {
    const { output, seen, serving } = start({ flags: ['--browser'] });
    await serving();
    await expect.poll(() => seen('browser'), PATIENTLY).toBe(output.stdout);
    expect(seen('download')).toBe(false);
    expect(output.stderr).not.toContain('Electron');
  });
});
