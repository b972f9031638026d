import { at, expect, layoutOf, test } from './board.mjs';
import { breakScript, FAILURES, scriptArrives } from './lazy-parts.mjs';

const PROBE = at('a', 0, 0, 4, 2);
const STAT = at('stat', 0, 0, 4, 2, { type: 'stat', params: { data: 4711 } });
const CHART = at('chart', 0, 0, 6, 4, { type: 'chart', params: { kind: 'bar', data: [{ x: 'a', y: 1 }] } });
const TITLE_EDIT = { layout: 'a', widget: 'a', field: 'title', value: 'Renamed', origin: 'user', stamp: 1 };
const FILE = JSON.stringify({ format: 1, edits: [TITLE_EDIT] });
const PUBLISHING = { url: '/api/published', canPublish: true };
const WITH_CARD_TAB = { cards: true, view: [layoutOf('a', PROBE), layoutOf('b', STAT)] };

test.beforeEach(({ board }) => {
  board.expectedErrors = /Failed to (load|fetch)|could not load the code/;
});

/** Takes the network away and gives it back, which raises the browser's `online` event. */
async function reconnect(page) {
  await page.context().setOffline(true);
  await page.waitForFunction(() => !navigator.onLine);
  await page.context().setOffline(false);
}

/** A server for the team's layout, which holds that text. Returns the list of what is saved to it. */
async function servePublished(page, text) {
  const saved = [];
  await page.route('**/api/published/*', (route) => {
    const headers = { ETag: `"${saved.length}"` };
    if (route.request().method() === 'PUT') saved.push(route.request().postData());
    else if (!text) return route.fulfill({ status: 404 });
    return route.fulfill({ headers, body: text ?? '' });
  });
  return saved;
}

const connectionAdvice = (page) => page.getByText('Check your connection, and try again.');

