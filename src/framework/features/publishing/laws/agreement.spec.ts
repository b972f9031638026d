import fc from 'fast-check';
import { toView } from '../../../commands/to-view';
import { sameData } from '../../../values/json';
import {
  anyActions,
  anyArranging,
  assertSameLines,
  expectLaw,
  LAW_TIMEOUT_MS,
  Person,
  Team,
} from './team.fixture';
import {
  anyCircumstances,
  anyJsonRelease,
  anyRelease,
  anyReleaseChange,
  nextRelease,
  Release,
} from './views.fixture';

/** The release that an app ships after committing what `toView` gives this person. */
function committed(team: Team, person: Person): Release {
  const { compact } = team.releases.at(-1)!;
  person.session.refreshRestingPlaces();
  return { compact, view: JSON.parse(JSON.stringify(toView(person.snapshot(), () => undefined))) };
}

/** Any commands, or an order at a breakpoint and then other widgets than those that it was set for. */
const anyEdits = fc.oneof(
  anyActions(6),
  fc
    .tuple(anyArranging(2, [1, 2]), anyActions(3, ['add', 'remove', 'draw', 'duplicate', 'swap'], [0]))
    .map((lists) => lists.flat()),
);

describe('agreement changes nothing:', () => {
  it(
    'committing toView moves nothing, for the user who made it and for one with no edits',
    async () => {
      await expectLaw(
        fc.asyncProperty(
          anyJsonRelease,
          anyCircumstances,
          anyEdits,
          async (release, circumstances, actions) => {
            const team = new Team(release);
            const [user, other] = [team.join(circumstances), team.join(circumstances)];
            user.act(...actions);
            const before = user.picture();
            team.ship(committed(team, user));
            assertSameLines(other.picture(), before, 'A user with no edits');
            assertSameLines(user.picture(), before, 'The user');
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );

  it(
    'nor does it after a release that has moved things under the edits',
    async () => {
      await expectLaw(
        fc.asyncProperty(
          anyJsonRelease,
          anyCircumstances,
          anyActions(5),
          anyReleaseChange(),
          async (release, circumstances, actions, change) => {
            const team = new Team(release);
            const user = team.join(circumstances);
            user.act(...actions);
            team.ship(nextRelease(team.releases, change));
            const before = user.picture();
            team.ship(committed(team, user));
            assertSameLines(user.picture(), before, 'The user');
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );

  it(
    'a version that makes the changes which a member has made moves nothing for the member',
    async () => {
      await expectLaw(
        fc.asyncProperty(
          anyRelease,
          anyCircumstances,
          fc.array(anyActions(4), { minLength: 1, maxLength: 2 }),
          async (release, circumstances, rounds) => {
            const team = new Team(release);
            const [lead, member] = [team.join(circumstances), team.join(circumstances)];
            member.idPrefix = lead.idPrefix;
            for (const [index, actions] of rounds.entries()) {
              member.act(...actions);
              lead.act(...actions);
              const before = member.picture();
              // A member's hidden widgets may differ from the lead's, and then the same commands give another layout.
              if (!sameData(lead.picture(), before)) return;
              await lead.publish();
              assertSameLines(member.picture(), before, `After version ${index + 1}`);
            }
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );
});
