// Builds everything into dist/. `--back-end` leaves the window as it is; `--if-stale` does nothing if no source changed.
import { copyFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { remove } from '../src-main/storage/remove.ts';
import { buildBundles, LIBRARY } from './build-bundles.ts';
import { copyFonts } from './copy-fonts.ts';
import { writeLicences } from './licences.ts';
import { COMMAND_CACHE, warmUpCommand } from './warm-up.ts';

const SOURCE_FOLDERS = ['assets', 'scripts', 'src-main', 'src-renderer', 'src-shared'];
const SOURCE_FILES = ['package.json', 'package-lock.json', 'vite.config.ts'];
/** Written last, and only by a whole build. */
const LICENCES = 'dist/licences.json';

const backEndOnly = process.argv.includes('--back-end');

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
if (!backEndOnly) remove('dist');
remove(COMMAND_CACHE);
const bundledFiles = await buildBundles();
warmUpCommand();

copyFileSync('assets/icon.png', 'dist/electron-icon.png');
copyFonts('dist/fonts');
if (!backEndOnly) {
  writeFileSync('dist/index.d.ts', await (await import('./build-types.ts')).declarationsOf(LIBRARY));
  const page = await (await import('vite')).build();
  const pageFiles = [page].flat().flatMap((result) => ('output' in result ? result.output : []));
  writeLicences(LICENCES, [
    ...bundledFiles,
    ...pageFiles.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : file.originalFileNames)),
  ]);
}
