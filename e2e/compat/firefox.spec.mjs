import { expect, test } from '@playwright/test';
import { existsSync } from 'node:fs';
import puppeteer from 'puppeteer-core';

// Playwright drives only its own build of Firefox. Puppeteer drives Debian's, through WebDriver BiDi.
const FIREFOX = process.env.FIREFOX_BIN ?? '/usr/bin/firefox-esr';

test('the main flows work in Firefox', async () => {
  expect(existsSync(FIREFOX), 'Install firefox-esr, or set FIREFOX_BIN.').toBe(true);
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: FIREFOX,
    defaultViewport: { width: 1440, height: 900 },
  });
  const errors = [];
  const open = async (path) => {
    const page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(process.env.DEMO_URL + path);
    await page.waitForSelector('canvas[style*=width]');
    return page;
  };
  const widget = (id) => `[data-ftui-widget="${id}"]`;
  const expectPlace = (page, id, place) =>
    expect
      .poll(() =>
        page
          .$eval(widget(id), ({ dataset: d }) => `${d.x},${d.y} ${d.width}×${d.height}`)
          .catch(() => 'absent'),
      )
      .toBe(place);
  const drag = async (page, selector, dx, dy) => {
    const { x, y, width, height } = await (await page.$(selector)).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 5 });
    await page.mouse.up();
    await page.waitForFunction(() => !document.getAnimations().length);
  };

  try {
    const other = await open('/jobs');
    const page = await open('/jobs');
    await drag(page, `${widget('people')} .ftui-widget-title`, 357, 0);
    await expectPlace(page, 'people', '3,0 3×3');
    await expectPlace(other, 'rate', '0,0 3×3');
    await drag(page, `${widget('trend')} [data-ftui-edge="bottom end"]`, -238, 0);
    await expectPlace(page, 'trend', '0,3 6×5');

    await page.focus(`${widget('trend')} [data-ftui-action=move]`);
    for (const key of ['Enter', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await expectPlace(page, 'trend', '1,3 6×5');
    await page.click(`${widget('peak')} [data-ftui-action=menu]`);
    await page.locator('[data-ftui-action=hide]').click();
    await expectPlace(page, 'peak', 'absent');
    await page.click('[data-ftui-action=undo]');

    await page.reload();
    await expectPlace(page, 'peak', '6,0 2×3');
    await expectPlace(page, 'trend', '1,3 6×5');
    await page.select('[data-ftui-variable=period] select', 'early');
    await expect
      .poll(() => page.$eval(`${widget('rate')} .number`, (figure) => figure.textContent))
      .toMatch(/^5\.\d%$/);
    await page.setViewport({ width: 500, height: 800 });
    await expectPlace(page, 'rate', '0,0 1×3');
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
