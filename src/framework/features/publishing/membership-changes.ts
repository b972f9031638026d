import { relinkFollowers } from '../../commands/flows';
import { resetFields } from '../../commands/reset-fields';
import { Snapshot } from '../../commands/snapshot';
import { When } from '../../config/when';
import { AddedWidget, CopyBase, PLACE, RESERVATION, WidgetAddress } from '../../document/document';
import {
  Change,
  Edits,
  fieldOf,
  Fields,
  LAYOUT_KEY,
  mergeEdits,
  stampChanges,
  valueOf,
  winningEdit,
} from '../../document/edits';
import { declareEdits } from '../../resolve/layer/add-layer';
import { findMoves, GUARD, linkChange, MOVED_FROM, NEVER } from '../../resolve/layer/layer-edits';
import { findHomes } from '../../resolve/relocation/homes';
import { resolveTabs } from '../../resolve/resolve-tabs';
import { Widget } from '../../resolve/resolve-widget';
import { pathOf, Setup, widgetPath } from '../../resolve/setup';
import { withAncestors, withDescendants } from '../../resolve/tree';
import { defined, sameData } from '../../values/json';

/** A `place` and a reservation keep the widget's cells free, so that no other widget moves. */
const KEPT_AFTER_REMOVAL = ['added', 'removed', PLACE, RESERVATION, MOVED_FROM];

/**
 * Publishes which widgets a layout has: it adds those that the user added, and removes those that the user moved away.
 *
 * @param before The published edits before any of the user's have gone into them.
 */
export function membershipChanges(
  before: Snapshot,
  current: Snapshot,
  shared: Snapshot,
  segment: string,
): Change[] {
  const currentWidgets = current.layout(segment).byKey;
  const wantedWidgets = shared.layout(segment).byKey;
  const homes = findHomes(shared.edits);
  const changes: Change[] = [];
  for (const [key, fields] of shared.edits.get(segment) ?? []) {
    if (currentWidgets.has(key) === wantedWidgets.has(key)) continue;
    const address = { layout: segment, widget: key };
    if (currentWidgets.has(key)) {
      changes.push(...removalChanges(current, address));
      continue;
    }
    changes.push(...additionChanges(before, segment, key, fields));
    const home = homes.get(pathOf(address));
    if (home) changes.push(linkChange(current.edits, address, pathOf(home)));
  }
  return changes;
}

/**
 * Takes a widget out of the published layout. Of an added widget, just enough stays for members' copies of it to last, and
 * for their edits to follow it.
 */
export function removalChanges({ edits }: Pick<Snapshot, 'edits'>, address: WidgetAddress): Change[] {
  const fields = edits.get(address.layout)?.get(address.widget);
  const removal = { ...address, field: 'removed', value: true };
  const added = valueOf<AddedWidget>(fields, 'added');
  if (!added) return [removal];
  const { id, type, children, from, base, whenAll } = added;
  return [
    ...resetFields(fields).filter(({ field }) => !KEPT_AFTER_REMOVAL.includes(field)),
    { ...address, field: 'added', value: defined({ id, type, children, from, base, whenAll }) },
    removal,
  ];
}

/**
 * To the publisher, what an earlier version has added is declared, so removing it only hides it. This removes it for good,
 * or it would wait in every member's list of things to add. A layout or group that holds a declared widget stays hidden.
 *
 * @param before The published edits before the user's have gone into them.
 */
export function retirementChanges(before: Snapshot, current: Snapshot): Change[] {
  const { setup, edits } = current;
  const movedPaths = new Set(
    [...findMoves(declareEdits(setup, edits).view, edits)]
      .filter(([path]) => isDeclaredPath(setup, path))
      .map(([, address]) => pathOf(address)),
  );
  const visibleBefore = new Set(
    resolveTabs(setup, before.edits).flatMap((tab) => (tab.hidden ? [] : tab.segment)),
  );

  const changes: Change[] = [];
  for (const { segment, declared, hidden } of resolveTabs(setup, edits)) {
    if (!edits.has(segment)) continue;
    const layout = current.layout(segment);
    const isAdded = (widget: Widget): boolean =>
      !widget.declared && !movedPaths.has(widgetPath(segment, widget.key));
    const widgets = [...layout.byKey.values()];
    const retiresLayout = hidden && !declared && visibleBefore.has(segment) && widgets.every(isAdded);
    if (retiresLayout) changes.push(...resetFields(edits.get(segment)?.get(LAYOUT_KEY)));

    const newlyHidden = widgets.filter(
      ({ key, draw }) => !draw && before.layout(segment).byKey.get(key)?.draw,
    );
    const retired = retiresLayout
      ? widgets
      : newlyHidden
          .map((widget) => withDescendants(layout, [widget]))
          .filter((family) => family.every(isAdded))
          .flat();
    const keys = new Set(retired.map(({ key }) => key));
    changes.push(...relinkFollowers(current, segment, keys));
    for (const key of keys) changes.push(...removalChanges(current, { layout: segment, widget: key }));
  }
  return changes;
}

