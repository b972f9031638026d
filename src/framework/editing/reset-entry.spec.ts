import { Confirmation, DashboardOptions } from '../config/view-config';
import { withWidgets } from '../state/features';
import { FakeStorage } from '../storage/storage.fixture';
import { layoutOf, made, open, Probe, probe } from '../view/dashboard.fixture';

const VIEW = [layoutOf('a', probe('p'), probe('q')), layoutOf('b')];

describe('resetting one widget', () => {
  async function start(options: DashboardOptions = {}, storage = new FakeStorage()) {
    const dashboard = await open(VIEW, {
      options,
      storage,
      features: [withWidgets({ t: { component: Probe } })],
    });
    const { frame, act } = dashboard;
    const markOf = (id: string) =>
      frame(id)?.querySelector(':scope > .ftui-mark')?.getAttribute('aria-label');
    const entryOf = async (id: string) => {
      await act(() => frame(id)!.querySelector<HTMLElement>('[data-ftui-action=menu]')!.click());
      return document.querySelector<HTMLElement>('[data-ftui-action=reset-widget]');
    };
    const choose = async (id: string) => {
      const entry = await entryOf(id);
      await act(() => entry!.click());
    };
    return { ...dashboard, markOf, entryOf, choose };
  }

  it('is one undo step, and keeps what the widget stored', async () => {
    const { store, act } = await start();
    made[0].setWidgetConfig({ params: { text: 'Note' } });
    await act(() => store.updateWidget('p', { title: 'T', y: 4 }));
    await act(() => store.updateWidget('p', { color: 'info' }));
    const changed = store.widgets();
    await act(() => store.resetWidget('p'));
    expect(store.widgets()[0]).toEqual(
      jasmine.objectContaining({ id: 'p', y: 0, title: undefined, color: undefined }),
    );
    expect(store.widgets()[0].params).toEqual({ text: 'Note' });
    await act(() => store.undo());
    expect(store.widgets()).toEqual(changed);
  });

  it('marks what the user has changed or added, and offers the entry only for the former', async () => {
    const { store, act, markOf, entryOf } = await start();
    made[1].setWidgetConfig({ params: { text: 'Note' } });
    await act(() => [
      store.updateWidget('p', { title: 'T' }),
      store.addWidget({ id: 'n', type: 't' }),
      store.addWidget({ id: 'byCode', component: Probe, size: 'small' }),
    ]);
    expect(['p', 'q', 'n', 'byCode'].map(markOf)).toEqual([
      'Changed by you',
      undefined,
      'Added by you',
      undefined,
    ]);
    expect(await entryOf('n')).toBeNull();
    expect((await entryOf('p'))?.textContent?.trim()).toBe('Reset to the default');
  });

  it('shows marks only while editing, and is dropped with a draft', async () => {
    const { store, act, markOf, choose } = await start({ editMode: 'toggle' });
    await act(() => store.updateWidget('p', { title: 'T' }));
    expect(markOf('p')).toBeUndefined();
    await act(() => store.edit());
    await choose('p');
    expect([markOf('p'), store.dirty()]).toEqual([undefined, true]);
    await act(() => store.cancel());
    expect([markOf('p'), store.widgets()[0].title]).toEqual([undefined, 'T']);
  });

  it('sends a widget home with its newest note, says so, and can be undone', async () => {
    const { store, act, choose, text, body } = await start();
    await act(() => [store.moveToLayout('p', 'b'), store.showLayout('b')]);
    await act(() => made.at(-1)!.setWidgetConfig({ params: { text: 'Note' } }));
    await choose('p');
    expect([store.widgets(), text('ftui-notices')]).toEqual([[], jasmine.stringContaining('is back in A')]);
    await act(() => store.showLayout('a'));
    expect(body('p')).toBe('Note');
    await act(() => [store.undo(), store.showLayout('b')]);
    expect(body('p')).toBe('Note');
  });

  it('keeps what tells the widget from another with the same id', async () => {
    const { store, act } = await open([layoutOf('a', probe(1)), layoutOf('b', probe(1))]);
    await act(() => [store.updateWidget(1, { title: 'T' }), store.resetWidget(1)]);
    expect(JSON.parse(store.export()).edits).toEqual([jasmine.objectContaining({ field: 'identity' })]);
  });

  it('keeps a forbidden edit for when it is allowed again', async () => {
    const storage = new FakeStorage();
    const free = await start({}, storage);
    await free.act(() => free.store.updateWidget('p', { title: 'T', color: 'info' }));
    const limited = await start({ allow: { rename: false } }, storage);
    await limited.choose('p');
    expect(limited.markOf('p')).toBeUndefined();
    const { store } = await start({}, storage);
    expect(store.widgets()[0]).toEqual(jasmine.objectContaining({ title: 'T', color: undefined }));
  });

  it('asks `confirm` about that widget, even if it may not be hidden', async () => {
    const asked: Confirmation[] = [];
    const confirm = (request: Confirmation) => asked.push(request) > 1;
    const { store, act, choose } = await start({ confirm, allow: { hide: false } });
    await act(() => store.updateWidget('p', { title: 'T' }));
    await choose('p');
    expect([asked[0].action, asked[0].widgets[0].id, store.widgets()[0].title]).toEqual(['reset', 'p', 'T']);
    await choose('p');
    expect(store.widgets()[0].title).toBeUndefined();
  });
});
