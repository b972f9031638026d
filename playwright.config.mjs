import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.cjs';

export default defineConfig({
  testDir: 'e2e',
  outputDir: 'tmp/playwright',
  globalSetup: './e2e/setup.mjs',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: [['dot'], ['json', { outputFile: 'tmp/results/e2e.json' }]],
  projects: [
    { name: 'browser', testIgnore: ['package/**', 'compat/**', 'host/**', 'server/**'] },
    { name: 'server', testMatch: 'server/*.spec.mjs' },
    { name: 'host', testMatch: 'host/*.spec.mjs', use: { timezoneId: 'UTC' } },
    { name: 'compat', testMatch: 'compat/*.spec.mjs', timeout: 900_000, fullyParallel: false, workers: 1 },
    { name: 'package', testMatch: 'package/*.spec.mjs', timeout: 600_000, fullyParallel: false, workers: 1 },
  ],
  use: { actionTimeout: 20_000, launchOptions: launchOptions(), viewport: { width: 1280, height: 800 } },
});
