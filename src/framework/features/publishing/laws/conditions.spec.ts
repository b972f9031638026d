import fc from 'fast-check';
import { BREAKPOINTS } from '../../../commands/commands.fixture';
import { listEdits } from '../../../document/edits';
import { Widget } from '../../../resolve/resolve-widget';
import { withAncestors } from '../../../resolve/tree';
import { anyTeamEvent, happen, STRUCTURAL_COMMANDS } from './events.fixture';
import {
  anyActions,
  assertSameLines,
  expectLaw,
  LAW_TIMEOUT_MS,
  Person,
  shownWidgetsOf,
  Team,
} from './team.fixture';
import { anyCircumstances, anyRelease, CONDITIONS, WidgetSpec } from './views.fixture';

const MANAGER = { holding: CONDITIONS, rows: [2] };

/** Lists the widgets that a person can get to although one of their conditions is false. */
function escapedFrom(person: Person, needsOf: (widget: Widget & { segment: string }) => string[]): string[] {
  const { holding } = person.circumstances;
  return person
    .widgets()
    .filter((widget) => !needsOf(widget).every((name) => holding.includes(name)))
    .map(({ segment, key }) => `${segment}/${key}`);
}

const ownNeedsOf = ({ params }: Widget) => (params['needs'] ?? []) as string[];

/** The same widgets without those whose condition is false. */
const presentOf = (widgets: WidgetSpec[], holding: string[]): WidgetSpec[] =>
  widgets
    .filter(({ params }) => params.needs.every((name) => holding.includes(name)))
    .map((widget) =>
      widget.children ? { ...widget, children: presentOf(widget.children, holding) } : widget,
    );

describe('nothing escapes its condition:', () => {
  it(
    'through groups, copies, copies of copies, moves, publishing, restores or releases',
    async () => {
      await expectLaw(
        fc.asyncProperty(
          anyRelease,
          anyCircumstances,
          fc.array(anyTeamEvent, { minLength: 1, maxLength: 5, size: 'max' }),
          async (release, circumstances, events) => {
            const team = new Team(release);
            const [lead, member] = [team.join(MANAGER), team.join(circumstances)];
            for (const [index, event] of events.entries()) {
              await happen(event, team, lead, member);
              // A widget also needs what the groups around it need, as the lead sees them.
              const groupNeedsOf = ({ segment, key }: Widget & { segment: string }) =>
                withAncestors(lead.snapshot().layout(segment), key).flatMap(ownNeedsOf);
              const escaped = escapedFrom(member, (widget) => [
                ...ownNeedsOf(widget),
                ...groupNeedsOf(widget),
              ]);
              if (escaped.length)
                throw new Error(`After event ${index}, the member sees ${escaped.join(', ')}`);
            }
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );

  it(
    "through a user's own edits, once the user no longer meets it",
    async () => {
      await expectLaw(
        fc.asyncProperty(
          anyRelease,
          anyCircumstances,
          anyActions(8, STRUCTURAL_COMMANDS),
          async (release, circumstances, actions) => {
            const team = new Team(release);
            const [manager, demoted] = [team.join(MANAGER), team.join(circumstances)];
            manager.act(...actions);
            demoted.document.write(listEdits(manager.session.edits()));
            const escaped = escapedFrom(demoted, ownNeedsOf);
            if (escaped.length) throw new Error(`The user sees ${escaped.join(', ')}`);
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );

  it(
    'and an absent widget displaces no other, which is placed as if the view did not declare it, or higher',
    async () => {
      await expectLaw(
        fc.asyncProperty(anyRelease, anyCircumstances, async (release, circumstances) => {
          const view = release.view.map((layout) => ({
            ...layout,
            layout: presentOf(layout.layout, circumstances.holding),
          }));
          const user = new Team(release).join(circumstances);
          const reference = new Team({ ...release, view }).join(circumstances);
          for (const width of BREAKPOINTS) {
            const { byKey } = reference.snapshot(width).layout('a');
            const displaced = shownWidgetsOf(user.snapshot(width), 'a').filter(
              ({ key, x, y, definition }) => {
                const expected = byKey.get(key)!;
                const hasDeclaredPlace = !width && expected.x === definition.x && expected.y === definition.y;
                return hasDeclaredPlace && (x !== expected.x || y > expected.y);
              },
            );
            const keysOf = (person: Person) =>
              shownWidgetsOf(person.snapshot(width), 'a').map(({ key }) => key);
            assertSameLines(keysOf(user), keysOf(reference), 'The widgets');
            if (displaced.length) throw new Error(`Displaced: ${displaced.map(({ key }) => key).join(', ')}`);
          }
        }),
      );
    },
    LAW_TIMEOUT_MS,
  );
});
