import fc from 'fast-check';
import { Edit } from '../document/edits';
import { SEEDED } from '../geometry/geometry.fixture';
import { TIMEOUT_MS } from './http-requests';
import { fakeLocalStorage, FakeServer, openClient, useFakeTime } from './http.fixture';
import { anyNetwork, badLink } from './network.fixture';

declare const __karma__: { config: { simulations: number } };

const FIELDS = ['1', '2', '3'].flatMap((widget) =>
  ['title', 'params.a', 'params.b'].map((field) => [widget, field] as const),
);
const CLOCK_ERRORS = [0, 3_600_000, -86_400_000];

const anyClient = fc.nat(2);
const anyAction = fc.oneof(
  {
    weight: 6,
    // One edit in six, with a `resetRoll` of 0, resets its field.
    arbitrary: fc.record({ client: anyClient, edit: fc.constantFrom(...FIELDS), resetRoll: fc.nat(5) }),
  },
  { weight: 1, arbitrary: fc.record({ client: anyClient, event: fc.constantFrom('reload', 'focus') }) },
);
/** Actions, each with the pause after it in tenths of a second. */
const anyScript = fc.array(fc.tuple(anyAction, fc.nat(12)), { minLength: 10, maxLength: 40, size: 'max' });

type Generated<A> = A extends fc.Arbitrary<infer T> ? T : never;
type Script = Generated<typeof anyScript>;
type Deliveries = Generated<typeof anyNetwork>;
type Tab = ReturnType<typeof openTab>;

/** Opens a client that can reach neither the network nor localStorage once it is closed. */
function openTab(server: FakeServer, deliveries: Deliveries, local: Storage) {
  let isOpen = true;
  const link = badLink(server, deliveries, () => isOpen);
  const localWhileOpen = new Proxy(local, {
    get: (target, name) => (isOpen ? Reflect.get(target, name) : undefined),
  });
  const client = openClient(link, localWhileOpen);
  const close = () => {
    isOpen = false;
    client.document.stop();
  };
  return { ...client, close };
}

/** Whether all tabs show the same value for a field, and that value comes from one of the field's latest edits. */
function agreeOnLatest(tabs: Tab[], edits: Edit[], widget: string, field: string): boolean {
  const fieldEdits = edits.filter((edit) => edit.widget === widget && edit.field === field);
  const latestValues = fieldEdits
    .filter(({ stamp }) => fieldEdits.every((other) => other.stamp <= stamp))
    .map(({ value }) => value);
  const [first, ...others] = tabs.map((tab) => tab.get(widget, field));
  const isLatest = fieldEdits.length ? latestValues.includes(first) : first === undefined;
  return isLatest && others.every((value) => value === first);
}

describe('three clients with wrong clocks on a bad network', () => {
  const pass = useFakeTime();

  /** Plays the script, and returns the edits that were made. A reload replaces its tab in `tabs`. */
  async function play(script: Script, tabs: Tab[], openTabIn: (browser: number) => Tab): Promise<Edit[]> {
    const edits: Edit[] = [];
    for (const [action, pause] of script) {
      const tab = tabs[action.client];
      if ('edit' in action) {
        if (tab.document.state() === 'loading') continue;
        const value = action.resetRoll === 0 ? undefined : `edit ${edits.length}`;
        edits.push(tab.set(...action.edit, value, Date.now() + CLOCK_ERRORS[action.client]));
        if (tab.get(...action.edit) !== value) throw new Error('An edit did not show where it was made.');
      } else if (action.event === 'focus') {
        tab.document.refresh();
      } else {
        tab.close();
        tabs[action.client] = openTabIn(action.client);
      }
      await pass(pause * 100);
    }
    return edits;
  }

  async function saveAndRefresh(tabs: Tab[]): Promise<void> {
    const areAllSaved = () => tabs.every(({ document }) => document.state() === 'saved');
    await pass(6000, 1000);
    for (let second = 0; second < 120 && !areAllSaved(); second++) await pass(1000, 1000);
    tabs.forEach(({ document }) => document.refresh());
  }

  async function converges(script: Script, network: Deliveries): Promise<boolean> {
    const server = new FakeServer();
    const deliveries = [...network];
    const localStorages = CLOCK_ERRORS.map(() => fakeLocalStorage());
    const openTabIn = (browser: number) => openTab(server, deliveries, localStorages[browser]);
    const tabs = localStorages.map((_, browser) => openTabIn(browser));
    const edits = await play(script, tabs, openTabIn);

    // The network recovers.
    deliveries.length = 0;
    // A client whose refresh hangs has nothing to save, so its state does not tell that it waits for the timeout.
    await pass(TIMEOUT_MS, 1000);
    await saveAndRefresh(tabs);
    await saveAndRefresh(tabs);
    tabs.push(openTabIn(0));
    await pass(2000, 1000);
    tabs.forEach((tab) => tab.close());

    return FIELDS.every(([widget, field]) => agreeOnLatest(tabs, edits, widget, field));
  }

  it('converge, and lose no edit except to a later edit of the same field', async () => {
    const outcome = fc.assert(fc.asyncProperty(anyScript, anyNetwork, converges), {
      ...SEEDED,
      numRuns: __karma__.config.simulations,
    });
    await expectAsync(outcome).toBeResolved();
  }, 1_800_000);
});
