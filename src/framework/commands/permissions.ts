import { Allow, WidgetAction } from '../config/allow';
import { SAVED_FIELDS } from '../config/saved-fields';
import { SIZES, WidgetPatch } from '../config/widget-config';
import { Widget } from '../resolve/resolve-widget';
import { allows } from '../resolve/setup';
import { withDescendants } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { defined, isRecord, ownValue, sameData } from '../values/json';
import { throwError } from '../values/rules';
import { Snapshot } from './snapshot';

/** Whether a user may do that to a widget. A group is hidden or copied with all that is in it. */
export function may(snapshot: Snapshot, segment: string, action: WidgetAction, widget: Widget): boolean {
  const all =
    action === 'hide' || action === 'duplicate'
      ? withDescendants(snapshot.layout(segment), [widget])
      : [widget];
  return allMay(snapshot, segment, action, all) && (action !== 'duplicate' || mayAdd(snapshot, segment, all));
}

/** Whether a user may do that to a layout, and so to every widget in it. */
export function mayLayout(
  snapshot: Snapshot,
  segment: string,
  action: 'renameLayout' | 'moveLayout' | 'hideLayout' | 'duplicate' | 'popOut',
): boolean {
  const { setup } = snapshot;
  const each = (one: WidgetAction): boolean =>
    allMay(snapshot, segment, one, [...snapshot.layout(segment).byKey.values()]);
  if (action === 'duplicate') return each(action) && allows(setup, '', 'addWidgets');
  return (
    allows(setup, segment, action) &&
    (action === 'hideLayout' ? each('hide') : action !== 'popOut' || each(action))
  );
}

/** Whether a layout takes those widgets on top of its own. */
export function mayAdd(snapshot: Snapshot, segment: string, widgets: readonly Typed[]): boolean {
  return !findAddError(snapshot, segment, widgets);
}

/** Whether Add may bring a hidden widget back. One that is declared as hidden counts as new. */
export function mayShow({ setup }: Snapshot, segment: string, { definition }: Widget): boolean {
  return definition.draw !== false || allows(setup, segment, 'addWidgets');
}

/** Whether a layout has a hidden widget that Add may bring back. */
export function hasWidgetToShow(snapshot: Snapshot, segment: string): boolean {
  const widgets = [...snapshot.layout(segment).byKey.values()];
  return widgets.some((widget) => !widget.draw && mayShow(snapshot, segment, widget));
}

export function mayMoveTo(snapshot: Snapshot, from: string, to: string, widgets: readonly Widget[]): boolean {
  const all = withDescendants(snapshot.layout(from), widgets);
  return allMay(snapshot, from, 'hide', all) && mayAdd(snapshot, to, all);
}

/** Throws if a user may not do that to the widget. */
export function assertAllowed(
  snapshot: Snapshot,
  segment: string,
  action: WidgetAction,
  widget: Widget,
): void {
  if (action === 'duplicate')
    assertCanAdd(snapshot, segment, withDescendants(snapshot.layout(segment), [widget]));
  if (!may(snapshot, segment, action, widget))
    throwError(forbidden(action, `the widget "${widget.key}"${widget.group ? ' or one in it' : ''}`));
}

export function assertLayoutAllowed(
  snapshot: Snapshot,
  segment: string,
  action: Parameters<typeof mayLayout>[2],
): void {
  if (!mayLayout(snapshot, segment, action))
    throwError(forbidden(action, `the layout "${segment}" or a widget in it`));
}

export function assertCanAdd(snapshot: Snapshot, segment: string, widgets: readonly Typed[]): void {
  const fault = findAddError(snapshot, segment, widgets);
  if (fault) throwError(fault);
}

/** Throws if a patch changes what a user may not. What it only repeats is no change. */
export function assertPatchAllowed(
  snapshot: Snapshot,
  segment: string,
  widget: Widget,
  patch: WidgetPatch,
): void {
  if (!isRecord(patch as unknown)) return;
  const values = { ...(patch.size && SIZES[patch.size]), ...defined(patch) };
  for (const field of SAVED_FIELDS) {
    const keys = 'patchKeys' in field ? field.patchKeys : [field.name];
    if (field.permission && keys.some((key) => needsPermission(widget, values, key))) {
      assertAllowed(snapshot, segment, field.permission, widget);
    }
  }
  if (patch.draw && !widget.draw && !mayShow(snapshot, segment, widget)) assertCanAdd(snapshot, segment, []);
}

/** Whether that key of a patch asks for a change that the key's permission governs. */
function needsPermission(widget: Widget, patch: WidgetPatch, key: keyof WidgetPatch & keyof Widget): boolean {
  if (!(key in patch)) return false;
  // Only hiding needs `allow.hide`. Showing is governed by `mayShow`.
  if (key === 'draw') return patch.draw === false && widget.draw;
  if (key === 'params') {
    return Object.entries(patch.params ?? {}).some(
      ([name, value]) => !sameData(value, ownValue(widget.params, name)),
    );
  }
  // As text, because the ids 1 and '1' are the same, and so are no title and an empty one.
  const textOf = (value: unknown): string => (isRecord(value) ? JSON.stringify(value) : String(value ?? ''));
  return textOf(patch[key]) !== textOf(widget[key]);
}

type Typed = Pick<Widget, 'type'>;

function allMay(
  { setup }: Snapshot,
  segment: string,
  action: WidgetAction,
  widgets: readonly Widget[],
): boolean {
  // One that is hidden does not show in any case.
  return widgets.every(
    ({ definition, draw }) =>
      allows(setup, segment, action, definition) ||
      (!draw && (action === 'popOut' || (action === 'hide' && widgets.length > 1))),
  );
}

function findAddError(snapshot: Snapshot, segment: string, widgets: readonly Typed[]): string | undefined {
  if (!allows(snapshot.setup, segment, 'addWidgets'))
    return forbidden('addWidgets', `the layout "${segment}"`);
  for (const type of new Set(widgets.map((widget) => widget.type))) {
    const max = snapshot.setup.types.get(type as string)?.maxInstances;
    const count =
      max &&
      [...snapshot.layout(segment).byKey.values(), ...widgets].filter((widget) => widget.type === type)
        .length;
    if (count && count > max)
      return errorMessage(
        `maxInstances of the type "${type}"`,
        max,
        `the layout "${segment}" cannot take another`,
      );
  }
  return undefined;
}

function forbidden(action: keyof Allow, what: string): string {
  return errorMessage(`allow.${action}`, false, `that is forbidden for ${what}`);
}
