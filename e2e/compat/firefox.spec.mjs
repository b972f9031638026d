import { expect, test } from '@playwright/test';
import { existsSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { tryMainFlows } from './flows.mjs';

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
  const open = async (url) => {
    const page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(url);
    return {
      run: (script, argument) => page.evaluate(script, argument),
      trace: async ([first, ...rest]) => {
        await page.mouse.move(...first);
        await page.mouse.down();
        for (const point of rest) await page.mouse.move(...point);
        await page.mouse.up();
      },
      press: (key) => page.keyboard.press(key),
      reload: () => page.reload(),
      resize: (width, height) => page.setViewport({ width, height }),
    };
  };

  try {
    await tryMainFlows(open);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
