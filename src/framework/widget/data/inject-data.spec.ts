import { Component, inject, InjectionToken } from '@angular/core';
import { BehaviorSubject, Observable, Subject } from 'rxjs';
import { DataLoader, injectData, injectVariables, withDataSources } from '../../index';
import { layoutOf, open } from '../../view/dashboard.fixture';

let widgets: Shower[];
beforeEach(() => void (widgets = []));

@Component({ template: '<output>{{ data.value() }}</output>' })
class Shower {
  data = injectData();
  variables = injectVariables();
  constructor() {
    widgets.push(this);
  }
}

const shower = (id: number, params: object, more = {}) => ({
  id,
  component: Shower,
  params: { source: 's', ...params },
  ...more,
});
const options = { variables: [{ name: 'site', label: 'Site', type: 'text' }] } as const;
const show = (loader: DataLoader, ...layout: ReturnType<typeof shower>[]) =>
  open([layoutOf('a', ...layout), layoutOf('b')], { options, features: [withDataSources({ s: loader })] });
/** While a load is on its way, the app is not stable. */
const frames = async () => {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
};

describe('injectData', () => {
  it('shares equal requests, gives a loader args, variables and injection, and follows a stream until it is left', async () => {
    const TOKEN = new InjectionToken('', { factory: () => 'injected' });
    const stream = new BehaviorSubject('first');
    const calls: unknown[] = [];
    const loader: DataLoader = (args, variables) => (calls.push([args, variables, inject(TOKEN)]), stream);
    const { act, body, store } = await show(
      loader,
      shower(1, { args: { a: 1, b: 2 } }),
      shower(2, { args: { b: 2, a: 1 } }),
    );
    await act(() => stream.next('second'));
    expect([calls, body(1), body(2)]).toEqual([
      [[{ a: 1, b: 2 }, { site: '' }, 'injected']],
      'second',
      'second',
    ]);
    await act(() => store.showLayout('b'));
    expect(stream.observed).toBeFalse();
  });

  it('cancels a stale request, keeps the old data meanwhile, and never shows the late answer', async () => {
    const waiting = new Map<unknown, { resolve: (value: string) => void; signal: AbortSignal }>();
    const loader: DataLoader = (_, { site }, signal) =>
      new Promise((resolve) => (site ? waiting.set(site, { resolve, signal }) : resolve('start')));
    const { act, text, find } = await show(loader, shower(1, {}));
    for (const site of ['old', 'new']) {
      widgets[0].variables.set('site', site);
      await frames();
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

  it('shows a failure with Retry, loading and emptiness in the frame, and keeps the data when a refresh fails', async () => {
    let answer: Observable<unknown> = new Observable((subscriber) => subscriber.error(new Error('Down')));
    const { act, text, find, body, errors } = await show(() => answer, shower(1, {}));
    expect([text('[role=alert]'), errors.length]).toEqual([
      jasmine.stringMatching(/could not be loaded.*Down/),
      1,
    ]);
    const stream = (answer = new Subject());
    find('[data-ftui-action=retry]')!.click();
    await frames();
    expect(find('.ftui-placard.ftui-loading')).not.toBeNull();
    await act(() => stream.next([]));
    expect(body(1)).toBe('No data');
    await act(() => stream.next('kept'));
    await act(() => stream.error(new Error('Down again')));
    expect([
      text('[role=alert]'),
      find('output')!.checkVisibility({ visibilityProperty: true }),
      text('output'),
    ]).toEqual([jasmine.stringContaining('Could not refresh'), true, 'kept']);
  });

  it('refreshes once for widgets that share a request, and not while they are out of sight', async () => {
    const timers = new Map<number, () => void>();
    const [set, clear] = [window.setTimeout, window.clearTimeout];
    let [loads, id] = [0, -1];
    spyOn(window, 'setTimeout').and.callFake(((run: () => void, ms = 0) =>
      ms > 50_000 ? (timers.set(id, run), id--) : set(run, ms)) as never);
    spyOn(window, 'clearTimeout').and.callFake(
      ((timer: number) => timers.delete(timer) || clear(timer)) as never,
    );
    const far = shower(3, { source: undefined }, { y: 90 });
    const { act, body, find } = await show(
      async () => ++loads,
      shower(1, { refresh: 60 }),
      shower(2, { refresh: 60 }),
      far,
    );
    await act(() => [...timers.values()].forEach((run) => run()));
    expect([body(1), body(2), timers.size]).toEqual(['2', '2', 2]);
    await act(() => find('[data-ftui-scroller]')!.scrollTo(0, 5000));
    await frames();
    expect(timers.size).toBe(0);
  });

  it('takes a source only by its registered name', async () => {
    const loader = jasmine.createSpy();
    const { body } = await show(
      loader,
      shower(1, { source: '/api/secret' }),
      shower(2, { source: undefined, data: 'inline' }),
    );
    expect([body(1), body(2), loader.calls.count()]).toEqual([
      jasmine.stringContaining('the source is "/api/secret"; register it'),
      'inline',
      0,
    ]);
  });
});
