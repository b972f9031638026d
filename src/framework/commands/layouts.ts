import { AddedLayout, POP_OUT } from '../document/document';
import { Change, LAYOUT_KEY, valueOf } from '../document/edits';
import { resolveTabs, Tab } from '../resolve/resolve-tabs';
import { placeOf } from '../resolve/resolve-widget';
import { errorMessage } from '../values/error-message';
import { defined } from '../values/json';
import { keepValid, rulesOf, SEGMENT, TEXT, throwError, wholeNumber } from '../values/rules';
import { copyFields, withBreakpointPlaces } from './copy-widget';
import { assertLayoutAllowed } from './permissions';
import { withOriginalsRestored } from './remove-widgets';
import { resetFields } from './reset-fields';
import { atFullWidth, Snapshot } from './snapshot';

/** A layout to add. Give it a literal `title`, or a translation key as `name`. */
export interface NewLayout extends Omit<AddedLayout, 'from'> {
  readonly title?: string;
  /** The layout's part of the URL. Default: a unique segment that is made from the title. */
  readonly segment?: string;
}

/** Returns a layout's tab, whether it is visible or hidden. Throws if the view has no such layout. */
export function findTab({ setup, edits }: Snapshot, segment: string): Tab {
  const tabs = resolveTabs(setup, edits);
  return (
    tabs.find((tab) => tab.segment === segment) ??
    throwError(errorMessage('the layout', segment, `use one of ${tabs.map((tab) => tab.segment).join(', ')}`))
  );
}

/**
 * Adds an empty layout after the last tab. Throws if `config` is invalid or has neither a title nor a name, or if the
 * segment is in use. Returns the layout's `added`, `title` and `order` fields.
 *
 * @param from For a copy, the segment of the declared layout whose `when` it shares.
 */
export function addLayout(
  { setup, edits }: Snapshot,
  segment: string,
  config: NewLayout,
  from?: string,
): Change[] {
  const rules = rulesOf({ name: TEXT, title: TEXT, icon: TEXT, segment: SEGMENT });
  const { name, title, icon } = keepValid(config, rules, 'layout', throwError);
  if (!(title ?? name)?.trim()) {
    throwError(errorMessage('layout.title', title, 'give the layout a title or a name'));
  }
  const tabs = resolveTabs(setup, edits);
  if (setup.view.has(segment) || valueOf(edits.get(segment)?.get(LAYOUT_KEY), 'added')) {
    throwError(
      errorMessage('layout.segment', segment, 'the view has it already; use another, or leave it out'),
    );
  }
  const lastOrder = Math.max(-1, ...tabs.map((tab) => tab.order));
  return [
    { layout: segment, field: 'added', value: defined({ name, icon, from }) },
    { layout: segment, field: 'title', value: title },
    { layout: segment, field: 'order', value: lastOrder + 1 },
  ];
}

/**
 * Adds a copy of a layout, in which each widget keeps its id and its place. Throws if the layout is unknown, if the user
 * may not duplicate it, or if `addLayout` refuses the copy. Returns the changes of `addLayout`, followed by the fields of
 * each copied widget.
 */
export function duplicateLayout(
  snapshot: Snapshot,
  fromSegment: string,
  toSegment: string,
  title?: string,
): Change[] {
  const tab = findTab(snapshot, fromSegment);
  assertLayoutAllowed(snapshot, fromSegment, 'duplicate');
  const fullWidth = atFullWidth(snapshot);
  const widgetCopies = [...fullWidth.layout(fromSegment).byKey.values()].flatMap((widget) =>
    copyFields(fullWidth, fromSegment, widget, toSegment, widget.id, widget.parentKey),
  );
  // A copy shares the `when` of the declared layout that it comes from, even by way of other copies.
  const added = valueOf<AddedLayout>(snapshot.edits.get(fromSegment)?.get(LAYOUT_KEY), 'added');
  const { view } = snapshot.setup;
  const declaredSegment = added?.from ?? view.get(fromSegment)?.from ?? fromSegment;
  const conditionSource = view.get(declaredSegment)?.when ? declaredSegment : undefined;
  const config = { name: tab.name, icon: tab.icon, title: title ?? tab.title };
  const changes = [...addLayout(snapshot, toSegment, config, conditionSource), ...widgetCopies];
  const gridKeys = [...fullWidth.layout(fromSegment).grids.keys()];
  return withBreakpointPlaces(fullWidth, changes, { fromSegment, toSegment, gridKeys });
}

/**
 * Sets a layout's title. A blank title brings the layout's name back.
 *
 * Throws if `allow.renameLayout` forbids it, if the layout is unknown, if the title is not text, or if it is blank and
 * there is no name to bring back. Returns the `title` field, or its tombstone.
 */
export function renameLayout(snapshot: Snapshot, segment: string, title: string): Change[] {
  assertLayoutAllowed(snapshot, segment, 'renameLayout');
  const rejectTitle = (): never => throwError(errorMessage('the title', title, 'use text that is not empty'));
  if (!TEXT.accepts(title)) rejectTitle();
  const tab = findTab(snapshot, segment);
  const isBlank = !title.trim();
  if (isBlank && !tab.name && !tab.declared) rejectTitle();
  return [{ layout: segment, field: 'title', value: isBlank ? undefined : title }];
}

