import { signal } from '@angular/core';
import fc from 'fast-check';
import { at, declare, layoutErrorsIn } from '../../commands/commands.fixture';
import { findWidget } from '../../commands/snapshot';
import { patchWidget } from '../../commands/update-widget';
import { WidgetPatch } from '../../config/widget-config';
import { liveEdits } from '../../document/document';
import { NO_EDITS } from '../../document/edits';
import { SEEDED } from '../../geometry/geometry.fixture';
import { addLayer } from '../../resolve/layer/add-layer';
import { Setup } from '../../resolve/setup';
import { addTo } from '../../state/adding';
import { ViewSession } from '../../state/session/view-session';
import {
  fakeLocalStorage,
  FakeServer,
  openClient,
  storageOver,
  useFakeTime,
} from '../../storage/http.fixture';
import { anyNetwork, badLink } from '../../storage/network.fixture';
import { publishEdits } from './publish';
import { PublishedDocument } from './published-document';

declare const __karma__: { config: { simulations: number } };

const { setup } = declare([at({ p: [0, 0, 6, 2], q: [6, 0, 6, 2], r: [0, 2, 12, 2] })]);
const anyAction = fc.record({
  client: fc.constantFrom(0, 0, 0, 1, 1, 1, 2, 3, 4),
  kind: fc.constantFrom('set', 'set', 'move', 'add', 'publish', 'publish', 'poll'),
  widget: fc.constantFrom('p', 'q', 'r'),
  pause: fc.nat(12),
});

describe('two publishers and three users on a bad network', () => {
  const pass = useFakeTime();

  it('converge, publish each edit at most once, and lose none', async () => {
    let published = 0;
    const outcome = fc.assert(
      fc.asyncProperty(
        fc.array(anyAction, { minLength: 15, maxLength: 30 }),
        anyNetwork,
        async (script, network) => {
          const [team, fates] = [new FakeServer(), [...network, ...network]];
          const clients = [0, 1, 2, 3, 4].map(() => {
            const local = fakeLocalStorage();
            const document = new PublishedDocument(storageOver(badLink(team, fates)), 'k', () => local);
            const personalDocument = openClient(badLink(new FakeServer(), fates)).document;
            const session = new ViewSession(personalDocument, setup, signal({}), () => undefined);
            const over = (declared: Setup) => addLayer(declared, document.versions()?.[0]?.edits ?? NO_EDITS);
            session.setup.layer.set({
              applyTo: over,
              reasonToHideEdits: () => undefined,
              isLoaded: () => true,
            });
            void document.check();
            return {
              document,
              personalDocument,
              session,
              marks: [] as string[],
              acknowledged: [] as string[],
              busy: false,
            };
          });

          for (const [index, { client: number, kind, widget, pause }] of script.entries()) {
            const client = clients[number];
            const { session, document } = client;
            const [view, mark] = [session.snapshot(), `m${index}`];
            const update = (patch: WidgetPatch) =>
              session.apply(patchWidget(view, 'a', findWidget(view, 'a', widget), patch));
            if (kind === 'set') update({ params: { [mark]: true } });
            else if (kind === 'add') addTo(session, 'a', { id: mark, type: 'plain' });
            else if (kind === 'move') update({ x: 0, y: pause });
            else if (kind === 'poll' || number > 1 || client.busy) void document.check();
            else {
              const marks = [...client.marks];
              client.busy = true;
              void publishEdits({ session, document }, mark, false)
                .then(
                  (handOver) => (handOver(() => undefined), client.acknowledged.push(...marks), published++),
                  () => undefined,
                )
                .finally(() => (client.busy = false));
            }
            if (kind === 'set' || kind === 'add') client.marks.push(mark);
            await pass(pause * 300, 300);
          }

          fates.length = 0;
          for (
            let second = 0;
            second < 200 &&
            (second < 32 ||
              clients.some(({ busy, session }) => busy || session.connection.state() !== 'saved'));
            second += 2
          )
            await pass(2000, 2000);
          clients.forEach(({ document }) => void document.check());
          await pass(1000, 250);

          const numbers = clients.map(({ document }) => document.versions()?.[0]?.number);
          const notes = clients[0].document.versions()?.map(({ note }) => note) ?? [];
          const shared = clients.flatMap(({ acknowledged }) => acknowledged);
          for (const [number, { session, personalDocument, marks }] of clients.entries()) {
            personalDocument.stop();
            const seen = [...session.layout('a').byKey.values()].flatMap(({ key, params }) => [
              key,
              ...Object.keys(params),
            ]);
            const personal = JSON.stringify(
              liveEdits(session.edits()).map(({ widget, field }) => [field, field === 'added' && widget]),
            );
            const faults = [
              ...layoutErrorsIn(session.snapshot()),
              ...[...marks, ...shared].flatMap((mark) => (seen.includes(mark) ? [] : `${mark} is lost`)),
              ...clients
                .slice(2)
                .flatMap((other) => (other.session === session ? [] : other.marks))
                .flatMap((mark) => (seen.includes(mark) ? `${mark} has leaked` : [])),
              ...shared.flatMap((mark) => (personal.includes(`${mark}"`) ? `${mark} is still personal` : [])),
            ];
            if (faults.length) throw new Error(`Client ${number}: ${faults.join(', ')}`);
          }
          return new Set(numbers).size === 1 && new Set(notes).size === notes.length;
        },
      ),
      { ...SEEDED, numRuns: Math.ceil(__karma__.config.simulations / 4), includeErrorInReport: true },
    );
    await expectAsync(outcome).toBeResolved();
    expect(published).toBeGreaterThan(20);
  }, 1_800_000);
});
