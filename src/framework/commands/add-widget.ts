import { CheckedWidget } from '../config/widget-config';
import { AddedWidget, PLACE, RESERVATION } from '../document/document';
import { Change, Fields, valueOf } from '../document/edits';
import { move } from '../geometry/move';
import { insert } from '../geometry/place';
import { fit, rectOf } from '../geometry/rect';
import { withTypeDefaults } from '../resolve/definitions';
import { resolveWidget, Widget } from '../resolve/resolve-widget';
import { isAbsent } from '../resolve/setup';
import { gridOf } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { copyOf, findNonJson, sameData } from '../values/json';
import { MAX_WIDGETS } from '../values/limits';
import { throwError } from '../values/rules';
import { findParentError } from './groups';
import { assertCanAdd } from './permissions';
import { hiddenWidgetIntents, withPlaces } from './places';
import { atFullWidth, Snapshot, snapshotAfter, snapshotOf } from './snapshot';

/** What is stored of a widget from code. It throws if the widget cannot be added. */
function storableOf(snapshot: Snapshot, layout: string, config: CheckedWidget): AddedWidget {
  const key = String(config.id);
  if (snapshot.layout(layout).byKey.has(key) || snapshot.setup.view.get(layout)?.widgets.has(key)) {
    throwError(
      errorMessage(
        'widget.id',
        config.id,
        `the layout "${layout}" has it already; use another, or leave it out`,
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
  const added = component || loadComponent ? { id } : { id, ...storable };
  const fault = findNonJson(added, 'widget');
  return fault ? throwError(fault) : copyOf(added);
}

/**
 * Adds a checked widget and, after it, all that is inside it. `runtimeWidgets` are the setup's, with these among them. Those that
 * are known from an earlier visit show again with what was saved for them, and there is nothing to write.
 */
export function addWidget(
  snapshot: Snapshot,
  layout: string,
  configs: readonly CheckedWidget[],
  runtimeWidgets = snapshot.setup.runtimeWidgets,
): Change[] {
  const setup = { ...snapshot.setup, runtimeWidgets };
  const fieldsOf = ({ id }: CheckedWidget): Fields | undefined => snapshot.edits.get(layout)?.get(String(id));
  const news = new Map(
    configs
      .map((config) => [config, storableOf(snapshot, layout, config)] as const)
      .filter(([config, added]) => !sameData(valueOf(fieldsOf(config), 'added'), added))
      .map(([config, added]) => [String(config.id), { config, added }]),
  );
  assertCanAdd(snapshot, layout, configs);

  // Each goes in with the outermost new group around it.
  const families = new Map<string, Change[]>();
  const familyOf = new Map<string, Change[]>();
  for (const [key, { config, added }] of news) {
    const family = familyOf.get(String(config.parent)) ?? [];
    if (!family.length) families.set(key, family);
    familyOf.set(key, family);
    family.push({ layout, widget: key, field: 'added', value: added });
    const widget = resolveWidget(key, withTypeDefaults(setup, config), false);
    if (!families.has(key) && widget.placeOrigin !== 'none')
      family.push({ layout, widget: key, field: PLACE, value: rectOf(fit(widget, widget, setup.columns)) });
  }

  const changes: Change[] = [];
  let view = snapshotOf(setup, snapshot.edits);
  for (const [key, family] of families) {
    const { config } = news.get(key) as { config: CheckedWidget };
    const wish = resolveWidget(key, withTypeDefaults(setup, config), false, fieldsOf(config));
    const fault =
      wish.parentKey && findParentError(view, layout, wish, wish.parentKey, depthOf(config, configs));
    if (fault) throwError(fault);
    const more = placeNewWidget(view, layout, wish, family);
    more.forEach((change) => changes.push(change));
    view = snapshotAfter(view, more);
  }
  return changes;
}

/** How many groups deep it reaches below itself. */
function depthOf(root: CheckedWidget, configs: readonly CheckedWidget[]): number {
  const depths = new Map([[root.id, 0]]);
  for (const { id, parent = '' } of configs)
    if (depths.has(parent)) depths.set(id, (depths.get(parent) as number) + 1);
  return [...depths.values()].reduce((a, b) => Math.max(a, b));
}

/** Completes the changes that make a new widget with its place at full width. Breakpoints take theirs from that. */
export function placeNewWidget(
  snapshot: Snapshot,
  layout: string,
  wish: Widget,
  given: readonly Change[],
): Change[] {
  const base = atFullWidth(snapshot);
  const shown = base.layout(layout);
  const changes = [...given, { layout, widget: wish.key, field: RESERVATION, value: true }];
  // Only a group needs its children's places to know its height.
  const made = wish.group ? snapshotAfter(base, changes).layout(layout).byKey : undefined;
  const count = made?.size ?? shown.byKey.size + 1;
  if (count > MAX_WIDGETS)
    throwError(errorMessage('the number of widgets', count, `a layout holds at most ${MAX_WIDGETS}`));
  const { height, minHeight, maxHeight } = made?.get(wish.key) ?? wish;
  const widget = { ...wish, height, minHeight, maxHeight };
  if (!widget.draw || isAbsent(base.setup, widget.definition))
    return [
      ...changes,
      ...hiddenWidgetIntents(base, layout, widget, widget.placeOrigin === 'none' ? {} : { x: widget.x }),
    ];
  const siblings = gridOf(shown, widget.parentKey).filter(({ key }) => key !== widget.key);
  const wanted =
    widget.placeOrigin === 'none'
      ? insert(siblings, widget, false, shown.spec)
      : move(siblings, [widget], shown.spec);
  return withPlaces(base, layout, changes, { wanted, manipulated: [widget] });
}
