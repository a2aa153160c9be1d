import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // With this set, a test that loads the real `electron` package by mistake cannot start its download.
    env: { ELECTRON_OVERRIDE_DIST_PATH: 'none' },
  },
});
