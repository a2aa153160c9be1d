import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/installed.ts';

export default defineConfig<{ host: 'browser' | 'electron' }>({
  testDir: 'test/window',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  // Generous, so that a busy machine fails nothing. Speed is measured by the benchmarks.
  timeout: 240_000,
  expect: { timeout: 40_000 },
  reporter: [['list'], ['./test/window/support/skip-reasons.ts']],
  use: {
    viewport: { width: 1280, height: 720 },
    locale: 'en-US',
    actionTimeout: 40_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
  projects: [
    { name: 'browser', use: { host: 'browser' } },
    { name: 'electron', use: { host: 'electron' } },
  ],
});
