// npm test -- [lint] [unit] [browser] [pages] [server] [host] [package] [compat]: runs those suites, and ends with the counts of all.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { findBrowser } from './browser.cjs';

const MAX_LISTED_FAILURES = 10;
const MAX_MESSAGE_LINES = 15;

const totals = { passed: 0, failed: 0, skipped: 0 };
/** Each has a `name` and a `message`. They are repeated at the end, because a CI service may keep only the end of a log. */
const failures = [];
const succeeds = (command) => spawnSync(command, { stdio: 'inherit', shell: true }).status === 0;

function check(command) {
  if (succeeds(command)) totals.passed++;
  else addFailedCommand(command);
}

function addFailedCommand(command) {
  totals.failed++;
  failures.push({ name: command, message: '' });
}

/** A run that fails with no failed test, as when it does not compile, counts as one failure. */
function count(commands, file, read) {
  rmSync(file, { force: true });
  const succeeded = commands.every(succeeds);
  const counts = existsSync(file) ? read(JSON.parse(readFileSync(file, 'utf8'))) : {};
  for (const key of Object.keys(totals)) totals[key] += counts[key] ?? 0;
  failures.push(...(counts.failures ?? []));
  if (!counts.failed && !(succeeded && counts.passed)) addFailedCommand(commands.join(' && '));
}

/** The failed tests of one suite in Playwright's JSON report, and of the suites inside it. */
function failuresIn({ specs = [], suites = [] }) {
  const failed = specs.filter((spec) => !spec.ok);
  const described = failed.map(({ file, line, title, tests }) => ({
    name: `${file}:${line} › ${title}`,
    message: tests[0].results[0].errors.map((error) => error.message).join('\n'),
  }));
  return [...described, ...suites.flatMap(failuresIn)];
}

function printFailure({ name, message }) {
  console.log(`FAILED: ${name}`);
  console.log(message.split('\n').slice(0, MAX_MESSAGE_LINES).join('\n'));
}

const playwright = (project, ...before) =>
  count([...before, `playwright test --project ${project}`], 'tmp/results/e2e.json', (report) => ({
    passed: report.stats.expected,
    failed: report.stats.unexpected + report.stats.flaky,
    skipped: report.stats.skipped,
    failures: failuresIn(report),
  }));

const BUILD_TEST_APP = ['ng build e2e', 'node scripts/styles.mjs tmp/e2e/standalone.css'];

const SUITES = {
  lint: () =>
    [
      'eslint .',
      'depcruise src',
      'prettier --check .',
      'ngc -p tsconfig.json --noEmit',
      'tsc -p src/framework/schematics --noEmit',
      'node scripts/check-samples.mjs',
    ].forEach(check),
  unit: () => count(['ng test ngx-ftui --watch=false'], 'tmp/results/unit.json', (counts) => counts),
  browser: () => playwright('browser', ...BUILD_TEST_APP),
  pages: () =>
    playwright(
      'pages',
      ...(names.includes('browser') ? [] : BUILD_TEST_APP),
      'ng build demo',
      'ng build twins -c development',
      'ng build twins -c production',
    ),
  server: () => playwright('server', ...(names.includes('browser') ? [] : ['ng build e2e'])),
  host: () => playwright('host', 'npm run build --silent --prefix examples/material-app'),
  package: () => {
    playwright('package');
    // Packing has built the library.
    check('node scripts/api-report.mjs');
    check('node scripts/install.mjs bench && node bench/size.mjs');
  },
  compat: () => playwright('compat', 'ng build demo'),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : ['unit', 'browser'];
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite "${unknown}"; use ${Object.keys(SUITES).join(', ')}.`);
  process.exit(1);
}
if (names.some((name) => name !== 'lint')) findBrowser();
names.forEach((name) => SUITES[name]());
failures.slice(0, MAX_LISTED_FAILURES).forEach(printFailure);
const { passed, failed, skipped } = totals;
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
process.exit(failed ? 1 : 0);
