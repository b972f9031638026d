import { posix } from 'node:path';
import { App } from '../app';
import { displayPath, isFile, lineEndingOf, readText } from '../workspace/files';
import { findDarkSelectors } from './dark-selectors';
import { findGlobalStyles, readWithoutComments, styleLists } from './stylesheets';

/** Only `ngx-ftui/styles.css` reads this property, so setting it changes none of the app's pages. */
const PROPERTY = '--ftui-color-scheme';
const DECLARATION = `${PROPERTY}: dark`;

/** A CSS rule around `DECLARATION`, given as the media query or selector of each nested block, outermost first. */
type DarkRule = readonly string[];

/** Makes dashboards follow the app's dark mode, by appending rules to the app's global stylesheet. */
export function followDarkMode(app: App): void {
  const { tree, project, report } = app;
  const { files } = findGlobalStyles(tree, project);
  const isAlreadySetUp = files.some((path) => readText(tree, path).includes(PROPERTY));
  if (isAlreadySetUp) return;

  const { selectors, systemSelector } = findDarkSelectors(app);
  const rules: DarkRule[] = [];
  if (selectors.length) rules.push([selectors.join(', ')]);
  if (systemSelector) rules.push(['@media (prefers-color-scheme: dark)', systemSelector]);
  if (!rules.length) {
    report.addNote(
      "Dashboards follow the page's color-scheme. If the app turns dark in another way, add this to its global styles, with its own selector:",
      formatOnOneLine(['.dark']),
    );
    return;
  }

  const ruleTexts = rules.map(formatOnOneLine);
  const path = findEditableStylesheet(app);
  if (!path) {
    report.addManualStep(
      'So that dashboards turn dark with the app, add this to its global styles:',
      ...ruleTexts,
    );
    return;
  }
  appendRules(app, path, rules);
  report.addChange(`Made dashboards turn dark with the app, in ${displayPath(path)}: ${ruleTexts.join(' ')}`);
}

/** Finds the last global stylesheet that every configuration lists and that is part of the app's source. */
function findEditableStylesheet({ tree, project }: App): string | undefined {
  const [baseList = [], ...configurationLists] = styleLists(project);
  return baseList
    .filter((entry) => isInEveryList(entry, configurationLists))
    .map((entry) => posix.join('/', entry))
    .filter((path) => path.startsWith(project.sourceRoot) && !isThirdParty(path) && isFile(tree, path))
    .at(-1);
}

function isInEveryList(entry: string, lists: readonly string[][]): boolean {
  return lists.every((list) => list.includes(entry));
}

function isThirdParty(path: string): boolean {
  return /node_modules|\.min\./.test(path);
}

function formatOnOneLine(rule: DarkRule): string {
  return rule.reduceRight((body, header) => `${header} { ${body} }`, `${DECLARATION};`);
}

/** Formats a rule as indented lines. The indented syntax of `.sass` files has neither braces nor semicolons. */
function formatAsLines(rule: DarkRule, hasBraces: boolean): string[] {
  const [header, ...innerHeaders] = rule;
  if (!header) return [hasBraces ? `${DECLARATION};` : DECLARATION];
  const body = formatAsLines(innerHeaders, hasBraces).map((line) => `  ${line}`);
  return hasBraces ? [`${header} {`, ...body, '}'] : [header, ...body];
}

function appendRules({ tree }: App, path: string, rules: readonly DarkRule[]): void {
  const text = readText(tree, path);
  const hasBraces = !path.endsWith('.sass');
  const lines: string[] = [];
  if (!text.endsWith('\n')) lines.push('');
  // A file's last statement may omit its semicolon, but needs one as soon as a rule follows.
  const lacksFinalSemicolon = hasBraces && /[^\s;}]\s*$/.test(readWithoutComments(tree, path));
  if (lacksFinalSemicolon) lines.push(';');
  lines.push('', '/* Dashboards of ngx-ftui turn dark with the app. */');
  for (const rule of rules) lines.push(...formatAsLines(rule, hasBraces));
  lines.push('');

  let addition = lines.join(lineEndingOf(text));
  const usesTabs = /^\t/m.test(text);
  if (usesTabs) addition = addition.replaceAll('  ', '\t');
  const originalBytes = tree.read(path) ?? Buffer.alloc(0);
  tree.overwrite(path, Buffer.concat([originalBytes, Buffer.from(addition)]));
}
