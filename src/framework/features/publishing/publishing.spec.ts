import { signal } from '@angular/core';
import { DashboardOptions } from '../../config/view-config';
import { Edit } from '../../document/edits';
import { DashboardStore } from '../../state/dashboard-store';
import { PublishOptions } from '../../state/extension';
import { FtuiFeature, withStorageScope, withWidgets } from '../../state/features';
import { documentOf, FakeStorage } from '../../storage/storage.fixture';
import { layoutOf, made, open, Probe, probe, settled } from '../../view/dashboard.fixture';
import { withKiosk } from '../kiosk/with-kiosk';
import { PublishingOptions, withPublishing } from './with-publishing';

const VIEW = [layoutOf('a', probe('p'), probe('q')), layoutOf('b')];

/** A team's storage that pushes its changes. */
class TeamStorage extends FakeStorage {
  readonly watchers = new Set<() => void>();
  watch(_: string, changed: () => void) {
    this.watchers.add(changed);
    return () => void this.watchers.delete(changed);
  }
}

describe('withPublishing', () => {
  let team: TeamStorage;
  const forget = () =>
    Object.keys(localStorage).forEach(
      (key) => key.startsWith('ftui-published') && localStorage.removeItem(key),
    );
  beforeEach(() => ((team = new TeamStorage()), forget()));
  afterAll(forget);
  const as = (
    storage: FakeStorage,
    more: Partial<PublishingOptions> = {},
    options: DashboardOptions = {},
    features: FtuiFeature[] = [],
  ) =>
    open(VIEW, {
      storage,
      options,
      features: [
        withWidgets({ t: { component: Probe } }),
        withPublishing({ storage: team, canPublish: true, ...more } as PublishingOptions),
        ...features,
      ],
    });
  const publish = async (edit: (store: DashboardStore) => unknown, options?: PublishOptions) => {
    const lead = await as(new FakeStorage());
    await lead.act(() => edit(lead.store));
    await lead.store.publish(options);
    await settled();
    return lead;
  };
  const titles = ({ store }: { store: DashboardStore }) =>
    store.widgets().map(({ id, title }) => title ?? id);

  it("lies under a user's own edits, is where Reset goes, and is not limited by the user's allow", async () => {
    const mine = new FakeStorage();
    let user = await as(mine);
    await user.act(() => user.store.updateWidget('p', { title: 'Mine' }));
    const lead = await publish((store) => [
      store.updateWidget('p', { title: 'Ours' }),
      store.updateWidget('q', { title: 'Q' }),
      store.addWidget({ id: 'n', type: 't' }),
    ]);
    expect([
      JSON.parse(lead.store.export()).edits,
      lead.store.canUndo(),
      made.filter(({ destroyed }) => !destroyed).length,
    ]).toEqual([[], false, 3]);
    user = await as(mine);
    expect(titles(user)).toEqual(['Mine', 'Q', 'n']);
    await user.act(() => user.store.reset());
    expect(titles(user)).toEqual(['Ours', 'Q', 'n']);
    expect(titles(await as(mine, {}, { allow: { rename: false, addWidgets: false } }))).toEqual([
      'Ours',
      'Q',
      'n',
    ]);
  });

  it('leaves out what a widget stored, also in a copy or another layout, unless that is chosen', async () => {
    const lead = await as(new FakeStorage());
    await lead.act(() =>
      made.forEach((widget) => widget.setWidgetConfig({ params: { text: `secret ${widget.config.id}` } })),
    );
    await lead.act(() => [lead.store.duplicateWidget('p'), lead.store.moveToLayout('p', 'b')]);
    await lead.store.publish({ widgetData: [{ layout: 'a', id: 'q' }] });
    const personal = (JSON.parse(lead.store.export()).edits as Edit[]).map(({ layout, widget, value }) => [
      layout,
      widget,
      value,
    ]);
    expect(team.texts.get('test')!.match(/secret \w/g)).toEqual(['secret q']);
    expect<unknown>(personal).toEqual([
      ['a', jasmine.stringMatching(/^copy-/), 'secret p'],
      ['b', 'p', 'secret p'],
    ]);
  });

  it("keeps the publisher's note in a published widget, however much is taken back later", async () => {
    const storage = new FakeStorage();
    const lead = await as(storage);
    await lead.act(() => lead.store.addWidget({ id: 'n', type: 't' }));
    made.at(-1)!.setWidgetConfig({ params: { text: 'Mine' } });
    await lead.store.publish();
    await settled();
    await lead.act(() =>
      lead.store.updateWidget('p', {
        params: Object.fromEntries(Array.from({ length: 210 }, (_, key) => [key, 1])),
      }),
    );
    await lead.act(() => lead.store.reset());
    expect((await as(storage)).body('n')).toBe('Mine');
  });

  it('keeps 20 versions, under a key with the scope of the team and not of the user', async () => {
    const lead = await as(new FakeStorage(), { scope: () => 'north' }, {}, [withStorageScope('ann')]);
    for (let number = 1; number <= 22; number++) {
      lead.store.updateWidget('p', { title: `T${number}` });
      await lead.store.publish(`Note ${number}`);
    }
    const { versions } = JSON.parse(team.texts.get('north:test')!);
    expect([versions.length, versions[0].note, versions[19].number]).toEqual([20, 'Note 22', 3]);
  });

  it('rejects with the cause, and changes nothing, when it is refused, fails or has nothing', async () => {
    const canPublish = signal(false);
    const lead = await as(new FakeStorage(), { canPublish });
    expect(lead.find('[data-ftui-action=publish]')).toBeNull();
    await expectAsync(lead.store.publish()).toBeRejectedWithError(/canPublish is false/);
    canPublish.set(true);
    await expectAsync(lead.store.publish()).toBeRejectedWithError(/nothing to publish/);
    await lead.act(() => lead.store.updateWidget('p', { title: 'T' }));
    const before = lead.store.export();
    team.broken = 'save';
    await expectAsync(lead.store.publish()).toBeRejectedWithError('Full');
    expect([lead.store.export(), team.texts.size, lead.store.canUndo()]).toEqual([before, 0, true]);
  });

  it('falls back on the last copy, or on none, says so, and loses nothing of the user', async () => {
    spyOn(console, 'error');
    await publish((store) => [
      store.addWidget({ id: 'n', type: 't' }),
      store.addLayout({ segment: 'c', title: 'C' }),
    ]);
    const mine = new FakeStorage();
    let user = await as(mine);
    await user.act(() => [
      user.store.updateWidget('n', { title: 'Mine' }),
      user.store.moveToLayout('q', 'c'),
    ]);
    const [saved, good] = [mine.texts.get('test'), team.texts.get('test')!];
    team.texts.set('test', '{ cut off');
    user = await as(mine);
    expect([titles(user), user.text('[role=alert]')]).toEqual([
      ['p', 'Mine'],
      jasmine.stringContaining('last one seen'),
    ]);
    forget();
    team.broken = 'load';
    user = await as(mine);
    expect([titles(user), user.text('[role=alert]')]).toEqual([
      ['p', 'q'],
      jasmine.stringContaining('parts may be missing'),
    ]);
    team.broken = undefined;
    team.texts.set('test', good);
    await user.act(() => user.find('[role=alert] button')!.click());
    expect([titles(user), user.find('[role=alert]'), mine.texts.get('test')]).toEqual([
      ['p', 'Mine'],
      null,
      saved,
    ]);
  });

  it('takes a pushed version, and a pushed edit, only once no edit is unsaved', async () => {
    await publish((store) => store.updateWidget('q', { title: 'New' }));
    const [text, mine] = [team.texts.get('test')!, new (class extends TeamStorage {})()];
    team.texts.clear();
    const user = await as(mine, {}, { editMode: 'toggle' });
    await user.act(() => [user.store.edit(), user.store.updateWidget('p', { color: 'info' })]);
    team.texts.set('test', text);
    mine.texts.set('test', documentOf({ widget: 'p', field: 'title', value: 'Elsewhere' }));
    await user.act(() => [...team.watchers, ...mine.watchers].forEach((changed) => changed()));
    expect(titles(user)).toEqual(['p', 'q']);
    await user.act(() => user.store.save());
    expect(titles(user)).toEqual(['Elsewhere', 'New']);
    user.ref.destroy();
    expect([team.watchers.size, mine.watchers.size]).toEqual([0, 0]);
  });

  it('names a bad option', () => {
    expect(() => withPublishing({} as never)).toThrowError(/withPublishing\(\)\.url is missing/);
    expect(() => withPublishing({ url: '/p', pollSeconds: 0 })).toThrowError(/pollSeconds is 0/);
    expect(() => withKiosk({ seconds: NaN })).toThrowError(/seconds is NaN/);
  });
});
