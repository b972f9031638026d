import { expect, test } from '../board.mjs';
import { printedPages } from '../pdf.mjs';

const url = (path) => process.env.MATERIAL_URL + path;

for (const colorScheme of ['light', 'dark']) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test("the app's other page is pixel for pixel the same with and without the library", async ({
      board,
      page,
    }) => {
      await page.goto(url('/quakes'));
      await board.action('menu', 'map').click();
      await page.getByRole('menu').press('Escape');
      // This navigates with no page load, so the styles that the library has added stay in the page.
      await page.evaluate(() => {
        history.pushState(null, '', '/about');
        dispatchEvent(new PopStateEvent('popstate'));
      });
      await page.getByText('About the data').waitFor();
      await page.mouse.move(0, 799);
      const screenshot = () => page.screenshot({ animations: 'disabled' });
      const withLibrary = await screenshot();
      await page.route('**/styles.css', async (route) => {
        const text = await (await route.fetch()).text();
        const body = text.replace(/\/\* node_modules\/ngx-ftui[^]*?(?=\/\* node_modules\/leaflet)/, '');
        expect(text.includes('ftui-ours')).toBe(true);
        expect(body.includes('ftui-ours')).toBe(false);
        await route.fulfill({ body, contentType: 'text/css' });
      });
      await page.goto(url('/about'));
      await page.getByText('About the data').waitFor();
      expect((await screenshot()).equals(withLibrary)).toBe(true);
    });

    test("frames and dialogs have Material's colours, corners and font", async ({ board, page }) => {
      await page.goto(url('/quakes'));
      await board.choose('map', 'Rename');
      const styleOf = (selector) =>
        page
          .locator(selector)
          .first()
          .evaluate((element) => {
            const { color, backgroundColor, borderRadius, fontFamily } = getComputedStyle(element);
            return { color, backgroundColor, borderRadius, fontFamily };
          });
      const body = await styleOf('body');
      expect(await styleOf('.ftui-widget')).toEqual({ ...body, borderRadius: '12px' });
      expect(await styleOf('ftui-dialog')).toEqual({ ...body, borderRadius: '28px' });
      await page.evaluate(() => (document.body.style.color = 'var(--mat-sys-primary)'));
      // The dialog may have opened with its button under the pointer, which tints it.
      await page.mouse.move(0, 0);
      await expect(page.locator('.btn-primary').first()).toHaveCSS(
        'background-color',
        (await styleOf('body')).color,
      );
    });
  });
}

test("printing is not cut off by the shell, which has the window's height", async ({
  board,
  page,
}, testInfo) => {
  await page.goto(url('/quakes'));
  await board.loaded();
  await page.evaluate(() => (window.print = () => (window.printed = true)));
  await board.action('print').click();
  await page.waitForFunction(() => window.printed);
  expect((await printedPages(page, testInfo)).join()).toMatch(
    /Filter.*Picked.*By magnitude.*6–7.*Latest first.*km/,
  );
});
