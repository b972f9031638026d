import { hiddenWidgetIntents, reserveDefaultPlaces, withPlaces } from '../../commands/places';
import { resetFields } from '../../commands/reset-fields';
import { Snapshot, snapshotAfter, snapshotOf } from '../../commands/snapshot';
import { VALUE_FIELDS } from '../../config/saved-fields';
import { AddedWidget, liveEdits, PARAM, PLACE, POP_OUT, RESERVATION } from '../../document/document';
import {
  Change,
  Edit,
  Edits,
  Fields,
  isArranging,
  LayoutEdits,
  listEdits,
  mergeEdits,
  NO_EDITS,
  valueOf,
} from '../../document/edits';
import { sameRect } from '../../geometry/rect';
import { definitionsOf } from '../../resolve/definitions';
import { Breakpoints, flatten, setupForEveryone } from '../../resolve/flatten';
import { resolveTabs } from '../../resolve/resolve-tabs';
import { placeOf, Widget } from '../../resolve/resolve-widget';
import { permittedEdits } from '../../resolve/restrictions/permitted-edits';
import { Setup } from '../../resolve/setup';
import { defined, ownValue, sameData } from '../../values/json';

/** What is published now, and the user's edits that would be published on top of it. */
export interface Proposal {
  /** The setup with the declared view and the user's `allow`. */
  readonly declared: Omit<Setup, 'runtimeWidgets'>;
  readonly breakpoints: Breakpoints;
  /** The published edits, which apply to the declared view. */
  readonly published: Edits;
  /** The user's edits, which apply to the published view. */
  readonly userEdits: Edits;
  /** Whether to also publish what a widget stored itself. */
  readonly sharesData: (segment: string, widgetKey: string) => boolean;
}

/**
 * Returns what the user would share: a snapshot of the published view with those of the user's edits that can be
 * published. It leaves out tombstones, forbidden edits, and edits to layouts and widgets that others do not have.
 */
export function snapshotToShare({
  declared,
  breakpoints,
  published,
  userEdits,
  sharesData,
}: Proposal): Snapshot {
  const { view, removedWidgets } = flatten(setupForEveryone(declared), published, breakpoints);
  const setup = setupForEveryone({ ...declared, view }, removedWidgets);
  const permitted = permittedEdits({ ...setup, allow: declared.allow }, userEdits);
  const segments = new Set(resolveTabs(setup, permitted).map(({ segment }) => segment));
  const definitions = new Map(
    [...permitted].map(([segment, layoutEdits]) => [segment, definitionsOf(setup, segment, layoutEdits)]),
  );
  const isShareable = ({ layout, widget, field, origin, value }: Edit): boolean => {
    if (value === undefined || !segments.has(layout)) return false;
    // A pop-out's arrangement belongs to this user alone.
    if (field.endsWith(POP_OUT) || field === 'ownArrangement') return false;
    if (widget === undefined) return true;
    // So does a runtime widget, which has no definition in the setup for everyone.
    if (!definitions.get(layout)?.has(widget)) return false;
    return origin === 'user' || sharesData(layout, widget);
  };
  return snapshotOf(setup, mergeEdits(NO_EDITS, listEdits(permitted).filter(isShareable)));
}

/**
 * Returns the edits to publish so that everyone sees what `shared`, the result of `snapshotToShare`, shows.
 *
 * The user's edits were made over the published view, but published edits apply to the declared view. So the user's edits
 * cannot simply be copied. Instead, this function starts from the edits that are published now and changes them in steps
 * until they give the same result: first the tabs, and then for each layout its set of widgets, their fields, and their
 * places at each width.
 */
export function editsToPublish({ declared, breakpoints, published }: Proposal, shared: Snapshot): Edit[] {
  const setup = setupForEveryone(declared);
  const narrowWidths = Object.entries(breakpoints).map(([name, { columns }]) => ({ name, columns }));
  let edits = published;
  const current = (breakpoint?: Setup['breakpoint']): Snapshot => snapshotOf({ ...setup, breakpoint }, edits);
  const apply = (changes: readonly Change[]): void => {
    edits = snapshotAfter(current(), changes).edits;
  };

  apply(tabChanges(shared));
  for (const [segment, userEdits] of shared.edits) {
    apply(membershipChanges(current(), shared, segment, userEdits));
    apply(fieldChanges(current(), shared, segment));
    // Full width comes first, because the default places at each breakpoint follow from it.
    for (const breakpoint of [undefined, ...narrowWidths]) {
      const sharedAtWidth = snapshotOf({ ...shared.setup, breakpoint }, shared.edits);
      apply(placeChanges(current(breakpoint), sharedAtWidth, segment));
    }
  }
  return liveEdits(edits);
}

