// No installer can be built without downloads, so electron-builder's own code reads the settings that go into them.
import { createAddLangsMacro, LangConfigurator } from 'app-builder-lib/out/targets/nsis/nsisLang.js';
import { expect, test } from 'vitest';
import settings from '../../electron-builder.ts';
import { chromiumLanguages, installerLanguages } from '../../scripts/installer-languages.ts';
import { LOCALES } from '../../src-shared/locales/tags.generated.ts';

function spokenBy(nsis) {
  const names = [];
  createAddLangsMacro({ macro: (_, lines) => names.push(...lines) }, new LangConfigurator(nsis));
  return names.map((line) => line.split('"')[1]);
}

test('the Windows installer speaks each of the app’s languages', () => {
  expect(spokenBy(settings.nsis)).toHaveLength(chromiumLanguages(LOCALES).length);
  expect(spokenBy(settings.nsis)).toEqual(expect.arrayContaining(['English', 'PortugueseBR']));
});

test('a new language needs no setting, even one that the installer lacks', () => {
  const tags = ['de', 'en', 'es', 'es-MX', 'eu', 'pt-BR'];
  const spoken = spokenBy({ installerLanguages: installerLanguages(tags) });
  expect(spoken).toEqual(['English', 'German', 'SpanishInternational', 'PortugueseBR']);
  expect(chromiumLanguages(tags)).toEqual(['de', 'en', 'es', 'eu', 'pt']);
});
