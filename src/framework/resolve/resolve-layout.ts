import { DeclaredView } from '../config/check-view';
import { LayoutState } from '../config/view-config';
import { CheckedWidget, WidgetTypes } from '../config/widget-config';
import { AddedLayout, AddedWidget, PLACE, POP_OUT } from '../document/document';
import { Edits, Fields, LayoutEdits, OWN_FIELDS, valueOf } from '../document/edits';
import { GridSpec, Rect } from '../geometry/rect';
import { Arranged, carryOut } from './carry-out';
import { Intent, intentOf, slotMarkOf, standInFor } from './intent';
import { Conditions, resolveGrids } from './resolve-grids';
import { Definition, resolveWidget, Widget, withDefaults } from './resolve-widget';
import { gridOf, ROOT, Tree } from './tree';

/** What the window and the container add. All of it is optional, and its absence means full width. */
export interface Surroundings {
  readonly breakpoint?: { readonly name: string; readonly columns: number };
  readonly poppedOut?: boolean;
  readonly headerRows?: number;
}

/** All that the app gives, and that saved edits are laid over. */
export interface Setup extends GridSpec, Surroundings {
  readonly view: DeclaredView;
  readonly types: WidgetTypes;
  /** Widgets that code added on this visit, by `guestKey`: the classes and functions that cannot be stored. */
  readonly guests: ReadonlyMap<string, CheckedWidget>;
  /** The rows that the content of widgets with `height: 'auto'` takes, by `guestKey`. */
  readonly contentRows?: ReadonlyMap<string, number>;
}

export interface Layout extends Arranged {
  /** The grid at the top level. */
  readonly widgets: readonly Widget[];
  /** The `place` field of each arrangement that counts here. The first is written; the others serve where it says nothing. */
  readonly placeFields: readonly string[];
}

export interface Tab extends LayoutState {
  readonly hidden: boolean;
  readonly order: number;
}

export function guestKey(layout: string, widget: string): string {
  return `${layout}/${widget}`;
}

/** One layout as it shows. It never overlaps, whatever was declared or saved. */
export function resolveLayout(setup: Setup, segment: string, edits: LayoutEdits | undefined): Layout {
  const own = setup.poppedOut && valueOf(edits?.get(OWN_FIELDS), 'ownArrangement');
  const fieldsFor = (name: string): string[] => (own ? [name + POP_OUT, name] : [name]);
  const baseFields = fieldsFor(PLACE);
  const { widgets, standIns } = widgetsOf(setup, segment, edits, baseFields);
  const { breakpoint, headerRows = 1 } = setup;
  const contentRows = ({ key }: Widget): number | undefined => setup.contentRows?.get(guestKey(segment, key));
  const intentsIn = (
    placeFields: readonly string[],
  ): ((widget: Widget) => Intent | undefined) | undefined => {
    const read = (widget: Widget): Intent | undefined =>
      intentOf(widget, edits?.get(widget.key), placeFields);
    return (placeFields === baseFields && standIns) || (edits && widgets.some(read)) ? read : undefined;
  };

  const wide = {
    base: setup,
    spec: { columns: setup.columns, compact: setup.compact, headerRows },
    contentRows,
  };
  const intents = intentsIn(baseFields);
  const atFullWidth = (): Arranged =>
    carryOut(widgets, resolveGrids(standIns ?? widgets, wide), wide, intents);
  if (!breakpoint) return layoutOf(atFullWidth(), baseFields);

  const placeFields = fieldsFor(`${PLACE}@${breakpoint.name}`);
  const narrow: Conditions = {
    ...wide,
    // A stack has no use for empty rows.
    spec: { columns: breakpoint.columns, compact: setup.compact || breakpoint.columns === 1, headerRows },
    breakpoint: {
      name: breakpoint.name,
      savedPlace: ({ key }) => placeFields.map((name) => valueOf<Rect>(edits?.get(key), name)).find(Boolean),
    },
  };
  const wishes = intents ? placedAs(widgets, atFullWidth()) : widgets;
  const slots = resolveGrids(wishes, narrow);
// What was arranged here moves with a release, and not with what the user does at full width.
const landmarks = (): Tree => (intents ? resolveGrids(widgets, narrow) : slots);
return layoutOf(carryOut(wishes, slots, narrow, intentsIn(placeFields), landmarks), placeFields);
}

