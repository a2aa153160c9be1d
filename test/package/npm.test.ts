// The package as its users install it: outside the checkout, by npm on Node 20. This needs the npm registry.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { remove } from '../../src-main/storage/remove.ts';
import { curtains, valueOf } from '../support/back-end.ts';
import { startHost } from '../support/browser-host.ts';
import { pdfText } from '../support/read-pdf.ts';
import { tempDir } from '../support/temp-dir.ts';
import { workbookOf } from '../support/workbooks.ts';
import { run } from './run.ts';

const INSTALL_WITHIN_MS = 900_000;
const ORDER = 'name,width,length,quantity\nLençol,500,300,4\n窗帘,250.5,120,3\n';
const PROGRAM = `
  import { checkPlan, solve, type Plan } from 'rollcut';
  const job = { roll: { width: 1000 }, pieces: [{ width: 500, length: 300, quantity: 4 }] };
  const heard: Plan[] = [];
  const plan = await solve(job, { onProgress: (progress) => heard.push(progress.plan) });
  const stopped = await solve(job, { signal: AbortSignal.abort() });
  // @ts-expect-error A roll has a width.
  const refusal: string = await solve({ roll: {}, pieces: job.pieces }).then(String, (error) => error.name);
  console.log(JSON.stringify([plan.length, heard.at(-1)?.length, checkPlan(job, stopped), refusal]));
`;

describe.skipIf(process.platform === 'win32')('the npm package', () => {
  let folder, node20;

  /** As in a user's shell: with this Node first, and nothing of the checkout or of the script that runs the tests. */
  function shellWith(node, cwd) {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_.*prefix|NODE_ENV)/.test(name),
    );
    const programs = process.env.PATH.split(delimiter).filter((entry) => !entry.includes('node_modules'));
    return { cwd, env: { ...Object.fromEntries(inherited), PATH: [dirname(node), ...programs].join(delimiter) } };
  }

  async function install(what, projectName, node) {
    const project = join(folder, projectName);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module", "allowScripts": { "node": true } }');
    await run('npm', ['install', what, '--prefer-offline', '--no-audit', '--no-fund'], shellWith(node, project));
    return project;
  }

  async function tarball() {
    await run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder]);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  }

  /** A repository of the files as they are now, committed or not. */
  async function gitUrl() {
    const cwd = join(folder, 'repository');
    cpSync('.', cwd, {
      recursive: true,
      filter: (path) => !/^(\.git|node_modules|dist|release|test-results)$/.test(path),
    });
    const settings = ['user.name=test', 'user.email=', 'commit.gpgsign=false'].flatMap((setting) => ['-c', setting]);
    for (const words of ['init', 'add .', 'commit --no-verify -m all'])
      await run('git', [...settings, ...words.split(' ')], { cwd });
    return `git+file://${cwd}`;
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'rollcut-'));
    node20 = join(await install('node@20', 'node-20', process.execPath), 'node_modules/node/bin/node');
    expect(await run(node20, ['--version'])).toMatch(/^v20\./);
  }, INSTALL_WITHIN_MS);
  afterAll(() => remove(folder));

  describe.each([
    ['npm pack', tarball],
    ['a git URL', gitUrl],
  ])('installed from %s', (name, source) => {
    let project, rollcut;

    beforeAll(async () => {
      project = await install(await source(), name, node20);
      rollcut = join(project, 'node_modules/.bin/rollcut');
      writeFileSync(join(project, 'order.csv'), ORDER);
      writeFileSync(join(project, 'program.ts'), PROGRAM);
    }, INSTALL_WITHIN_MS);

    test('brings neither sources nor development packages', () => {
      const shipped = readdirSync(join(project, 'node_modules/rollcut'));
      expect(shipped.filter((entry) => !/^(dist|LICENSE|README\.md|package\.json)$/.test(entry))).toEqual([]);
      expect(['zod', 'electron'].filter((entry) => existsSync(join(project, 'node_modules', entry)))).toEqual([]);
    });

    test('solves an order and writes its PDF, on Node 20 and 24', async () => {
      for (const node of [node20, process.execPath]) {
        const flags = 'solve order.csv --roll-width 1000 --pdf plan.pdf --json'.split(' ');
        expect(JSON.parse(await run(rollcut, flags, shellWith(node, project)))).toMatchObject({
          status: 'optimal',
          length: 720,
        });
        expect(await pdfText(readFileSync(join(project, 'plan.pdf')))).toMatch(/Lençol.*窗帘.*250\.5/);
        remove(join(project, 'plan.pdf'));
      }
      expect(await run(rollcut, ['--help'], shellWith(node20, project))).toMatch(/Examples.*rollcut solve/s);
    });

    test('finds its workbook reader and its other solvers, on Node 20', async () => {
      const rows = ORDER.trim()
        .split('\n')
        .map((line) => line.split(','));
      writeFileSync(join(project, 'order.xlsx'), workbookOf({ Order: rows }));
      for (const method of ['--method compact', '--lp highs']) {
        const flags = `solve order.xlsx --roll-width 1000 --json ${method}`.split(' ');
        expect(JSON.parse(await run(rollcut, flags, shellWith(node20, project))).length, method).toBe(720);
      }
    });

    test('serves on Node 24, and on Node 20 says what it needs', async () => {
      const host = await startHost({ dataDir: tempDir(), command: [process.execPath, rollcut] });
      onTestFinished(async () => void (await host.stop()));
      expect((await fetch(host.url)).status).toBe(200);
      expect(valueOf(await host.call('solve.run', { taskId: 't', job: curtains() }))).toMatchObject({
        ending: 'proved',
        kept: { planId: 1 },
      });
      await expect(startHost({ dataDir: tempDir(), command: [node20, rollcut] })).rejects.toThrow(
        'needs Node 22 or later',
      );
    });

    test('is a library with types, progress and an abort signal, on Node 20 and 24', async () => {
      const compile = [resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'program.ts'];
      await run(process.execPath, compile, { cwd: project });
      for (const node of [node20, process.execPath]) {
        expect(JSON.parse(await run(node, ['program.js'], { cwd: project }))).toEqual([
          600,
          600,
          [],
          'InvalidJobError',
        ]);
      }
    });
  });
});
