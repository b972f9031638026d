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

/** Why a widget cannot go into that group, if it cannot. */
export function findParentError(
  snapshot: Snapshot,
  segment: string,
  widget: Widget,
  parent: WidgetId,
  depthInside = depthOf(snapshot.layout(segment), widget),
): string | undefined {
  const line = withAncestors(snapshot.layout(segment), String(parent));
  if (!line[0]?.group) return errorMessage('parent', parent, 'use the id of a widget with children, or null');
  if (line.some(({ key }) => key === widget.key))
    return errorMessage('parent', parent, 'a group cannot go into itself');
  return line.length + depthInside > MAX_NESTING
    ? errorMessage('parent', parent, `nest at most ${MAX_NESTING} groups`)
    : undefined;
}

function depthOf(layout: Layout, widget: Widget): number {
  const deepest = withDescendants(layout, [widget]).at(-1);
  return withAncestors(layout, deepest?.key).length - withAncestors(layout, widget.key).length;
}

/** Puts a widget into that group, and forgets its places in other arrangements, which were cells of the old grid. */
export function regroup(snapshot: Snapshot, layout: string, widget: Widget, parentKey: string): Change[] {
  const fault = parentKey && findParentError(snapshot, layout, widget, parentKey);
  if (fault) throwError(fault);
  const [here] = snapshot.layout(layout).placeFields;
  const isStale = (field: string): boolean =>
    /^(place|at)(@|$)/.test(field) && field !== here && field !== fieldIn(here, AT);
  const saved = resetFields(snapshot.edits.get(layout)?.get(widget.key));
  return [
    { layout, widget: widget.key, field: 'parent', value: parentKey || null },
    ...saved.filter(({ field }) => isStale(field)),
  ];
}

/** A group's grid once it has collapsed, with its neighbours lifted into the rows that it sets free. */
export function gridAfterCollapse(shown: Layout, group: Widget): Widget[] {
  const { headerRows } = shown.spec;
  const shrunk = gridOf(shown, group.parentKey).map((other) =>
    other === group ? { ...other, height: headerRows, collapsed: true } : other,
  );
  return lift(shrunk, group.y + group.height, group.height - headerRows, shown.spec);
}
