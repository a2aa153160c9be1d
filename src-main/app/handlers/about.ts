import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import type { Licence } from '../../../src-shared/api/index.ts';
import type { Handlers } from '../context/context.ts';

export const aboutHandlers = {
  'app.info': (_, { host, store }) => ({ host: host.kind, version: manifest.version, database: store.state() }),
  'app.licences': async (_, { host }) =>
    JSON.parse(await readFile(join(host.buildDir, 'licences.json'), 'utf8')) as Licence[],
} satisfies Partial<Handlers>;
