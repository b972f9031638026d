import { Component, effect, signal } from '@angular/core';
import { MAX_KEPT } from '../grid/render/kept-tiles';
import { ViewConfig, WidgetConfig, withStorageScope } from '../index';
import { layoutOf, made, open, probe, Reader, Setup } from './dashboard.fixture';

const alive = () => made.filter(({ destroyed }) => !destroyed).map(({ context }) => context.id);
const twoTabs = (...widgets: WidgetConfig[]) => [layoutOf('a', ...widgets), layoutOf('b', probe('other'))];

async function openTabs(view: ViewConfig, setup: Setup = { options: { keepAlive: true } }) {
  const dashboard = await open(view, setup);
  const visit = (segment: string) => dashboard.act(() => dashboard.ref.setInput('layout', segment));
  return { ...dashboard, visit };
}

describe('keepAlive', () => {
  it('is off by default', async () => {
    const { visit } = await openTabs(twoTabs(probe(1)), {});
    await visit('b');
    expect(alive()).toEqual(['other']);
  });

  it('shows the same instance again, also beside a widget of the same id', async () => {
    const { visit, body, places, errors } = await openTabs([
      layoutOf('a', probe(1, { params: { text: 'In a' } })),
      layoutOf('b', probe(1, { params: { text: 'In b' } })),
    ]);
    await visit('b');
    expect([body(1), places()]).toEqual(['In b', ['1 0,0 3×2']]);
    await visit('a');
    expect([body(1), places()]).toEqual(['In a', ['1 0,0 3×2']]);
    expect([made.length, alive(), errors]).toEqual([2, [1, 1], []]);
  });

  it('follows the widget, then its group, then the layout, then the dashboard', async () => {
    const group = (id: string, keepAlive: boolean, ...children: WidgetConfig[]) =>
      ({ id, width: 6, keepAlive, children }) as WidgetConfig;
    const widgets = [
      probe('plain'),
      probe('asks', { keepAlive: true }),
      group('kept', true, probe('inherits'), probe('refuses', { keepAlive: false })),
      group('dropped', false, probe('insists', { keepAlive: true })),
    ];
    const { visit, places } = await openTabs([
      { ...layoutOf('a', ...widgets), keepAlive: false },
      layoutOf('b', probe('other')),
    ]);
    const before = places();
    await visit('b');
    expect(alive().sort()).toEqual(['asks', 'inherits', 'insists', 'other']);
    await visit('a');
    expect(places()).toEqual(before);
    expect(alive().length).toBe(6);
  });

  it('runs no effect of a kept widget after it is hidden, until it shows again', async () => {
    const value = signal('first');
    const seen: string[] = [];
    @Component({ selector: 'test-follower', template: '{{ value() }}' })
    class Follower extends Reader {
      value = value;
      watcher = effect(() => seen.push(`${value()} ${this.context.visible()}`));
    }
    const { visit, act, body } = await openTabs(twoTabs(probe(1, { component: Follower })));
    await visit('b');
    await act(() => value.set('second'));
    expect(seen).toEqual(['first true', 'first false']);
    await visit('a');
    expect([body(1), seen.slice(2)]).toEqual(['second', ['second true']]);
  });

  it('does not count a kept widget as maximised when a widget of the same id is', async () => {
    const { visit, act, store } = await openTabs([layoutOf('a', probe(1)), layoutOf('b', probe(1))]);
    await visit('b');
    await act(() => store.maximize(1));
    expect(made.map(({ context }) => context.maximized())).toEqual([false, true]);
  });

  it('destroys a kept widget whose condition, or whose tab, has gone', async () => {
    const hasWidget = signal(true);
    const hasTab = signal(true);
    const { visit, act } = await openTabs([
      { ...layoutOf('a', probe(1, { when: () => hasWidget() }), probe(2)), when: () => hasTab() },
      layoutOf('b', probe('other')),
    ]);
    await visit('b');
    await act(() => hasWidget.set(false));
    expect(alive()).toEqual([2, 'other']);
    await act(() => hasTab.set(false));
    expect(alive()).toEqual(['other']);
  });

  it('keeps nothing of one user for the next', async () => {
    const user = signal('ann');
    const { visit, act } = await openTabs(twoTabs(probe(1)), {
      options: { keepAlive: true },
      features: [withStorageScope(() => user)],
    });
    await visit('b');
    const ofAnn = [...made];
    await act(() => user.set('bob'));
    expect(ofAnn.map(({ destroyed }) => destroyed)).toEqual([true, true]);
  });

  it('destroys the kept widgets with the dashboard', async () => {
    const { visit, ref, errors } = await openTabs(twoTabs(probe(1)));
    await visit('b');
    ref.destroy();
    expect([alive(), errors]).toEqual([[], []]);
  });

  it('destroys the layout that was left longest ago when more than MAX_KEPT widgets are kept', async () => {
    const filled = (prefix: string, count: number) =>
      layoutOf(prefix, ...Array.from({ length: count }, (_, index) => probe(`${prefix}${index}`)));
    const view = [filled('a', 2), filled('b', MAX_KEPT - 2), filled('c', 1), filled('d', 1)];
    const { visit } = await openTabs(view, { options: { keepAlive: true, virtualize: false } });
    const layoutsAlive = () => [...new Set(alive().map((id) => String(id)[0]))];
    await visit('b');
    await visit('c');
    expect(layoutsAlive()).toEqual(['a', 'b', 'c']);
    await visit('d');
    expect(layoutsAlive()).toEqual(['b', 'c', 'd']);
  }, 30_000);

  it('is part of toView()', async () => {
    const { store } = await openTabs([{ ...layoutOf('a', probe(1, { keepAlive: false })), keepAlive: true }]);
    spyOn(console, 'warn');
    const [layout] = await store.toView();
    expect([layout.keepAlive, layout.layout[0].keepAlive]).toEqual([true, false]);
  });
});
