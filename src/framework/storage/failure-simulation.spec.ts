import fc from 'fast-check';
import { mergeEdits, NO_EDITS } from '../document/edits';
import { PublishedDocument } from '../features/publishing/published-document';
import { MAX_VERSIONS, readVersions, Version } from '../features/publishing/versions';
import { FailureKind, isTransient, kindOf } from './failure';
import { storageOver, useFakeTime } from './http.fixture';
import { marksIn, ModelBrowser, ModelTab, urlOf, writeMark } from './model-browser.fixture';
import { Fault, ModelSite, NOTHING_SAVED } from './model-site.fixture';
import { anyNetwork } from './network.fixture';
import { SavedDocument } from './saved-document';
import { Playable, playStories } from './story.fixture';

const TRUE_CAUSES: Record<Fault, FailureKind> = {
  offline: 'offline',
  down: 'busy',
  signedOut: 'denied',
  signInPage: 'htmlAnswer',
  signInRedirect: 'signInNeeded',
  notFoundPage: 'htmlNotFound',
  gatewayJson: 'noEtag',
  savesRedirected: 'signInNeeded',
  savesTooLarge: 'tooLarge',
};
/** Two versions fit into a body, and three do not. */
const MAX_BODY_LENGTH = 36_000;
const TEAM_EDITS = mergeEdits(NO_EDITS, [
  { layout: 'a', widget: '1', field: 'params.text', value: 'x'.repeat(13_000), stamp: 1, origin: 'user' },
]);

const anyAction = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.constantFrom(
      'edit',
      'edit',
      'edit',
      'reload',
      'focus',
      'poll',
      'publish',
      'teamPublishes',
      'wait',
    ),
  },
  { weight: 2, arbitrary: fc.record({ fault: fc.constantFrom(...(Object.keys(TRUE_CAUSES) as Fault[])) }) },
  { weight: 1, arbitrary: fc.constant({ fault: undefined }) },
  { weight: 1, arbitrary: fc.record({ local: fc.constantFrom('works', 'full', 'blocked') }) },
);
const anyCase = fc.record({
  /** Actions, each with the pause after it in half seconds. */
  script: fc.array(fc.tuple(anyAction, fc.nat(4)), { minLength: 8, maxLength: 24, size: 'max' }),
  network: fc.oneof(anyNetwork, fc.constant([])),
  site: fc.record({ nothingSaved: fc.constantFrom(...NOTHING_SAVED), hidesRefusal: fc.boolean() }),
  browser: fc.record({ refusesChannels: fc.boolean(), hasWorker: fc.boolean() }),
});

type Case = typeof anyCase extends fc.Arbitrary<infer T> ? T : never;
type Action = Case['script'][number][0];
type Pass = ReturnType<typeof useFakeTime>;

function assert(isTrue: unknown, message: string): void {
  if (!isTrue) throw new Error(message);
}

/** One page load: a tab with its two documents, and the most that it has shown so far. */
class Visit {
  readonly personal: SavedDocument;
  readonly published: PublishedDocument;
  private shownMarks: string[] = [];
  private shownVersion = 0;

  constructor(readonly tab: ModelTab) {
    this.personal = tab.shown!.document;
    this.published = new PublishedDocument(tab.storageAt('/published'), 'k', () => tab.window.localStorage);
    void this.published.check();
  }

  get version(): number {
    return this.published.versions()?.[0]?.number ?? 0;
  }

  assertLayoutStays(): void {
    const marks = marksIn(this.personal);
    assert(
      this.shownMarks.every((mark) => marks.includes(mark)),
      'An edit has gone from the screen.',
    );
    assert(this.version >= this.shownVersion, `Version ${this.shownVersion} has gone from the screen.`);
    this.shownMarks = marks;
    this.shownVersion = this.version;
  }
}

/** Ann works in one tab while faults come and go. A colleague publishes from elsewhere. */
class Story implements Playable {
  private readonly script: Case['script'];
  private readonly site: ModelSite;
  private readonly browser: ModelBrowser;
  private readonly marks: string[] = [];
  private visit: Visit;
  private keptVersion = 0;
  /** Whether the tab has had a document from the server, and so can tell a gateway's 404 from "nothing is saved". */
  private hasSeenDocument = false;

  constructor(
    { script, network, site, browser }: Case,
    private readonly pass: Pass,
  ) {
    this.script = script;
    this.site = new ModelSite([...network], { ...site, maxBodyLength: MAX_BODY_LENGTH });
    this.browser = new ModelBrowser(this.site, browser);
    this.visit = new Visit(new ModelTab(this.browser));
  }

  async play(): Promise<void> {
    for (const [action, pause] of this.script) {
      await this.act(action);
      await this.wait(pause * 500, 500);
    }
    await this.recover();
  }

  /** Once the faults are over, coming back to the window mends everything, and publishing works. */
  private async recover(): Promise<void> {
    this.site.fault = undefined;
    this.browser.localStorageState = 'works';
    await this.letRequestsEnd();
    const { tab, personal, published } = this.visit;
    tab.fire('focus');
    void published.check();
    await this.wait(6000, 500);
    assert(personal.state() === 'saved' && !personal.errorLabel(), `${personal.errorLabel()} is final.`);
    assert(!published.unreachable(), `${published.cause()} is final.`);
    assert(
      this.visit.version === (this.teamVersions()[0]?.number ?? 0),
      'The newest version has not arrived.',
    );
    assert(!tab.fire('beforeunload'), 'Closing asks although everything is saved.');
    await this.assertPublishingWorks();
    this.reload();
    await this.wait(4000, 500);
    const lost = this.marks.filter((mark) => !this.savedText().includes(mark));
    assert(!lost.length, `${lost} was closed away unasked.`);
  }

