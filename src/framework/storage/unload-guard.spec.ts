import { STORAGE } from '../state/features';
import { layoutOf, open, probe } from '../view/dashboard.fixture';
import { BrowserStorage } from './browser-storage';
import { asksBeforeClosing, FakeStorage } from './storage.fixture';

const VIEW = [layoutOf('a', probe(1))];
const providers = [{ provide: STORAGE, useClass: BrowserStorage }];

describe('closing the tab', () => {
  beforeEach(() => spyOn(console, 'error'));
  afterEach(() => localStorage.removeItem('ftui:test'));

  for (const [state, method] of [
    ['blocked', 'getItem'],
    ['full', 'setItem'],
  ] as const) {
    it(`asks while localStorage is ${state} and an edit is unsaved, also once the dashboard is gone`, async () => {
      const broken = spyOn(Storage.prototype, method).and.throwError(state);
      const { store, act, ref } = await open(VIEW, { providers });
      expect(asksBeforeClosing()).toBeFalse();
      await act(() => store.updateWidget(1, { title: 'Mine' }));
      await act(() => ref.destroy());
      expect(asksBeforeClosing()).toBeTrue();
      broken.and.callThrough();
      await act(() => dispatchEvent(new Event('focus')));
      expect([asksBeforeClosing(), localStorage.getItem('ftui:test')]).toEqual([
        false,
        jasmine.stringContaining('Mine'),
      ]);
    });
  }

  it('does not ask right after an edit that localStorage is about to take', async () => {
    const { store } = await open(VIEW, { providers });
    store.updateWidget(1, { title: 'Mine' });
    expect(asksBeforeClosing()).toBeFalse();
    await new Promise(requestAnimationFrame);
  });

  it('asks while a document from a newer release is in the way of an edit', async () => {
    const storage = new FakeStorage();
    storage.texts.set('test', '{"format":2}');
    const { store, act } = await open(VIEW, { storage });
    await act(() => store.updateWidget(1, { title: 'Mine' }));
    expect(asksBeforeClosing()).toBeTrue();
  });
});
