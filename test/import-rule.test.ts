import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

/** Whether the lint refuses the import when it is static, and when it is dynamic. */
async function refusals(filePath, source) {
  const refuses = async (code) => {
    const text = filePath.endsWith('.vue') ? `<script setup lang="ts">\n${code}\n</script>\n` : code;
    const [{ messages }] = await eslint.lintText(text, { filePath });
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
    return messages.some(({ ruleId }) => ruleId.startsWith('no-restricted-'));
  };
  return [await refuses(`import '${source}';`), await refuses(`void import('${source}');`)];
}

test.each([
  ['src-shared/a.ts', 'node:fs'],
  ['src-shared/a.ts', 'fs/promises'],
  ['src-shared/a.ts', 'vue'],
  ['src-shared/a.ts', '../src-main/app/app.ts'],
  ['src-shared/a.ts', '../src-renderer/task.ts'],
  ['src-renderer/a.ts', 'path'],
  ['src-renderer/a.ts', 'electron/renderer'],
  ['src-renderer/SomeView.vue', '../src-main/storage/store.ts'],
  ['src-main/app/a.ts', 'electron'],
  ['src-main/app/a.ts', '../hosts/platform.ts'],
  ['src-main/documents/a.ts', '../../src-renderer/task.ts'],
  ['src-main/hosts/cli/a.ts', 'electron'],
  ['src-main/hosts/cli/a.ts', '../electron/files.ts'],
  ['src-main/hosts/electron/a.ts', '../../../src-renderer/task.ts'],
  ['src-main/solver/a.ts', 'os'],
  ['src-main/solver/a.ts', '../runner/contract.ts'],
  ['src-main/solver/a.ts', '../../src-shared/job.ts'],
])('%s may not import %s', async (file, source) => {
  expect(await refusals(file, source)).toEqual([true, true]);
});

test.each([
  ['src-shared/a.ts', 'zod'],
  ['src-renderer/SomeView.vue', '../src-shared/model/job.ts'],
  ['src-main/storage/a.ts', 'node:fs'],
  ['src-main/hosts/electron/a.ts', 'electron'],
  ['src-main/hosts/cli/a.ts', '../../app/app.ts'],
])('%s may import %s', async (file, source) => {
  expect(await refusals(file, source)).toEqual([false, false]);
});
