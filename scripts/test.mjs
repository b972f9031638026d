// npm test -- [lint] [unit] [browser] [pages] [server] [host] [package] [compat]: runs those suites, and ends with the counts of all.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { findBrowser } from './browser.cjs';
import { packedLibrary } from './pack.mjs';
import { runTwoAtATime, succeeds } from './run-commands.mjs';

const SUITES = ['lint', 'unit', 'browser', 'pages', 'server', 'host', 'package', 'compat'];
/** These suites keep two cores busy, so nothing runs beside them. */
const BROWSER_SUITES = ['browser', 'pages', 'server', 'host'];
const MAX_LISTED_FAILURES = 10;
const MAX_MESSAGE_LINES = 15;

const totals = { passed: 0, failed: 0, skipped: 0 };
/** Each has a `name` and a `message`. They are repeated at the end, because a CI service may keep only the end of a log. */
const failures = [];
/** The suites that are asked for, less those that a failed build has made impossible. */
const suites = new Set(process.argv.length > 2 ? process.argv.slice(2) : ['unit', 'browser']);

async function check(command) {
  if (await succeeds(command)) totals.passed++;
  else addFailedCommand(command);
}

function addFailedCommand(command) {
  totals.failed++;
  failures.push({ name: command, message: '' });
}

/** A run that fails with no failed test, as when it does not compile, counts as one failure. */
async function count(command, file, read) {
  rmSync(file, { force: true });
  const succeeded = await succeeds(command);
  const counts = existsSync(file) ? read(JSON.parse(readFileSync(file, 'utf8'))) : {};
  for (const key of Object.keys(totals)) totals[key] += counts[key] ?? 0;
  failures.push(...(counts.failures ?? []));
  if (!counts.failed && !(succeeded && counts.passed)) addFailedCommand(command);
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

function playwright(projects) {
  const options = projects.map((project) => `--project ${project}`).join(' ');
  return count(`playwright test ${options}`, 'tmp/results/e2e.json', (report) => ({
    passed: report.stats.expected,
    failed: report.stats.unexpected + report.stats.flaky,
    skipped: report.stats.skipped,
    failures: failuresIn(report),
  }));
}

/** Counts a failed build, and leaves out the suites that need it. */
function addFailedBuild(command, neededBy) {
  addFailedCommand(command);
  neededBy.forEach((name) => suites.delete(name));
}

function packLibrary() {
  const neededBy = ['host', 'package', 'compat'];
  if (!neededBy.some((name) => suites.has(name))) return;
  try {
    packedLibrary();
  } catch {
    // npm has printed the cause.
    addFailedBuild('npm pack', neededBy);
  }
}

/** A job that runs only if one of the suites that need it does. */
const job = (neededBy, run) => () => neededBy.some((name) => suites.has(name)) && run();

const buildJob = (neededBy, command) =>
  job(neededBy, async () => {
    if (!(await succeeds(command))) addFailedBuild(command, neededBy);
  });

/** Each of these uses little more than one core, and none needs another. The longest come first, so that both cores are busy to the end. */
const JOBS = [
  job(['package'], () => playwright(['package'])),
  job(['unit'], () => count('ng test ngx-ftui --watch=false', 'tmp/results/unit.json', (counts) => counts)),
  job(['package'], () => check('node scripts/install.mjs bench && node bench/size.mjs')),
  buildJob(['host'], 'npm run build --silent --prefix examples/material-app'),
  job(['lint'], () => check('eslint .')),
  buildJob(['pages'], 'ng build twins -c development && ng build twins -c production'),
  buildJob(['pages', 'compat'], 'ng build demo'),
  buildJob(['browser', 'pages', 'server'], 'ng build e2e && node scripts/styles.mjs tmp/e2e/standalone.css'),
  job(['lint'], () => check('prettier --check .')),
  job(['lint'], () => check('ngc -p tsconfig.json --noEmit')),
  job(['lint'], () => check('node scripts/check-samples.mjs')),
  job(['lint'], () => check('depcruise src')),
  job(['lint'], () => check('tsc -p src/framework/schematics --noEmit')),
  job(['package'], () => check('node scripts/api-report.mjs')),
];

const unknown = [...suites].find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}"; use ${SUITES.join(', ')}.`);
  process.exit(1);
}
if ([...suites].some((name) => name !== 'lint')) findBrowser();
// This comes first, because building the library empties dist/, where the unit tests are also built.
packLibrary();
await runTwoAtATime(JOBS);
const browserSuites = BROWSER_SUITES.filter((name) => suites.has(name));
if (browserSuites.length) await playwright(browserSuites);
if (suites.has('compat')) await playwright(['compat']);
failures.slice(0, MAX_LISTED_FAILURES).forEach(printFailure);
const { passed, failed, skipped } = totals;
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed ? 1 : 0;
