import { withStorageScope, withWidgets } from '../index';
import { layoutOf, made, mount, open, Probe, probe, settled } from '../view/dashboard.fixture';
import { documentOf, FakeStorage, serverStorage } from './storage.fixture';

const view = [
  layoutOf('a', probe(1, { x: 0, y: 0, params: { text: 'declared' } }), probe(2, { x: 3, y: 0 })),
];
const MOVED = { widget: '1', field: 'place', value: { x: 6, y: 1, width: 3, height: 2 } };

function storageWith(text: string) {
  const storage = new FakeStorage();
  storage.texts.set('test', text);
  return storage;
}

describe('saving', () => {
  it('shows and writes nothing until a slow load has ended, and builds each widget once', async () => {
    const storage = storageWith(documentOf({ widget: '1', field: 'params.text', value: 'saved' }));
    const resume = storage.pause();
    const { store, places, body, ref } = mount(view, { storage });
    ref.changeDetectorRef.detectChanges();
    store.updateWidget(2, { x: 9 });
    await new Promise(requestAnimationFrame);
    expect([places(), store.saveState(), storage.saves]).toEqual([[], 'loading', []]);
    resume();
    await settled();
    expect([body(1), made.length, places()]).toEqual(['saved', 2, ['1 0,0 3×2', '2 9,0 3×2']]);
  });

  it('stores only what was changed', async () => {
    const { store, storage, act } = await open(view);
    await act(() => store.updateWidget(1, { x: 6, y: 1 }));
    expect(JSON.parse(storage.texts.get('test')!)).toEqual({
      format: 1,
      revision: 1,
      edits: [
        {
          layout: 'a',
          widget: '1',
          field: 'at',
          value: {
            x: 6,
            y: 1,
            gap: 1,
            near: [
              ['1', 0, 0],
              ['2', 3, 0],
            ],
            columns: 12,
          },
          origin: 'user',
          stamp: jasmine.any(Number),
        },
        {
          layout: 'a',
          widget: '1',
          field: 'rest',
          value: { x: 6, under: [], gap: 1 },
          origin: 'user',
          stamp: jasmine.any(Number),
        },
      ],
    });
  });

  it('applies saved edits over a newly declared view', async () => {
    const { store, storage, act } = await open(view);
    await act(() => store.updateWidget(1, { x: 6, y: 1 }));
    const newView = [
      layoutOf('a', probe(1, { params: { text: 'new' } }), probe(2, { x: 0, y: 4 }), probe(3)),
    ];
    const { places, body } = await open(newView, { storage });
    expect([places(), body(1)]).toEqual([['3 3,0 3×2', '1 6,1 3×2', '2 0,4 3×2'], 'new']);
  });

  it('keeps a saved widget through a visit on which its type is not registered', async () => {
    const features = [withWidgets({ note: { component: Probe } })];
    const first = await open(view, { features });
    const id = await first.act(() => first.store.addWidget({ type: 'note', params: { text: 'kept' } }));
    const second = await open(view, { storage: first.storage });
    await second.act(() => second.store.updateWidget(2, { y: 9 }));
    expect(second.frame(id)).toBeNull();
    expect((await open(view, { storage: first.storage, features })).body(id)).toBe('kept');
  });

  const damagedTexts: Record<string, string> = {
    'a null entry': documentOf(null, MOVED),
    'an entry of the wrong type': documentOf({ widget: '2', field: 'place', value: 'left' }, MOVED),
  };
  for (const [name, text] of Object.entries(damagedTexts)) {
    it(`applies the rest of a document with ${name}, says so, and backs up the original`, async () => {
      const { places, storage, store, act, text: textOf } = await open(view, { storage: storageWith(text) });
      expect([places(), textOf('[role=alert]'), storage.saves]).toEqual([
        ['2 3,0 3×2', '1 6,1 3×2'],
        jasmine.stringContaining('damaged'),
        [],
      ]);
      await act(() => store.updateWidget(2, { x: 0 }));
      expect(storage.saves).toEqual([jasmine.stringMatching(/^test~kept-/), 'test']);
      expect(storage.texts.get(storage.saves[0])).toBe(text);
    });
  }

  it('backs up a text that is not JSON before replacing it', async () => {
    const { storage, store, act } = await open(view, { storage: storageWith('{"format":1,"ed') });
    await act(() => store.updateWidget(2, { x: 9 }));
    expect([...storage.texts.values()]).toEqual([jasmine.stringContaining('"x":9'), '{"format":1,"ed']);
  });

  it('leaves a newer document alone until the user agrees, and then backs it up', async () => {
    const newer = '{"format":2}';
    const { storage, store, act, find, text } = await open(view, { storage: storageWith(newer) });
    await act(() => store.updateWidget(2, { x: 9 }));
    expect([text('[role=alert]'), storage.saves]).toEqual([jasmine.stringContaining('newer version'), []]);
    await act(() => find('[role=alert] button')!.click());
    expect([...storage.texts.values()]).toEqual([jasmine.stringContaining('"x":9'), newer]);
  });

  for (const broken of ['load', 'save'] as const) {
    it(`works while every ${broken} fails, says so, and loses nothing once it can save`, async () => {
      spyOn(console, 'error');
      const storage = storageWith(documentOf(MOVED));
      storage.broken = broken as FakeStorage['broken'];
      const { store, act, text, places } = await open(view, { storage });
      await act(() => store.updateWidget(2, { x: 9 }));
      expect([store.saveState(), text('[role=alert]')]).toEqual([
        'failed',
        jasmine.stringContaining('not saved'),
      ]);
      expect(places()).toContain('2 9,0 3×2');
      storage.broken = undefined;
      while (store.saveState() !== 'saved') await settled();
      await settled();
      expect(text('[role=alert]')).toBeUndefined();
      expect((await open(view, { storage })).places()).toEqual(['2 9,0 3×2', '1 6,1 3×2']);
    });
  }

  it('merges with what was saved elsewhere meanwhile', async () => {
    const { store, storage, act } = await open(view);
    storage.texts.set('test', documentOf(MOVED));
    await act(() => store.updateWidget(2, { x: 9 }));
    expect((await open(view, { storage })).places()).toEqual(['2 9,0 3×2', '1 6,1 3×2']);
  });

  it('meets no conflict with itself on a slow link, and stores the last state', async () => {
    const { store, storage, act } = await open(view);
    const resume = storage.pause();
    for (const y of [1, 2, 3]) await act(() => store.updateWidget(2, { y }));
    await act(resume);
    expect([storage.conflicts, storage.saves.length]).toEqual([0, 2]);
    expect((await open(view, { storage })).places()).toContain('2 3,3 3×2');
  });

  it('works where the browser refuses a BroadcastChannel', async () => {
    spyOn(window, 'BroadcastChannel').and.throwError('The operation is insecure.');
    const { store, storage, act } = await open(view, { storage: serverStorage() });
    await act(() => store.updateWidget(2, { x: 9 }));
    expect(storage.saves).toEqual(['test']);
  });

  it('does not say Saved beside an unsaved draft', async () => {
    const { store, act, text } = await open(view, { options: { editMode: 'toggle' } });
    await act(() => [store.edit(), store.updateWidget(2, { x: 9 })]);
    expect(text('ftui-save-status')).toBe('Unsaved changes');
    await act(() => store.save());
    expect(text('ftui-save-status')).toBe('Saved');
  });

  it('keeps scopes apart, whatever they contain', async () => {
    const storage = new FakeStorage();
    for (const [scope, id] of [
      ['a:b', 'c'],
      ['a', 'b:c'],
    ]) {
      const { store, act } = await open(view, {
        storage,
        options: { id },
        features: [withStorageScope(scope)],
      });
      await act(() => store.updateWidget(2, { y: 1 }));
    }
    expect(storage.saves).toEqual(['a%3ab:c', 'a:b%3ac']);
  });
});
