const { mkdirSync, writeFileSync } = require('node:fs');
const { findBrowser, flags, sandbox } = require('./scripts/browser.cjs');

process.env.CHROME_BIN = findBrowser();

/** Leaves the counts where scripts/test.mjs adds them up. */
function CountReporter() {
  this.onRunComplete = (browsers, { success, failed }) => {
    const skipped = browsers
      .map((browser) => browser.lastResult.skipped)
      .reduce((sum, count) => sum + count, 0);
    mkdirSync('tmp/results', { recursive: true });
    writeFileSync('tmp/results/unit.json', JSON.stringify({ passed: success, failed, skipped }));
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
      jasmine: { failSpecWithNoExpectations: true },
    },
    browserNoActivityTimeout: 600_000,
    browserDisconnectTimeout: 60_000,
    pingTimeout: 600_000,
    browsers: ['Headless'],
    customLaunchers: {
      Headless: {
        base: 'ChromeHeadless',
        flags: [...flags, '--window-size=1440,900', ...(sandbox ? [] : ['--no-sandbox'])],
      },
    },
  });
};
