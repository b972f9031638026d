import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { englishEntries, englishLabels } from '../../scripts/labels.mjs';

function placeholdersOf(labels) {
  const entries = Object.entries(labels).map(([name, text]) => [name, text.match(/{{\w+}}/g)?.sort() ?? []]);
  return Object.fromEntries(entries);
}

test('no label is defined twice', async () => {
  const names = (await englishEntries()).map(([name]) => name);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

for (const language of ['de', 'ar']) {
  test(`the translation "${language}" has every label, with the same placeholders`, async () => {
    const { about, ...labels } = JSON.parse(readFileSync(`src/framework/i18n/${language}.json`, 'utf8')).ftui;
    expect(about).toBe('Model-written translation.');
    expect(placeholdersOf(labels)).toEqual(placeholdersOf(await englishLabels()));
  });
}