/** Copies the user's edits to the layouts' own fields. If any tab has an `order`, every tab gets a new `order`. */
function tabChanges({ setup, edits }: Snapshot): Change[] {
  const tabEdits = listEdits(edits).filter(({ widget, layout, field }) => {
    const addsExistingLayout = field === 'added' && setup.view.has(layout);
    return widget === undefined && !addsExistingLayout;
  });
  const changes = tabEdits
    .filter(({ field }) => field !== 'order')
    .map(({ layout, field, value }) => ({ layout, field, value }));
  if (!tabEdits.some(({ field }) => field === 'order')) return changes;
  const tabs = resolveTabs(setup, edits);
  return [
    ...changes,
    ...tabs.map(({ segment }, index) => ({ layout: segment, field: 'order', value: index })),
  ];
}

/**
 * Adds and removes widgets. A widget that appears, disappears, changes grids, collapses or expands gets a reservation, so
 * that the other widgets' default places stay as they are.
 */
function membershipChanges(
  current: Snapshot,
  shared: Snapshot,
  segment: string,
  userEdits: LayoutEdits,
): Change[] {
  const currentWidgets = current.layout(segment).byKey;
  const wantedWidgets = shared.layout(segment).byKey;
  const changes: Change[] = [];
  for (const [key, fields] of userEdits) {
    const before = currentWidgets.get(key);
    const after = wantedWidgets.get(key);
    if (before) {
      const keepsDefaultPlace =
        after?.draw === before.draw &&
        after.parentKey === before.parentKey &&
        after.collapsed === before.collapsed;
      if (!keepsDefaultPlace) changes.push(...reserveDefaultPlaces(current, segment, [before]));
      if (!after) changes.push({ layout: segment, widget: key, field: 'removed', value: true });
    } else if (after) {
      changes.push(...additionChanges(current, segment, key, fields));
    }
  }
  return changes;
}

/** Publishes a widget that the user added: its `added` field, and the fields that decide its default place. */
function additionChanges(current: Snapshot, segment: string, key: string, userFields: Fields): Change[] {
  const added = valueOf<AddedWidget>(userFields, 'added');
  if (!added) return [];
  // The original of a copy may itself be an added widget, which the declared view lacks. The copy then takes over the
  // original's definition.
  const { from } = added;
  const addedOriginal =
    from && valueOf<AddedWidget>(current.edits.get(from.layout)?.get(from.widget), 'added');
  const value = addedOriginal
    ? defined({ ...addedOriginal, ...added, from: addedOriginal.from ?? from })
    : added;
  const defaultPlaceChanges = [...userFields.keys()]
    .filter((field) => field === RESERVATION || field.startsWith(PLACE))
    .map((field) => ({ layout: segment, widget: key, field, value: valueOf(userFields, field) }));
  return [
    ...resetFields(current.edits.get(segment)?.get(key)),
    { layout: segment, widget: key, field: 'added', value },
    ...defaultPlaceChanges,
  ];
}

/** Returns a change for each value field, param and parent in which the shared layout differs from the current layout. */
function fieldChanges(current: Snapshot, shared: Snapshot, segment: string): Change[] {
  const currentWidgets = current.layout(segment).byKey;
  const changes: Change[] = [];
  const addIfChanged = (key: string, field: string, oldValue: unknown, value: unknown): void => {
    if (!sameData(oldValue, value)) changes.push({ layout: segment, widget: key, field, value });
  };
  for (const [key, after] of shared.layout(segment).byKey) {
    const before = currentWidgets.get(key) ?? after;
    for (const { name, nullable } of VALUE_FIELDS) {
      const noValue = nullable ? null : undefined;
      addIfChanged(key, name, before[name] ?? noValue, after[name] ?? noValue);
    }
    for (const [name, value] of Object.entries(after.params)) {
      addIfChanged(key, PARAM + name, ownValue(before.params, name), value);
    }
    addIfChanged(key, 'parent', before.parentKey || null, after.parentKey || null);
  }
  return changes;
}

/** Returns the intents that give a layout the shared places. Both snapshots must be at the same width. */
function placeChanges(current: Snapshot, shared: Snapshot, segment: string): Change[] {
  const currentWidgets = current.layout(segment).byKey;
  const sharedLayout = shared.layout(segment);
  const misplaced = [...sharedLayout.byKey.values()].filter(
    (widget) => !sameRect(widget, currentWidgets.get(widget.key) ?? widget),
  );

  // Of a hidden widget's place, only the size at full width is published.
  const hidden = current.setup.breakpoint ? [] : misplaced.filter(({ draw }) => !draw);
  const hiddenSizes = hidden.flatMap((widget) => {
    const { width, height } = placeOf(widget);
    return hiddenWidgetIntents(current, segment, widget, { width, height });
  });
  if (!misplaced.some(({ draw }) => draw)) return hiddenSizes;

  const isManipulated = ({ key, group, height }: Widget): boolean => {
    const isResizedGroup = group && height !== currentWidgets.get(key)?.height;
    const editedFields = shared.edits.get(segment)?.get(key)?.keys() ?? [];
    return isResizedGroup || [...editedFields].some(isArranging);
  };
  const wanted = [...sharedLayout.grids.values()].flat();
  return withPlaces(current, segment, hiddenSizes, { wanted, manipulated: wanted.filter(isManipulated) });
}