function layoutOf(tree: Arranged, placeFields: readonly string[]): Layout {
  return { ...tree, widgets: gridOf(tree, ROOT), placeFields };
}

/** The widgets, wishing for the places that they have in that tree. */
function placedAs(widgets: readonly Widget[], { byKey }: Tree): Widget[] {
  return widgets.map((widget) => {
    const { x, y, width, height, wishedHeight = height, parentKey } = byKey.get(widget.key) ?? widget;
    return { ...widget, x, y, width, height: Math.min(height, wishedHeight), parentKey, claim: 'chosen' };
  });
}

/** A layout's widgets, and what takes the slots in their place if any of them is marked. */
function widgetsOf(
  setup: Setup,
  segment: string,
  edits: LayoutEdits | undefined,
  placeFields: readonly string[],
): { widgets: Widget[]; standIns: Widget[] | undefined } {
  const declared = setup.view.get(segment)?.widgets;
  const [widgets, standIns]: Widget[][] = [[], []];
  let marked = false;
  const add = (key: string, definition: Definition, isDeclared: boolean): void => {
    const fields = edits?.get(key);
    const widget = resolveWidget(key, definition, isDeclared, fields, placeFields);
    const stays = !(isDeclared && valueOf(fields, 'removed'));
    const mark = slotMarkOf(fields, placeFields);
    const standIn =
      mark === undefined ? stays && widget : standInFor(widget, mark, fields as Fields, placeFields);
    marked ||= mark !== undefined;
    if (stays) widgets.push(widget);
    if (standIn) standIns.push(standIn);
  };
  declared?.forEach((config, key) => add(key, define(setup, config), true));
  // Sorted, because the order of edits differs between clients and must not decide a place.
  for (const key of [...(edits?.keys() ?? [])].sort()) {
    const added =
      key === OWN_FIELDS || declared?.has(key) ? undefined : valueOf<AddedWidget>(edits?.get(key), 'added');
    const definition = added && defineAdded(setup, segment, key, added);
    if (definition) add(key, definition, false);
  }
  return { widgets, standIns: marked ? standIns : undefined };
}

/** Every layout, hidden ones too, in the order of their tabs. If there are any, at least one shows. */
export function resolveTabs(view: DeclaredView, edits: Edits): Tab[] {
  const segments = new Set([...view.keys(), ...[...edits.keys()].sort()]);
  const tabs = [...segments].flatMap((segment, index): Tab[] => {
    const fields = edits.get(segment)?.get(OWN_FIELDS);
    const base = view.get(segment) ?? valueOf<AddedLayout>(fields, 'added');
    if (!base) return [];
    const title = valueOf<string>(fields, 'title');
    const hidden = valueOf<boolean>(fields, 'hidden') ?? false;
    const order = valueOf<number>(fields, 'order') ?? index;
    return [{ segment, name: base.name, icon: base.icon, title, declared: view.has(segment), hidden, order }];
  });
  tabs.sort((a, b) => a.order - b.order);
  if (tabs.length && tabs.every((tab) => tab.hidden)) tabs[0] = { ...tabs[0], hidden: false };
  return tabs;
}

export function layoutStateOf({ hidden, order, ...state }: Tab): LayoutState {
  return state;
}

export function define(setup: Setup, config: CheckedWidget): Definition {
  return withDefaults(config.type === undefined ? undefined : setup.types.get(config.type), config);
}

/** Nothing if the widget's type or original is unknown today. Its edits stay in the document all the same. */
function defineAdded(setup: Setup, segment: string, key: string, added: AddedWidget): Definition | undefined {
  const { from, type } = added;
  const { layout, widget } = from ?? { layout: segment, widget: key };
  const declared = setup.view.get(layout)?.widgets.get(widget);
  const found = declared ?? setup.guests.get(guestKey(layout, widget));
  const original = found?.type === (type ?? found?.type) ? found : undefined;
  const defaults = added.children ? ({} as Definition) : setup.types.get(type as string);
  // A guest may be another by now, so it gives only what cannot be stored.
  const base = original && (declared || !defaults) ? define(setup, original) : defaults;
  if (!base) return undefined;
  // A document may come from anywhere, so it never decides what runs.
  const { component, loadComponent, outputs, providers, settings } = original
    ? define(setup, original)
    : base;
  return { ...withDefaults(base, added), component, loadComponent, outputs, providers, settings };
}
