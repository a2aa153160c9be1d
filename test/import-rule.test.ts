import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from './support/temp-dir.ts';

const FORMS = {
  static: (source) => `import '${source}';`,
  dynamic: (source) => `void import('${source}');`,
  type: (source) => `import type { A } from '${source}';`,
};

/** Runs the check on a project that has only these imports. */
function check(imports, form = FORMS.static) {
  const cwd = tempDir();
  for (const folder of ['src-shared', 'src-main', 'src-renderer', 'scripts']) mkdirSync(join(cwd, folder));
  const write = (file, code) => {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    if (file.endsWith('.vue')) writeFileSync(join(cwd, file), `<script setup lang="ts">\n${code}\n</script>\n`);
    else appendFileSync(join(cwd, file), `${code}\n`);
  };
  for (const [file, target] of imports) {
    const isOurs = target.startsWith('src-');
    write(file, form(isOurs ? `./${posix.relative(posix.dirname(file), target)}` : target));
    if (isOurs && !existsSync(join(cwd, target))) write(target, 'export type A = 1;');
  }
  return spawnSync(process.execPath, [resolve('scripts/check-imports.ts')], { cwd, encoding: 'utf8' });
}

const REFUSED = [
  ['src-shared/a.ts', 'node:fs'],
  ['src-shared/a.ts', 'fs/promises'],
  ['src-shared/a.ts', 'vue'],
  ['src-shared/a.ts', 'src-main/app/app.ts'],
  ['src-shared/a.ts', 'src-renderer/task.ts'],
  ['src-renderer/a.ts', 'path'],
  ['src-renderer/a.ts', 'electron/renderer'],
  ['src-renderer/SomeView.vue', 'src-main/storage/store.ts'],
  ['src-renderer/stores/a.ts', 'src-main/storage/store.ts'],
  ['src-renderer/ui/SomeButton.vue', 'src-renderer/stores/b.ts'],
  ['src-renderer/screens/plan/PlanView.vue', 'src-renderer/screens/order/b.ts'],
  ['src-main/app/a.ts', 'electron'],
  ['src-main/app/a.ts', 'src-main/hosts/platform.ts'],
  ['src-main/orders/a.ts', 'src-main/runner/contract.ts'],
  ['src-main/documents/a.ts', 'src-renderer/task.ts'],
  ['src-main/hosts/cli/a.ts', 'electron'],
  ['src-main/hosts/cli/a.ts', 'src-main/hosts/electron/files.ts'],
  ['src-main/hosts/electron/a.ts', 'src-renderer/task.ts'],
  ['src-main/solver/a.ts', 'os'],
  ['src-main/solver/a.ts', 'src-main/runner/contract.ts'],
  ['src-main/solver/a.ts', 'src-shared/job.ts'],
];

test.each(Object.keys(FORMS))('a %s import in the wrong direction, or in a cycle, is refused', (form) => {
  const cycles = [
    ['src-renderer/parts/OnePart.vue', 'src-renderer/parts/b.ts'],
    ['src-renderer/parts/b.ts', 'src-renderer/parts/OnePart.vue'],
    ['src-shared/model/a.ts', 'src-shared/parse/deep/b.ts'],
    ['src-shared/parse/a.ts', 'src-shared/text/b.ts'],
    ['src-shared/text/a.ts', 'src-shared/model/b.ts'],
    ['src-main/planning/a.ts', 'src-main/planning/inner/b.ts'],
    ['src-main/planning/inner/a.ts', 'src-main/planning/b.ts'],
  ];
  const { stderr, status } = check([...REFUSED, ...cycles], FORMS[form]);
  for (const [file, target] of REFUSED) expect(stderr).toContain(`: ${file} → ${target.replace('node:', '')}`);
  expect(stderr).toContain('Files import each other: src-renderer/parts/');
  expect(stderr).toContain('Rooms import each other: src-shared/model, src-shared/parse, src-shared/text');
  expect(stderr).toContain('Rooms import each other: src-main/planning/*, src-main/planning/inner');
  expect(status).toBe(1);
});

test('imports that run one way pass', () => {
  const allowed = [
    ['src-shared/a.ts', 'zod'],
    ['src-renderer/SomeView.vue', 'src-shared/model/job.ts'],
    ['src-renderer/screens/plan/PlanView.vue', 'src-renderer/screens/plan/roll/b.ts'],
    ['src-renderer/screens/plan/a.ts', 'src-renderer/dialogs/print/b.ts'],
    ['src-main/storage/a.ts', 'node:fs'],
    ['src-main/hosts/electron/a.ts', 'electron'],
    ['src-main/hosts/cli/a.ts', 'src-main/app/app.ts'],
  ];
  expect(check(allowed)).toMatchObject({ stderr: '', status: 0 });
});
