// The desktop app as electron-builder packs it, around a stub in place of Electron's binary.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { remove } from '../../src-main/storage/remove.ts';
import manifest from '../../package.json' with { type: 'json' };
import { curtains, valueOf } from '../support/back-end.ts';
import { launchElectron } from '../support/electron/launch.ts';
import { pdfText } from '../support/read-pdf.ts';
import { tempDir } from '../support/temp-dir.ts';
import { run } from './run.ts';

/** As in Electron's binary: a marker, the wire's version and length, and the fuses as they are shipped. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001';

function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name).slice(folder.length + 1));
}

describe.runIf(process.platform === 'linux')('the packed desktop app', () => {
  let folder, packed, unpacked;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'rollcut-'));
    const stub = join(folder, 'stub');
    mkdirSync(join(stub, 'resources'), { recursive: true });
    mkdirSync(join(stub, 'locales'));
    for (const locale of ['am', 'en-US', 'pt-BR', 'pt-PT']) writeFileSync(join(stub, `locales/${locale}.pak`), '');
    writeFileSync(join(stub, 'electron'), FUSE_WIRE, { mode: 0o755 });
    writeFileSync(join(stub, 'version'), manifest.devDependencies.electron);
    const flags = ['--linux', 'dir', `-c.electronDist=${stub}`, `-c.directories.output=${folder}/release`];
    await run(process.execPath, ['node_modules/electron-builder/cli.js', ...flags]);
    packed = join(folder, 'release', process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
    unpacked = join(folder, 'app');
    extractAll(join(packed, 'resources/app.asar'), unpacked);
  }, 600_000);
  afterAll(() => remove(folder));

  test('reads, solves, saves, prints and exports from its own files alone', async () => {
    const { main } = JSON.parse(readFileSync(join(unpacked, 'package.json'), 'utf8'));
    expect(main).toBe('dist/electron-main.js');
    const electron = await launchElectron({ dataDir: tempDir(), buildDir: join(unpacked, 'dist') });
    onTestFinished(async () => void (await electron.stop()));
    const ask = async (name, input?) => valueOf(await electron.call(name, input));
    expect((await electron.session.request(electron.window.webContents.getURL())).status).toBe(200);
    expect(existsSync(electron.window.options.icon)).toBe(true);
    expect(await ask('app.licences')).not.toEqual([]);

    // First fit takes three levels here and the best plan two, so the search itself has to run.
    const names = ['Lençol', 'Ύφασμα', 'Ковёр', '窗帘'];
    const pieces = [500, 400, 400, 300, 200, 200].map((width, line) => ({ name: names[line], width, length: 100 }));
    const job = curtains({ roll: { width: 1000 }, kerf: 0, pieces });
    const { ending, plan, kept } = await ask('solve.run', { taskId: 't', job });
    expect([ending, plan.length]).toEqual(['proved', 200]);

    const request = { planId: kept.planId, language: 'en' };
    await ask('document.print', { ...request, kind: 'sheets' });
    const printed = await pdfText(electron.printed[0].bytes);
    for (const name of names) expect(printed).toContain(name);
    for (const kind of ['labels', 'csv', 'svg', 'dxf', 'xlsx']) await ask('document.save', { ...request, kind });
    expect(JSON.stringify(await ask('order.read', { source: electron.saved.at(-1) }))).toContain('Lençol');
  });

  test('holds only what runs', () => {
    const files = filesIn(unpacked);
    expect(readdirSync(unpacked).sort()).toEqual(['dist', 'node_modules', 'package.json']);
    const developmentOnly = Object.keys(manifest.devDependencies).map((name) => `node_modules/${name}/`);
    expect(files.filter((file) => developmentOnly.some((start) => file.startsWith(start)))).toEqual([]);
    expect(files.filter((file) => /^dist\/(cli|index)|(^|\/)tests?\/|\.(map|ts|c|cpp|exe|dll)$/.test(file))).toEqual(
      [],
    );

    const binaries = [`node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`];
    expect(files.filter((file) => file.endsWith('.node'))).toEqual(binaries);
    expect(filesIn(join(packed, 'resources/app.asar.unpacked'))).toEqual(binaries);
    expect(filesIn(join(packed, 'locales')).sort()).toEqual(['en-US.pak', 'pt-BR.pak', 'pt-PT.pak']);
  });

  test('has its fuses set', async () => {
    const wire = await getCurrentFuseWire(join(packed, 'rollcut'));
    const isOn = (name) => String.fromCharCode(wire[FuseV1Options[name]]) === '1';
    const on = Object.keys(FuseV1Options).filter(isOn);
    expect(on).toEqual(['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar']);
  });
});
