// Rollcut's languages, as electron-builder names them.
import { bundledLanguages } from 'app-builder-lib/out/util/langs.js';

const languageOf = (tag: string): string => tag.split(/[-_]/)[0];

/** Every region's files stay, as Electron reports a system whose own are missing as English. */
export function chromiumLanguages(tags: readonly string[]): string[] {
  return [...new Set(tags.map(languageOf))];
}

/** The nearest that the Windows installer speaks, if any. It falls back on the first, which is English. */
export function installerLanguages(tags: readonly string[]): string[] {
  const nearest = (tag: string): string | undefined =>
    bundledLanguages.find((name) => name === tag.replace('-', '_')) ??
    bundledLanguages.find((name) => languageOf(name) === languageOf(tag));
  return [...new Set(['en', ...tags].flatMap((tag) => nearest(tag) ?? []))];
}