  end(): void {
    this.visit.tab.close();
  }

  private async act(action: Action): Promise<void> {
    if (action === 'edit') this.edit();
    else if (action === 'reload') this.reload();
    else if (action === 'focus') this.visit.tab.fire('focus');
    else if (action === 'poll') this.poll();
    else if (action === 'publish') this.visit.published.add('', () => TEAM_EDITS).catch(() => undefined);
    else if (action === 'teamPublishes') await this.publishElsewhere();
    else if (action === 'wait') await this.assertCauseIsNamed();
    else if ('fault' in action) this.site.fault = action.fault;
    else this.browser.localStorageState = action.local;
  }

  private edit(): void {
    if (this.visit.personal.state() === 'loading') return;
    const mark = `mark_${this.marks.length}_`;
    this.marks.push(mark);
    writeMark(this.visit.personal, mark);
  }

  private poll(): void {
    this.visit.personal.poll(() => true);
    void this.visit.published.check();
  }

  /** A user who is asked stays on the page. */
  private reload(): void {
    const { tab } = this.visit;
    if (tab.fire('beforeunload')) {
      assert(
        this.browser.localStorageState !== 'works',
        'Closing asks although localStorage keeps the edits.',
      );
      return;
    }
    tab.close();
    this.visit = new Visit(new ModelTab(this.browser, tab.sessionStorage));
  }

  private async publishElsewhere(): Promise<void> {
    const server = this.site.documentAt('/published/k', null);
    const storage = storageOver((request, reply) =>
      reply((request.body?.length ?? 0) > MAX_BODY_LENGTH ? { status: 413 } : server.respond(request)),
    );
    await new PublishedDocument(storage, 'k', () => undefined as never).add('', () => TEAM_EDITS);
  }

  /** While a fault lasts, the user learns its cause, both when the tab loads and when it saves. */
  private async assertCauseIsNamed(): Promise<void> {
    const { fault } = this.site;
    if (!fault) return;
    const { personal, published } = this.visit;
    const cause = TRUE_CAUSES[fault];
    await this.letRequestsEnd();
    this.poll();
    await this.wait(4000, 500);
    if (!fault.startsWith('saves')) {
      const isPlausible = fault === 'notFoundPage' && !this.visit.version;
      const named = published.unreachable() && kindOf(published.cause());
      assert(named === cause || isPlausible, `The team's layout gives ${named} for ${fault}.`);
      assert(
        personal.state() !== 'saved' || (fault === 'notFoundPage' && !this.hasSeenDocument),
        `${fault} is silent.`,
      );
    }
    this.edit();
    await this.wait(40_000, 4000);
    const label = personal.errorLabel();
    const isKept = this.browser.localStorageState === 'works';
    const [saveLabel, loadLabel] =
      cause === 'busy' ? ['saveBusy', 'loadBusy'] : ['saveFailed', 'loadOffline'];
    const transientLabel = personal.loaded() ? (isKept ? undefined : saveLabel) : loadLabel;
    assert(label === (isTransient(cause) ? transientLabel : cause), `The alert is ${label} for ${fault}.`);
    assert(
      personal.state() === (cause === 'offline' ? 'offline' : 'failed'),
      `The state is wrong for ${fault}.`,
    );
    this.site.isSteady = false;
  }

  private async assertPublishingWorks(): Promise<void> {
    const { published } = this.visit;
    const wantedCount = Math.min(this.teamVersions().length + 1, MAX_VERSIONS);
    const outcome = published.add('last', () => TEAM_EDITS).catch((error) => error);
    await this.wait(8000, 500);
    const versions = this.teamVersions();
    assert(versions[0]?.note === 'last', `Publishing has failed: ${await Promise.race([outcome, 'no end'])}`);
    assert(versions.length === Math.min(wantedCount, 2), 'More versions were dropped than needed.');
    assert(
      published.keptCount() === (wantedCount > 2 ? 2 : undefined),
      'The publisher is told the wrong thing.',
    );
  }

  /** Ends the random fates of requests, and waits until a request that hangs has timed out. */
  private async letRequestsEnd(): Promise<void> {
    this.site.isSteady = true;
    await this.wait(32_000, 8000);
    await this.wait(10_000, 500);
  }

  private async wait(ms: number, step: number): Promise<void> {
    await this.pass(ms, step);
    const { visit, browser } = this;
    visit.assertLayoutStays();
    this.hasSeenDocument ||= visit.personal.state() === 'saved' && marksIn(visit.personal).length > 0;
    const keptVersion = versionsIn(browser.items.get(visit.published.localCopyKey))[0]?.number ?? 0;
    // While localStorage is blocked, the tab cannot know that it has a copy.
    if (browser.localStorageState === 'works')
      assert(keptVersion >= this.keptVersion, 'The kept copy has gone.');
    this.keptVersion = keptVersion;
  }

  private savedText(): string {
    return this.site.documentAt(urlOf('ann'), 'ann').text ?? '';
  }

  private teamVersions(): Version[] {
    return versionsIn(this.site.documentAt('/published/k', null).text);
  }
}

function versionsIn(text: string | undefined): Version[] {
  return text ? (readVersions(text) as Version[]) : [];
}

describe('a user whose server, network and browser fail', () => {
  const pass = useFakeTime();

  it('learns the cause, keeps the last good layout, is asked before losing work, and recovers', async () => {
    await expectAsync(playStories(anyCase, (generated) => new Story(generated, pass))).toBeResolved();
  }, 1_800_000);
});
