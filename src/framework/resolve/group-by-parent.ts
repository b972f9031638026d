import { MAX_NESTING } from '../values/limits';
import { Widget } from './resolve-widget';
import { ROOT } from './tree';

/**
 * Sorts widgets into their grids: by the key of their group, or `ROOT`. A widget whose group is missing, nested too
 * deeply or inside the widget itself goes to the top level, with no place. A merge of edits can cause each of these.
 */
export function groupByParent(widgets: readonly Widget[]): Map<string, Widget[]> {
  const groups = new Map<string, Widget>();
  for (const widget of widgets) {
    if (widget.group) groups.set(widget.key, widget);
  }

  const membersByGrid = new Map<string, Widget[]>();
  for (const widget of widgets) {
    const member = withValidParent(widget, groups);
    // Once one group of a cycle has gone to the top level, the other groups can stay inside it.
    if (member.group) groups.set(member.key, member);
    const siblings = membersByGrid.get(member.parentKey);
    if (siblings) siblings.push(member);
    else membersByGrid.set(member.parentKey, [member]);
  }
  return membersByGrid;
}

function withValidParent(widget: Widget, groups: ReadonlyMap<string, Widget>): Widget {
  if (widget.parentKey === ROOT) return widget;
  const parent = groups.get(widget.parentKey);
  if (parent && reachesTopLevel(widget, groups)) return { ...widget, parent: parent.id };
  return { ...widget, parentKey: ROOT, placeOrigin: 'none' };
}

/** Whether the chain of groups around the widget ends within `MAX_NESTING` steps, without passing the widget itself. */
function reachesTopLevel(widget: Widget, groups: ReadonlyMap<string, Widget>): boolean {
  let ancestor = groups.get(widget.parentKey);
  for (let depth = 0; ancestor && depth < MAX_NESTING; depth++) {
    if (ancestor.key === widget.key) return false;
    ancestor = groups.get(ancestor.parentKey);
  }
  return !ancestor;
}
