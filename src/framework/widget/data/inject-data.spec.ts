import { Component, inject, InjectionToken } from '@angular/core';
import { BehaviorSubject, Observable, Subject, throwError } from 'rxjs';
import { DataLoader, injectData, injectVariables, withDataSources } from '../../index';
import { layoutOf, open } from '../../view/dashboard.fixture';

let widgets: DataWidget[];
beforeEach(() => {
  widgets = [];
});

@Component({ selector: 'test-data-widget', template: '<output>{{ data.value() }}</output>' })
class DataWidget {
  data = injectData();
  variables = injectVariables();
  constructor() {
    widgets.push(this);
  }
}

const dataWidget = (id: number, params: object, config = {}) => ({
  id,
  component: DataWidget,
  params: { source: 's', ...params },
  ...config,
});
const options = { variables: [{ name: 'site', label: 'Site', type: 'text' }] } as const;
const openWith = (loader: DataLoader, ...layout: ReturnType<typeof dataWidget>[]) =>
  open([layoutOf('a', ...layout), layoutOf('b')], { options, features: [withDataSources({ s: loader })] });
/** The app is not stable while a load is in progress, so a test waits for a few frames instead. */
const waitForFrames = async () => {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
};

/** Keeps timers of over 50 seconds from running. Returns the callbacks of those that are pending, by a negative id. */
function captureLongTimers(): Map<number, () => void> {
  const timers = new Map<number, () => void>();
  const realSetTimeout = window.setTimeout;
  const realClearTimeout = window.clearTimeout;
  let lastId = 0;
  const fakeSetTimeout = (run: () => void, ms = 0) => {
    if (ms <= 50_000) return realSetTimeout(run, ms);
    lastId--;
    timers.set(lastId, run);
    return lastId;
  };
  const fakeClearTimeout = (id: number) => {
    if (!timers.delete(id)) realClearTimeout(id);
  };
  spyOn(window, 'setTimeout').and.callFake(fakeSetTimeout as never);
  spyOn(window, 'clearTimeout').and.callFake(fakeClearTimeout as never);
  return timers;
}

/** Opens two widgets that show the count of loads and refresh each minute, and a third far below to scroll to. */
async function openRefreshingWidgets() {
  const timers = captureLongTimers();
  let loads = 0;
  const dashboard = await openWith(
    async () => ++loads,
    dataWidget(1, { refresh: 60 }),
    dataWidget(2, { refresh: 60 }),
    dataWidget(3, { source: undefined }, { y: 90 }),
  );
  return { ...dashboard, timers };
}

describe('injectData', () => {
  it('gives a loader the args, the variables and an injection context', async () => {
    const TOKEN = new InjectionToken('', { factory: () => 'injected' });
    const calls: unknown[] = [];
    const loader: DataLoader = async (args, variables) => calls.push([args, variables, inject(TOKEN)]);
    await openWith(loader, dataWidget(1, { args: { a: 1, b: 2 } }));
    expect(calls).toEqual([[{ a: 1, b: 2 }, { site: '' }, 'injected']]);
  });

  it('shares one request between widgets whose args differ only in order', async () => {
    const stream = new BehaviorSubject('first');
    const loader = jasmine.createSpy().and.returnValue(stream);
    const { act, body } = await openWith(
      loader,
      dataWidget(1, { args: { a: 1, b: 2 } }),
      dataWidget(2, { args: { b: 2, a: 1 } }),
    );
    await act(() => stream.next('second'));
    expect([loader.calls.count(), body(1), body(2)]).toEqual([1, 'second', 'second']);
  });

  it('unsubscribes from a shared stream when its widgets are left', async () => {
    const stream = new BehaviorSubject('first');
    const { act, store } = await openWith(() => stream, dataWidget(1, {}), dataWidget(2, {}));
    expect(stream.observed).toBeTrue();
    await act(() => store.showLayout('b'));
    expect(stream.observed).toBeFalse();
  });

  it('cancels a stale request, keeps the old data meanwhile, and never shows the late response', async () => {
    const waiting = new Map<unknown, { resolve: (value: string) => void; signal: AbortSignal }>();
    const loader: DataLoader = (_, { site }, signal) =>
      new Promise((resolve) => (site ? waiting.set(site, { resolve, signal }) : resolve('start')));
    const { act, text, find } = await openWith(loader, dataWidget(1, {}));
    for (const site of ['old', 'new']) {
      widgets[0].variables.set('site', site);
      await waitForFrames();
    }
    expect([
      text('output'),
      !!find('[aria-busy=true] .ftui-refreshing'),
      waiting.get('old')!.signal.aborted,
    ]).toEqual(['start', true, true]);
    await act(() => waiting.get('new')!.resolve('new'));
    await act(() => waiting.get('old')!.resolve('old'));
    expect([text('output'), find('.ftui-refreshing')]).toEqual(['new', null]);
  });

  it('shows a failure in the frame, and the loading state after Retry', async () => {
    let response: Observable<unknown> = throwError(() => new Error('Down'));
    const { act, text, find, body, errors } = await openWith(() => response, dataWidget(1, {}));
    expect([text('[role=alert]'), errors.length]).toEqual([
      jasmine.stringMatching(/could not be loaded.*Down/),
      1,
    ]);
    const stream = new Subject();
    response = stream;
    find('[data-ftui-action=retry]')!.click();
    await waitForFrames();
    expect(find('.ftui-placard.ftui-loading')).not.toBeNull();
    await act(() => stream.next('loaded'));
    expect(body(1)).toBe('loaded');
  });

  it('shows "No data" for an empty list', async () => {
    const { body } = await openWith(async () => [], dataWidget(1, {}));
    expect(body(1)).toBe('No data');
  });

  it('keeps the data in sight, marked as stale, when its stream fails', async () => {
    const stream = new BehaviorSubject<unknown>([]);
    const { act, text, find } = await openWith(() => stream, dataWidget(1, {}));
    await act(() => stream.next('kept'));
    await act(() => stream.error(new Error('Down')));
    expect([
      text('[role=alert]'),
      find('output')!.checkVisibility({ visibilityProperty: true }),
      text('output'),
    ]).toEqual([jasmine.stringContaining('Could not refresh'), true, 'kept']);
  });

  it('refreshes once for widgets that share a request', async () => {
    const { timers, act, body } = await openRefreshingWidgets();
    await act(() => [...timers.values()].forEach((run) => run()));
    expect([body(1), body(2), timers.size]).toEqual(['2', '2', 2]);
  });

  it('stops refreshing widgets that are out of sight', async () => {
    const { timers, act, find } = await openRefreshingWidgets();
    expect(timers.size).toBe(2);
    await act(() => find('[data-ftui-scroller]')!.scrollTo(0, 5000));
    await waitForFrames();
    expect(timers.size).toBe(0);
  });

  it('takes a source only by its registered name', async () => {
    const loader = jasmine.createSpy();
    const { body } = await openWith(loader, dataWidget(1, { source: '/api/secret' }));
    expect([body(1), loader.calls.count()]).toEqual([
      jasmine.stringContaining('the source is "/api/secret"; register it'),
      0,
    ]);
  });

  it('shows the `data` param of a widget that has no source', async () => {
    const loader = jasmine.createSpy();
    const { body } = await openWith(loader, dataWidget(1, { source: undefined, data: 'inline' }));
    expect([body(1), loader.calls.count()]).toEqual(['inline', 0]);
  });
});
