import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

export const at = (id, x, y, width, height, more) => ({
  id,
  type: 'probe',
  name: `Widget ${id}`,
  x,
  y,
  width,
  height,
  ...more,
});
export const groupAt = (id, x, y, width, children, more) => ({
  id,
  name: `Group ${id}`,
  x,
  y,
  width,
  children,
  ...more,
});
export const layoutOf = (segment, ...layout) => ({ name: `Layout ${segment}`, segment, layout });
/** Four widgets to a row. */
export const many = (count, more) =>
  Array.from({ length: count }, (_, index) => at(index, (index % 4) * 3, (index >> 2) * 2, 3, 2, more));

/** A dashboard on a page, as a user sees and handles it. */
export class Board {
  /** Errors that the test expects in the console. Any other fails it. */
  expectedErrors = /^$/;
  errors = [];

  constructor(page) {
    this.page = page;
    this.scroller = page.locator('[data-ftui-scroller]');
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  /** Opens the test app with those widgets, or with `view` in the scenario. */
  async open(widgets, { path = '/view', origin, ...scenario } = {}) {
    const all = { view: [layoutOf('a', ...widgets), layoutOf('b', at('other', 0, 0, 4, 2))], ...scenario };
    await this.page.context().addInitScript((given) => (window.scenario = given), all);
    await this.visit(path, origin);
  }

  async visit(path, origin = process.env.APP_URL) {
    await this.page.goto(origin + path);
    await this.loaded();
  }

  async reload() {
    await this.page.reload();
    await this.loaded();
  }

  async loaded() {
    await this.page.locator('[data-ftui-widget], .ftui-empty').first().waitFor({ state: 'attached' });
    await this.rest();
  }

  /** Waits until the widgets that are only about to be in sight have their content too, which comes in slices. */
  async built() {
    await expect(this.page.locator('.ftui-widget-main[aria-busy]')).toHaveCount(0);
    await this.rest();
  }

  /** Waits for two frames, and for what glides. */
  rest() {
    return this.page.evaluate(async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      const finite = document.getAnimations().filter(({ effect }) => effect.getTiming().iterations === 1);
      await Promise.allSettled(finite.map(({ finished }) => finished));
    });
  }

  frame = (id) => this.page.locator(`[data-ftui-widget="${id}"]`);
  action = (name, id) =>
    (id === undefined ? this.page : this.frame(id)).locator(`[data-ftui-action=${name}]`).first();
  button = (name) => this.page.getByRole('button', { name, exact: true });
  tab = (name) => this.page.getByRole('link', { name, exact: true });
  created = () => this.page.evaluate(() => app.created);
  stored = () => this.page.evaluate(() => localStorage.getItem('ftui:view'));
  scrollTop = () => this.scroller.evaluate((element) => element.scrollTop);

  /** `{ a: '0,0 6×2' }` for each frame in the DOM. */
  places() {
    return this.page
      .locator('[data-ftui-widget]')
      .evaluateAll((frames) =>
        Object.fromEntries(
          frames.map(({ dataset: d }) => [d.ftuiWidget, `${d.x},${d.y} ${d.width}×${d.height}`]),
        ),
      );
  }

  expectPlaces(places) {
    return expect.poll(() => this.places()).toEqual(places);
  }

  async scrollTo(top) {
    await this.scroller.evaluate((element, to) => element.scrollTo(0, to), top);
    await this.rest();
  }

  /** Chooses from a widget's menu, through its pages. */
  async choose(id, ...names) {
    await this.action('menu', id).click();
    await this.pick(...names);
  }

  async pick(...names) {
    for (const name of names)
      await this.page.locator('[role^=menuitem]').getByText(name, { exact: true }).click();
  }

  async importFile(buffer) {
    const [chooser] = await Promise.all([
      this.page.waitForEvent('filechooser'),
      this.action('import').click(),
    ]);
    await chooser.setFiles({ name: 'layout.json', mimeType: 'application/json', buffer });
  }

  /** Where to take a widget, by its title or an edge, and how many pixels a cell is. */
  async hold(id, edge) {
    // A tab behind another gets one frame a second.
    await this.page.bringToFront();
    await this.rest();
    const frame = this.frame(id);
    const box = await frame
      .locator(edge ? `> [data-ftui-edge="${edge}"]` : '.ftui-widget-title')
      .first()
      .boundingBox();
    const { width: shown } = await frame.boundingBox();
    const step = await frame.evaluate(
      ({ offsetWidth, offsetHeight, dataset }, shown) => ({
        x: ((offsetWidth + 10) / dataset.width) * (shown / offsetWidth),
        y: ((offsetHeight + 10) / dataset.height) * (shown / offsetWidth),
      }),
      shown,
    );
    const start = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    return (columns, rows) => ({ x: start.x + columns * step.x, y: start.y + rows * step.y });
  }

  /** Presses on a widget. Returns the function that moves the mouse to so many cells from there. */
  async grab(id, edge) {
    const point = await this.hold(id, edge);
    const moveBy = (columns, rows) =>
      this.page.mouse.move(point(columns, rows).x, point(columns, rows).y, { steps: 4 });
    await moveBy(0, 0);
    await this.page.mouse.down();
    return moveBy;
  }

  async drag(id, columns, rows, edge) {
    const moveBy = await this.grab(id, edge);
    await moveBy(columns, rows);
    await this.page.mouse.up();
    await this.rest();
  }

  /** Drags from an element to a point, and leaves the button down. */
  async carry(locator, { x, y }) {
    await this.page.bringToFront();
    await locator.hover();
    await this.page.mouse.down();
    await this.page.mouse.move(x, y, { steps: 8 });
    await this.rest();
  }

  /** Checks the page as it is now against WCAG 2.2 A and AA. */
  async violations() {
    const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
    const { violations } = await new AxeBuilder({ page: this.page }).withTags(tags).analyze();
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  /** A finger or a pen along those points. With `hold`, it first rests until a widget lifts. */
  async trace(pointerType, from, to, { hold = false } = {}) {
    const cdp = await this.page.context().newCDPSession(this.page);
    const send = (phase, point) =>
      pointerType === 'touch'
        ? cdp.send('Input.dispatchTouchEvent', {
            type: ['touchStart', 'touchMove', 'touchEnd'][phase],
            touchPoints: phase === 2 ? [] : [point],
          })
        : cdp.send('Input.dispatchMouseEvent', {
            type: ['mousePressed', 'mouseMoved', 'mouseReleased'][phase],
            ...point,
            pointerType,
            button: 'left',
            buttons: phase === 2 ? 0 : 1,
          });
    await send(0, from);
    if (hold) await this.page.locator('.ftui-floating').waitFor();
    for (let step = 1; step <= 8; step++) {
      await send(1, { x: from.x + ((to.x - from.x) * step) / 8, y: from.y + ((to.y - from.y) * step) / 8 });
    }
    await send(2, to);
    await this.rest();
  }
}

export const test = base.extend({
  board: async ({ page }, use) => {
    const board = new Board(page);
    await use(board);
    expect(board.errors.filter((error) => !board.expectedErrors.test(error))).toEqual([]);
  },
});
