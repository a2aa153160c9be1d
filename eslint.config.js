import { builtinModules } from 'node:module';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const NODE = `^node:|^(${builtinModules.join('|')})$`;
const ELECTRON = '^electron(/|$)';

/** `no-restricted-imports` does not see `import()`. For a file that several of these match, only the last one holds. */
function forbidImports(files, message, ...sources) {
  const regex = sources.join('|');
  const selector = `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`;
  return {
    files,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': ['error', { selector, message }],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', 'playwright-report', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser }, globals: globals.browser } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src-*/**/*.{ts,vue}', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src-shared/**', 'src-main/solver/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
  forbidImports(['src-shared/**'], 'Shared code is pure.', NODE, ELECTRON, '^vue$', '/src-(main|renderer)/'),
  forbidImports(['src-renderer/**'], 'The window reaches the back end through the api.', NODE, ELECTRON, '/src-main/'),
  forbidImports(
    ['src-main/**'],
    'Only a host knows its platform, and nothing imports a host or the window.',
    ELECTRON,
    '/hosts/',
    '/src-renderer/',
  ),
  forbidImports(
    ['src-main/hosts/**'],
    'Only its own host needs Electron, and no host imports the window.',
    ELECTRON,
    '/electron/',
    '/src-renderer/',
  ),
  forbidImports(['src-main/hosts/electron/**'], 'No host imports the window.', '/src-renderer/'),
  forbidImports(
    ['src-main/solver/**'],
    'The solver is pure computation on integers.',
    NODE,
    ELECTRON,
    '/src-(shared|renderer)/',
    '/(app|documents|hosts|orders|planning|runner|storage)/',
  ),
);
