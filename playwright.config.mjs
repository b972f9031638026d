import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.cjs';

/** The specs on a dashboard's looks, on the page around it, on paper, and on the larger test apps. `npm test` leaves them out. */
const PAGES =
  /e2e.(accessibility|containers|content-heights|data-sets|demo|keep-alive|kiosk|layers|loading-code|looks|page-scroll|print|size|styles|twins)\.spec/;

export default defineConfig({
  testDir: 'e2e',
  outputDir: 'tmp/playwright',
  globalSetup: './e2e/setup.mjs',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: [['dot'], ['json', { outputFile: 'tmp/results/e2e.json' }]],
  projects: [
    { name: 'browser', testIgnore: ['package/**', 'compat/**', 'host/**', 'server/**', PAGES] },
    { name: 'pages', testMatch: PAGES },
    { name: 'server', testMatch: 'server/*.spec.mjs' },
    { name: 'host', testMatch: 'host/*.spec.mjs', use: { timezoneId: 'UTC' } },
    { name: 'compat', testMatch: 'compat/*.spec.mjs', timeout: 900_000, fullyParallel: false, workers: 1 },
    { name: 'package', testMatch: 'package/*.spec.mjs', timeout: 600_000, fullyParallel: false, workers: 1 },
  ],
  use: { actionTimeout: 20_000, launchOptions: launchOptions(), viewport: { width: 1280, height: 800 } },
});
