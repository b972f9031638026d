import { Allow } from '../config/allow';
import { DeclaredView } from '../config/check-view';
import { When } from '../config/when';
import { CheckedWidget, WidgetDefaults, WidgetType, WidgetTypes } from '../config/widget-config';
import { WidgetAddress } from '../document/document';
import { Change, Edits, LAYOUT_KEY } from '../document/edits';
import { GridSpec } from '../geometry/rect';

/**
 * What the resolver needs to know about the window and the container. The defaults are the main window at full
 * width.
 */
export interface Surroundings {
  readonly breakpoint?: { readonly name: string; readonly columns: number };
  readonly poppedOut?: boolean;
  /** How many rows a group takes beyond those of its children. Default 1. */
  readonly headerRows?: number;
}

/** Every input of the resolver except the saved edits: what the app declares, and the surroundings. */
export interface Setup extends GridSpec, Surroundings {
  readonly view: DeclaredView;
  readonly types: WidgetTypes;
  /** The dashboard's defaults for every widget. */
  readonly defaults?: WidgetDefaults;
  /** The dashboard's `allow`, which layouts, types and widgets can override. */
  readonly allow?: Allow;
  /** Whether a condition is true now. If this is `undefined`, every condition counts as true. */
  readonly holds?: (when: When) => boolean;
  /**
   * The widgets that code added on this visit, by `widgetPath`. They have the classes and functions that cannot be
   * stored.
   */
  readonly runtimeWidgets: ReadonlyMap<string, CheckedWidget>;
  /** The rows that the content of widgets with `height: 'auto'` takes, by `widgetPath`. */
  readonly contentRows?: ReadonlyMap<string, number>;
  /** The dashboard's breakpoints, by name. `breakpoint` is the one that applies now. */
  readonly breakpoints?: Readonly<Record<string, Pick<GridSpec, 'columns'>>>;
  /** Set if a layer lies under the user's edits. `view` then has the layer's tabs and widgets, but not their places. */
  readonly layer?: LayerSetup;
}

/** What the resolver needs to know of a layer, besides the tabs and widgets that it declares. */
export interface LayerSetup {
  /** The view that the app declares. */
  readonly view: DeclaredView;
  /** The layer's edits, for those layouts in which they can affect a place. */
  readonly edits: Edits;
  /** Where the widgets are now that the layer has moved between layouts, by each `widgetPath` that they have had. */
  readonly moves: ReadonlyMap<string, WidgetAddress>;
}

/** Identifies a widget across all layouts, from its layout's segment and its key. */
export function widgetPath(layout: string, widget: string): string {
  return `${layout}/${widget}`;
}

/** The `widgetPath` of the widget that a change is to. */
export function pathOf({ layout, widget = LAYOUT_KEY }: Pick<Change, 'layout' | 'widget'>): string {
  return widgetPath(layout, widget);
}

/**
 * Whether `allow` permits an action. The most specific entry wins: the widget's (if one is given), then the layout's,
 * then the dashboard's. The groups around the widget and the children in it are not considered.
 */
export function allows(
  setup: Pick<Setup, 'view' | 'allow'>,
  segment: string,
  action: keyof Allow,
  widget?: WidgetDefaults,
): boolean {
  const entry = widget?.allow?.[action] ?? setup.view.get(segment)?.allow?.[action] ?? setup.allow?.[action];
  // An entry that is not a boolean grants nothing.
  return (entry ?? true) === true;
}

/** Whether a widget or type is left out because one of its `when` conditions is false. */
export function isAbsent(
  { holds }: Pick<Setup, 'holds'>,
  { whenAll }: Partial<CheckedWidget> | (WidgetType & Pick<CheckedWidget, 'whenAll'>),
): boolean {
  return !!holds && !!whenAll && !whenAll.every(holds);
}
