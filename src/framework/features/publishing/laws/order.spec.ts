import fc from 'fast-check';
import { BREAKPOINTS } from '../../../commands/commands.fixture';
import { updateWidget } from '../../../commands/update-widget';
import { Widget } from '../../../resolve/resolve-widget';
import { gridOf } from '../../../resolve/tree';
import { anyAction, anyArranging, expectLaw, LAW_TIMEOUT_MS, Person, Team, Width } from './team.fixture';
import { anyCircumstances, anyRelease, flatWidgetsOf, pick } from './views.fixture';

/** The commands that may come after the user has set an order at another width. */
const LATER_COMMANDS = [
  'swap',
  'move',
  'resize',
  'place',
  'moveMany',
  'add',
  'duplicate',
  'remove',
  'collapse',
  'moveToLayout',
  'regroup',
];

/** The top-level widgets of the first layout, in visual order. */
const gridAt = (person: Person, width: Width) => person.snapshot(width).layout('a').widgets;

/**
 * Lists the pairs of widgets whose order differs between two grids. In a compact grid each widget rises as far as it can,
 * so there only widgets that share a column have an order.
 */
function reorderedPairs(before: readonly Widget[], after: readonly Widget[], isCompact: boolean): string[] {
  const indexes = new Map(after.map(({ key }, index) => [key, index]));
  const shareColumn = (a: Widget, b: Widget) => a.x < b.x + b.width && b.x < a.x + a.width;
  return before.flatMap((first, index) =>
    before
      .slice(index + 1)
      .filter((second) => indexes.get(second.key)! < indexes.get(first.key)!)
      .filter(
        (second) =>
          !isCompact || shareColumn(after[indexes.get(first.key)!], after[indexes.get(second.key)!]),
      )
      .map((second) => `${second.key} before ${first.key}`),
  );
}

describe('an order stays:', () => {
  it(
    'one that the user set at a breakpoint, through edits at other widths, and hiding, showing and locking',
    async () => {
      const anyLater = (width: number) =>
        fc.oneof(
          anyAction(LATER_COMMANDS, [0, 0, 3 - width]),
          anyAction(['draw', 'draw', 'lock'], [0, 1, 2]),
        );
      const anyCase = fc
        .constantFrom(1, 2)
        .chain((width) =>
          fc.tuple(
            fc.constant(width),
            anyArranging(3, [width]),
            fc.array(anyLater(width), { minLength: 1, maxLength: 6, size: 'max' }),
          ),
        );
      await expectLaw(
        fc.asyncProperty(
          anyRelease,
          anyCircumstances,
          fc.array(anyAction(), { maxLength: 3 }),
          fc.boolean(),
          anyCase,
          async (release, circumstances, earlier, isPublished, [index, arranging, later]) => {
            const user = new Team(release).join(circumstances);
            const width = BREAKPOINTS[index];
            user.act(...earlier);
            if (isPublished) await user.publish();
            const unarranged = gridAt(user, width);
            user.act(...arranging);
            let ordered = gridAt(user, width);
            if (!reorderedPairs(unarranged, ordered, false).length) return;
            for (const action of later) {
              user.act(action);
              // A widget that has left the grid has no place in its order any more.
              const { byKey } = user.snapshot().layout('a');
              ordered = ordered.filter(({ key }) => byKey.get(key)?.parentKey === '');
              const pairs = reorderedPairs(ordered, gridAt(user, width), release.compact && index === 1);
              if (pairs.length) throw new Error(`After ${action[0][0]}: ${pairs.join(', ')}`);
            }
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );

  it(
    'the one at full width, through edits at breakpoints, locking, and hiding a widget and showing it again',
    async () => {
      const anyLater = fc.oneof(
        anyArranging(1, [1, 2]).map(([action]) => action),
        anyAction(['lock']),
      );
      await expectLaw(
        fc.asyncProperty(
          anyRelease,
          anyCircumstances,
          anyArranging(4, [0]),
          fc.array(anyLater, { maxLength: 3 }),
          fc.nat(),
          fc.constantFrom(...BREAKPOINTS),
          async (release, circumstances, arranging, later, choice, width) => {
            const user = new Team(release).join(circumstances);
            user.act(...arranging);
            const ordered = gridAt(user, undefined);
            user.act(...later);
            const hidden = pick(ordered, choice);
            for (const draw of hidden ? [false, true] : []) {
              user.session.apply(updateWidget(user.snapshot(width), 'a', hidden.id, { draw }));
              const pairs = reorderedPairs(ordered, gridAt(user, undefined), release.compact);
              if (pairs.length) throw new Error(`With draw: ${draw} for ${hidden.key}: ${pairs.join(', ')}`);
            }
          },
        ),
      );
    },
    LAW_TIMEOUT_MS,
  );

  it(
    'with no edits, the narrow widths keep the reading order of the full width, whatever their content takes',
    async () => {
      await expectLaw(
        fc.asyncProperty(anyRelease, anyCircumstances, async (release, circumstances) => {
          const team = new Team(release);
          const user = team.join(circumstances);
          // At full width, content is too low to push a widget from its declared row, or has not been measured.
          const wide = team.join(circumstances);
          const declared = flatWidgetsOf(release.view[0].layout).filter((widget) => 'y' in widget);
          wide.session.setup.contentRows.set(new Map(declared.map(({ id }) => [`a/${id}`, 1])));
          for (const [gridKey, grid] of wide.snapshot().layout('a').grids) {
            for (const width of BREAKPOINTS.slice(1)) {
              const pairs = reorderedPairs(
                grid,
                gridOf(user.snapshot(width).layout('a'), gridKey),
                release.compact,
              );
              if (pairs.length) throw new Error(`At ${width!.name}: ${pairs.join(', ')}`);
            }
          }
        }),
      );
    },
    LAW_TIMEOUT_MS,
  );
});
