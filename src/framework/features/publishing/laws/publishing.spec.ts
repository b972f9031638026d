import fc from 'fast-check';
import { BREAKPOINTS, givenFor, tabsOf } from '../../../commands/commands.fixture';
import { listEdits } from '../../../document/edits';
import { findHomes } from '../../../resolve/relocation/homes';
import { anyAction, anyActions, assertSameLines, expectLaw, LAW_TIMEOUT_MS, Team } from './team.fixture';
import { anyCircumstances, anyRelease, anyReleaseChange, nextRelease } from './views.fixture';

const anyRounds = fc.array(anyActions(4), { minLength: 1, maxLength: 3 });

const LOCAL_COMMANDS = ['style', 'swap', 'move', 'resize'];

describe('publishing moves nothing:', () => {
  it(
    'the publisher sees the same before and after, at every width, version after version',
    async () => {
      await expectLaw(
        fc.asyncProperty(
          anyRelease,
          anyCircumstances,
          anyRounds,
          fc.option(anyReleaseChange()),
          async (release, circumstances, rounds, change) => {
            const team = new Team(release);
            const [lead, member] = [team.join(circumstances), team.join(circumstances)];
            for (const [index, actions] of rounds.entries()) {
              lead.act(...actions);
              if (change && index === 1) team.ship(nextRelease(team.releases, change));
              const before = lead.picture();
              await lead.publish();
              assertSameLines(lead.picture(), before, `The publisher of version ${index + 1}`);
              assertSameLines(
                member.picture(),
                before,
                `A member like the publisher of version ${index + 1}`,
              );
            }
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );

  it(
    "a first version shows a member what the publisher's own edits would show in the member's circumstances",
    async () => {
      await expectLaw(
        fc.asyncProperty(
          anyRelease,
          anyCircumstances,
          anyCircumstances,
          anyActions(6),
          async (release, ofLead, ofMember, actions) => {
            const team = new Team(release);
            const [lead, member, twin] = [team.join(ofLead), team.join(ofMember), team.join(ofMember)];
            lead.act(...actions);
            twin.document.write(listEdits(lead.session.edits()));
            // The lead's own move to a tab that the twin lacks is undone for the twin. Published, it takes the widget away.
            const tabs = tabsOf(twin.snapshot()).map(({ segment }) => segment);
            fc.pre(
              [...findHomes(lead.session.edits()).keys()].every((path) => tabs.includes(path.split('/')[0])),
            );
            const expected = twin.picture();
            await lead.publish();
            assertSameLines(member.picture(), expected, 'The member');
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );

  it(
    'a later version changes only the grids and the sizes that the publisher changed, whoever looks at it',
    async () => {
      await expectLaw(
        fc.asyncProperty(
          anyRelease,
          anyCircumstances,
          anyCircumstances,
          anyActions(4),
          anyAction(LOCAL_COMMANDS),
          async (release, ofLead, ofMember, earlier, action) => {
            const team = new Team(release);
            const [lead, member] = [team.join(ofLead), team.join(ofMember)];
            lead.act(...earlier);
            await lead.publish();
            const [before, widgetsBefore] = [member.picture(), member.widgets()];
            const [step, width] = action;
            const { segment, widget } = givenFor(lead.snapshot(BREAKPOINTS[width]), step, '');
            lead.act(action);
            await lead.publish();

            const isUntouched = (line: string) =>
              step[0] === 'style' ||
              !line.includes(` ${segment}/`) ||
              (width > 0 && !line.startsWith(BREAKPOINTS[width]!.name));
            assertSameLines(member.picture().filter(isUntouched), before.filter(isUntouched), 'Elsewhere');
            const sizesOf = (widgets: typeof widgetsBefore) =>
              widgets
                .filter(({ key, group, draw }) => key !== widget?.key && !group && draw)
                .map((other) => `${other.segment}/${other.key} ${other.width}×${other.height}`);
            assertSameLines(sizesOf(member.widgets()), sizesOf(widgetsBefore), 'The sizes of other widgets');
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );
});
