import { computed, DOCUMENT, inject, signal } from '@angular/core';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { Allow } from '../config/allow';
import { When } from '../config/when';
import { WidgetConfig } from '../config/widget-config';
import { withConditions, withWidgets } from '../state/features';
import { documentOf, FakeStorage } from '../storage/storage.fixture';
import { throwError } from '../values/rules';
import { layoutOf, made, open, Probe, probe, settled, startApp } from './dashboard.fixture';
import { withVariables } from './data-features';
import { viewRoutes } from './routing/view-routes';

const row = (id: string, y: number, more: Partial<WidgetConfig> = {}) =>
  probe(id, { x: 0, y, width: 12, height: 2, ...more });

describe('allow', () => {
  it('makes commands throw by the rule of the widget, its type, its layout and the dashboard, in that order', async () => {
    const allow = signal<Allow>({ rename: false, color: false, lock: false });
    const layout = {
      ...layoutOf('a', { id: 'p', type: 't', allow: { hide: true } }, probe('q')),
      allow: { rename: true, hide: false },
    };
    const { store } = await open([layout, layoutOf('b')], {
      options: { allow },
      features: [
        withWidgets({ t: { component: Probe, allow: { color: true, hide: false, settings: false } } }),
      ],
    });
    store.updateWidget('p', { title: 'T', color: 'info', draw: false });
    expect(() => store.updateWidget('q', { color: 'info' })).toThrowError(/allow\.color is false.*"q"/);
    expect(() => store.updateWidget('p', { params: { text: 'x' } })).toThrowError(/allow\.settings/);
    expect(() => store.removeWidget('q')).toThrowError(/allow\.hide/);
    expect(() => store.moveToLayout('q', 'b')).toThrowError(/allow\.hide/);
    expect(() => store.removeLayout('a')).toThrowError(/allow\.hideLayout.*a widget in it/);
  });

  it('ignores a saved edit once a signal forbids it', async () => {
    const allow = signal<Allow>({ lock: false });
    const { store, act } = await open([layoutOf('a', probe('q'))], { options: { allow } });
    await act(() => allow.set({}));
    await act(() => store.updateWidget('q', { locked: true }));
    expect(store.widgets()[0].locked).toBe(true);
    await act(() => allow.set({ lock: false }));
    expect(store.widgets()[0].locked).toBe(false);
  });

  it('does not restrict setWidgetConfig', async () => {
    const { act, body } = await open([
      layoutOf('a', probe('p', { allow: { settings: false, resize: false } })),
    ]);
    await act(() => made[0].setWidgetConfig({ height: 5, params: { text: 'Mine' } }));
    expect([made[0].config.height, made[0].config.params['text'], body('p')]).toEqual([5, 'Mine', '']);
  });

  it('keeps the other restrictions, and grants nothing, where one value is no boolean', async () => {
    spyOn(console, 'error');
    const { store, text } = await open([
      layoutOf('a', probe('p', { allow: { hide: false, move: 'yes' as never } })),
    ]);
    expect(text('[role=alert]')).toContain('view[0].layout[0].allow is an object');
    expect(() => store.removeWidget('p')).toThrow();
    expect(() => store.updateWidget('p', { x: 2 })).toThrow();
  });
});

describe('the limits for all widgets', () => {
  it('hold a type to its maxInstances, also after a merge', async () => {
    const storage = new FakeStorage();
    storage.texts.set(
      'test',
      documentOf(
        ...['x', 'y'].map((id, index) => ({
          widget: id,
          field: 'added',
          value: { id, type: 't' },
          stamp: 9 - index,
        })),
      ),
    );
    const { store } = await open([layoutOf('a', { id: 'p', type: 't' })], {
      storage,
      features: [withWidgets({ t: { component: Probe, maxInstances: 2 } })],
    });
    expect(store.widgets().map(({ id }) => id)).toEqual(['p', 'y']);
    for (const add of [() => store.addWidget({ type: 't' }), () => store.duplicateWidget('p')])
      expect(add).toThrowError(/maxInstances of the type "t" is 2/);
  });

  it('apply widgetDefaults where neither the type nor the widget has a value', async () => {
    const { store, places, act } = await open(
      [layoutOf('a', { id: 'p', component: Probe }, { id: 'q', type: 't' }, { id: 'g', children: [] })],
      {
        options: { widgetDefaults: { width: 4, height: 2, minWidth: 4 } },
        features: [withWidgets({ t: { component: Probe, size: 'medium', minWidth: 2 } })],
      },
    );
    expect(places()).toEqual(['p 0,0 4×2', 'q 4,0 6×3', 'g 0,3 12×2']);
    await act(() => ['p', 'q'].forEach((id) => store.updateWidget(id, { width: 1 })));
    expect(store.widgets().map(({ width }) => width)).toEqual([4, 2, 12]);
  });
});

