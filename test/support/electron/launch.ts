// Runs the built main process and preload on the stand-in, inside the test's own process.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Bridge } from '../../../src-shared/api/index.ts';
import type { StandInApp } from './app.ts';
import { createStandIn } from './stand-in.ts';

const importNatively: (url: string) => Promise<unknown> = createRequire(import.meta.url)('./import-natively.cjs');

interface Options {
  dataDir: string;
  /** The folder that stands for the home folder, Documents and Downloads. */
  home?: string;
  buildDir?: string;
  argv?: string[];
  locale?: string;
  workArea?: Electron.Size;
  running?: StandInApp;
  beforeReady?(app: StandInApp): void;
}

async function importWith(electron: object, file: string): Promise<void> {
  const launch = randomUUID();
  const source = `export const { ${Object.keys(electron)} } = globalThis['${launch}'];`;
  Object.assign(globalThis, { [launch]: electron });
  const hooks = registerHooks({
    resolve: (name, context, next) =>
      name === 'electron' ? { url: `data:text/javascript,${source}`, shortCircuit: true } : next(name, context),
  });
  await importNatively(`${pathToFileURL(file)}?${launch}`).finally(() => hooks.deregister());
}

/** Resolves once the page has loaded, or the app has exited. */
export async function launchElectron(options: Options) {
  const { dataDir, home = dataDir, buildDir = 'dist', argv = [], locale = 'en-US', running } = options;
  const { workArea = { width: 1366, height: 728 } } = options;
  const standIn = createStandIn({ home, locale, workArea, running, switches: { 'data-dir': dataDir } });
  const { app, user } = standIn;
  const ownArgv = process.argv;
  // Every launch leaves the main module's listeners on this one process.
  process.setMaxListeners(0);
  process.argv = ['rollcut', ...argv];
  await importWith(standIn.module, join(buildDir, 'electron-main.js')).finally(() => (process.argv = ownArgv));
  options.beforeReady?.(app);
  // Only now, so a main module that awaits readiness hangs here as it does in Electron.
  app.becomeReady();
  await Promise.race([once(app, 'page-loaded'), app.exited]);

  const [window] = app.windows;
  const bridge = (): Bridge => window.webContents.renderer?.exposed.rollcut as Bridge;
  return {
    ...standIn,
    window,
    call: ((name, ...input) => bridge().call(name, ...input)) as Bridge['call'],
    on: ((event, listener) => bridge().on(event, listener)) as Bridge['on'],
    chooseFile: ((purpose) => bridge().chooseFile(purpose)) as Bridge['chooseFile'],
    get saved() {
      return user.savedPaths.map((path) => ({ name: basename(path), bytes: readFileSync(path) }));
    },
    get printed() {
      return standIn.viewer.files;
    },
    stop(): Promise<number> {
      user.presses = 'Stop and quit';
      app.quit();
      return app.exited;
    },
  };
}
