import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (files, message, regex) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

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
  forbidImports(['src-shared/**'], 'Shared code is pure.', '^node:|^electron$|^vue$|/src-(main|renderer)/'),
  {
    files: ['src-shared/**', 'src-main/solver/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
  forbidImports(
    ['src-renderer/**'],
    'The window reaches the back end through the api.',
    '^node:|^electron$|/src-main/',
  ),
  forbidImports(['src-main/**'], 'The back end does not import the window.', '/src-renderer/'),
  forbidImports(
    ['src-main/{app,documents,orders,planning,runner,storage}/**'],
    'Only a host knows its platform, and nothing imports a host.',
    '^electron$|/hosts/|/src-renderer/',
  ),
  forbidImports(
    ['src-main/solver/**'],
    'The solver is pure computation on integers.',
    '^node:|^electron$|/src-(shared|renderer)/|/(app|documents|hosts|orders|planning|runner|storage)/',
  ),
);
