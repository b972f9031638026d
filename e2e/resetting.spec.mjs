import { at, expect, groupAt, test } from './board.mjs';

const marksOf = ({ page }) => page.getByRole('img', { name: 'Changed by you' });

test('a swap is marked, and is reset by keys, with focus on the widget and a notice that can undo it', async ({
  board,
  page,
}) => {
  await board.open([at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)]);
  await board.drag('a', 4, 0);
  await expect(marksOf(board)).toHaveCount(2);
  expect(await board.violations()).toEqual([]);
  await board.action('menu', 'a').press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  for (const key of ['End', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await board.expectPlaces({ a: '0,0 4×2', b: '4,0 4×2' });
  await expect(marksOf(board)).toHaveCount(0);
  await expect(board.frame('a')).toBeFocused();
  await expect(page.locator('ftui-notices')).toContainText('Widget a was reset.');
  await page.keyboard.press('Control+z');
  await board.expectPlaces({ b: '0,0 4×2', a: '4,0 4×2' });
});

test('the mark shows on a group and with no frame, in forced colours, at the start of a right-to-left page', async ({
  board,
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await board.open([at('bare', 0, 0, 4, 2, { frame: false }), groupAt('g', 4, 0, 8, [at('in', 0, 0, 4, 1)])]);
  await page.evaluate(() => {
    document.documentElement.dir = 'rtl';
    for (const id of ['bare', 'g']) app.store.updateWidget(id, { title: 'Mine' });
  });
  await expect(marksOf(board)).toHaveCount(2);
  await board.rest();
  for (const mark of await marksOf(board).all()) {
    const looks = await mark.evaluate((element) => {
      const { right, top, width } = element.getBoundingClientRect();
      return {
        isAtStart: element.parentElement.getBoundingClientRect().right - right < 10,
        isOnTop:
          document
            .elementsFromPoint(right - width / 2, top + width / 2)
            .find((hit) => !hit.dataset.ftuiEdge) === element,
        color: getComputedStyle(element).borderTopColor,
      };
    });
    expect(looks).toEqual({ isAtStart: true, isOnTop: true, color: 'rgb(0, 0, 0)' });
  }
});
