import { DeclaredLayout, DeclaredView } from '../../config/check-view';
import { declaredKeyOf, VALUE_FIELDS } from '../../config/saved-fields';
import { CheckedWidget } from '../../config/widget-config';
import { AddedLayout } from '../../document/document';
import { Edits, isArranging, LAYOUT_KEY, LayoutEdits, valueOf, winningEdit } from '../../document/edits';
import { definitionsOf } from '../definitions';
import { resolveLayout } from '../resolve-layout';
import { resolveTabs, Tab } from '../resolve-tabs';
import { Setup, widgetPath } from '../setup';
import { currentLayerEdits, findMoves, guardOf } from './layer-edits';

/**
 * Returns the setup in which the `stored` edits lie under the user's edits, as a layer. To the user's edits, a layer is as a new
 * release. Its view declares the tabs and widgets that those edits give, with their names, params and groups.
 *
 * The view does not have the layer's places. Those depend on the width, the conditions and the content, so
 * `resolveLayout` works them out each time.
 *
 * The widgets that the layer has removed are among `runtimeWidgets`, because the user may still have copies of them.
 */
export function addLayer(declared: Setup, stored: Edits): Setup {
  const edits = currentLayerEdits(setupForEveryone(declared), stored);
  const setup = declareEdits(declared, edits);
  const placeEdits = new Map([...edits].filter(([, layoutEdits]) => affectsPlaces(layoutEdits)));
  return { ...setup, layer: { view: declared.view, edits: placeEdits, moves: findMoves(setup.view, edits) } };
}

/** Returns the setup with a view that declares the tabs and widgets that the edits give, but not their places. */
export function declareEdits(original: Setup, edits: Edits): Setup {
  const setup = setupForEveryone(original);
  const view = new Map<string, DeclaredLayout>();
  for (const tab of resolveTabs({ view: withoutTabRestrictions(setup.view) }, edits)) {
    view.set(tab.segment, declareLayout(setup, tab, edits.get(tab.segment)));
  }

  const runtimeWidgets = new Map(setup.runtimeWidgets);
  for (const [segment, layoutEdits] of edits) {
    for (const [key, definition] of definitionsOf(setup, segment, layoutEdits)) {
      if (!view.get(segment)?.widgets.has(key)) runtimeWidgets.set(widgetPath(segment, key), definition);
    }
  }
  return { ...original, view, runtimeWidgets };
}

/** The setup at full width in the main window, with every condition true and without the dashboard's `allow`. */
export function setupForEveryone({ holds, allow, breakpoint, poppedOut, ...setup }: Setup): Setup {
  return setup;
}

/** Whether any of a layout's edits can change a widget's place. */
export function affectsPlaces(edits: LayoutEdits | undefined): boolean {
  return [...(edits ?? [])].some(
    ([key, fields]) =>
      key !== LAYOUT_KEY && [...fields].some(([name, field]) => winningEdit(field) && canAffectPlaces(name)),
  );
}

function canAffectPlaces(name: string): boolean {
  const isMembership = ['added', 'removed', 'parent'].includes(name);
  return (
    isMembership || isArranging(name) || !!VALUE_FIELDS.find((field) => field.name === name)?.affectsPlaces
  );
}

/** `allow.moveLayout` limits the user's own edits, and not the order that a layer gives the tabs. */
function withoutTabRestrictions(view: DeclaredView): DeclaredView {
  return new Map([...view].map(([segment, layout]) => [segment, { ...layout, allow: undefined }]));
}

function declareLayout(setup: Setup, tab: Tab, edits: LayoutEdits | undefined): DeclaredLayout {
  const { segment, name = '', icon, title } = tab;
  const fields = edits?.get(LAYOUT_KEY);
  const declared = setup.view.get(segment);
  const from = declared ? undefined : valueOf<AddedLayout>(fields, 'added')?.from;
  const widgets = edits ? declareWidgets(setup, segment, edits) : declared?.widgets;
  return {
    from,
    when: from === undefined ? undefined : (setup.view.get(from) ?? { when: guardOf(fields)[0] }).when,
    ...declared,
    segment,
    name,
    icon,
    title,
    // `tab.hidden` is false for the last tab that is left, which need not stay the last.
    hidden: valueOf<boolean>(fields, 'hidden') ?? declared?.hidden,
    widgets: widgets ?? new Map(),
  };
}

/** The widgets stay in their declared order, in which those without a place take the free ones. */
function declareWidgets(setup: Setup, segment: string, edits: LayoutEdits): Map<string, CheckedWidget> {
  const { byKey } = resolveLayout(setup, segment, edits);
  const widgets = new Map<string, CheckedWidget>();
  for (const [key, definition] of definitionsOf(setup, segment, edits)) {
    const widget = byKey.get(key);
    if (!widget) continue;
    widgets.set(key, {
      ...definition,
      // A copy must not take over the former ids or the declared place of its original.
      ...(!widget.declared && { formerIds: undefined, x: undefined, y: undefined }),
      ...Object.fromEntries(VALUE_FIELDS.map((field) => [declaredKeyOf(field), widget[field.name]])),
      params: widget.params,
      parent: widget.parent,
    });
  }
  return widgets;
}
