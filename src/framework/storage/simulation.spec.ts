import fc from 'fast-check';
import { Edit } from '../document/edits';
import { SEEDED } from '../geometry/geometry.fixture';
import { TIMEOUT_MS } from './http-storage';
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
    arbitrary: fc.record({ client: anyClient, edit: fc.constantFrom(...FIELDS), takesBack: fc.nat(5) }),
  },
  { weight: 1, arbitrary: fc.record({ client: anyClient, event: fc.constantFrom('reload', 'focus') }) },
);
const anyScript = fc.array(fc.tuple(anyAction, fc.nat(12)), { minLength: 10, maxLength: 40, size: 'max' });
describe('three clients with wrong clocks on a bad network', () => {
  const pass = useFakeTime();

  it('converge, and lose no edit except to a later one of the same thing', async () => {
    const outcome = fc.assert(
      fc.asyncProperty(anyScript, anyNetwork, async (script, network) => {
        const server = new FakeServer();
        const fates = [...network];
        const browsers = CLOCK_ERRORS.map(() => fakeLocalStorage());
        const start = (index: number) => {
          let open = true;
          const link = badLink(server, fates, () => open);
          const storage = new Proxy(browsers[index], {
            get: (target, name) => (open ? Reflect.get(target, name) : undefined),
          });
          const client = openClient(link, storage);
          return { ...client, close: () => ((open = false), client.document.stop()) };
        };
        const clients = browsers.map((_, index) => start(index));

        const made: Edit[] = [];
        for (const [action, pause] of script) {
          const client = clients[action.client];
          if ('edit' in action) {
            const value = action.takesBack === 0 ? undefined : `edit ${made.length}`;
            if (client.document.state() !== 'loading')
              made.push(client.set(...action.edit, value, Date.now() + CLOCK_ERRORS[action.client]));
            else continue;
            if (client.get(...action.edit) !== value)
              throw new Error('An edit did not show where it was made.');
          } else if (action.event === 'focus') client.document.refresh();
          else {
            client.close();
            clients[action.client] = start(action.client);
          }
          await pass(pause * 100);
        }

        fates.length = 0;
        // A client whose refresh hangs has nothing to save, so its state does not tell that it waits for the timeout.
        await pass(TIMEOUT_MS, 1000);
        for (let round = 0; round < 2; round++) {
          await pass(6000, 1000);
          for (
            let second = 0;
            second < 120 && clients.some(({ document }) => document.state() !== 'saved');
            second++
          )
            await pass(1000, 1000);
          clients.forEach(({ document }) => document.refresh());
        }
        clients.push(start(0));
        await pass(2000, 1000);
        clients.forEach((client) => client.close());

        return FIELDS.every(([widget, field]) => {
          const rivals = made.filter((edit) => edit.widget === widget && edit.field === field);
          const latest = rivals
            .filter(({ stamp }) => rivals.every((other) => other.stamp <= stamp))
            .map(({ value }) => value);
          const [first, ...others] = clients.map((client) => client.get(widget, field));
          return (
            others.every((value) => value === first) &&
            (rivals.length ? latest.includes(first) : first === undefined)
          );
        });
      }),
      { ...SEEDED, numRuns: __karma__.config.simulations },
    );
    await expectAsync(outcome).toBeResolved();
  }, 1_800_000);
});
