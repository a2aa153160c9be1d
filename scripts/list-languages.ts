// Every folder of src-shared/locales is a language. Its tag is listed apart from its texts, which are slower to load.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '../src-shared/locales');
const tags = readdirSync(FOLDER).filter((name) => existsSync(join(FOLDER, name, 'index.ts')));
const sources = {
  'tags.generated.ts': `export const LOCALES = ${JSON.stringify(tags)} as const;\n`,
  'catalogues.generated.ts': [
    ...tags.map((tag, index) => `import * as texts${index} from './${tag}/index.ts';\n`),
    `export const CATALOGUES = { ${tags.map((tag, index) => `'${tag}': texts${index}`).join(', ')} };\n`,
  ].join(''),
};

for (const [name, source] of Object.entries(sources)) {
  const path = join(FOLDER, name);
  // A file that is written again would make the build look stale.
  if (!existsSync(path) || readFileSync(path, 'utf8') !== source) writeFileSync(path, source);
}
