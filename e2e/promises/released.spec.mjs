// What each folder in released/ records must hold in every later version. `npm test -- package` holds api/ to the build.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { englishLabels } from '../../scripts/labels.mjs';
import { findApiBreaks } from './api-breaks.mjs';

const read = (path) => readFileSync(path, 'utf8');
const linesOf = (path) => read(path).trim().split('\n');
const reportsIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name.startsWith('ngx-ftui'))
      .map((name) => [name, read(`${folder}/${name}`)]),
  );

for (const version of readdirSync('released').filter((name) => /^\d/.test(name))) {
  test(`the API of ${version} still holds`, () => {
    expect(findApiBreaks(reportsIn(`released/${version}`), reportsIn('api'))).toEqual([]);
  });

  test(`the labels of ${version} are there, with their placeholders`, async () => {
    const present = Object.entries(await englishLabels()).map(([key, text]) =>
      [key, ...(text.match(/{{\w+}}/g) ?? []).sort()].join(' '),
    );
    expect(linesOf(`released/${version}/labels.txt`).filter((line) => !present.includes(line))).toEqual([]);
  });

  test(`the CSS properties of ${version} are still read`, () => {
    const sources = readdirSync('src/framework', { recursive: true }).filter((name) =>
      /(?<!\.spec)\.(css|ts)$/.test(name),
    );
    const text = sources.map((name) => read(`src/framework/${name}`)).join('\n');
    const present = text.match(/(?<=var\(\s*)--ftui-[a-z-]+/g);
    expect(
      linesOf(`released/${version}/css-properties.txt`).filter((name) => !present.includes(name)),
    ).toEqual([]);
  });
}

const BREAKS = {
  'a removed export': ['export withStorageScope\n', '', 'withStorageScope is no longer exported'],
  'a removed option': ['readonly rowHeight?: number;', '', 'DashboardOptions.rowHeight is gone'],
  'a removed option in an option': [
    'readonly search?: boolean;',
    '',
    'DashboardOptions.toolbar.search is gone',
  ],
  'a removed method': ['restoreLayout(layout: string): void;', '', 'DashboardStore.restoreLayout is gone'],
  'a narrowed field': [
    "height?: number | 'auto'",
    'height?: number',
    'WidgetConfig no longer takes all that it took',
  ],
  'a narrowed parameter': [
    'maximize(id: WidgetId | null)',
    'maximize(id: WidgetId)',
    'DashboardStore no longer serves as it did',
  ],
  'a widened result': [
    'export(): string;',
    'export(): string | undefined;',
    'DashboardStore no longer serves as it did',
  ],
  'a new required member': [
    'interface FtuiStorage {',
    '$& clear(): void;',
    'FtuiStorage no longer takes all that it took',
  ],
  'a new abstract member': [
    'abstract readonly layout: string;',
    '$& abstract readonly tab: string;',
    'WidgetContext.tab is newly abstract',
  ],
  'a changed selector': ['"ftui-view"', '"ftui-page"', 'FtuiView lost ftui-view'],
};
const ADDITIONS = [
  ['interface FtuiStorage {', '$& clear?(): void;'],
  ['restoreLayout(layout: string', '$&, quietly?: boolean'],
  ["height?: number | 'auto'", "$& | 'fill'"],
  ['export withStorageScope\n', '$&export withMore\ndeclare function withMore(): FtuiFeature;\n'],
];

test.describe('the check of the API', () => {
  const released = reportsIn('released/0.1.0');
  const after = (...changes) => {
    let text = released['ngx-ftui.txt'];
    for (const [from, to] of changes) {
      expect(text).toContain(from);
      text = text.replace(from, to);
    }
    return findApiBreaks(released, { ...released, 'ngx-ftui.txt': text });
  };

  test('fails on each kind of break', () => {
    test.slow();
    for (const [kind, [from, to, message]] of Object.entries(BREAKS))
      expect.soft(after([from, to]), kind).toContain(message);
  });

  test('passes additions', () => expect(after(...ADDITIONS)).toEqual([]));
});
