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

// Controls ask the `may…` functions what to offer, and commands call the `assert…` functions, so the two always agree.

type LayoutAction = 'renameLayout' | 'moveLayout' | 'hideLayout' | 'duplicate' | 'popOut';

/** Only its type decides whether a widget can be added. */
type WidgetToAdd = Pick<Widget, 'type'>;

/** Whether the user may do an action to a widget. To hide or duplicate a group, its descendants must allow that too. */
export function may(snapshot: Snapshot, segment: string, action: WidgetAction, widget: Widget): boolean {
  const affectsDescendants = action === 'hide' || action === 'duplicate';
  const affected = affectsDescendants ? withDescendants(snapshot.layout(segment), [widget]) : [widget];
  if (!allWidgetsAllow(snapshot, segment, action, affected)) return false;
  return action !== 'duplicate' || mayAdd(snapshot, segment, affected);
}

/** Whether the user may add a layout, which would be of no use if they could not add widgets to it. */
export function mayAddLayout({ setup }: Snapshot): boolean {
  // For an added layout only the dashboard's `allow` counts. No layout has the segment ''.
  return allows(setup, '', 'addWidgets');
}

/** Whether the user may do an action to a layout. To hide, duplicate or pop it out, its widgets must allow that too. */
export function mayLayout(snapshot: Snapshot, segment: string, action: LayoutAction): boolean {
  const { setup } = snapshot;
  const widgetsAllow = (widgetAction: WidgetAction): boolean =>
    allWidgetsAllow(snapshot, segment, widgetAction, [...snapshot.layout(segment).byKey.values()]);
  if (action === 'duplicate') return widgetsAllow(action) && mayAddLayout(snapshot);
  if (!allows(setup, segment, action)) return false;
  if (action === 'hideLayout') return widgetsAllow('hide');
  return action !== 'popOut' || widgetsAllow(action);
}

/** Whether `allow.addWidgets` and each type's `maxInstances` let the user add these widgets to a layout. */
export function mayAdd(snapshot: Snapshot, segment: string, widgets: readonly WidgetToAdd[]): boolean {
  return !findAddError(snapshot, segment, widgets);
}

/** Whether the user may show a hidden widget. Showing a widget that is declared as hidden counts as adding it. */
export function mayShow({ setup }: Snapshot, segment: string, { definition }: Widget): boolean {
  return definition.draw !== false || allows(setup, segment, 'addWidgets');
}

/** Whether a layout has a hidden widget that the user may show. */
export function hasWidgetToShow(snapshot: Snapshot, segment: string): boolean {
  const widgets = [...snapshot.layout(segment).byKey.values()];
  return widgets.some((widget) => !widget.draw && mayShow(snapshot, segment, widget));
}

/** Throws if the user may not do an action to a widget. */
export function assertAllowed(
  snapshot: Snapshot,
  segment: string,
  action: WidgetAction,
  widget: Widget,
): void {
  // `may` checks this too, but the error should name `addWidgets` or `maxInstances` if that is the cause.
  if (action === 'duplicate') {
    assertCanAdd(snapshot, segment, withDescendants(snapshot.layout(segment), [widget]));
  }
  if (!may(snapshot, segment, action, widget)) {
    throwError(forbiddenMessage(action, `the widget "${widget.key}"${widget.group ? ' or one in it' : ''}`));
  }
}

/** Throws if the user may not do an action to a layout. */
export function assertLayoutAllowed(snapshot: Snapshot, segment: string, action: LayoutAction): void {
  if (!mayLayout(snapshot, segment, action)) {
    throwError(forbiddenMessage(action, `the layout "${segment}" or a widget in it`));
  }
}

/** Throws if the user may not add these widgets to a layout. */
export function assertCanAdd(snapshot: Snapshot, segment: string, widgets: readonly WidgetToAdd[]): void {
  const error = findAddError(snapshot, segment, widgets);
  if (error) throwError(error);
}

/** Throws if a patch changes a field that the user may not change. A patch may always repeat a field's current value. */
export function assertPatchAllowed(
  snapshot: Snapshot,
  segment: string,
  widget: Widget,
  patch: WidgetPatch,
): void {
  // `patchWidget` reports a patch that is not an object.
  if (!isRecord(patch as unknown)) return;
  const values = { ...(patch.size && SIZES[patch.size]), ...defined(patch) };
  for (const field of SAVED_FIELDS) {
    const keys = 'patchKeys' in field ? field.patchKeys : [field.name];
    if (field.permission && keys.some((key) => needsPermission(widget, values, key))) {
      assertAllowed(snapshot, segment, field.permission, widget);
    }
  }
  const showsWidget = patch.draw && !widget.draw;
  if (showsWidget && !mayShow(snapshot, segment, widget)) {
    throwError(forbiddenMessage('addWidgets', `the layout "${segment}"`));
  }
}

/** Whether one key of a patch asks for a change that the key's permission governs. */
function needsPermission(widget: Widget, patch: WidgetPatch, key: keyof WidgetPatch & keyof Widget): boolean {
  if (!(key in patch)) return false;
  // Only hiding needs `allow.hide`. Showing is governed by `mayShow`.
  if (key === 'draw') return patch.draw === false && widget.draw;
  if (key === 'params') {
    return Object.entries(patch.params ?? {}).some(
      ([name, value]) => !sameData(value, ownValue(widget.params, name)),
    );
  }
  return comparableText(patch[key]) !== comparableText(widget[key]);
}

/** Values are compared as text, because the ids 1 and '1' are the same, and so are a missing title and an empty title. */
function comparableText(value: unknown): string {
  return isRecord(value) ? JSON.stringify(value) : String(value ?? '');
}

export function allWidgetsAllow(
  { setup }: Snapshot,
  segment: string,
  action: WidgetAction,
  widgets: readonly Widget[],
): boolean {
  // A hidden widget is not visible either way, so it blocks neither a pop-out nor hiding the group or layout around it.
  const ignoresHidden = action === 'popOut' || (action === 'hide' && widgets.length > 1);
  return widgets.every(
    ({ definition, draw }) => allows(setup, segment, action, definition) || (ignoresHidden && !draw),
  );
}

/** Returns the error message if the user may not add these widgets to a layout, and otherwise `undefined`. */
function findAddError(
  snapshot: Snapshot,
  segment: string,
  widgets: readonly WidgetToAdd[],
): string | undefined {
  if (!allows(snapshot.setup, segment, 'addWidgets')) {
    return forbiddenMessage('addWidgets', `the layout "${segment}"`);
  }
  for (const type of new Set(widgets.map((widget) => widget.type))) {
    const maxInstances = snapshot.setup.types.get(type as string)?.maxInstances;
    if (!maxInstances) continue;
    const widgetsAfter = [...snapshot.layout(segment).byKey.values(), ...widgets];
    if (widgetsAfter.filter((widget) => widget.type === type).length > maxInstances) {
      return errorMessage(
        `maxInstances of the type "${type}"`,
        maxInstances,
        `the layout "${segment}" cannot take another`,
      );
    }
  }
  return undefined;
}

function forbiddenMessage(action: keyof Allow, subject: string): string {
  return errorMessage(`allow.${action}`, false, `that is forbidden for ${subject}`);
}
