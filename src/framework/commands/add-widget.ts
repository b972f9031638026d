import { CheckedWidget } from '../config/widget-config';
import { AddedWidget, PLACE, RESERVATION, SavedPlace } from '../document/document';
import { Change, valueOf } from '../document/edits';
import { move } from '../geometry/move';
import { insert } from '../geometry/place';
import { fit, rectOf } from '../geometry/rect';
import { withTypeDefaults } from '../resolve/definitions';
import { resolveWidget, savedPlaceOf, Widget } from '../resolve/resolve-widget';
import { isAbsent, Setup } from '../resolve/setup';
import { gridOf } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { copyOf, findNonJson, sameData } from '../values/json';
import { MAX_WIDGETS } from '../values/limits';
import { throwError } from '../values/rules';
import { findParentError } from './groups';
import { hiddenWidgetIntents } from './intents';
import { assertCanAdd } from './permissions';
import { withPlaces } from './places';
import { atFullWidth, Snapshot, snapshotAfter, snapshotOf } from './snapshot';

/**
 * Adds a widget, with its descendants if it is a group.
 *
 * Throws if an id is in use, if a stored value is not JSON, if `allow.addWidgets` or a type's `maxInstances` forbids the
 * widget, if its `parent` cannot take it, or if the layout is full.
 *
 * Returns an `added` field for each new widget, and the changes that give it a place. A widget that was added in the same
 * form on an earlier visit needs no change: it shows again with what was saved for it.
 *
 * @param configs The checked widget, followed by its descendants.
 * @param runtimeWidgets The setup's runtime widgets, including any that `configs` brings.
 */
export function addWidget(
  snapshot: Snapshot,
  segment: string,
  configs: readonly CheckedWidget[],
  runtimeWidgets = snapshot.setup.runtimeWidgets,
): Change[] {
  const setup = { ...snapshot.setup, runtimeWidgets };
  const layoutEdits = snapshot.edits.get(segment);

  // A subtree is a new widget together with the new widgets inside it. Only its root needs a place among existing widgets.
  const subtreesByRoot = new Map<CheckedWidget, Change[]>();
  const subtreesByMember = new Map<string, Change[]>();
  for (const config of configs) {
    const key = String(config.id);
    const added = addedValueOf(snapshot, segment, config);
    const saved = valueOf<AddedWidget>(layoutEdits?.get(key), 'added');
    if (saved && sameData({ ...saved, columns: added.columns }, added)) continue;

    const parentSubtree = subtreesByMember.get(String(config.parent));
    const subtree = parentSubtree ?? [];
    subtreesByMember.set(key, subtree);
    subtree.push({ layout: segment, widget: key, field: 'added', value: added });
    if (parentSubtree) subtree.push(...childPlaceChanges(setup, segment, config));
    else subtreesByRoot.set(config, subtree);
  }
  assertCanAdd(snapshot, segment, configs);

  let changes: Change[] = [];
  let current = snapshotOf(setup, snapshot.edits);
  for (const [config, subtree] of subtreesByRoot) {
    const key = String(config.id);
    const fields = layoutEdits?.get(key);
    const root = resolveWidget(
      key,
      withTypeDefaults(setup, config),
      false,
      fields,
      savedPlaceOf(fields, [PLACE], setup.columns),
    );
    const error =
      root.parentKey && findParentError(current, segment, root, root.parentKey, levelsBelow(config, configs));
    if (error) throwError(error);
    const placedSubtree = placeNewWidget(current, segment, root, subtree);
    changes = changes.concat(placedSubtree);
    current = snapshotAfter(current, placedSubtree);
  }
  return changes;
}

/** Returns the value for a new widget's `added` field. Throws if the id is in use, or if that value is not JSON. */
function addedValueOf(snapshot: Snapshot, segment: string, config: CheckedWidget): AddedWidget {
  const key = String(config.id);
  if (snapshot.layout(segment).byKey.has(key) || snapshot.setup.view.get(segment)?.widgets.has(key)) {
    throwError(
      errorMessage(
        'widget.id',
        config.id,
        `the layout "${segment}" has it already; use another, or leave it out`,
      ),
    );
  }
  const {
    id,
    x,
    y,
    component,
    loadComponent,
    bind,
    outputs,
    providers,
    settings,
    migrateParams,
    header,
    ...storable
  } = config;
  // Code supplies the whole config of a runtime widget again on each visit, so only its id is stored.
  const columns = storable.width && snapshot.setup.columns;
  const added = component || loadComponent ? { id } : { id, ...storable, ...(columns && { columns }) };
  const error = findNonJson(added, 'widget');
  return error ? throwError(error) : copyOf(added);
}

/** Saves the place that a new group's child asks for. Returns no change if the child has neither `x` nor `y`. */
function childPlaceChanges(setup: Setup, segment: string, config: CheckedWidget): Change[] {
  const child = resolveWidget(String(config.id), withTypeDefaults(setup, config), false);
  if (child.placeOrigin === 'none') return [];
  const place: SavedPlace = { ...rectOf(fit(child, child, setup.columns)), columns: setup.columns };
  return [{ layout: segment, widget: child.key, field: PLACE, value: place }];
}

/** Counts the levels of descendants below `root`. In `configs`, each group must come before its children. */
function levelsBelow(root: CheckedWidget, configs: readonly CheckedWidget[]): number {
  const depths = new Map([[root.id, 0]]);
  let deepest = 0;
  for (const { id, parent = '' } of configs) {
    const parentDepth = depths.get(parent);
    if (parentDepth === undefined) continue;
    depths.set(id, parentDepth + 1);
    deepest = Math.max(deepest, parentDepth + 1);
  }
  return deepest;
}

/**
 * Returns `creation`, the changes that create a widget, followed by the changes that give the widget a place at full
 * width. Its places at breakpoints follow from that place.
 *
 * If `requested` has a column or a row, the widget goes there and its neighbours give way. Otherwise it takes the first
 * free place. Throws if the layout would hold too many widgets or rows.
 */
export function placeNewWidget(
  snapshot: Snapshot,
  segment: string,
  requested: Widget,
  creation: readonly Change[],
): Change[] {
  const fullWidth = atFullWidth(snapshot);
  const layout = fullWidth.layout(segment);
  // The reservation keeps the new widget from taking a default place, which would shift the other widgets' default places.
  const changes = [...creation, { layout: segment, widget: requested.key, field: RESERVATION, value: true }];

  // A group's height depends on its children's places, so only for a group is the layout resolved again.
  const widgetsAfter = requested.group ? snapshotAfter(fullWidth, changes).layout(segment).byKey : undefined;
  const count = widgetsAfter?.size ?? layout.byKey.size + 1;
  if (count > MAX_WIDGETS) {
    throwError(errorMessage('the number of widgets', count, `a layout holds at most ${MAX_WIDGETS}`));
  }
  const { height, minHeight, maxHeight } = widgetsAfter?.get(requested.key) ?? requested;
  const widget = { ...requested, height, minHeight, maxHeight };
  const hasPlace = widget.placeOrigin !== 'none';

  if (!widget.draw || isAbsent(fullWidth.setup, widget.definition)) {
    return [...changes, ...hiddenWidgetIntents(fullWidth, segment, widget, hasPlace ? { x: widget.x } : {})];
  }
  const siblings = gridOf(layout, widget.parentKey).filter(({ key }) => key !== widget.key);
  const wanted = hasPlace
    ? move(siblings, [widget], layout.spec)
    : insert(siblings, widget, false, layout.spec);
  return withPlaces(fullWidth, segment, changes, { wanted, manipulated: [widget] });
}
