// `npm start`: opens the built app in Electron, or else in a browser. Other flags are those of `rollcut serve`.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { hasDisplay } from '../src-main/hosts/platform.ts';
import { findElectron } from './installed.ts';

const DOWNLOAD_WITHIN_MS = 300_000;
/** Electron fails this soon where a system library or its sandbox is missing. */
const FAILED_START_MS = 10_000;

/** Resolves with the program's exit status, which is 0 if it was told to stop. */
async function run(program: string, flags: string[]): Promise<number> {
  // Editors built on Electron set this for their terminals, and it turns Electron into plain Node.
  const child = spawn(program, flags, { stdio: 'inherit', env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, 'exit').catch(() => [1]);
  return child.killed ? 0 : (status ?? 1);
}

function downloadElectron(): string | undefined {
  if (process.stderr.isTTY) console.error('Downloading Electron…');
  spawnSync(process.execPath, ['node_modules/electron/install.js'], { stdio: 'ignore', timeout: DOWNLOAD_WITHIN_MS });
  return findElectron();
}

/** Resolves with Electron's exit status, or with the reason why it cannot be used. */
async function runElectron(dataDir: unknown): Promise<number | string> {
  if (!hasDisplay()) return 'There is no display for Electron';
  const electron = findElectron() ?? downloadElectron();
  if (!electron) return 'Electron could not be downloaded';
  const started = performance.now();
  const status = await run(electron, ['dist/electron-main.js', ...(dataDir ? [`--data-dir=${dataDir}`] : [])]);
  return status !== 0 && performance.now() - started < FAILED_START_MS ? 'Electron could not start' : status;
}

const { values } = parseArgs({ strict: false, options: { 'data-dir': { type: 'string' } } });
if (!values.browser) {
  const outcome = await runElectron(values['data-dir']);
  if (typeof outcome === 'number') process.exit(outcome);
  console.error(`${outcome}, so Rollcut runs in a browser.`);
}
const serveFlags = process.argv.slice(2).filter((flag) => flag !== '--browser');
process.exit(await run(process.execPath, ['dist/cli.js', 'serve', ...serveFlags]));
