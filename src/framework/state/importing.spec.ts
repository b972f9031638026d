import { rectOf } from '../geometry/rect';
import { withWidgets } from '../index';
import { documentOf } from '../storage/storage.fixture';
import { layoutOf, made, open, Probe, probe } from '../view/dashboard.fixture';

const features = [withWidgets({ note: { component: Probe } })];
const view = [layoutOf('a', probe(1, { params: { text: 'declared' } }), probe(2)), layoutOf('b')];

async function exported() {
  const { store, act, places } = await open(view, { features });
  made[0].setWidgetConfig({ params: { text: 'own' } });
  store.updateWidget(2, { x: 6, title: 'Größe 大' });
  store.addWidget({ id: 'n', type: 'note' }, store.addLayout({ title: 'Mine', segment: 'mine' }));
  await act(() => store.removeLayout('b'));
  return { text: store.export(), places: places() };
}
const withoutStamps = (text: string) => text.replace(/"stamp": \d+/g, '');

describe('export and import', () => {
  it('restore everything over any other state, and one undo brings that back', async () => {
    const file = await exported();
    const { store, act, body, places, storage } = await open(view, { features });
    made.at(-2)!.setWidgetConfig({ params: { text: 'other', extra: 1 } });
    await act(() => store.addWidget({ type: 'note' }));
    const before = store.export();
    const summary = await act(() => store.import(file.text));
    await act(() => undefined);
    expect([withoutStamps(store.export()), places(), body(1)]).toEqual([
      withoutStamps(file.text),
      file.places,
      'own',
    ]);
    expect(
      summary!.layouts.map(({ segment, effect, widgets }) => [segment, effect, ...Object.values(widgets)]),
    ).toEqual([
      ['a', 'changed', 0, 1, 2],
      ['b', 'removed', 0, 0, 0],
      ['mine', 'added', 1, 0, 0],
    ]);
    await act(() => store.undo());
    expect([withoutStamps(store.export()), body(1)]).toEqual([withoutStamps(before), 'other']);
    store.redo();
    await act(() => store.reset());
    expect((await open(view, { features, storage })).body(1)).toBe('own');
  });

  it('count no widget as changed that stays in its place', async () => {
    const { store, act } = await open(view, { features });
    const summary = await act(() =>
      store.import(
        documentOf(
          { widget: '1', field: 'place', value: { x: 0, y: 5, width: 3, height: 2 } },
          { widget: '2', field: 'place', value: rectOf(store.widgets()[1]) },
        ),
      ),
    );
    expect(summary!.layouts[0].widgets).toEqual({ added: 0, removed: 0, changed: 1 });
  });

  it('start from initialState while nothing is saved, and save it with the first change', async () => {
    const file = await exported();
    const { places, store, act, storage } = await open(view, {
      features,
      options: { initialState: file.text },
    });
    expect([places(), storage.saves, store.canUndo()]).toEqual([file.places, [], false]);
    await act(() => store.updateWidget(2, { x: 9 }));
    const later = await open(view, {
      features,
      storage,
      options: { initialState: documentOf({ widget: '1', field: 'draw', value: false }) },
    });
    expect([later.places(), later.body(1)]).toEqual([['1 0,0 3×2', '2 9,0 3×2'], 'own']);
  });

  it('report a bad initialState, and show the declared view', async () => {
    spyOn(console, 'error');
    const { text, places } = await open(view, { options: { initialState: '[]' } });
    expect([text('[role=alert]'), places().length]).toEqual([
      jasmine.stringContaining('initialState is JSON, but not'),
      2,
    ]);
  });

  it('take __proto__ and its kin as ordinary keys', async () => {
    const { store, act, errors } = await open(view, { features });
    const value = JSON.parse(
      '{"__proto__":{"polluted":true},"id":"x","type":"note","params":{"__proto__":{"polluted":true}}}',
    );
    const edits = ['__proto__', 'constructor'].flatMap((name) => [
      { widget: '1', field: `params.${name}`, value: { polluted: true } },
      { widget: name, field: 'added', value: { ...value, id: name } },
      { layout: name, field: 'added', value },
      { widget: '2', field: name, value },
    ]);
    await store.import(documentOf(...edits));
    await act(() => undefined);
    const objects = [{}, ...store.widgets(), ...made.map((widget) => (widget as Probe).params)];
    expect([objects.filter((object) => 'polluted' in object), store.widgets().length, errors]).toEqual([
      [],
      4,
      [],
    ]);
  });
});