describe('when', () => {
  it('leaves out a widget, its code and its rows while it is false, and saves nothing when it turns true', async () => {
    const isOn = signal(false);
    const load = jasmine.createSpy().and.resolveTo(Probe);
    const secret = {
      id: 's',
      loadComponent: load,
      x: 0,
      y: 2,
      width: 12,
      height: 2,
      when: () => inject(DOCUMENT) && isOn(),
    };
    const { store, places, act, storage } = await open([layoutOf('a', row('p', 0), secret, row('q', 4))]);
    expect([places(), store.widgets().length, load.calls.count()]).toEqual([
      ['p 0,0 12×2', 'q 0,2 12×2'],
      2,
      0,
    ]);
    await act(() => isOn.set(true));
    expect([places(), storage.saves, made.length]).toEqual([
      ['p 0,0 12×2', 's 0,2 12×2', 'q 0,4 12×2'],
      [],
      3,
    ]);
  });

  it('keeps the edits and copies of a widget while it is false', async () => {
    const isOn = signal(true);
    const secret = row('s', 2, { when: () => isOn() });
    const { store, act } = await open([layoutOf('a', row('p', 0), secret, row('q', 4))]);
    await act(() => store.updateWidget('s', { height: 3 }));
    const copy = await act(() => store.duplicateWidget('s'));
    await act(() => isOn.set(false));
    await act(() => store.updateWidget('p', { height: 1 }));
    expect(store.widgets().map(({ id }) => id)).toEqual(['p', 'q']);
    await act(() => isOn.set(true));
    expect(store.widgets().map(({ id, height }) => [id, height])).toEqual([
      ['p', 1],
      ['s', 3],
      ['q', 2],
      [copy, 3],
    ]);
  });

  it('keeps a row that is still in use, shrinks a group, and takes a group along with its children', async () => {
    const when = () => false;
    const { places } = await open([
      layoutOf(
        'a',
        row('s', 0, { width: 6, when }),
        row('p', 0, { x: 6, width: 6 }),
        { id: 'g', x: 0, y: 2, children: [row('t', 0, { when }), row('c', 2)] },
        { id: 'h', x: 0, y: 7, when, children: [row('d', 0)] },
        row('q', 10),
      ),
    ]);
    expect(places()).toEqual(['p 6,0 6×2', 'g 0,2 12×3', 'c 0,0 12×2', 'q 0,5 12×2']);
  });

  it('leaves out a layout with its copies, and all widgets of a type', async () => {
    const isOn = signal(true);
    const when = { condition: 'on' };
    const { store, act } = await open(
      [layoutOf('a', { id: 'p', type: 't', when: () => true }), { ...layoutOf('b', probe('q')), when }],
      { features: [withConditions({ on: isOn }), withWidgets({ t: { component: Probe, when } })] },
    );
    await act(() => [
      store.duplicateLayout('b'),
      store.addWidget({ type: 't' }),
      store.moveToLayout('q', 'a', 'b'),
      store.showLayout('b'),
    ]);
    await act(() => isOn.set(false));
    expect([store.layouts().length, store.activeLayout(), store.widgets()]).toEqual([1, 'a', []]);
    await act(() => isOn.set(true));
    expect([store.layouts().length, store.widgets().length]).toEqual([3, 3]);
  });

  it('follows a variable', async () => {
    const { store, act } = await open(
      [layoutOf('a', probe('p', { when: { variable: 'site', is: ['north'] } }))],
      {
        features: [withVariables()],
        options: {
          variables: [
            { name: 'site', label: 'Site', type: 'select', options: ['north', 'south'], default: 'north' },
          ],
        },
      },
    );
    const select = document.querySelector<HTMLSelectElement>('ftui-variables select')!;
    expect(store.widgets().length).toBe(1);
    await act(() => Object.assign(select, { value: 'south' }).dispatchEvent(new Event('change')));
    expect(store.widgets().length).toBe(0);
  });

  it('is false, with a named cause, where it is unknown, malformed, asynchronous or throws', async () => {
    spyOn(console, 'error');
    const whens = [
      { condition: 'manger' },
      { variable: 'sight', is: [] },
      'manager',
      async () => true,
      () => throwError('Broken'),
    ];
    const { store, text, errors } = await open([
      layoutOf('a', ...whens.map((when, id) => probe(id, { when: when as When }))),
    ]);
    expect(store.widgets()).toEqual([]);
    for (const cause of ['"manger"; register it', '"sight"; declare it', 'layout[2].when is "manager"'])
      expect(text('[role=alert]')).toContain(cause);
    expect(errors.map(({ message }) => message)).toEqual([
      jasmine.stringContaining('return true or false'),
      'Broken',
    ]);
  });
});

describe('a routed view that is a signal', () => {
  it('keeps the instances of the widgets that stay, also with loaders that are made anew', async () => {
    const machines = signal([1, 2]);
    const view = computed(() => [
      layoutOf(
        'a',
        ...machines().map((id) => ({
          id,
          size: 'small' as const,
          params: { text: id },
          loadComponent: async () => Probe,
        })),
      ),
    ]);
    startApp({ providers: [provideRouter(viewRoutes('plant', view))] });
    await RouterTestingHarness.create('/plant');
    await settled();
    machines.set([2, 3]);
    await settled();
    expect(made.map(({ context, destroyed }) => [context.id, destroyed])).toEqual([
      [1, true],
      [2, false],
      [3, false],
    ]);
  });
});
