import { readFileSync } from 'node:fs';
import { expect, test } from './board.mjs';

const LONG = 'A very long label that goes on and on '.repeat(4);
const ODD = [null, 0, -1234567.891, 'NaN', 1e21];
const entries = ODD.map((value, index) => ({
  label: index ? `Entry ${index}` : LONG,
  value,
  badge: index % 2 ? LONG : undefined,
  icon: 'star',
  color: 'danger',
}));
const PARAMS = {
  stat: { data: { value: 1e21, change: 0, trend: ODD }, unit: LONG, caption: LONG, icon: 'star' },
  list: { data: entries },
  table: { data: entries },
  gauge: { data: -1234567.891, unit: LONG },
  'split-stat': { data: entries },
  profile: { data: { name: LONG, subtitle: LONG, facts: entries } },
  calendar: { month: '2024-03-01', data: [1, 2, 3, 4].map(() => ({ date: '2024-03-10', title: LONG })) },
  text: { text: LONG },
};
const KINDS = ['line', 'area', 'bar', 'stacked', 'pie', 'donut', 'histogram', 'scatter', 'stacked-area'];
const series = [5, ...ODD.slice(0, 4)].map((a, index) => ({
  name: index ? `Entry ${index}` : LONG,
  a,
  b: index,
}));
const ALL = [
  ...Object.entries(PARAMS).map(([type, params]) => ({ type, params })),
  ...KINDS.map((kind) => ({
    type: 'chart',
    params: { kind, data: series, x: kind === 'histogram' ? 'b' : 'name' },
  })),
];
const sized = (width, height, more) => ALL.map((widget, id) => ({ id, ...widget, width, height, ...more }));

const LOOKS = {
  'at its minimum, in dark and right-to-left': [sized(1, 1), true],
  large: [sized(12, 6), false],
  'with no data': [sized(3, 3, { params: {} }), false],
};
for (const [name, [widgets, other]] of Object.entries(LOOKS)) {
  test(`every card and chart holds odd values ${name}`, async ({ board, page }) => {
    test.slow();
    await board.open(widgets, { cards: true, options: { virtualize: false } });
    if (other)
      await page.evaluate(() =>
        Object.assign(document.documentElement, { dir: 'rtl' }).setAttribute('data-bs-theme', 'dark'),
      );
    await expect(page.locator('.ftui-loading')).toHaveCount(0);
    await board.rest();
    await expect(page.getByRole('alert')).toHaveCount(0);
    const faults = await page
      .locator('.ftui-widget-body:not(:has(table.table))')
      .evaluateAll((bodies) =>
        bodies
          .filter(
            (body) => body.scrollWidth > body.clientWidth || /undefined|null|Infinity/.test(body.innerText),
          )
          .map((body) => body.lastElementChild.localName),
      );
    expect([faults, await board.violations()]).toEqual([[], []]);
  });
}

test('a note is edited in place and saves itself, and cards have settings and catalog entries', async ({
  board,
  page,
}) => {
  await board.open([], { cards: true });
  await board.action('add').click();
  await expect(page.getByRole('group', { name: /Cards|Charts/ }).getByRole('button')).toHaveCount(17);
  await page.getByText('Text that saves itself').click();
  await page.getByRole('textbox', { name: 'Note' }).pressSequentially('Check pump 7');
  await board.action('menu').click();
  await board.pick('Settings');
  await page.getByLabel('Large text').check();
  await board.button('Apply').click();
  await board.reload();
  await expect(page.locator('textarea.fs-4')).toHaveValue('Check pump 7');
});

test("an empty note runs the page's way, and one with text its own", async ({ board, page }) => {
  await board.open([], { cards: true });
  await board.action('add').click();
  await page.getByText('Text that saves itself').click();
  await page.evaluate(() => (document.documentElement.dir = 'rtl'));
  const note = page.getByRole('textbox', { name: 'Note' });
  await expect(note).toHaveCSS('direction', 'rtl');
  await note.pressSequentially('Pump');
  await expect(note).toHaveCSS('direction', 'ltr');
});

for (const timezoneId of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });
    test('no day shifts, in a calendar, a table or its CSV', async ({ board, page }) => {
      const data = [{ date: '2024-03-01', title: '=SUM(A1)' }];
      await board.open(
        [
          { id: 1, type: 'calendar', params: { data, month: '2024-03-01' } },
          { id: 2, type: 'table', params: { data } },
        ],
        { cards: true },
      );
      await board.button('Friday, March 1, 2024, =SUM(A1)').press('ArrowLeft');
      await expect(board.button('Thursday, February 29, 2024')).toBeFocused();
      await expect(page.getByRole('cell').first()).toHaveText('Mar 1, 2024');
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        board.button('Export as CSV').click(),
      ]);
      expect(readFileSync(await download.path(), 'utf8')).toBe(
        "\ufeffdate,title\r\n2024-03-01,'=SUM(A1)\r\n",
      );
    });
  });
}

test('each kind of variable goes into the URL, stays across tabs, and follows Back', async ({
  board,
  page,
}) => {
  const variables = [
    { name: 'site', label: 'Site', type: 'select', options: ['north', 'south'] },
    { name: 'kind', label: 'Kind', type: 'multiSelect', options: ['a', 'b'], default: ['a'] },
    { name: 'q', label: 'Query', type: 'text' },
    { name: 'when', label: 'When', type: 'dateRange' },
  ];
  await board.open([], { cards: true, options: { variables }, path: '/view/a?site=nowhere' });
  await expect(page.getByRole('alert')).toContainText('not possible for Site');
  await page.getByLabel('Site').selectOption('south');
  await page.getByLabel('Kind: a').click();
  await page.getByRole('checkbox', { name: 'b' }).check();
  expect(await board.violations()).toEqual([]);
  await page.getByLabel('Query').fill('a&b=#');
  await expect(page).toHaveURL(/q=a%26b%3D%23/);
  await page.getByLabel('When').selectOption('Custom');
  await page.getByLabel('When: From').fill('2020-01-02');
  await page.getByLabel('When: To').fill('2020-01-05');
  await board.tab('Layout b').click();
  await expect(page).toHaveURL(
    /view\/b\?site=south&kind=a&kind=b&q=a%26b%3D%23&when=2020-01-02\.\.2020-01-05$/,
  );
  await board.button('Reset filters').click();
  await expect(page).toHaveURL(/view\/b$/);
  await page.goBack();
  await expect(page.getByLabel('Site')).toHaveValue('south');
  await expect(page.getByLabel('Query')).toHaveValue('a&b=#');
});