function isDeclaredPath({ view }: Setup, path: string): boolean {
  // A segment has no slash.
  const [segment, ...keyParts] = path.split('/');
  return !!view.get(segment)?.widgets.has(keyParts.join('/'));
}

/** Records the conditions that added widgets and copied layouts are under, in case a release removes what declares them. */
export function guardChanges(current: Snapshot): Change[] {
  const changes: Change[] = [];
  function guard(address: Pick<Change, 'layout' | 'widget'>, conditions: readonly When[]): void {
    const stored = [...new Set(conditions)].map((when) => (typeof when === 'function' ? NEVER : when));
    const change = { ...address, field: GUARD, value: stored.length ? stored : undefined };
    if (!sameData(change.value, winningEdit(fieldOf(current.edits, change))?.value)) changes.push(change);
  }

  for (const { segment, when, from } of declareEdits(current.setup, current.edits).view.values()) {
    if (!current.edits.has(segment)) continue;
    const layoutConditions = when ? [when] : [];
    if (from !== undefined) guard({ layout: segment }, layoutConditions);
    const layout = current.layout(segment);
    for (const { key, declared, parentKey } of layout.byKey.values()) {
      const groupConditions = withAncestors(layout, parentKey).flatMap(
        ({ definition }) => definition.whenAll ?? [],
      );
      if (!declared) guard({ layout: segment, widget: key }, [...layoutConditions, ...groupConditions]);
    }
  }
  return changes;
}

/**
 * A published copy that outlasts a condition which could not be stored shows to nobody, rather than to everybody. If the
 * original is gone already, the publisher shares the copy as it is.
 */
function withGuard({ guarded, ...base }: CopyBase, hasOriginal: boolean): CopyBase {
  return guarded && hasOriginal ? { ...base, whenAll: [...(base.whenAll ?? []), NEVER] } : base;
}

/**
 * Returns the edits with which to publish an earlier version again. The widgets that only the newest version has are kept
 * as removed, so that members' copies of them last, and their edits follow a widget back to its earlier layout.
 */
export function editsToRestore(newest: Edits, earlier: Edits): Edits {
  const changes: Change[] = [];
  for (const [layout, layoutEdits] of newest) {
    for (const [widget, fields] of layoutEdits) {
      const address = { layout, widget };
      const isOnlyInNewest =
        widget !== LAYOUT_KEY &&
        valueOf(fields, 'added') &&
        !valueOf(earlier.get(layout)?.get(widget), 'added');
      if (isOnlyInNewest)
        changes.push(...removalChanges({ edits: newest }, address).filter(({ value }) => value));
      if (valueOf(fields, MOVED_FROM))
        changes.push({ ...address, field: MOVED_FROM, value: valueOf(fields, MOVED_FROM) });
    }
  }
  return mergeEdits(earlier, stampChanges(earlier, changes, 'user', 0));
}

/** Publishes a widget that the user added: its `added` field, and the fields that decide its default place. */
function additionChanges(before: Snapshot, segment: string, key: string, userFields: Fields): Change[] {
  const added = valueOf<AddedWidget>(userFields, 'added');
  if (!added) return [];
  // The original of a copy may itself be an added widget, which the declared view lacks. The copy then takes over the
  // original's definition.
  const { from } = added;
  const addedOriginal =
    from && valueOf<AddedWidget>(before.edits.get(from.layout)?.get(from.widget), 'added');
  const copy = addedOriginal
    ? {
        ...addedOriginal,
        ...added,
        from: addedOriginal.from,
        base: addedOriginal.base,
        moved: addedOriginal.moved && added.moved,
      }
    : added;
  const hasOriginal = !!copy.from && isDeclaredPath(before.setup, pathOf(copy.from));
  const value = defined({
    ...copy,
    previous: undefined,
    base: copy.base && withGuard(copy.base, hasOriginal),
  });
  const defaultPlaceChanges = [...userFields.keys()]
    .filter((field) => field === RESERVATION || field.startsWith(PLACE))
    .map((field) => ({ layout: segment, widget: key, field, value: valueOf(userFields, field) }));
  return [
    ...resetFields(before.edits.get(segment)?.get(key)),
    { layout: segment, widget: key, field: 'added', value },
    ...defaultPlaceChanges,
  ];
}
