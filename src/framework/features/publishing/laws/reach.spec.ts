import fc from 'fast-check';
import { patchWidget } from '../../../commands/update-widget';
import { findHomes } from '../../../resolve/relocation/homes';
import { widgetPath } from '../../../resolve/setup';
import { anyTeamEvent, happen, STRUCTURAL_COMMANDS } from './events.fixture';
import { anyAction, anyActions, expectLaw, LAW_TIMEOUT_MS, Person, Team } from './team.fixture';
import { anyJsonRelease, anyReleaseChange, CONDITIONS, pick } from './views.fixture';

const EVERYONE = { holding: CONDITIONS, rows: [2] };

type Located = ReturnType<Person['widgets']>[number];
const noteOf = ({ params }: Located) => params['note'] as string | undefined;
const tagOf = ({ params }: Located) => params['tag'] as string | undefined;

/** Gives each of the lead's new widgets a tag of its own. A widget that the lead has only moved keeps its tag. */
function tagNewWidgets(lead: Person, nextTag: () => string): void {
  const homes = findHomes(lead.session.edits());
  for (const widget of lead.widgets()) {
    if (widget.declared || homes.has(widgetPath(widget.segment, widget.key))) continue;
    lead.session.apply(patchWidget(lead.snapshot(), widget.segment, widget, { params: { tag: nextTag() } }));
  }
}

describe('no widget becomes unreachable:', () => {
  it(
    "a member's widgets and notes outlast any releases, versions and restores, and no other widget gets them",
    async () => {
      const anyRound = fc.tuple(
        fc.array(anyAction(STRUCTURAL_COMMANDS), { maxLength: 3 }),
        fc.nat(50),
        anyTeamEvent,
      );
      await expectLaw(
        fc.asyncProperty(
          anyJsonRelease,
          fc.array(anyRound, { minLength: 1, maxLength: 4, size: 'max' }),
          async (release, rounds) => {
            const team = new Team(release);
            const [lead, member] = [team.join(EVERYONE), team.join(EVERYONE)];
            let count = 0;
            const write = (widget: Located) =>
              member.session.storeForWidget(widget.segment, widget, { params: { note: `note ${count++}` } });
            /** The member's last note in each of the team's widgets, by tag. It is kept while the widget is away. */
            const teamNotes = new Map<string | undefined, string | undefined>();

            for (const [index, [actions, choice, event]] of rounds.entries()) {
              for (const action of actions) {
                const known = new Set(member.widgets().map(({ segment, key }) => widgetPath(segment, key)));
                member.act(action);
                member
                  .widgets()
                  .filter(({ segment, key }) => !known.has(widgetPath(segment, key)))
                  .forEach(write);
              }
              const chosen = pick(member.widgets(), choice);
              if (chosen) write(chosen);
              const before = member.widgets();
              const homes = findHomes(member.session.edits());
              for (const widget of before) {
                if (widget.declared || homes.has(widgetPath(widget.segment, widget.key)))
                  teamNotes.set(tagOf(widget), noteOf(widget));
              }

              await happen(event, team, lead, member, () => tagNewWidgets(lead, () => `lead ${count++}`));

              const after = member.widgets();
              const notes = after.map(noteOf).filter(Boolean);
              const errors = [
                ...before
                  .filter((widget) => !widget.declared && !notes.includes(noteOf(widget)))
                  .map((widget) => `${widget.segment}/${widget.key} is lost`),
                ...after
                  .filter((widget) => widget.declared && noteOf(widget) !== teamNotes.get(tagOf(widget)))
                  .map(
                    (widget) =>
                      `${widget.segment}/${widget.key} has ${noteOf(widget)} instead of ${teamNotes.get(tagOf(widget))}`,
                  ),
                ...(new Set(notes).size < notes.length ? ['a note shows twice'] : []),
              ];
              if (errors.length) throw new Error(`Round ${index}: ${errors.join('; ')}`);
            }
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );

  it(
    'what the lead has published outlasts any release',
    async () => {
      await expectLaw(
        fc.asyncProperty(
          anyJsonRelease,
          anyActions(5, STRUCTURAL_COMMANDS),
          fc.array(anyReleaseChange(), { minLength: 1, maxLength: 3 }),
          async (release, actions, changes) => {
            const team = new Team(release);
            const [lead, member] = [team.join(EVERYONE), team.join(EVERYONE)];
            let count = 0;
            lead.act(...actions);
            tagNewWidgets(lead, () => `lead ${count++}`);
            const tags = lead
              .widgets()
              .filter(({ declared }) => !declared)
              .map(tagOf);
            await lead.publish();
            for (const change of changes) {
              await happen({ kind: 'release', change }, team, lead, member);
              const shown = member.widgets().map(tagOf);
              const wrong = tags.filter((tag) => shown.filter((other) => other === tag).length !== 1);
              if (wrong.length) throw new Error(`After ${change[0]}, not there once: ${wrong.join(', ')}`);
            }
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );
});
