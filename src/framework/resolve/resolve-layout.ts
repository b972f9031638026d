import { DeclaredView } from '../config/check-view';
import { LayoutState } from '../config/view-config';
import { CheckedWidget, WidgetTypes } from '../config/widget-config';
import { AddedLayout, AddedWidget, PLACE, POP_OUT } from '../document/document';
import { Edits, LayoutEdits, OWN_FIELDS, valueOf } from '../document/edits';
import { GridSpec, Rect } from '../geometry/rect';
import { resolveGrids } from './resolve-grids';
import { Definition, Widget, resolveWidget, withDefaults } from './resolve-widget';
import { ROOT, Tree, gridOf } from './tree';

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

export interface Layout extends Tree {
  /** The grid at the top level. */
  readonly widgets: readonly Widget[];
  /** The fields that hold a widget's place here. The first is written; the others count where it is absent. */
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
  const declared = setup.view.get(segment)?.widgets;
  const all: Widget[] = [];
  const own = setup.poppedOut && valueOf(edits?.get(OWN_FIELDS), 'ownArrangement');
  const fieldsFor = (name: string): string[] => (own ? [name + POP_OUT, name] : [name]);
  const baseFields = fieldsFor(PLACE);
  declared?.forEach((config, key) => {
    const fields = edits?.get(key);
    if (!valueOf(fields, 'removed'))
      all.push(resolveWidget(key, define(setup, config), true, fields, baseFields));
  });
  // Sorted, because the order of edits differs between clients and must not decide a place.
  for (const key of [...(edits?.keys() ?? [])].sort()) {
    const fields = edits?.get(key);
    const added =
      key === OWN_FIELDS || declared?.has(key) ? undefined : valueOf<AddedWidget>(fields, 'added');
    const definition = added && defineAdded(setup, segment, key, added);
    if (definition) all.push(resolveWidget(key, definition, false, fields, baseFields));
  }

  const { breakpoint, headerRows = 1 } = setup;
  const placeFields = breakpoint ? fieldsFor(`${PLACE}@${breakpoint.name}`) : baseFields;
  const columns = breakpoint?.columns ?? setup.columns;
  const tree = resolveGrids(all, {
    base: setup,
    // A stack has no use for empty rows.
    spec: { columns, compact: setup.compact || breakpoint?.columns === 1, headerRows },
    breakpoint: breakpoint && {
      name: breakpoint.name,
      savedPlace: ({ key }) => placeFields.map((name) => valueOf<Rect>(edits?.get(key), name)).find(Boolean),
    },
    contentRows: ({ key }) => setup.contentRows?.get(guestKey(segment, key)),
  });
  return { ...tree, widgets: gridOf(tree, ROOT), placeFields };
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
  const { from, type, id } = added;
  const { layout, widget } = from ?? { layout: segment, widget: key };
  const original = setup.view.get(layout)?.widgets.get(widget) ?? setup.guests.get(guestKey(layout, widget));
  if (original && original.type === (type ?? original.type)) return { ...define(setup, original), id };
  const defaults = added.children ? ({} as Definition) : setup.types.get(type as string);
  if (!defaults) return undefined;
  // A document may come from anywhere, so it never decides what runs.
  const { component, loadComponent, outputs, providers, settings } = defaults;
  return { ...withDefaults(defaults, added), component, loadComponent, outputs, providers, settings };
}
