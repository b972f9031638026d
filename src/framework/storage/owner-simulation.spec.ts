import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { NO_EDITS } from '../document/edits';
import { PublishedDocument } from '../features/publishing/published-document';
import { useFakeTime } from './http.fixture';
import { marksIn, ModelBrowser, ModelTab, urlOf, writeMark } from './model-browser.fixture';
import { ModelSite, Sent } from './model-site.fixture';
import { anyNetwork } from './network.fixture';
import { Playable, playStories } from './story.fixture';

const USERS = ['ann', 'bob', null];

const anyTab = fc.nat(1);
const anyAction = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({ tab: anyTab, kind: fc.constantFrom('edit', 'edit', 'edit', 'publish') }),
  },
  {
    weight: 3,
    arbitrary: fc.record({ tab: anyTab, kind: fc.constantFrom('reload', 'focus', 'pagehide', 'navigate') }),
  },
  { weight: 3, arbitrary: fc.record({ user: fc.constantFrom(...USERS), storesOnDestroy: fc.boolean() }) },
  {
    weight: 1,
    arbitrary: fc.record({
      fault: fc.constantFrom(undefined, undefined, 'offline', 'down', 'signInRedirect'),
    }),
  },
  { weight: 1, arbitrary: fc.record({ local: fc.constantFrom('works', 'works', 'full', 'blocked') }) },
);
const anyCase = fc.record({
  /** Actions, each with the pause after it in tenths of a second. After no pause, no effect has run yet. */
  script: fc.array(fc.tuple(anyAction, fc.constantFrom(0, 0, 1, 1, 3, 5, 12)), {
    minLength: 8,
    maxLength: 30,
    size: 'max',
  }),
  network: anyNetwork,
  options: fc.record({
    hasOwnStorage: fc.boolean(),
    tokenMs: fc.constantFrom(0, 250),
    refusesChannels: fc.boolean(),
  }),
});

type Case = typeof anyCase extends fc.Arbitrary<infer T> ? T : never;
type Action = Case['script'][number][0];
type Pass = ReturnType<typeof useFakeTime>;

interface Mark {
  readonly name: string;
  readonly user: string | null;
  readonly tab: ModelTab;
}

/** Three users take turns in one browser with two tabs. */
class Story implements Playable {
  private readonly script: Case['script'];
  private readonly site: ModelSite;
  private readonly browser: ModelBrowser;
  private readonly tabs: ModelTab[];
  private readonly marks: Mark[] = [];
  private published: PublishedDocument[] = [];
  private storesOnDestroy = false;

  constructor(
    { script, network, options }: Case,
    private readonly pass: Pass,
  ) {
    this.script = script;
    this.site = new ModelSite([...network]);
    this.browser = new ModelBrowser(this.site, options);
    this.tabs = [new ModelTab(this.browser), new ModelTab(this.browser)];
  }

  async play(): Promise<void> {
    for (const [action, pause] of this.script) {
      await this.act(action);
      // Promises settle before the effects run.
      await this.pass(0);
      if (!pause) continue;
      this.runEffects();
      await this.pass(pause * 100);
      this.assertNothingLeaked();
    }
    await this.bringEveryoneBack();
  }

  /** With all faults over, each user comes back, and must find all their edits on the server. */
  private async bringEveryoneBack(): Promise<void> {
    Object.assign(this.site, { fault: undefined, isSteady: true });
    this.browser.localStorageState = 'works';
    this.storesOnDestroy = false;
    for (const user of USERS) {
      this.browser.user.set(user);
      this.runEffects();
      const own = this.marks.filter((mark) => mark.user === user);
      // A tab that is still open needs no dashboard for that. What closed tabs have left is sent when the view opens.
      await this.waitUntilSaved(own.filter(({ tab }) => this.tabs.includes(tab)));
      const tab = new ModelTab(this.browser);
      await this.waitUntilSaved(own).finally(() => tab.close());
      this.assertNothingLeaked();
    }
  }

  end(): void {
    this.tabs.forEach((tab) => tab.close());
  }

  private async act(action: Action): Promise<void> {
    if ('fault' in action) {
      this.site.fault = action.fault;
    } else if ('local' in action) {
      this.browser.localStorageState = action.local;
    } else if ('user' in action) {
      this.browser.user.set(action.user);
      this.storesOnDestroy = action.storesOnDestroy;
    } else {
      const tab = this.tabs[action.tab];
      if (action.kind === 'edit') this.edit(tab);
      else if (action.kind === 'publish') this.publish(tab);
      else if (action.kind === 'reload') await this.reload(action.tab);
      else if (action.kind !== 'navigate') tab.fire(action.kind);
      else if (tab.shown) tab.leaveDashboard();
      else tab.showDashboard();
    }
  }

  private edit(tab: ModelTab, shown = tab.shown): void {
    if (!shown || shown.document.state() === 'loading') return;
    const name = `by_${shown.user}_${this.marks.length}_`;
    this.marks.push({ name, user: shown.user, tab });
    writeMark(shown.document, name);
  }

  private publish(tab: ModelTab): void {
    const getLocalStorage = () => tab.window.localStorage;
    const document = new PublishedDocument(
      tab.storageAt('/published'),
      'k',
      getLocalStorage,
      tab.scope.createOwner(),
    );
    this.published.push(document);
    document.add(`${this.browser.user()}`, () => NO_EDITS).catch(() => undefined);
  }

  /** A user who is asked stays on the page. */
  private async reload(index: number): Promise<void> {
    const tab = this.tabs[index];
    if (tab.fire('beforeunload')) return;
    tab.fire('pagehide');
    await this.pass(0);
    tab.close();
    this.tabs[index] = new ModelTab(this.browser, tab.sessionStorage);
  }

  /** Runs the library's effect, and does what a dashboard's effects do. */
  private runEffects(): void {
    TestBed.tick();
    this.published.forEach(({ owner }) => owner?.cancelRequestsIfAway());
    for (const tab of this.tabs) {
      const { shown } = tab;
      if (!shown || shown.user === this.browser.user()) continue;
      tab.showDashboard();
      if (this.storesOnDestroy) this.edit(tab, shown);
    }
  }

  private async waitUntilSaved(marks: Mark[]): Promise<void> {
    const unsaved = () =>
      marks.filter(({ name, user }) => !this.site.documentAt(urlOf(user), user).text?.includes(name));
    for (let second = 0; second < 120 && unsaved().length; second++) await this.pass(1000, 1000);
    if (unsaved().length) throw new Error(`${unsaved()[0].name} has not reached its owner's document.`);
  }

  private assertNothingLeaked(): void {
    for (const sent of this.site.sent.splice(0)) {
      if (!isOwnRequest(sent))
        throw new Error(`${sent.user} sent ${sent.request.method} ${sent.request.url} ${sent.request.body}`);
    }
    for (const { shown } of this.tabs) {
      const foreign = shown && marksIn(shown.document).find((name) => !name.startsWith(`by_${shown.user}_`));
      if (foreign) throw new Error(`${shown.user} sees ${foreign}.`);
    }
  }
}

function isOwnRequest({ user, request: { url, body } }: Sent): boolean {
  if (url.startsWith('/published/')) return !body || JSON.parse(body).versions[0].note === `${user}`;
  return url === urlOf(user) && (body?.match(/by_[a-z]+/g) ?? []).every((start) => start === `by_${user}`);
}

describe('users who take turns in one browser', () => {
  const pass = useFakeTime();

  it('have each edit sent only as the user who made it, and sent once that user is back', async () => {
    await expectAsync(playStories(anyCase, (generated) => new Story(generated, pass))).toBeResolved();
  }, 1_800_000);
});
