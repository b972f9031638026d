import { readFileSync } from 'node:fs';
import { expect, test } from './board.mjs';

const LONG = 'A very long label that goes on and on '.repeat(4);
const ODD_VALUES = [null, 0, -1234567.891, 'NaN', 1e21];
const entries = ODD_VALUES.map((value, index) => ({
  label: index ? `Entry ${index}` : LONG,
  value,
  badge: index % 2 ? LONG : undefined,
  icon: 'star',
  color: 'danger',
}));
const PARAMS = {
  stat: { data: { value: 1e21, change: 0, trend: ODD_VALUES }, unit: LONG, caption: LONG, icon: 'star' },
  list: { data: entries },
  table: { data: entries },
  gauge: { data: -1234567.891, unit: LONG },
  'split-stat': { data: entries },
  profile: { data: { name: LONG, subtitle: LONG, facts: entries } },
  calendar: { month: '2024-03-01', data: [1, 2, 3, 4].map(() => ({ date: '2024-03-10', title: LONG })) },
  text: { text: LONG },
};
const KINDS = ['line', 'area', 'bar', 'stacked', 'pie', 'donut', 'histogram', 'scatter', 'stacked-area'];
const series = [5, ...ODD_VALUES.slice(0, 4)].map((a, index) => ({
  name: index ? `Entry ${index}` : LONG,
  a,
  b: index,
}));
const ALL_CARDS = [
  ...Object.entries(PARAMS).map(([type, params]) => ({ type, params })),
  ...KINDS.map((kind) => ({
    type: 'chart',
    params: { kind, data: series, x: kind === 'histogram' ? 'b' : 'name' },
  })),
];
const sized = (width, height, overrides) =>
  ALL_CARDS.map((widget, id) => ({ id, ...widget, width, height, ...overrides }));

const VARIANTS = {
  'with odd values at the smallest size, in dark and right-to-left': {
    widgets: sized(1, 1),
    isDarkAndRtl: true,
  },
  'with odd values at a large size': { widgets: sized(12, 6) },
  'with no data': { widgets: sized(3, 3, { params: {} }) },
};
for (const [name, { widgets, isDarkAndRtl }] of Object.entries(VARIANTS)) {
  test(`no card or chart fails, overflows, shows a raw value or has an axe violation ${name}`, async ({
    board,
    page,
  }) => {
    test.slow();
    await board.open(widgets, { cards: true, options: { virtualize: false } });
    if (isDarkAndRtl) {
      await page.evaluate(() => {
        document.documentElement.dir = 'rtl';
        document.documentElement.dataset.bsTheme = 'dark';
      });
    }
    await expect(page.locator('.ftui-loading')).toHaveCount(0);
    await board.rest();
    await expect(page.getByRole('alert')).toHaveCount(0);
    const brokenCards = await page
      .locator('.ftui-widget-body:not(:has(table.table))')
      .evaluateAll((bodies) =>
        bodies
          .filter(
            (body) => body.scrollWidth > body.clientWidth || /undefined|null|Infinity/.test(body.innerText),
          )
          .map((body) => body.lastElementChild.localName),
      );
    expect(brokenCards).toEqual([]);
    expect(await board.violations()).toEqual([]);
  });
}

test('the catalog lists 17 cards and charts', async ({ board, page }) => {
  await board.open([], { cards: true });
  await board.action('add').click();
  await expect(page.getByRole('group', { name: /Cards|Charts/ }).getByRole('button')).toHaveCount(17);
});

test("a note's text, typed in place, is saved along with its settings", async ({ board, page }) => {
  await board.open([], { cards: true });
  await board.action('add').click();
  await page.getByText('Text that saves itself').click();
  await page.getByRole('textbox', { name: 'Note' }).pressSequentially('Check pump 7');
  await board.action('menu').click();
  await board.pick('Settings');
  await page.getByLabel('Large text').check();
  await board.button('Apply').click();
  await board.reload();
  await expect(page.locator('textarea.fs-4')).toHaveValue('Check pump 7');
});

test("a note has the page's text direction while it is empty, and then the direction of its text", async ({
  board,
  page,
}) => {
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
    test('a date stays on its day in a calendar, a table and the exported CSV', async ({ board, page }) => {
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

test.describe('variables', () => {
  const variables = [
    { name: 'site', label: 'Site', type: 'select', options: ['north', 'south'] },
    { name: 'kind', label: 'Kind', type: 'multiSelect', options: ['a', 'b'], default: ['a'] },
    { name: 'q', label: 'Query', type: 'text' },
    { name: 'when', label: 'When', type: 'dateRange' },
  ];
  const QUERY = 'site=south&kind=a&kind=b&q=a%26b%3D%23&when=2020-01-02..2020-01-05';
  const openAt = (board, path) => board.open([], { cards: true, options: { variables }, path });
  const expectPath = (page, path) => expect(page).toHaveURL(process.env.APP_URL + path);

  test('a value in the URL that is not an option is reported, and the user can replace it', async ({
    board,
    page,
  }) => {
    await openAt(board, '/view/a?site=nowhere');
    await expect(page.getByRole('alert')).toContainText('not possible for Site');
    await page.getByLabel('Site').selectOption('south');
    await expectPath(page, '/view/a?site=south');
  });

  test('the controls and an open multi-select have no axe violation', async ({ board, page }) => {
    await openAt(board, '/view/a?site=south');
    await page.getByLabel('Kind: a').click();
    await page.getByRole('checkbox', { name: 'b' }).check();
    expect(await board.violations()).toEqual([]);
  });

  test('each kind goes into the URL, and stays there on another tab', async ({ board, page }) => {
    await openAt(board, '/view/a');
    await page.getByLabel('Site').selectOption('south');
    await page.getByLabel('Kind: a').click();
    await page.getByRole('checkbox', { name: 'b' }).check();
    await page.getByLabel('Query').fill('a&b=#');
    await expect(page).toHaveURL(/q=a%26b%3D%23/);
    await page.getByLabel('When').selectOption('Custom');
    await page.getByLabel('When: From').fill('2020-01-02');
    await page.getByLabel('When: To').fill('2020-01-05');
    await board.tab('Layout b').click();
    await expectPath(page, `/view/b?${QUERY}`);
  });

  test('"Reset filters" clears the URL, and Back restores the values', async ({ board, page }) => {
    await openAt(board, `/view/b?${QUERY}`);
    await board.button('Reset filters').click();
    await expect(page).toHaveURL(/view\/b$/);
    await page.goBack();
    await expect(page.getByLabel('Site')).toHaveValue('south');
    await expect(page.getByLabel('Query')).toHaveValue('a&b=#');
  });
});
