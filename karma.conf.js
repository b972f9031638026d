const { mkdirSync, writeFileSync } = require('node:fs');
const { findBrowser, flags, sandbox } = require('./scripts/browser.cjs');

process.env.CHROME_BIN = findBrowser();

/** A long simulation keeps the browser silent. Otherwise, silence means that the run has broken off. */
const patience = process.env.SIMULATIONS || process.env.LAW_CASES ? 3_600_000 : 120_000;

/** Leaves the counts and the failures where scripts/test.mjs adds them up. */
function CountReporter() {
  const failures = [];
  this.onSpecComplete = (browser, { success, suite, description, log }) => {
    if (!success) failures.push({ name: [...suite, description].join(' › '), message: log.join('\n') });
  };
  this.onRunComplete = (browsers, { success, failed }) => {
    const skipped = browsers
      .map((browser) => browser.lastResult.skipped)
      .reduce((sum, count) => sum + count, 0);
    mkdirSync('tmp/results', { recursive: true });
    writeFileSync('tmp/results/unit.json', JSON.stringify({ passed: success, failed, skipped, failures }));
  };
}

module.exports = (config) => {
  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      { 'reporter:count': ['type', CountReporter] },
    ],
    reporters: ['dots', 'count'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    client: {
      simulations: Number(process.env.SIMULATIONS ?? 300),
      lawCases: Number(process.env.LAW_CASES) || undefined,
      jasmine: { failSpecWithNoExpectations: true },
    },
    browserNoActivityTimeout: patience,
    browserDisconnectTimeout: 60_000,
    pingTimeout: patience,
    browsers: ['Headless'],
    customLaunchers: {
      Headless: {
        base: 'ChromeHeadless',
        flags: [...flags, '--window-size=1440,900', ...(sandbox ? [] : ['--no-sandbox'])],
      },
    },
  });
};
