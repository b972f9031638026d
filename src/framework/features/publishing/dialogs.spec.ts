import { DashboardStore } from '../../state/dashboard-store';
import { withWidgets } from '../../state/features';
import { FakeStorage } from '../../storage/storage.fixture';
import { layoutOf, made, open, Probe, probe, settled } from '../../view/dashboard.fixture';
import { withPublishing } from './with-publishing';

const VIEW = [layoutOf('a', probe('p'), probe('q')), layoutOf('b')];

describe("the publisher's dialogs", () => {
  let team: FakeStorage;
  beforeEach(() => void (team = new FakeStorage()));
  afterEach(() => {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith('ftui-published')) localStorage.removeItem(key);
    }
  });
  const start = () =>
    open(VIEW, {
      features: [
        withWidgets({ t: { component: Probe, name: 'Notes' } }),
        withPublishing({ storage: team, canPublish: true }),
      ],
    });
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const lines = () => all('ftui-dialog .rows label').map((label) => label.textContent!.trim());
  const click = async (selector: string, text = '') => {
    all(selector)
      .find((element) => element.textContent!.includes(text))!
      .click();
    await settled();
  };
  const names = ({ store }: { store: DashboardStore }) => store.widgets().map(({ id, title }) => title ?? id);

  it('publishes what is ticked, while the rest stays with the publisher and is offered again', async () => {
    const lead = await start();
    const { store } = lead;
    await lead.act(() => [
      store.updateWidget('p', { title: '<b>Ours</b>' }),
      store.updateWidget('q', { title: 'Mine' }),
      store.addLayout({ segment: 'c', title: 'Reports' }),
      store.addWidget({ id: 'n', type: 't' }, 'c'),
    ]);
    await click('[data-ftui-action=publish]');
    expect(lines()).toEqual([
      'Probe p: renamed to <b>Ours</b>',
      'Probe q: renamed to Mine',
      'Tab Reports: added',
      'Notes: added',
    ]);
    await click('ftui-dialog label', 'Mine');
    await click('ftui-dialog label', 'Notes: added');
    await click('ftui-dialog [type=submit]');
    expect(names(lead)).toEqual(['<b>Ours</b>', 'Mine']);
    expect(all('.ftui-mark').map((mark) => mark.parentElement)).toEqual([lead.frame('q')]);
    await click('[data-ftui-action=publish]');
    expect(lines()).toEqual(['Probe q: renamed to Mine', 'Notes: added']);

    const member = await start();
    expect([names(member), member.store.layouts().length]).toEqual([['<b>Ours</b>', 'q'], 3]);
  });

  it('offers no data of a widget that is left out, and cannot publish nothing', async () => {
    const lead = await start();
    await lead.act(() => lead.store.addWidget({ id: 'n', type: 't' }));
    await lead.act(() => made.at(-1)!.setWidgetConfig({ params: { text: 'Secret' } }));
    await click('[data-ftui-action=publish]');
    await click('ftui-dialog label', 'Secret');
    await click('ftui-dialog label', 'Notes: added');
    expect(all('ftui-dialog')[0].textContent).not.toContain('Secret');
    expect(all('ftui-dialog [type=submit]:disabled').length).toBe(1);
  });

  it('numbers tabs and widgets that share a name, in both lists', async () => {
    const lead = await start();
    const { store } = lead;
    for (const id of ['m', 'n']) {
      await lead.act(() => store.addWidget({ id, type: 't' }));
      await lead.act(() => made.at(-1)!.setWidgetConfig({ params: { text: 'Same' } }));
    }
    await lead.act(() => store.addWidget({ type: 't', name: 'Notes (2)' }));
    await lead.act(() => store.renameLayout('a', 'Main'));
    await lead.act(() => store.duplicateLayout('a'));
    await click('[data-ftui-action=publish]');
    const texts = (selector: string) => all(selector).map((element) => element.textContent!.trim());
    expect(texts('ftui-change-heading .fw-semibold')).toEqual(['All changes', 'Main (1)', 'Main (2)']);
    expect(lines().slice(1)).toEqual([
      'Notes (1): added',
      'Notes (3): added',
      'Notes (2): added',
      'Tab Main (2): added as a copy',
    ]);
    expect(texts('ftui-dialog span.text-truncate > :first-child')).toEqual([
      'Notes (1) · Main (1)',
      'Notes (3) · Main (1)',
      'Notes (1) · Main (2)',
      'Notes (3) · Main (2)',
    ]);
  });

  it('folds a long list, and unticks all of it with the checkbox of its tab', async () => {
    const lead = await start();
    await lead.act(() => Array.from({ length: 30 }, () => lead.store.addWidget({ type: 't' }, 'b')));
    await click('[data-ftui-action=publish]');
    await click('ftui-dialog label', '30 of 30');
    expect(lines().length).toBe(6);
    await click('ftui-dialog button', 'Show 24 more');
    expect([lines().length, all('ftui-dialog input:checked').length]).toEqual([30, 0]);
    expect(document.activeElement).toBe(all('ftui-dialog .rows input')[6]);
  });

  it("names the team's layout in a widget's menu", async () => {
    const lead = await start();
    await lead.act(() => lead.store.updateWidget('p', { title: 'Ours' }));
    await lead.store.publish();
    await lead.act(() => lead.store.updateWidget('p', { title: 'Mine' }));
    await click('[data-ftui-widget=p] [data-ftui-action=menu]');
    await click('[role=menuitem]', 'Reset to the team’s layout');
    expect(names(lead)).toEqual(['Ours', 'q']);
  });

  it('previews the declared view, and restores it as a version with no edits', async () => {
    const lead = await start();
    await lead.act(() => lead.store.updateWidget('p', { title: 'Ours' }));
    await lead.store.publish();
    await lead.act(() => lead.store.updateWidget('q', { title: 'Mine' }));
    await click('[data-ftui-action=versions]');
    await click('ftui-dialog [aria-label="Default layout"] button');
    expect([names(lead), lead.text('ftui-publishing-bar')]).toEqual([
      ['p', 'q'],
      jasmine.stringContaining('This is the default layout'),
    ]);
    await click('ftui-publishing-bar button', 'Restore for everyone');
    const { edits, versions } = JSON.parse(team.texts.get('test')!);
    expect([names(lead), edits, versions.length]).toEqual([['p', 'Mine'], [], 2]);
    expect(versions[0]).toEqual(
      jasmine.objectContaining({ number: 2, note: 'The default layout was restored.' }),
    );
  });
});
