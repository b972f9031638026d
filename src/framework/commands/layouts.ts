import { AddedLayout, POP_OUT } from '../document/document';
import { Change, LAYOUT_KEY, valueOf } from '../document/edits';
import { resolveTabs, Tab } from '../resolve/resolve-tabs';
import { placeOf } from '../resolve/resolve-widget';
import { errorMessage } from '../values/error-message';
import { defined } from '../values/json';
import { keepValid, rulesOf, SEGMENT, TEXT, throwError, wholeNumber } from '../values/rules';
import { copyFields } from './copy-widget';
import { assertLayoutAllowed } from './permissions';
import { withOriginalsRestored } from './remove-widgets';
import { resetFields } from './reset-fields';
import { atFullWidth, Snapshot } from './snapshot';

/** A layout to add. Give it a literal `title`, or a translation key as `name`. */
export interface NewLayout extends Omit<AddedLayout, 'from'> {
  readonly title?: string;
  /** Default: made from the title, and unique. */
  readonly segment?: string;
}

export function findTab({ setup, edits }: Snapshot, segment: string): Tab {
  const tabs = resolveTabs(setup, edits);
  return (
    tabs.find((tab) => tab.segment === segment) ??
    throwError(errorMessage('the layout', segment, `use one of ${tabs.map((tab) => tab.segment).join(', ')}`))
  );
}

export function addLayout(
  { setup, edits }: Snapshot,
  layout: string,
  config: NewLayout,
  from?: string,
): Change[] {
  const rules = rulesOf({ name: TEXT, title: TEXT, icon: TEXT, segment: SEGMENT });
  const { name, title, icon } = keepValid(config, rules, 'layout', throwError);
  if (!(title ?? name)?.trim())
    throwError(errorMessage('layout.title', title, 'give the layout a title or a name'));
  const tabs = resolveTabs(setup, edits);
  if (setup.view.has(layout) || valueOf(edits.get(layout)?.get(LAYOUT_KEY), 'added')) {
    throwError(
      errorMessage('layout.segment', layout, 'the view has it already; use another, or leave it out'),
    );
  }
  return [
    { layout, field: 'added', value: defined({ name, icon, from }) },
    { layout, field: 'title', value: title },
    { layout, field: 'order', value: Math.max(-1, ...tabs.map((tab) => tab.order)) + 1 },
  ];
}

export function duplicateLayout(snapshot: Snapshot, from: string, to: string, title?: string): Change[] {
  const tab = findTab(snapshot, from);
  assertLayoutAllowed(snapshot, from, 'duplicate');
  const base = atFullWidth(snapshot);
  const source = valueOf<AddedLayout>(snapshot.edits.get(from)?.get(LAYOUT_KEY), 'added')?.from ?? from;
  const copies = [...base.layout(from).byKey.values()].flatMap((widget) =>
    copyFields(base, from, widget, to, widget.id, widget.parentKey),
  );
  return [
    ...addLayout(
      snapshot,
      to,
      { name: tab.name, icon: tab.icon, title: title ?? tab.title },
      snapshot.setup.view.get(source)?.when && source,
    ),
    ...copies,
  ];
}

/** An empty title brings the declared name back. */
export function renameLayout(snapshot: Snapshot, layout: string, title: string): Change[] {
  assertLayoutAllowed(snapshot, layout, 'renameLayout');
  if (
    !TEXT.accepts(title) ||
    (!title.trim() && !findTab(snapshot, layout).name && !findTab(snapshot, layout).declared)
  ) {
    throwError(errorMessage('the title', title, 'use text that is not empty'));
  }
  return [
    { layout: findTab(snapshot, layout).segment, field: 'title', value: title.trim() ? title : undefined },
  ];
}

/** Hides a declared layout, with all that was saved for it, or removes one that the user made. */
export function removeLayout(snapshot: Snapshot, layout: string): Change[] {
  assertLayoutAllowed(snapshot, layout, 'hideLayout');
  const tab = findTab(snapshot, layout);
  if (
    !resolveTabs(snapshot.setup, snapshot.edits).some((other) => !other.hidden && other.segment !== layout)
  ) {
    throwError(errorMessage('the layout', layout, 'it is the last one; add another before you remove it'));
  }
  if (tab.declared) return [{ layout, field: 'hidden', value: true }];
  return withOriginalsRestored(
    snapshot,
    [...(snapshot.edits.get(layout)?.values() ?? [])].flatMap(resetFields),
    true,
  );
}

export function restoreLayout(snapshot: Snapshot, layout: string): Change[] {
  return [
    {
      layout: findTab(snapshot, layout).segment,
      field: 'hidden',
      value: snapshot.setup.view.get(layout)?.hidden ? false : undefined,
    },
  ];
}

/** Puts a layout at that index among the tabs that show. */
export function moveLayout(snapshot: Snapshot, layout: string, index: number): Change[] {
  const tab = findTab(snapshot, layout);
  const tabs = resolveTabs(snapshot.setup, snapshot.edits).filter((other) => other.segment !== layout);
  const shown = tabs.filter((other) => !other.hidden);
  const { accepts, remedy } = wholeNumber(0, shown.length);
  if (!accepts(index)) throwError(errorMessage('the index', index, remedy));
  // Its own place, and that of the tab which it would displace.
  const displaced =
    resolveTabs(snapshot.setup, snapshot.edits).filter((other) => !other.hidden)[index] ?? tab;
  [tab, displaced].forEach(({ segment }) => assertLayoutAllowed(snapshot, segment, 'moveLayout'));
  tabs.splice(index < shown.length ? tabs.indexOf(shown[index]) : tabs.length, 0, tab);
  return tabs.map(({ segment }, order) => ({ layout: segment, field: 'order', value: order }));
}

/** Takes back the user's edits to a layout's widgets. Its tab, and what widgets stored themselves, stay. */
export function resetLayout(snapshot: Snapshot, layout: string): Change[] {
  const edits = snapshot.edits.get(findTab(snapshot, layout).segment) ?? [];
  const changes = [...edits].flatMap(([key, fields]) => (key === LAYOUT_KEY ? [] : resetFields(fields)));
  // A pop-out with an arrangement of its own resets only that, and so follows the main window again.
  const own = snapshot.layout(layout).placeFields[0].endsWith(POP_OUT);
  return own
    ? changes.filter(({ field }) => field.endsWith(POP_OUT))
    : withOriginalsRestored(snapshot, changes, true);
}

/** Gives a layout's pop-out an arrangement of its own, which starts as the present one, or ends that. */
export function setOwnArrangement(snapshot: Snapshot, layout: string, own: boolean): Change[] {
  const { grids, placeFields } = snapshot.layout(layout);
  const field = placeFields[placeFields.length - 1] + POP_OUT;
  const places = [...grids.values()]
    .flat()
    .map((widget) => ({ layout, widget: widget.key, field, value: placeOf(widget) }));
  return [
    { layout, field: 'ownArrangement', value: own || undefined },
    ...(own && placeFields.length === 1 ? places : []),
  ];
}
