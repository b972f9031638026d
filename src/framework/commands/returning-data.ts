import { AddedWidget, PARAM, WidgetAddress } from '../document/document';
import { Change, Edits, fieldOf, LAYOUT_KEY, valueOf, winningEdit } from '../document/edits';
import { mayBeMoved } from '../resolve/relocation/homes';
import { sameData } from '../values/json';
import { Snapshot } from './snapshot';

/**
 * Returns the changes that give a widget back what it has stored while it was in another layout, when its move there has
 * been undone, cancelled or reset. They are the widget's own changes, and so are no part of any step.
 *
 * @param before The edits while the widget was in the other layout.
 * @param changes The changes that have led from there to the present edits.
 */
export function returningData(
  before: Edits,
  changes: readonly Change[],
  { setup, edits }: Pick<Snapshot, 'setup' | 'edits'>,
): Change[] {
  function exists({ layout, widget }: WidgetAddress): boolean {
    const fields = edits.get(layout)?.get(widget);
    return (
      !valueOf(fields, 'removed') &&
      !!(valueOf(fields, 'added') ?? setup.view.get(layout)?.widgets.has(widget))
    );
  }

  function hasReturned(address: WidgetAddress | undefined): boolean {
    const fields = address && before.get(address.layout)?.get(address.widget);
    const wasAway = valueOf(fields, 'removed') ?? (fields?.has('added') && !valueOf(fields, 'added'));
    return !!address && !!wasAway && exists(address);
  }

  const result: Change[] = [];
  for (const { layout, widget = LAYOUT_KEY } of changes.filter(({ field }) => field === 'added')) {
    const fields = before.get(layout)?.get(widget);
    const added = valueOf<AddedWidget>(fields, 'added');
    if (!added || exists({ layout, widget })) continue;
    const home = [added.previous, mayBeMoved(added) ? added.from : undefined].find(hasReturned);
    for (const [field, byOrigin] of home && fields ? fields : []) {
      const change = { ...(home as WidgetAddress), field, value: byOrigin.widget?.value };
      const isStoredParam = field.startsWith(PARAM) && winningEdit(byOrigin)?.origin === 'widget';
      if (isStoredParam && !sameData(winningEdit(fieldOf(edits, change))?.value, change.value))
        result.push(change);
    }
  }
  return result;
}