/**
 * Hides a declared layout, which keeps all that was saved for it, or removes a layout that the user added.
 *
 * Throws if the user may not hide the layout or a widget in it, if the layout is unknown, or if no other tab is visible.
 * For a declared layout, returns its `hidden` field. For an added layout, returns tombstones for all of the user's edits
 * to it, and the changes that send declared widgets back to the layouts that they were moved from.
 */
export function removeLayout(snapshot: Snapshot, segment: string): Change[] {
  assertLayoutAllowed(snapshot, segment, 'hideLayout');
  const tab = findTab(snapshot, segment);
  const tabs = resolveTabs(snapshot.setup, snapshot.edits);
  if (!tabs.some((other) => !other.hidden && other.segment !== segment)) {
    throwError(errorMessage('the layout', segment, 'it is the last one; add another before you remove it'));
  }
  if (tab.declared) return [{ layout: segment, field: 'hidden', value: true }];
  const tombstones = [...(snapshot.edits.get(segment)?.values() ?? [])].flatMap(resetFields);
  return withOriginalsRestored(snapshot, tombstones, true);
}

/**
 * Shows a hidden layout again. Throws if the layout is unknown. Returns a tombstone for its `hidden` field, or the value
 * `false` if a layer hides the layout.
 */
export function restoreLayout(snapshot: Snapshot, segment: string): Change[] {
  const tab = findTab(snapshot, segment);
  const isHiddenByLayer = snapshot.setup.view.get(segment)?.hidden;
  return [{ layout: tab.segment, field: 'hidden', value: isHiddenByLayer ? false : undefined }];
}

/**
 * Moves a layout to `index` among the visible tabs.
 *
 * Throws if the layout is unknown, if the index is out of range, or if `allow.moveLayout` fixes either this tab or the
 * tab that is at `index` now. Returns a new `order` field for every tab, including hidden tabs.
 */
export function moveLayout(snapshot: Snapshot, segment: string, index: number): Change[] {
  const tab = findTab(snapshot, segment);
  const tabs = resolveTabs(snapshot.setup, snapshot.edits);
  const visibleTabs = tabs.filter(({ hidden }) => !hidden);
  const otherVisibleTabs = visibleTabs.filter((other) => other.segment !== segment);
  const { accepts, remedy } = wholeNumber(0, otherVisibleTabs.length);
  if (!accepts(index)) throwError(errorMessage('the index', index, remedy));
  const displacedTab = visibleTabs[index] ?? tab;
  assertLayoutAllowed(snapshot, segment, 'moveLayout');
  assertLayoutAllowed(snapshot, displacedTab.segment, 'moveLayout');

  const reordered = tabs.filter((other) => other.segment !== segment);
  const nextTab = otherVisibleTabs[index];
  reordered.splice(nextTab ? reordered.indexOf(nextTab) : reordered.length, 0, tab);
  return reordered.map((other, order) => ({ layout: other.segment, field: 'order', value: order }));
}

/**
 * Resets the user's edits to a layout's widgets. Edits to the tab stay, and so does what widgets stored themselves.
 *
 * Throws if the layout is unknown. Returns the tombstones, and the changes that send declared widgets back to the layouts
 * that they were moved from.
 */
export function resetLayout(snapshot: Snapshot, segment: string): Change[] {
  const tab = findTab(snapshot, segment);
  const tombstones = [...(snapshot.edits.get(tab.segment) ?? [])]
    .filter(([key]) => key !== LAYOUT_KEY)
    .flatMap(([, fields]) => resetFields(fields));
  // A pop-out with its own arrangement resets only that arrangement, and so follows the main window again.
  const hasOwnArrangement = snapshot.layout(segment).placeFields[0].endsWith(POP_OUT);
  return hasOwnArrangement
    ? tombstones.filter(({ field }) => field.endsWith(POP_OUT))
    : withOriginalsRestored(snapshot, tombstones, true);
}

/**
 * Gives a layout's pop-out its own arrangement, or makes the pop-out follow the main window again. It checks nothing.
 *
 * Returns the layout's `ownArrangement` field, or its tombstone. When the own arrangement begins, it also returns a place
 * for each drawn widget, so that the arrangement starts as a copy of the current one.
 */
export function setOwnArrangement(snapshot: Snapshot, segment: string, isEnabled: boolean): Change[] {
  const { grids, placeFields, spec } = snapshot.layout(segment);
  const setting = { layout: segment, field: 'ownArrangement', value: isEnabled || undefined };
  const wasEnabled = placeFields.length > 1;
  if (!isEnabled || wasEnabled) return [setting];
  const field = placeFields[0] + POP_OUT;
  const widgets = [...grids.values()].flat();
  const places = widgets.map((widget) => ({
    layout: segment,
    widget: widget.key,
    field,
    value: { ...placeOf(widget), columns: spec.columns },
  }));
  return [setting, ...places];
}
