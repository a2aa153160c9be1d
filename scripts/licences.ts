// The licences that the About box shows: ours, and those of every package that ships.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Licence } from '../src-shared/api/index.ts';

/** No bundle lists these: the shell, the runtime inside the solver's kernels, and Vue's entry, which only re-exports. */
const COPIED_PACKAGES = ['node_modules/electron', 'node_modules/assemblyscript', 'node_modules/vue'];

function readLicence(folder: string): Licence {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), 'utf8').trim());
  return { name, version, licence: license?.type ?? license ?? '', text: texts.join('\n\n') };
}

function installedAtRunTime(): string[] {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  return Object.keys(packages).filter((folder) => folder !== '' && !packages[folder].dev);
}

export function writeLicences(target: string, bundledFiles: string[]): void {
  const bundled = bundledFiles.flatMap(
    (file) => /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const folders = new Set([...bundled, ...COPIED_PACKAGES, ...installedAtRunTime()]);
  const others = [...folders].filter((folder) => existsSync(join(folder, 'package.json'))).map(readLicence);
  others.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  writeFileSync(target, JSON.stringify([readLicence('.'), ...others]));
}
