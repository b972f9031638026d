import { posix } from 'node:path';
import { App } from '../app';
import { displayPath, isFile, lineEndingOf, readText } from '../workspace/files';
import { findDarkSelectors } from './dark-selectors';
import { followImports, readWithoutComments, styleLists } from './stylesheets';

/** Only `ngx-ftui/styles.css` reads the property, so setting it changes none of the app's own pages. */
const DECLARATION = '--ftui-color-scheme: dark';

/** Makes dashboards turn dark with the app, by a rule at the end of its global stylesheet. */
export function followDarkMode(app: App): void {
  const { tree, project, report } = app;
  const { files } = followImports(tree, project, styleLists(project).flat());
  if (files.some((path) => readText(tree, path).includes('--ftui-color-scheme'))) return;
  const { selectors, system } = findDarkSelectors(app);
  const rules = [
    ...(selectors.length ? [[selectors.join(', ')]] : []),
    ...(system ? [['@media (prefers-color-scheme: dark)', system]] : []),
  ];
  if (!rules.length)
    return report.addNote(
      "Dashboards follow the page's color-scheme. If the app turns dark in another way, add this to its global styles, with its own selector:",
      oneLine(['.dark']),
    );
  const path = globalStylesheet(app);
  if (!path)
    return report.addManualStep(
      'So that dashboards turn dark with the app, add this to its global styles:',
      ...rules.map(oneLine),
    );
  append(app, path, rules);
  report.addChange(
    `Made dashboards turn dark with the app, in ${displayPath(path)}: ${rules.map(oneLine).join(' ')}`,
  );
}

/** The last of the app's own stylesheets that every configuration lists. */
function globalStylesheet({ tree, project }: App): string | undefined {
  const [first = [], ...others] = styleLists(project);
  return first
    .filter((entry) => others.every((list) => list.includes(entry)))
    .map((entry) => posix.join('/', entry))
    .filter(
      (path) =>
        path.startsWith(project.sourceRoot) && !/node_modules|\.min\./.test(path) && isFile(tree, path),
    )
    .at(-1);
}

/** A rule is given as the headers of its blocks, from the outermost in. */
function oneLine(headers: readonly string[]): string {
  return headers.reduceRight((body, header) => `${header} { ${body} }`, `${DECLARATION};`);
}

function linesOf(headers: readonly string[], hasBraces: boolean): string[] {
  const [header, ...inner] = headers;
  if (!header) return [hasBraces ? `${DECLARATION};` : DECLARATION];
  const body = linesOf(inner, hasBraces).map((line) => `  ${line}`);
  return hasBraces ? [`${header} {`, ...body, '}'] : [header, ...body];
}

function append({ tree }: App, path: string, rules: readonly string[][]): void {
  const text = readText(tree, path);
  const hasBraces = !path.endsWith('.sass');
  // The last statement of a file needs no semicolon until another follows it.
  const isOpen = hasBraces && /[^\s;}]\s*$/.test(readWithoutComments(tree, path));
  const lines = [
    ...(text.endsWith('\n') ? [] : ['']),
    ...(isOpen ? [';'] : []),
    '',
    '/* Dashboards of ngx-ftui turn dark with the app. */',
    ...rules.flatMap((headers) => linesOf(headers, hasBraces)),
    '',
  ];
  const added = lines.join(lineEndingOf(text));
  const indented = /^\t/m.test(text) ? added.replaceAll('  ', '\t') : added;
  tree.overwrite(path, Buffer.concat([tree.read(path) ?? Buffer.alloc(0), Buffer.from(indented)]));
}
