import { expect } from '@playwright/test';

const widget = (id) => `[data-ftui-widget="${id}"]`;

/**
 * The main flows in the demo, in a window of 1440×900. `open` gives a tab with `run(fn, argument)`, `trace(points)`,
 * which presses at the first and releases at the last, `press(key)`, `reload()` and `resize(width, height)`.
 */
export async function tryMainFlows(open) {
  const other = await open(`${process.env.DEMO_URL}/jobs`);
  const tab = await open(`${process.env.DEMO_URL}/jobs`);
  const has = (selector) =>
    expect
      .poll(() => tab.run((query) => !!document.querySelector(query), selector), { timeout: 20_000 })
      .toBe(true);
  const expectPlace = (id, place, where = tab) =>
    expect
      .poll(
        () =>
          where.run((query) => {
            const d = document.querySelector(query)?.dataset;
            return d ? `${d.x},${d.y} ${d.width}×${d.height}` : 'absent';
          }, widget(id)),
        { timeout: 20_000 },
      )
      .toBe(place);
  /** A click, or a drag by so many columns. */
  const use = async (selector, columns = 0) => {
    await has(selector);
    await expect.poll(() => tab.run(() => document.getAnimations().length)).toBe(0);
    const [x, y, step] = await tab.run((query) => {
      const { x, y, width, height } = document.querySelector(query).getBoundingClientRect();
      return [x + width / 2, y + height / 2, document.querySelector('ftui-grid').clientWidth / 12];
    }, selector);
    await tab.trace(
      (columns ? [0, 0.2, 0.6, 1] : [0]).map((part) => [x + part * columns * step, y].map(Math.round)),
    );
  };

  await has('canvas[style*=width]');
  await use(`${widget('people')} .ftui-widget-title`, 3);
  await expectPlace('people', '3,0 3×3');
  await expectPlace('rate', '0,0 3×3', other);
  await use(`${widget('trend')} [data-ftui-edge="bottom end"]`, -2);
  await expectPlace('trend', '0,3 6×5');
  await tab.run(
    (query) => document.querySelector(query).focus(),
    `${widget('trend')} [data-ftui-action=move]`,
  );
  for (const key of ['Enter', 'ArrowRight', 'Enter']) await tab.press(key);
  await expectPlace('trend', '1,3 6×5');
  await use(`${widget('peak')} [data-ftui-action=menu]`);
  await use('[data-ftui-action=hide]');
  await expectPlace('peak', 'absent');
  await use('[data-ftui-action=undo]');
  await use(`${widget('peak')} [data-ftui-action=menu]`);
  await use('[role=menu] [data-ftui-action=maximize]');
  await has('.ftui-front');
  expect(
    await tab.run((query) => getComputedStyle(document.querySelector(query)).visibility, widget('rate')),
  ).toBe('hidden');
  await tab.press('Escape');
  await use('[data-ftui-action=add]');
  await has('.ftui-panel input:focus');
  await tab.press('Escape');
  await tab.reload();
  await expectPlace('peak', '6,0 2×3');
  await expectPlace('trend', '1,3 6×5');
  await tab.run(() => {
    const select = Object.assign(document.querySelector('[data-ftui-variable=period] select'), {
      value: 'early',
    });
    select.dispatchEvent(new Event('change'));
  });
  await expect
    .poll(() => tab.run((query) => document.querySelector(query).textContent, `${widget('rate')} .number`))
    .toMatch(/^5\.\d%$/);
  await tab.resize(500, 800);
  await expectPlace('rate', '0,0 1×3');
}
