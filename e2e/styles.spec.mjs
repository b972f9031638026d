// Tests of the dashboard with ngx-ftui/styles.css instead of Bootstrap's stylesheet.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { at, expect, groupAt, test } from './board.mjs';

const ROWS = [
  { site: 'North', load: 5 },
  { site: 'South', load: 7 },
];
const card = (type, x, y, params) => at(type, x, y, 4, 3, { type, params });
const WIDGETS = [
  at('a', 0, 0, 4, 3, { params: { tools: true } }),
  card('table', 4, 0, { data: ROWS, sort: { key: 'load' } }),
  card('chart', 8, 0, { kind: 'bar', data: ROWS }),
  card('stat', 0, 3, { data: { value: 5, change: 0.1 } }),
  card('calendar', 4, 3, {}),
  groupAt('g', 8, 3, 4, [at('broken', 0, 0, 12, 2, { type: 'broken', locked: true })]),
];
const OPTIONS = {
  title: 'Plant',
  toolbar: { print: true },
  variables: [{ name: 'site', label: 'Site', type: 'select', options: ['North'] }],
};
const open = (board, overrides) => {
  board.expectedErrors = /on purpose/;
  return board.open(WIDGETS, { standalone: true, cards: true, options: OPTIONS, ...overrides });
};

test('the stylesheet is at most 15 kB gzipped', () => {
  expect(gzipSync(readFileSync('tmp/e2e/standalone.css')).length).toBeLessThanOrEqual(15_000);
});

test("the stylesheet styles ftui-button, and nothing else of the page or in the app's widgets", async ({
  board,
  page,
}) => {
  await open(board);
  const html = `<div data-sample><h1>A</h1><p class="small border px-3">B</p><a href="/">C</a><button class="btn btn-primary">D</button>
    <table class="table"><tr><td>E</td></tr></table><input class="form-control"><i class="bi-search"></i><hr></div>`;
  for (const place of [
    'nav',
    '.ftui-own-actions',
    '[data-ftui-widget=a] .ftui-widget-tools',
    '[data-ftui-widget=a] .ftui-widget-body',
  ]) {
    await page
      .locator(place)
      .first()
      .evaluate((element, text) => element.insertAdjacentHTML('beforeend', text), html);
  }
  const matching = await page.evaluate(() => {
    const selectorsOf = (rules) =>
      [...rules].flatMap((rule) => rule.selectorText ?? selectorsOf(rule.cssRules ?? []));
    const selectors = selectorsOf(document.querySelector('link[href="standalone.css"]').sheet.cssRules);
    const matches = (query) =>
      selectors.filter((selector) =>
        [...document.querySelectorAll(query)].some((element) =>
          element.matches(selector.replace(/::[\w-]+/g, '') || '*'),
        ),
      );
    return {
      appElements: matches('html, body, main, [data-sample], [data-sample] *'),
      button: matches('[ftui-button]').length > 0,
    };
  });
  expect(matching).toEqual({ appElements: [], button: true });
  await expect(board.button('More')).toHaveCSS('font-size', '13px');
});

test('the stylesheet has every icon of the toolbar, frames, cards, menus and catalog', async ({
  board,
  page,
}) => {
  await open(board);
  const missing = new Set();
  const collectMissingIcons = async () => {
    await board.rest();
    const names = await page
      .locator('.ftui-icon[class*=bi-]')
      .evaluateAll((icons) =>
        icons
          .filter((icon) => getComputedStyle(icon, '::before').maskImage === 'none')
          .map(({ className }) => /bi-\S+/.exec(className)[0]),
      );
    names.forEach((name) => missing.add(name));
    await page.keyboard.press('Escape');
  };
  for (const control of [
    board.action('move', 'a'),
    board.action('menu', 'a'),
    board.button('Manage layouts'),
    board.action('add'),
  ]) {
    await control.click();
    await page.locator('.ftui-overlay .ftui-icon, ftui-move-pad').first().waitFor();
    await collectMissingIcons();
  }
  // The thermometer is the test app's icon, not the library's.
  expect([...missing]).toEqual(['bi-thermometer']);
});

test('frames, menus and charts follow color-scheme as it changes, with enough contrast', async ({
  board,
  page,
}) => {
  await open(board);
  const picture = () => page.locator('canvas[style*=width]').evaluate((canvas) => canvas.toDataURL());
  const light = await picture();
  await expect(board.frame('a')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  expect(await board.violations()).toEqual([]);
  await page.addStyleTag({ content: 'html { color-scheme: light dark; background: Canvas }' });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(board.frame('a')).toHaveCSS('background-color', 'rgb(33, 37, 41)');
  await expect.poll(picture).not.toBe(light);
  await board.action('menu', 'a').click();
  await expect(page.getByRole('menu')).toHaveCSS('background-color', 'rgb(33, 37, 41)');
  expect(await board.violations()).toEqual([]);
});

test('frames, charts, open menus and dialogs follow --ftui-color-scheme, and the page does not', async ({
  board,
  page,
}) => {
  await open(board);
  await page.addStyleTag({ content: "[data-look='night'] { --ftui-color-scheme: dark; }" });
  const picture = () => page.locator('canvas[style*=width]').evaluate((canvas) => canvas.toDataURL());
  const light = await picture();
  await board.action('menu', 'a').click();
  await expect(page.getByRole('menu')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.locator('html').evaluate((root) => root.setAttribute('data-look', 'night'));
  await expect(board.frame('a')).toHaveCSS('background-color', 'rgb(33, 37, 41)');
  await expect(page.getByRole('menu')).toHaveCSS('background-color', 'rgb(33, 37, 41)');
  await expect.poll(picture).not.toBe(light);
  await expect(page.locator('body')).toHaveCSS('color-scheme', 'normal');
  await page.keyboard.press('Escape');
  await board.choose('a', 'Rename');
  await expect(page.locator('ftui-dialog')).toHaveCSS('color-scheme', 'dark');
});

test("a theme's mode wins over --ftui-color-scheme", async ({ board, page }) => {
  await open(board, { options: { ...OPTIONS, theme: { mode: 'light' } } });
  await page.addStyleTag({ content: 'html { --ftui-color-scheme: dark; }' });
  await expect(board.frame('a')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test("an app's utility class `fixed` does not move the frames", async ({ board, page }) => {
  await open(board);
  const before = await board.frame('a').boundingBox();
  await page.addStyleTag({ content: '.fixed { position: fixed !important; }' });
  expect(await board.frame('a').boundingBox()).toEqual(before);
});

test("an app's icon component draws the icons that the app selects, including the library's", async ({
  board,
  page,
}) => {
  await board.open([at('a', 0, 0, 4, 2, { icon: 'pump' })], {
    ownIcons: ['pump', 'three-dots', 'eye-slash', 'arrows-angle-contract'],
  });
  await expect(board.frame('a').locator('test-icon')).toHaveText(['p', 't']);
  await expect(page.locator('.bi-pump, .bi-three-dots')).toHaveCount(0);
  await expect(board.action('undo')).toHaveClass(/bi-arrow-90deg-left/);
  await board.choose('a', 'Maximise');
  await expect(board.action('maximize', 'a')).toHaveText('a');
  await board.button('Options for Widget a').click();
  await expect(page.getByRole('menuitem', { name: 'Hide', exact: true }).locator('test-icon')).toHaveText(
    'e',
  );
});
