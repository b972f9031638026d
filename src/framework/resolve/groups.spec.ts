import format1 from '../document/format-1.fixture.json';
import { withWidgets } from '../index';
import { documentOf, FakeStorage } from '../storage/storage.fixture';
import { layoutOf, made, open, Probe, probe } from '../view/dashboard.fixture';

const inner = { id: 'inner', collapsible: true, children: [probe('deep', { params: { text: 'deep' } })] };
const view = [layoutOf('a', { id: 'outer', children: [inner] }, probe('top')), layoutOf('b', probe('deep'))];

describe('groups', () => {
  it('need ids that are unique across the whole layout', async () => {
    spyOn(console, 'error');
    const { text } = await open([layoutOf('a', probe('deep'), inner)]);
    expect(text('[role=alert]')).toContain(
      'view[0].layout[1].children[0].id is "deep"; an earlier widget has the same',
    );
  });

  it('cannot go into themselves', async () => {
    const { store } = await open(view);
    expect(() => store.updateWidget('outer', { parent: 'inner' })).toThrowError(
      /a group cannot go into itself/,
    );
  });

  it('cannot go into a widget that is no group', async () => {
    const { store } = await open(view);
    expect(() => store.updateWidget('inner', { parent: 'top' })).toThrowError(
      /use the id of a widget with children/,
    );
  });

  it('all show when two tabs have put each into the other', async () => {
    const storage = new FakeStorage();
    storage.texts.set('test', documentOf({ widget: 'outer', field: 'parent', value: 'inner' }));
    const { places } = await open(view, { storage, options: { virtualize: false } });
    expect(
      places()
        .map((place) => place.split(' ')[0])
        .sort(),
    ).toEqual(['deep', 'inner', 'outer', 'top']);
  });

  it('create no content while collapsed', async () => {
    await open([layoutOf('a', { ...inner, collapsed: true })]);
    expect(made).toEqual([]);
  });

  it('open for a widget that is revealed', async () => {
    const { store, act, body } = await open([layoutOf('a', { ...inner, collapsed: true })]);
    await act(() => store.reveal('deep'));
    expect(body('deep')).toBe('deep');
  });

  /** Moves the outer group to layout `b`, and shows that layout in a second dashboard that imports the export. */
  async function openWithImportedMove() {
    const exporter = await open(view);
    exporter.store.moveToLayout('outer', 'b');
    const file = exporter.store.export();
    const importer = await open(view);
    await importer.store.import(file);
    await importer.act(() => importer.store.showLayout('b'));
    return importer;
  }

  it('keep their contents through a move to another layout, an export and an import', async () => {
    const { text } = await openWithImportedMove();
    expect(text('[data-ftui-widget=outer] [data-ftui-widget=inner] test-probe')).toBe('deep');
  });

  it('are removed together with their contents', async () => {
    const { store, act } = await openWithImportedMove();
    await act(() => store.removeWidget('outer'));
    expect(store.widgets().map(({ id }) => id)).toEqual(['deep']);
  });
});

describe('a document of format 1', () => {
  it('opens with its layouts, its widgets and its places at a breakpoint', async () => {
    const storage = new FakeStorage();
    storage.texts.set('test', JSON.stringify(format1));
    const declared = [
      layoutOf('a', probe(1), probe(2), probe(3, { params: { text: 'third' } })),
      layoutOf('b'),
    ];
    const { store, act, body, find, box } = await open(declared, {
      storage,
      features: [withWidgets({ note: { component: Probe } })],
    });
    const has = jasmine.objectContaining;
    expect([find('[role=alert]'), body(3), store.hiddenLayouts().length]).toEqual([null, 'third', 1]);
    expect(store.layouts()).toEqual([
      has({ segment: 'mine', name: 'app.mine', icon: 'star' }),
      has({ title: 'Übersicht 概要' }),
    ]);
    await act(() => store.showLayout('a'));
    expect(store.widgets()).toEqual([
      has({ id: 'g', collapsed: true, color: '#036' }),
      has({ id: 'n', parent: 'g', title: 'Mine', width: 4, params: { text: 'added' } }),
      has({
        id: 1,
        x: 6,
        y: 1,
        name: 'app.renamed',
        title: undefined,
        color: 'info',
        locked: true,
        params: { text: 'by the widget' },
      }),
      has({ id: 2, draw: false }),
    ]);
    await act(() => (box.style.width = '375px'));
    expect(store.widgets().find(({ id }) => id === 1)).toEqual(has({ y: 9, height: 5 }));
  });
});
