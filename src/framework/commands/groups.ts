import { WidgetId } from '../config/widget-config';
import { AT } from '../document/document';
import { Change } from '../document/edits';
import { lift } from '../geometry/push';
import { fieldIn } from '../resolve/intent';
import { Layout } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { gridOf, withAncestors, withDescendants } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { MAX_NESTING } from '../values/limits';
import { throwError } from '../values/rules';
import { resetFields } from './reset-fields';
import { Snapshot } from './snapshot';

/**
 * Returns the error message if a widget cannot go into `parent`, and otherwise `undefined`. The parent must be a group,
 * must not be the widget or lie inside it, and must leave room for the widget's own levels within `MAX_NESTING`.
 *
 * @param levelsInside How many levels of descendants the widget has. Pass it for a widget that is not in the layout yet.
 */
export function findParentError(
  snapshot: Snapshot,
  segment: string,
  widget: Widget,
  parent: WidgetId,
  levelsInside = levelsBelow(snapshot.layout(segment), widget),
): string | undefined {
  const ancestors = withAncestors(snapshot.layout(segment), String(parent));
  if (!ancestors[0]?.group) {
    return errorMessage('parent', parent, 'use the id of a widget with children, or null');
  }
  if (ancestors.some(({ key }) => key === widget.key)) {
    return errorMessage('parent', parent, 'a group cannot go into itself');
  }
  if (ancestors.length + levelsInside > MAX_NESTING) {
    return errorMessage('parent', parent, `nest at most ${MAX_NESTING} groups`);
  }
  return undefined;
}

/** Counts the levels of descendants below a widget. */
function levelsBelow(layout: Layout, widget: Widget): number {
  const deepest = withDescendants(layout, [widget]).at(-1);
  return withAncestors(layout, deepest?.key).length - withAncestors(layout, widget.key).length;
}

/**
 * Puts a widget into a group, or with `ROOT` at the top level. Throws if the group cannot take the widget.
 *
 * Returns the new `parent` field, and tombstones for the widget's positions in all other arrangements, because those
 * were cells of the old grid. The caller gives the widget its place in the current arrangement.
 */
export function regroup(snapshot: Snapshot, segment: string, widget: Widget, parentKey: string): Change[] {
  const error = parentKey && findParentError(snapshot, segment, widget, parentKey);
  if (error) throwError(error);
  const [placeField] = snapshot.layout(segment).placeFields;
  const isPositionElsewhere = ({ field }: Change): boolean =>
    /^(place|at)(@|$)/.test(field) && field !== placeField && field !== fieldIn(placeField, AT);
  const tombstones = resetFields(snapshot.edits.get(segment)?.get(widget.key));
  return [
    { layout: segment, widget: widget.key, field: 'parent', value: parentKey || null },
    ...tombstones.filter(isPositionElsewhere),
  ];
}

/** Returns the grid that holds a group as it is once the group has collapsed: the widgets below rise into the freed rows. */
export function gridAfterCollapse(layout: Layout, group: Widget): Widget[] {
  const { headerRows } = layout.spec;
  const grid = gridOf(layout, group.parentKey).map((widget) =>
    widget === group ? { ...widget, height: headerRows, collapsed: true } : widget,
  );
  return lift(grid, group.y + group.height, group.height - headerRows, layout.spec);
}
