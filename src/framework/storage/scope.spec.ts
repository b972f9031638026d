import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DashboardOptions, withPublishing, withStorageScope } from '../index';
import { layoutOf, made, mount, open, probe, settled } from '../view/dashboard.fixture';
import { SavedDocuments } from './saved-documents';
import { asksBeforeClosing, FakeStorage, serverStorage } from './storage.fixture';

const VIEW = [layoutOf('a', probe(1))];

describe('when the scope changes', () => {
  const user = signal<string | null>('ann');
  const features = [withStorageScope(() => user)];
  let storage: FakeStorage;
  const start = (options?: DashboardOptions) => open(VIEW, { storage, features, options });
  const become = (name: string | null) => {
    user.set(name);
    return settled();
  };

  beforeEach(() => {
    user.set('ann');
    storage = serverStorage();
    localStorage.clear();
  });
  afterEach(() => localStorage.clear());

  for (const next of ['bob', null]) {
    it(`to ${next}, an edit and a widget's last words wait until their owner is back`, async () => {
      const { store } = await start();
      store.updateWidget(1, { title: 'Hers' });
      await become(next);
      made[0].setWidgetConfig({ params: { text: 'Late' } });
      dispatchEvent(new Event('focus'));
      await settled();
      expect([storage.saves, store.widgets()[0].title, asksBeforeClosing()]).toEqual([[], undefined, false]);
      await become('ann');
      expect([storage.saves, storage.texts.get('ann:test')]).toEqual([
        ['ann:test'],
        jasmine.stringMatching(/Hers.*Late/),
      ]);
    });
  }

  it("the edits for an app's own storage wait through a reload, and then leave localStorage", async () => {
    (await start()).store.updateWidget(1, { title: 'Hers' });
    await become('bob');
    await start();
    expect(storage.saves).toEqual([]);
    await become('ann');
    expect([storage.texts.get('ann:test'), localStorage.length]).toEqual([
      jasmine.stringContaining('Hers'),
      0,
    ]);
  });

  it("the edits of a user who is present stay out of localStorage with an app's own storage", async () => {
    const { store, act } = await start();
    storage.pause();
    await act(() => store.updateWidget(1, { title: 'Hers' }));
    expect([localStorage.length, asksBeforeClosing()]).toEqual([0, true]);
  });

  it('waiting edits outlive an app that clears localStorage as it signs out', async () => {
    (await start()).store.updateWidget(1, { title: 'Hers' });
    await become(null);
    localStorage.clear();
    expect(asksBeforeClosing()).toBeFalse();
    user.set('ann');
    expect((await start()).store.widgets()[0].title).toBe('Hers');
  });

  it('waiting edits do not hold up a reload that saves first', async () => {
    (await start()).store.updateWidget(1, { title: 'Hers' });
    await become('bob');
    expect([await TestBed.inject(SavedDocuments).saveAll(), storage.saves]).toEqual([true, []]);
  });

  it('a save that ends after its owner has left is checked when they are back', async () => {
    const { store, act } = await start();
    const resume = storage.pause();
    await act(() => store.updateWidget(1, { title: 'Hers' }));
    user.set('bob');
    await act(resume);
    // The storage has sent it with Bob's sign-in, so Ann has no document.
    storage.texts.clear();
    await become('ann');
    expect(storage.texts.get('ann:test')).toContain('Hers');
  });

  it('a storage in the browser saves at once, since it needs no sign-in', async () => {
    storage = new FakeStorage();
    (await start()).store.updateWidget(1, { title: 'Hers' });
    await become('bob');
    expect(storage.saves).toEqual(['ann:test']);
  });

  it('a draft waits for its owner, and closing the tab asks meanwhile', async () => {
    const { store, act } = await start({ editMode: 'toggle' });
    await act(() => [store.edit(), store.updateWidget(1, { title: 'Draft' })]);
    await become('bob');
    expect([store.editing(), store.widgets()[0].title, asksBeforeClosing()]).toEqual([
      false,
      undefined,
      true,
    ]);
    await become('ann');
    expect([store.dirty(), store.widgets()[0].title, storage.saves]).toEqual([true, 'Draft', []]);
    await act(() => store.save());
    expect([storage.saves, asksBeforeClosing()]).toEqual([['ann:test'], false]);
  });

  it("a command that waits for Ann's state does not run on Bob's", async () => {
    const resume = storage.pause();
    const { store, ref, act } = mount(VIEW, { storage, features });
    ref.changeDetectorRef.detectChanges();
    store.updateWidget(1, { title: 'Hers' });
    user.set('bob');
    await act(resume);
    expect(storage.saves).toEqual([]);
    await become('ann');
    expect(storage.saves).toEqual(['ann:test']);
  });

  it('a command from before anyone was signed in runs for the first user', async () => {
    user.set(null);
    const { store, ref } = mount(VIEW, { storage, features });
    ref.changeDetectorRef.detectChanges();
    store.updateWidget(1, { title: 'Hers' });
    await become('ann');
    expect(storage.saves).toEqual(['ann:test']);
  });

  it("a command right after the change is the new user's", async () => {
    const { store } = await start();
    user.set('bob');
    store.updateWidget(1, { title: 'His' });
    await settled();
    await become('ann');
    expect(storage.saves).toEqual(['bob:test']);
  });

  it('a scope that throws while nobody is signed in holds the edits back too', async () => {
    const { store, ref, errors } = await open(VIEW, {
      storage,
      features: [withStorageScope(() => user()!.toLowerCase())],
    });
    store.updateWidget(1, { title: 'Hers' });
    ref.destroy();
    await become(null);
    expect([storage.saves, errors]).toEqual([[], []]);
    await become('ann');
    expect(storage.saves).toEqual(['ann:test']);
  });

  for (const changed of ['user', 'team']) {
    it(`for the ${changed}, a publish that is under way rejects, and the edits stay personal`, async () => {
      const team = signal('north');
      const published = serverStorage();
      const publishing = withPublishing({ storage: published, canPublish: true, scope: () => team });
      const { store, act } = await open(VIEW, { storage, features: [...features, publishing] });
      await act(() => store.updateWidget(1, { title: 'Hers' }));
      const resume = published.pause();
      const outcome = store.publish().catch((error: Error) => error.message);
      await settled();
      (changed === 'user' ? user : team).set('other');
      await act(resume);
      expect([await outcome, published.saves]).toEqual([jasmine.stringContaining('has changed'), []]);
      expect(storage.texts.get('ann:test')).toContain('Hers');
    });
  }
});
