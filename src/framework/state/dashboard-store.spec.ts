import { withWidgets } from '../index';
import { layoutOf, open, Probe, probe } from '../view/dashboard.fixture';

const features = [withWidgets({ note: { component: Probe, size: 'small', minWidth: 2 } })];
const view = [
  layoutOf('a', probe(1, { x: 0, y: 0, width: 6 }), probe(2, { x: 6, y: 0, width: 6, maxHeight: 3 })),
  layoutOf('b', probe(1, { params: { text: 'b' } })),
];

describe('DashboardStore', () => {
  it('adds a widget to a full grid, and makes neighbours give way to one that grows', async () => {
    const { store, act, places } = await open(view, { features, options: { rows: 2 } });
    await act(() => store.addWidget({ id: 3, type: 'note' }));
    expect(places()).toEqual(['1 0,0 6×2', '2 6,0 6×2', '3 0,2 3×2']);
    await act(() => store.updateWidget(1, { width: 8, height: 3 }));
    expect(store.widgets().map(({ id, y }) => [id, y])).toEqual([
      [1, 0],
      [3, 3],
      [2, 3],
    ]);
  });

  it('keeps limits and locks', async () => {
    const { store, act, places } = await open(view, { features });
    store.updateWidget(2, { height: 9 });
    store.updateWidget(2, { locked: true });
    store.updateWidget(2, { x: 0 });
    await act(() => store.addWidget({ id: 3, type: 'note', x: 6, y: 0, width: 1 }));
    expect(places()).toEqual(['1 0,0 6×2', '2 6,0 6×3', '3 6,3 2×2']);
  });

  it('saves a widget with a type; one with a bare component gets its changes when it is added again', async () => {
    const first = await open(view, { features });
    first.store.addWidget({ id: 'typed', type: 'note' });
    first.store.addWidget(probe('bare'));
    await first.act(() => first.store.updateWidget('bare', { x: 9, y: 3 }));
    const { store, act, places, storage } = await open(view, { features, storage: first.storage });
    expect(places().slice(2)).toEqual(['typed 0,2 3×2']);
    const saves = storage.saves.length;
    await act(() => store.addWidget(probe('bare')));
    expect([places().slice(2), storage.saves.length]).toEqual([['typed 0,2 3×2', 'bare 9,3 3×2'], saves]);
  });

  it('gives a copy and a colliding move new ids, and finds their component after a reload', async () => {
    const { store, act, storage } = await open(view);
    const moved = store.moveToLayout(1, 'a', 'b');
    const copy = await act(() => store.duplicateWidget(moved));
    expect(new Set([1, moved, copy]).size).toBe(3);
    const { body } = await open(view, { storage });
    expect([body(moved), body(copy)]).toEqual(['b', 'b']);
  });

  it('resets one layout, and leaves the others', async () => {
    const { store, act, places } = await open(view, { features });
    const declared = places();
    store.updateWidget(1, { x: 4 }, 'b');
    store.removeWidget(1);
    store.addWidget({ type: 'note' });
    await act(() => store.reset());
    expect(places()).toEqual(declared);
    await act(() => store.showLayout('b'));
    expect(places()).toEqual(['1 4,0 3×2']);
  });

  it('hides declared layouts and brings them back, but never removes the last', async () => {
    const { store, act } = await open(view);
    await act(() => store.removeLayout('a'));
    expect([store.activeLayout(), store.hiddenLayouts().map(({ segment }) => segment)]).toEqual(['b', ['a']]);
    expect(() => store.removeLayout('b')).toThrowError(/it is the last one/);
    store.restoreLayout('a');
    store.moveLayout('a', 1);
    expect(store.layouts().map(({ segment }) => segment)).toEqual(['b', 'a']);
  });

  it('undoes at least 100 steps, and shows the layout of each', async () => {
    const { store, act } = await open(view);
    store.updateWidget(1, { x: 2 }, 'b');
    for (let y = 1; y <= 100; y++) store.updateWidget(1, { y });
    for (let step = 0; step < 100; step++) store.undo();
    expect(store.widgets()[0]).toEqual(jasmine.objectContaining({ id: 1, y: 0 }));
    await act(() => store.undo());
    expect([store.activeLayout(), store.canUndo()]).toEqual(['b', false]);
  });

  it('stores nothing before Save in the mode toggle, and nothing at all after Cancel', async () => {
    const { store, act, storage, places } = await open(view, { options: { editMode: 'toggle' } });
    store.edit();
    await act(() => store.removeWidget(1));
    expect([store.dirty(), storage.saves]).toEqual([true, []]);
    await act(() => store.cancel());
    expect([places().length, store.canUndo(), storage.saves]).toEqual([2, false, []]);
    store.edit();
    store.removeWidget(1);
    await act(() => store.save());
    expect((await open(view, { storage })).places()).toEqual(['2 6,0 6×2']);
  });

  it('reports each change once', async () => {
    const { store } = await open(view);
    const listener = jasmine.createSpy();
    store.changes.subscribe(listener);
    store.updateWidget(1, { title: 'Mine' });
    store.updateWidget(1, { title: 'Mine' });
    expect(listener).toHaveBeenCalledOnceWith({
      origin: 'user',
      fields: [{ layout: 'a', widget: '1', field: 'title', value: 'Mine' }],
    });
  });

  it('refuses bad input with its cause, and changes nothing', async () => {
    const { store, storage, act } = await open(view, { features });
    const refused: [() => unknown, RegExp][] = [
      [() => store.updateWidget(9, {}), /the widget id is 9; use the id of a widget in the layout "a"/],
      [() => store.updateWidget(1, { x: 2, width: 0 }), /patch\.width is 0; use a whole number from 1 to 12/],
      [() => store.updateWidget(1, { y: 499_999 }), /stay within 500000 rows/],
      [() => store.addWidget({ id: '1', type: 'note' }), /widget\.id is "1"; the layout "a" has it already/],
      [() => store.addWidget({ type: 'nope' }), /widget\.type is "nope"; register it/],
      [() => store.reset('c'), /the layout is "c"; use one of a, b/],
      [() => store.addLayout(' '), /give the layout a title/],
    ];
    await act(() => refused.forEach(([command, message]) => expect(command).toThrowError(message)));
    expect([storage.saves, store.canUndo()]).toEqual([[], false]);
  });
});
