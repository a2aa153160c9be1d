import { defineConfig } from 'vitest/config';
import './scripts/list-languages.ts';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Many tests only wait for a process, so no core is left spare.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // With this set, a test that loads the real `electron` package by mistake cannot start its download.
    env: { ELECTRON_OVERRIDE_DIST_PATH: 'none' },
  },
});
