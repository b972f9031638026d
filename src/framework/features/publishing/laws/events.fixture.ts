import fc from 'fast-check';
import { Action, anyActions, Person, Team } from './team.fixture';
import { anyReleaseChange, nextRelease, pick, ReleaseChange } from './views.fixture';

/** Something that changes the view under a member's edits. */
export type TeamEvent =
  | { kind: 'version'; actions: Action[] }
  | { kind: 'release'; change: ReleaseChange }
  | { kind: 'restore' | 'rollback'; index: number };

/** The commands that make, move and remove widgets and layouts. */
export const STRUCTURAL_COMMANDS = [
  'add',
  'addGroup',
  'duplicate',
  'duplicate',
  'moveToLayout',
  'moveToLayout',
  'regroup',
  'remove',
  'addLayout',
  'duplicateLayout',
  'removeLayout',
  'move',
];

export const anyTeamEvent: fc.Arbitrary<TeamEvent> = fc.oneof(
  {
    weight: 3,
    arbitrary: anyActions(3, STRUCTURAL_COMMANDS).map((actions) => ({ kind: 'version' as const, actions })),
  },
  {
    weight: 3,
    arbitrary: anyReleaseChange('dropLayout', 'dropWidget', 'moveWidget', 'addWidget').map((change) => ({
      kind: 'release' as const,
      change,
    })),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      kind: fc.constantFrom('restore' as const, 'rollback' as const),
      index: fc.nat(5),
    }),
  },
);

/** @param beforePublishing Runs after each of the lead's commands. */
export async function happen(
  event: TeamEvent,
  team: Team,
  lead: Person,
  member: Person,
  beforePublishing = () => {},
) {
  if (event.kind === 'version') {
    for (const action of event.actions) {
      lead.act(action);
      beforePublishing();
    }
    await lead.publish();
  } else if (event.kind === 'release') {
    const takenIds = (segment: string) =>
      member
        .widgets()
        .filter((widget) => widget.segment === segment && !widget.declared && !widget.key.includes('-'))
        .map(({ key }) => key);
    team.ship(nextRelease(team.releases, event.change, takenIds));
  } else if (event.kind === 'restore') {
    team.restore(event.index);
  } else {
    team.ship(pick(team.releases, event.index));
  }
}