test.describe('the gestures', () => {
  test('work without a word to the user after their download has failed once', async ({ board, page }) => {
    await breakScript(page, 'startTools', FAILURES.unreachable, { times: 1 });
    await board.open([PROBE]);
    await board.drag('a', 4, 0);
    await board.expectPlaces({ a: '4,0 4×2' });
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('load at the next press, which goes on as a drag', async ({ board, page }) => {
    const mend = await breakScript(page, 'startTools');
    await board.open([PROBE]);
    await expect(connectionAdvice(page)).toBeVisible();
    await mend();
    const moveBy = await board.grab('a');
    await expect(async () => {
      await moveBy(3, 0);
      await moveBy(4, 0);
      await expect(page.locator('.ftui-floating')).toHaveCount(1, { timeout: 100 });
    }).toPass();
    await page.mouse.up();
    await board.expectPlaces({ a: '4,0 4×2' });
  });

  test('load when a grip gets focus', async ({ board, page }) => {
    const mend = await breakScript(page, 'startTools');
    await board.open([PROBE]);
    await expect(connectionAdvice(page)).toBeVisible();
    await mend();
    await Promise.all([scriptArrives(page, 'startTools'), board.action('move', 'a').focus()]);
    await board.rest();
    for (const key of ['Enter', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await board.expectPlaces({ a: '1,0 4×2' });
  });

  test('load when the network returns', async ({ board, page }) => {
    const mend = await breakScript(page, 'startTools');
    await board.open([PROBE]);
    await expect(connectionAdvice(page)).toBeVisible();
    await mend();
    await Promise.all([scriptArrives(page, 'startTools'), reconnect(page)]);
  });
});

test.describe('store.print()', () => {
  test.beforeEach(({ page }) => page.addInitScript(() => (window.print = () => undefined)));

  test('prints although the gestures cannot be loaded', async ({ board, page }) => {
    await breakScript(page, 'startTools');
    await board.open([PROBE]);
    expect(await page.evaluate(() => app.store.print())).toBe(true);
  });

  test('resolves to false while its code cannot be loaded, and prints at the next call', async ({
    board,
    page,
  }) => {
    const mend = await breakScript(page, 'startPrintTools');
    await board.open([PROBE]);
    expect(await page.evaluate(() => app.store.print())).toBe(false);
    await expect(connectionAdvice(page)).toBeVisible();
    await mend();
    expect(await page.evaluate(() => app.store.print())).toBe(true);
  });
});

for (const [method, exported, call] of [
  ['toView', 'toView', async () => (await app.store.toView()).length],
  ['import', 'importChanges', async (file) => (await app.store.import(file)).layouts.length],
]) {
  test(`store.${method}() rejects while its code cannot be loaded, and works at the next call`, async ({
    board,
    page,
  }) => {
    const mend = await breakScript(page, exported);
    await board.open([PROBE]);
    await expect(page.evaluate(call, FILE)).rejects.toThrow(/dynamically imported module/);
    await mend();
    expect(await page.evaluate(call, FILE)).toBeGreaterThan(0);
  });
}

test('the Import button blames the connection, and not the file', async ({ board, page }) => {
  await breakScript(page, 'importChanges');
  await board.open([PROBE]);
  await board.importFile(Buffer.from(FILE));
  await expect(connectionAdvice(page)).toBeVisible();
});

test('a menu says that it cannot be loaded, and opens at the next click', async ({ board, page }) => {
  const mend = await breakScript(page, 'openWidgetMenu');
  await board.open([PROBE]);
  await board.action('menu', 'a').click();
  await expect(connectionAdvice(page)).toBeVisible();
  await mend();
  await board.action('menu', 'a').click();
  await expect(page.getByRole('menu')).toBeVisible();
});

test.describe('a menu whose code is slow to arrive', () => {
  /** Opens a dashboard, and clicks a widget's menu button. Resolves to the function that lets the code arrive. */
  async function askForMenu(board, page) {
    const held = [];
    await breakScript(page, 'openWidgetMenu', (route) => void held.push(route));
    await board.open([PROBE, at('b', 4, 0, 4, 2)]);
    await board.action('menu', 'a').click();
    await expect.poll(() => held.length).toBe(1);
    return async () => {
      await held[0].continue();
      await board.rest();
    };
  }

  for (const [action, moveOn] of [
    ['a click elsewhere', (board) => board.frame('b').click()],
    ['Escape', ({ page }) => page.keyboard.press('Escape')],
    ['Tab', ({ page }) => page.keyboard.press('Tab')],
  ]) {
    test(`does not open after ${action}`, async ({ board, page }) => {
      const deliver = await askForMenu(board, page);
      await moveOn(board);
      await Promise.all([scriptArrives(page, 'openWidgetMenu'), deliver()]);
      await board.rest();
      expect(await page.getByRole('menu').count()).toBe(0);
    });
  }

  test('opens for the last button that was clicked', async ({ board, page }) => {
    const deliver = await askForMenu(board, page);
    await board.action('menu', 'b').click();
    await deliver();
    await expect(page.getByRole('menu')).toHaveCount(1);
    await page.keyboard.press('Escape');
    await expect(board.action('menu', 'b')).toBeFocused();
  });
});

test('the auto-refresh control appears when the network returns', async ({ board, page }) => {
  const mend = await breakScript(page, 'RefreshTimer');
  const probed = page.waitForEvent('requestfailed', (request) => request.resourceType() === 'fetch');
  await board.open([PROBE], { options: { toolbar: { autoRefresh: true } } });
  await probed;
  await expect(board.action('auto-refresh')).toHaveCount(0);
  await mend();
  await reconnect(page);
  await expect(board.action('auto-refresh')).toBeVisible();
});

test('a drag source loads its code at the next press', async ({ board, page }) => {
  const mend = await breakScript(page, 'dragIn');
  const probed = page.waitForEvent('requestfailed', (request) => request.resourceType() === 'fetch');
  await board.open([PROBE], { source: 'probe' });
  await probed;
  await mend();
  await page.getByText('Source').hover();
  await Promise.all([scriptArrives(page, 'dragIn'), page.mouse.down()]);
  await board.rest();
  await page.mouse.move(800, 200, { steps: 8 });
  await page.mouse.up();
  await expect(page.locator('[data-ftui-widget]')).toHaveCount(2);
});

test("the CDK's code for scrolling loads at the next press", async ({ board, page }) => {
  const mend = await breakScript(page, 'makeScrollable');
  const probed = page.waitForEvent('requestfailed', (request) => request.resourceType() === 'fetch');
  await board.open([PROBE]);
  await board.frame('a').hover();
  await probed;
  await mend();
  await Promise.all([scriptArrives(page, 'makeScrollable'), board.frame('a').click()]);
});

for (const [part, exported, widget, content] of [
  ['a card', 'StatCard', STAT, 'text=4,711'],
  ['a chart', 'ChartWidget', CHART, 'canvas'],
  [
    'a widget with bindParams',
    'InputBinder',
    { ...PROBE, bindParams: true },
    '.ftui-widget-body > ng-component',
  ],
]) {
  test(`${part} whose code is missing shows when the network returns`, async ({ board, page }) => {
    const mend = await breakScript(page, exported);
    await board.open([widget], { cards: true });
    await expect(board.frame(widget.id)).toContainText('Check your connection');
    await mend();
    await reconnect(page);
    await expect(board.frame(widget.id).locator(content)).toBeVisible();
  });
}

test('Retry in one frame brings back every widget that needs the same code', async ({ board, page }) => {
  const mend = await breakScript(page, 'StatCard', FAILURES.busy);
  await board.open([STAT, { ...STAT, id: 'second', x: 4 }], { cards: true });
  await expect(connectionAdvice(page)).toHaveCount(2);
  await mend();
  await board.action('retry', 'stat').click();
  await expect(page.getByText('4,711')).toHaveCount(2);
});

test('initialState is applied when the network returns', async ({ board, page }) => {
  const mend = await breakScript(page, 'importChanges');
  await board.open([PROBE], { options: { initialState: FILE } });
  await mend();
  await reconnect(page);
  await expect(board.frame('a')).toContainText('Renamed');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test.describe('publishing', () => {
  const HTTP = { url: '/api/layouts', user: 'lead' };
  test.beforeEach(({ page }) =>
    page.route('**/api/layouts/*', (route) =>
      route.fulfill(route.request().method() === 'GET' ? { status: 404 } : { headers: { ETag: '"1"' } }),
    ),
  );

  test("shows the team's layout after Retry", async ({ board, page }) => {
    await servePublished(page, FILE);
    const mend = await breakScript(page, 'addLayer');
    await board.open([PROBE], { publishing: PUBLISHING, http: HTTP });
    await expect(page.getByRole('alert')).toContainText('Your team’s layout could not be loaded');
    await mend();
    await board.button('Retry').click();
    await expect(board.frame('a')).toContainText('Renamed');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('opens its dialog at the next click', async ({ board, page }) => {
    await servePublished(page);
    const mend = await breakScript(page, 'openPublishDialog');
    await board.open([PROBE], { publishing: PUBLISHING, http: HTTP });
    await board.action('publish').click();
    await expect(connectionAdvice(page)).toBeVisible();
    await mend();
    await board.action('publish').click();
    await expect(page.getByRole('dialog')).toBeVisible();
  });

  test('asks for a reload in its dialog if its code is gone from the server', async ({ board, page }) => {
    await servePublished(page);
    await breakScript(page, 'publishEdits', FAILURES.notFound);
    await board.open([PROBE], { publishing: PUBLISHING, http: HTTP });
    await page.evaluate(() => app.store.updateWidget('a', { title: 'Ours' }));
    await board.action('publish').click();
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('button', { name: 'Publish' }).click();
    await expect(dialog.getByRole('alert')).toHaveText(
      'Nothing was published: close this dialog, and reload the page.',
    );
  });

  test('rejects store.publish(), keeps the edits, and publishes at the next call', async ({
    board,
    page,
  }) => {
    const saved = await servePublished(page);
    const mend = await breakScript(page, 'publishEdits');
    await board.open([PROBE], { publishing: PUBLISHING, http: HTTP });
    await page.evaluate(() => app.store.updateWidget('a', { title: 'Ours' }));
    await expect(page.evaluate(() => app.store.publish())).rejects.toThrow(/dynamically imported module/);
    await mend();
    await page.evaluate(() => app.store.publish());
    expect(saved).toEqual([expect.stringContaining('Ours')]);
  });
});

test.describe('where only a reload can help', () => {
  for (const [failure, message] of [
    ['notFound', 'There is a new version of this app.'],
    ['indexPage', 'There is a new version of this app.'],
    ['remembered', 'Part of this app could not be loaded.'],
  ]) {
    test(`the failure "${failure}" is named, and Reload brings the card`, async ({ board, page }) => {
      let isReloading = false;
      await breakScript(page, 'StatCard', (route) =>
        isReloading ? route.continue() : FAILURES[failure](route),
      );
      await board.open([], WITH_CARD_TAB);
      await board.tab('Layout b').click();
      await expect(page.locator('ftui-alerts')).toContainText(message);
      await expect(board.frame('stat')).toContainText('Reload the page to use this.');
      await expect(board.action('retry', 'stat')).toHaveCount(0);
      page.on('request', (request) => (isReloading ||= request.isNavigationRequest()));
      await Promise.all([page.waitForEvent('load'), board.button('Reload').click()]);
      await expect(board.frame('stat')).toContainText('4,711');
    });
  }

  test('a draft is saved before the reload, with no further question', async ({ board, page }) => {
    const dialogs = [];
    page.on('dialog', (dialog) => dialogs.push(dialog.type()));
    await breakScript(page, 'StatCard', FAILURES.notFound);
    await board.open([], { ...WITH_CARD_TAB, options: { editMode: 'toggle' } });
    await board.action('edit').click();
    await board.drag('a', 4, 0);
    await board.tab('Layout b').click();
    await Promise.all([page.waitForEvent('load'), board.button('Save and reload').click()]);
    await board.tab('Layout a').click();
    await board.expectPlaces({ a: '4,0 4×2' });
    expect(dialogs).toEqual([]);
  });

  test("one dashboard's button saves the draft of another", async ({ board, page }) => {
    await breakScript(page, 'StatCard', FAILURES.notFound);
    await board.open([], {
      ...WITH_CARD_TAB,
      options: { editMode: 'toggle' },
      path: '/view/a(side:side/b)',
      parentStyle: 'height: 350px',
    });
    await board.action('edit').click();
    await board.drag('a', 4, 0);
    const sideButton = page.locator('ftui-dashboard').last().getByRole('button', { name: 'Save and reload' });
    await Promise.all([page.waitForEvent('load'), sideButton.click()]);
    await expect(board.frame('a')).toBeVisible();
    expect(await page.evaluate(() => app.store.widgets()[0].x)).toBe(4);
  });

  for (const [cause, cutOff] of [
    ['the network is down', (page) => page.context().setOffline(true)],
    ['the server is down', (page) => page.route('**/view/*', (route) => route.fulfill({ status: 502 }))],
  ]) {
    test(`Reload keeps the page while ${cause}`, async ({ board, page }) => {
      await breakScript(page, 'StatCard', FAILURES.notFound);
      await board.open([], WITH_CARD_TAB);
      await board.tab('Layout b').click();
      await expect(board.button('Reload')).toBeVisible();
      await cutOff(page);
      await board.button('Reload').click();
      await expect(connectionAdvice(page)).toBeVisible();
      await board.tab('Layout a').click();
      await expect(board.frame('a')).toBeVisible();
    });
  }

  test('an edit that is made during a slow save is saved too, with no question', async ({ board, page }) => {
    const puts = [];
    await page.route('**/api/layouts/*', (route) =>
      route.request().method() === 'GET' ? route.fulfill({ status: 404 }) : void puts.push(route),
    );
    const answerPut = async (index) => {
      await expect.poll(() => puts.length).toBe(index + 1);
      await puts[index].fulfill({ headers: { ETag: `"${index}"` } });
    };
    const rename = (title) => page.evaluate((title) => app.store.updateWidget('a', { title }, 'a'), title);
    await breakScript(page, 'StatCard', FAILURES.notFound);
    await board.open([], { ...WITH_CARD_TAB, http: { url: '/api/layouts', user: 'ann' } });
    await board.tab('Layout b').click();
    await rename('First');
    await board.button('Reload').click();
    await expect(board.action('reload')).toHaveText('Loading…');
    await expect.poll(() => puts.length).toBe(1);
    await rename('Second');
    await answerPut(0);
    await Promise.all([page.waitForEvent('load'), answerPut(1)]);
    expect(puts[1].request().postData()).toContain('Second');
  });

  test('a draft that is begun during a slow save calls the reload off', async ({ board, page }) => {
    const puts = [];
    const dialogs = [];
    page.on('dialog', (dialog) => dialogs.push(dialog.type()));
    await page.route('**/api/layouts/*', (route) =>
      route.request().method() === 'GET' ? route.fulfill({ status: 404 }) : void puts.push(route),
    );
    await breakScript(page, 'StatCard', FAILURES.notFound);
    const http = { url: '/api/layouts', user: 'ann' };
    await board.open([], { ...WITH_CARD_TAB, http, options: { editMode: 'toggle' } });
    await board.tab('Layout b').click();
    await expect(board.button('Reload')).toBeVisible();
    await board.tab('Layout a').click();
    await board.action('edit').click();
    await board.drag('a', 4, 0);
    await board.button('Save and reload').click();
    await expect.poll(() => puts.length).toBe(1);
    await board.action('edit').click();
    await board.drag('a', 2, 0);
    await puts[0].fulfill({ headers: { ETag: '"1"' } });
    await expect(board.action('reload')).toHaveText('Save and reload');
    await board.expectPlaces({ a: '6,0 4×2' });
    expect(dialogs).toEqual([]);
  });

  test('the alert is the only message until the user tries what is missing', async ({ board, page }) => {
    await breakScript(page, 'startTools', FAILURES.notFound);
    await board.open([PROBE]);
    await expect(page.getByRole('alert')).toHaveText([/There is a new version/]);
    await board.action('move', 'a').focus();
    await expect(page.locator('ftui-notices')).toContainText('Reload the page to use this.');
  });

  test('the user is asked before a reload if an edit cannot be saved', async ({ board, page }) => {
    board.expectedErrors = /Failed to (load|fetch)|could not save/;
    await breakScript(page, 'StatCard', FAILURES.notFound);
    await board.open([], WITH_CARD_TAB);
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new Error('Full');
      };
      app.store.updateWidget('a', { title: 'Unsaved' });
    });
    await board.tab('Layout b').click();
    const asked = page.waitForEvent('dialog').then(async (dialog) => {
      await dialog.dismiss();
      return dialog.message();
    });
    await board.button('Reload').click();
    expect(await asked).toContain('Your changes are not saved');
    await board.tab('Layout a').click();
    await expect(board.frame('a')).toContainText('Unsaved');

    // A user who agrees is not asked a second time by the browser.
    const dialogs = [];
    page.on('dialog', (dialog) => {
      dialogs.push(dialog.type());
      void dialog.accept();
    });
    await Promise.all([page.waitForEvent('load'), board.button('Reload').click()]);
    expect(dialogs).toEqual(['confirm']);
  });
});

test.describe('a wall display after a deployment', () => {
  const WALL = { kiosk: true, cards: true, path: '/view/a?kiosk=86400', view: [layoutOf('a', STAT)] };

  /** Counts the page's loads, and the kiosk's requests for the page, which come before each reload. */
  async function watch(page) {
    const counts = { loads: 0, checks: 0 };
    await page.clock.install();
    page.on('load', () => counts.loads++);
    page.on('requestfinished', (request) => {
      if (request.resourceType() === 'fetch' && request.url().includes('/view/')) counts.checks++;
    });
    return counts;
  }

  /** Lets time pass until the kiosk has asked for the page twice more, and so has acted on the first response. */
  async function letItTry(page, counts) {
    const checksBefore = counts.checks;
    await expect(async () => {
      await page.clock.fastForward('10:00');
      expect(counts.checks).toBeGreaterThan(checksBefore + 1);
    }).toPass();
  }

  test('reloads by itself, and is a kiosk again', async ({ board, page }) => {
    const counts = await watch(page);
    await breakScript(page, 'StatCard', (route) =>
      counts.checks ? route.continue() : FAILURES.notFound(route),
    );
    await page.context().addInitScript((scenario) => (window.scenario = scenario), WALL);
    await page.goto(process.env.APP_URL + WALL.path);
    await expect(board.frame('stat')).toContainText('4,711');
    expect(counts.loads).toBe(2);
    await expect(page.locator('ftui-toolbar')).toHaveCount(0);
  });

  test('reloads once if that does not help, and again only for another version', async ({ page }) => {
    const counts = await watch(page);
    await breakScript(page, 'StatCard', FAILURES.notFound);
    await page.context().addInitScript((scenario) => (window.scenario = scenario), WALL);
    await page.goto(process.env.APP_URL + WALL.path);
    await expect.poll(() => counts.loads).toBe(2);
    await letItTry(page, counts);
    expect(counts.loads).toBe(2);
    await page.route('**/view/*', async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()).replace('main.js', 'main.js?next') });
    });
    // A jump of the clock times out the requests that are under way, so the kiosk may need more than one try.
    await expect(async () => {
      await page.clock.fastForward('01:00');
      await expect.poll(() => counts.loads, { timeout: 1000 }).toBe(3);
    }).toPass();
  });

  test('does not reload while the server cannot deliver the page', async ({ board, page }) => {
    const counts = await watch(page);
    await page.route('**/view/*', (route) =>
      route.request().resourceType() === 'fetch'
        ? route.fulfill({ status: 502, body: 'Down' })
        : route.continue(),
    );
    await breakScript(page, 'StatCard', FAILURES.notFound);
    await board.open([], WALL);
    await letItTry(page, counts);
    expect(counts.loads).toBe(1);
  });
});
