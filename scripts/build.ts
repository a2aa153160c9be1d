// Builds everything into dist/. `--back-end` leaves the window as it is; `--if-stale` does nothing if no source changed.
import { copyFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { copyFonts } from './copy-fonts.ts';
import { buildCli } from './build-cli.ts';
import { writeLicences } from './licences.ts';

const LIBRARY = 'src-main/hosts/library/index.ts';
const SOURCE_FOLDERS = ['assets', 'scripts', 'src-main', 'src-renderer', 'src-shared'];
const SOURCE_FILES = ['package.json', 'package-lock.json', 'vite.config.ts'];
/** Written last, and only by a whole build. */
const LICENCES = 'dist/licences.json';

const backEndOnly = process.argv.includes('--back-end');
const common = { outdir: 'dist', bundle: true, metafile: true, logLevel: 'warning' } as const;

/**
 * Each group has chunks of its own, so that it loads few files and a package can leave it out.
 * Chunks lie beside the entries, so that `import.meta.url` finds the same folder from any of them.
 */
function forNode(group: string, entryPoints: Record<string, string>): BuildOptions {
  return {
    entryPoints,
    chunkNames: `${group}-[name]-[hash]`,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: ['electron', ...Object.keys(manifest.dependencies)],
    banner: {
      js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
    },
  };
}

const bundles: BuildOptions[] = [
  forNode('index', { index: LIBRARY }),
  forNode('solver', { 'solver-process': 'src-main/runner/process-entry.ts' }),
  forNode('electron', { 'electron-main': 'src-main/hosts/electron/main.ts' }),
  { entryPoints: { 'page-bridge': 'src-main/hosts/browser/page-bridge.ts' }, format: 'iife' },
  {
    entryPoints: { 'workbook-thread': 'src-main/orders/workbook-thread.ts' },
    outExtension: { '.js': '.cjs' },
    platform: 'node',
    target: 'node20',
  },
  // A sandboxed preload is one CommonJS file.
  {
    entryPoints: { 'electron-preload': 'src-main/hosts/electron/preload.ts' },
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    external: ['electron'],
  },
];

function isUpToDate(): boolean {
  const changed = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  );
  return [...SOURCE_FILES, ...inFolders].every((path) => changed(path) <= changed(LICENCES));
}

if (process.argv.includes('--if-stale') && isUpToDate()) process.exit(0);
await import('./build-kernels.ts');
await import('./list-languages.ts');
if (!backEndOnly) rmSync('dist', { recursive: true, force: true });
const built = await Promise.all(bundles.map((options) => build({ ...options, ...common })));
const cliFiles = await buildCli('dist', Object.keys(manifest.dependencies));

copyFileSync('assets/icon.png', 'dist/electron-icon.png');
copyFonts('dist/fonts');
if (!backEndOnly) {
  (await import('./build-types.ts')).writeTypes(LIBRARY, 'dist/types');
  const page = await (await import('vite')).build();
  const pageFiles = [page].flat().flatMap((result) => ('output' in result ? result.output : []));
  writeLicences(LICENCES, [
    ...built.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
    ...cliFiles,
    ...pageFiles.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : file.originalFileNames)),
  ]);
}
