// node scripts/record-documents.mjs BUILD OUT: runs seeded commands in a release's build of e2e/app, and records the
// documents that it saves and the places that they open to. Run it once for each release, and never again.
import { writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from './browser.cjs';
import { serve } from './serve.mjs';

const CASES = 300;
const WIDTHS = [1280, 700, 400];
const EPOCH = Date.now();

const at = (id, x, y, width, height, more) => ({ id, type: 'probe', x, y, width, height, ...more });
const viewOf = (...lists) => lists.map((layout, index) => ({ name: 'L', segment: 'ab'[index], layout }));
const ROWS = [at('a', 0, 0, 12, 2), at('b', 0, 2, 6, 2), at('c', 6, 2, 6, 2), at('d', 0, 4, 12, 2)];
const GAPS = [
  at(1, 0, 0, 3, 2),
  at(2, 5, 1, 4, 3, { locked: true }),
  at(3, 1, 6, 5, 2, { minWidth: 3, maxHeight: 4 }),
];
const MIXED = [
  { id: 'g', x: 0, y: 0, width: 8, collapsible: true, children: [at('p', 0, 0, 6, 2), at('q', 6, 0, 6, 1)] },
  at('r', 8, 0, 4, 3, { breakpoints: { tablet: { width: 6 }, phone: { height: 1 } } }),
  { id: 's', type: 'probe' },
  at('t', 0, 3, 4, 2, { draw: false }),
];
const SETUPS = [
  { view: viewOf(ROWS, GAPS), options: {} },
  { view: viewOf(GAPS, ROWS), options: { compact: true } },
  { view: viewOf(MIXED, [at('z', 0, 0, 4, 2)]), options: {} },
  { view: viewOf(MIXED, GAPS), options: { columns: 24, compact: true } },
];

/** In the page. Returns the document, its export, and its places at each width after a fresh start. */
async function play({ seed, widths }) {
  const next = (count) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = (list) => list[next(list.length)];
  const rect = () => ({ x: next(10), y: next(8), width: 1 + next(8), height: 1 + next(4) });
  const until = async (holds) => {
    while (!holds()) await new Promise((resolve) => setTimeout(resolve));
  };
  const resize = async (index) => {
    document.querySelector('main').style.width = `${widths[index]}px`;
    await until(() => app.store.breakpoint() === [undefined, 'tablet', 'phone'][index]);
  };
  const show = async (segment) => {
    app.store.showLayout(segment);
    await until(() => app.store.activeLayout() === segment);
  };
  const open = async () => {
    for (const url of ['/elsewhere', '/view/a']) {
      history.pushState(null, '', url);
      dispatchEvent(new PopStateEvent('popstate'));
      await until(() => (url === '/elsewhere' ? !app.store : app.store?.ready()));
    }
    return app.store;
  };

  localStorage.clear();
  dispatchEvent(new StorageEvent('storage', { key: 'ftui:view' }));
  let store = await open();
  const groups = () => store.widgets().filter(({ collapsed }) => collapsed !== undefined);
  const commands = [
    (id) => store.updateWidget(id, rect()),
    (id) => store.updateWidget(id, { x: next(10), y: next(8) }),
    (id) => store.updateWidget(id, { height: 1 + next(5) }),
    (id) => store.updateWidget(id, { draw: !next(2) }),
    (id) => store.updateWidget(id, { locked: !next(2), title: 'T', color: 'info', params: { n: next(9) } }),
    (id) => store.updateWidget(id, { parent: pick([undefined, ...groups()])?.id ?? null }),
    (id) => store.moveWidgets([id, pick(store.widgets()).id], { x: next(5) - 2, y: next(5) - 2 }),
    (id) => store.removeWidget(id),
    (id) => store.duplicateWidget(id),
    (id) => store.moveToLayout(id, pick(store.layouts()).segment),
    (id) => app.probes[id]?.setWidgetConfig({ height: 1 + next(4) }),
    () => store.addWidget({ id: `n${next(99)}`, type: 'probe', ...(next(2) && rect()) }),
    () =>
      store.addWidget({
        id: `h${next(99)}`,
        collapsible: true,
        children: [{ id: `k${next(99)}`, type: 'probe' }],
      }),
    () => groups().forEach(({ id, collapsed }) => store.updateWidget(id, { collapsed: !collapsed })),
    () =>
      [() => store.reset(), () => store.undo(), () => store.duplicateLayout(), () => store.removeLayout()][
        next(4)
      ](),
    () => resize(next(3)),
    () => show(pick(store.layouts()).segment),
  ];
  await resize(0);
  for (let left = 3 + next(12); left; left--) {
    try {
      await pick(commands)(pick(store.widgets())?.id);
    } catch {
      // A refused command is part of the sequence.
    }
  }
  await until(() => store.saveState() === 'saved');
  const [text, exported] = [localStorage.getItem('ftui:view'), store.export()];

  store = await open();
  const places = {};
  for (const index of widths.keys()) {
    await resize(index);
    for (const { segment } of store.layouts()) {
      await show(segment);
      const describe = ({ id, parent, draw, x, y, width, height }) =>
        `${id}${parent === undefined ? '' : `<${parent}`}:${draw ? [x, y, width, height] : 'hidden'}`;
      (places[segment] ??= []).push(store.widgets().map(describe).sort().join(' '));
    }
  }
  return { text, exported, places };
}

/** Each edit as `[layout, widget, field, origin, stamp - EPOCH, value]`. */
function packed(text) {
  const { edits, ...envelope } = JSON.parse(text);
  const pack = ({ layout, widget = null, field, origin, stamp, value }) =>
    [layout, widget, field, origin, stamp - EPOCH].concat(value === undefined ? [] : [value]);
  return { ...envelope, edits: edits.map(pack) };
}

const [build, out] = process.argv.slice(2);
const server = await serve(build);
const browser = await chromium.launch(launchOptions());
const cases = [];
for (const [setup, scenario] of SETUPS.entries()) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
  await page.addInitScript((given) => (window.scenario = given), scenario);
  await page.goto(`${server.url}/view`);
  await page.waitForFunction(() => window.app?.store?.ready());
  for (let seed = setup; seed < CASES; seed += SETUPS.length) {
    const { text, exported, places } = await page.evaluate(play, {
      seed: (seed + 1) * 2654435761,
      widths: WIDTHS,
    });
    if (text)
      cases.push({
        setup,
        stored: packed(text),
        ...(seed % 5 === 0 && { exported: packed(exported) }),
        places,
      });
  }
  await page.close();
}
const lines = cases.map((one) => JSON.stringify(one)).join(',\n');
writeFileSync(out, `{"epoch":${EPOCH},"setups":${JSON.stringify(SETUPS)},"cases":[\n${lines}\n]}\n`);
await browser.close();
server.stop();
