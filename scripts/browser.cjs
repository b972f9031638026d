// Finds the browser for Karma, Playwright and the benchmark.
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function findBrowser() {
  const given = process.env.CHROME_BIN;
  const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  const found = (given ? [given, ...onPath(given)] : [...NAMES.flatMap(onPath), ...USUAL_PLACES]).find(
    existsSync,
  );
  if (found) return found;
  console.error(
    given
      ? `CHROME_BIN is ${given}, which does not exist: point it at Chrome or Chromium.`
      : 'No browser found: install Chromium (on Debian, `apt-get install chromium`) or set CHROME_BIN.',
  );
  process.exit(1);
}

/** Chromium's sandbox does not start as root. */
const sandbox = process.getuid?.() !== 0;
const flags = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

const DISABLED_FEATURES = [
  // Playwright turns these off. They are repeated, since only the last `--disable-features` counts.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
  // With these, each new context starts processes for Chromium's address bar, which slows every test down.
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  // With this, each new context starts a second renderer, which it never uses.
  'SpareRendererForSitePerProcess',
];

/** For Playwright. Scrollbars take up room, as they do for most users on a desktop. */
function launchOptions() {
  return {
    executablePath: findBrowser(),
    chromiumSandbox: sandbox,
    args: [...flags, `--disable-features=${DISABLED_FEATURES}`],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  };
}

module.exports = { findBrowser, flags, launchOptions, sandbox };
