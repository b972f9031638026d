import { expect, test } from './board.mjs';

/**
 * Starts a case in a new app, types in its fields, and presses its buttons and then the footer's. Returns the app's
 * state at the start, after the case's own controls, and at the end.
 */
async function runCase(page, ...caseArgs) {
  await page.evaluate((args) => app.show(...args), caseArgs);
  const readings = [await page.evaluate(() => app.read())];
  for (const input of await page.locator('main input').all()) await input.fill('typed');
  for (const button of await page.getByText('+', { exact: true }).all()) await button.click();
  readings.push(await page.evaluate(() => app.read()));
  await page.locator('footer button').click();
  return [...readings, await page.evaluate(() => app.read())];
}

for (const build of ['development', 'production']) {
  for (const zone of [false, true]) {
    test(`components do the same in a widget as on a page, ${zone ? 'with zone.js' : 'zoneless'}, in ${build}`, async ({
      board: { page },
    }) => {
      test.setTimeout(240_000);
      await page.goto(process.env[`TWINS_${build.toUpperCase()}_URL`]);
      const { texts, development } = await page.evaluate(() => ({
        texts: app.texts,
        development: app.development,
      }));
      expect(development).toBe(build === 'development');
      const reported = new Set();
      for (const [name, text] of Object.entries(texts)) {
        const plain = await runCase(page, name, false, zone);
        const widget = await runCase(page, name, true, zone);
        const withoutRenders = (readings) => readings.map(({ renders, ...rest }) => rest);
        expect.soft(withoutRenders(widget), name).toEqual(withoutRenders(plain));
        expect.soft(widget.at(-1).text, name).toBe(text);
        const extra = widget.map(({ renders }, index) => renders - plain[index].renders);
        expect.soft(Math.max(...extra), `${name}: extra renders ${extra}`).toBeLessThanOrEqual(2);
        widget.forEach(({ errors }) => errors.forEach((error) => reported.add(error)));
      }
      expect([...reported]).toEqual([
        ...(development ? ['NG0100'] : []),
        'In a listener',
        'In a render hook',
      ]);
    });
  }
}
