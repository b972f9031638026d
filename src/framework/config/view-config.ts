import type { Signal, Type } from '@angular/core';
import { Observable } from 'rxjs';
import { SizeLimits } from '../geometry/rect';
import type { Label } from '../label';
import { Allow } from './allow';
import { DashboardTheme } from './theme';
import type { VariableConfig } from './variables';
import { When } from './when';
import { WidgetConfig, WidgetDefaults, WidgetState } from './widget-config';

/** One tab of a view. */
export interface LayoutConfig<W = WidgetConfig> {
  /** A translation key; it shows as it is where there is no translation. */
  readonly name: string;
  /** The layout's part of the URL, and its key in saved state. Unique within the view. */
  readonly segment: string;
  /** The segments that it had in earlier releases, so that what users saved under them, and their links, still apply. */
  readonly formerSegments?: readonly string[];
  /** The name of a Bootstrap icon, such as `'star'`. */
  readonly icon?: string;
  readonly allow?: Allow;
  /** While it is false, the layout has no tab, and its URL leads to the first one. */
  readonly when?: When;
  /** Keeps its widgets and its scroll position while another tab shows. Default: the dashboard's `keepAlive`. */
  readonly keepAlive?: boolean;
  readonly layout: readonly W[];
}

/** The layouts of a view, in the order of their tabs. The library never changes it. */
export type ViewConfig<W = WidgetConfig> = readonly LayoutConfig<W>[];

/** A layout as it is now. */
export interface LayoutState {
  readonly segment: string;
  readonly name?: string;
  /** Literal text, as typed by the user. It shows instead of `name`. */
  readonly title?: string;
  readonly icon?: string;
  /** `false` for a layout that the user made. */
  readonly declared: boolean;
}

/** What an import changes. */
export interface ImportSummary {
  /** Only the layouts that change, each with the numbers of its widgets that do. */
  readonly layouts: readonly (LayoutState & {
    readonly effect: 'added' | 'removed' | 'changed';
    readonly widgets: { readonly added: number; readonly removed: number; readonly changed: number };
  })[];
  /** How many of the file's widgets this view does not know. They are kept, but do not show. */
  readonly unknown: number;
}

export const EDIT_MODES = ['always', 'toggle', 'never'] as const;

/** `'always'` saves each change; `'toggle'` has Edit, then Save or Cancel; `'never'` shows no editing control. */
export type EditMode = (typeof EDIT_MODES)[number];

/** The parts of the toolbar. Each is on unless set to `false`, or unless it says otherwise. */
export interface ToolbarOptions {
  /** The title and subtitle. */
  readonly title?: boolean;
  readonly tabs?: boolean;
  /** The menu that adds, renames, reorders and removes layouts. */
  readonly layouts?: boolean;
  readonly search?: boolean;
  /** The app's own actions. */
  readonly actions?: boolean;
  /** The Undo and Redo buttons. Their keys still work. */
  readonly undo?: boolean;
  readonly reset?: boolean;
  readonly add?: boolean;
  /** Edit, Save and Cancel in the edit mode `'toggle'`. */
  readonly edit?: boolean;
  /** Opening in a window of its own, also in the widgets' menus. It needs `FtuiView`. */
  readonly popOut?: boolean;
  readonly variables?: boolean;
  readonly export?: boolean;
  readonly import?: boolean;
  /** A button for `store.print()`. Default `false`. */
  readonly print?: boolean;
  /** A button for `store.refresh()`. Default `false`. */
  readonly refresh?: boolean;
  /** A choice of an interval at which all data is loaded again. Default `false`. */
  readonly autoRefresh?: boolean;
  /** Saving, saved, offline or failed. It shows with any storage but localStorage. */
  readonly status?: boolean;
  /** The controls that go into the More menu at any width. On a phone, all but Add and Undo are there anyway. */
  readonly more?: readonly ToolbarControl[];
}

/** `'undo'` takes Redo along. */
export type ToolbarControl =
  | 'layouts'
  | 'refresh'
  | 'autoRefresh'
  | 'search'
  | 'popOut'
  | 'print'
  | 'export'
  | 'import'
  | 'undo'
  | 'reset'
  | 'add'
  | 'publish'
  | 'versions'
  | 'kiosk';

export const EDGES = [
  'top',
  'bottom',
  'start',
  'end',
  'top start',
  'top end',
  'bottom start',
  'bottom end',
] as const;

/** What a user is about to do. `'remove'` is also hiding. */
export interface Confirmation {
  readonly action: 'remove' | 'removeLayout' | 'reset';
  readonly layout: LayoutState;
  /** Those that are to be removed or hidden, with the action `'remove'`. */
  readonly widgets: readonly WidgetState[];
}

/** Those that are off by default. */
export const OPTIONAL_PARTS: readonly (keyof ToolbarOptions)[] = ['print', 'refresh', 'autoRefresh'];

export interface Breakpoint {
  /** It applies while the grid is narrower than this many pixels. The narrowest that applies counts. */
  readonly below: number;
  readonly columns: number;
}

export interface DashboardOptions {
  /** The key of the saved state and of `FtuiDashboards.get`. Default: the route's path without `:layout`. */
  readonly id?: string;
  /** Default 12. */
  readonly columns?: number;
  /**
   * Where the grid reflows to fewer columns, by name; `{}` is nowhere. The names are keys in saved state.
   * Default: `tablet` below 840 px with half the columns, and `phone` below 576 px with one.
   */
  readonly breakpoints?: Readonly<Record<string, Breakpoint>>;
  /** That many rows fill the visible height, and further rows scroll. Default: rows are `rowHeight` high. */
  readonly rows?: number;
  /** In pixels, without `rows`. Default 80. */
  readonly rowHeight?: number;
  /** Between and around widgets, in pixels. Default 10. */
  readonly gap?: number;
  /** Lifts widgets into empty rows above them. Default `false`. */
  readonly compact?: boolean;
  /** `false` creates every widget at once and keeps it up to date off screen. Default `true`. */
  readonly virtualize?: boolean;
  /**
   * What scrolls. With `'page'`, the dashboard is as tall as its layout, and the page or the app's own scrolling area
   * scrolls. Default `'dashboard'`: it fills its parent, or the rest of the window, and scrolls under its toolbar.
   */
  readonly scroll?: 'dashboard' | 'page';
  /**
   * Keeps the widgets of a layout, at rest, while another tab shows: their instances, typed text and scroll positions. At
   * most 500 widgets are kept. A layout or a widget can say otherwise. Default `false`.
   */
  readonly keepAlive?: boolean;
  /** Default `'always'`. */
  readonly editMode?: EditMode | Signal<EditMode>;
  /** What users may do, where no layout, type or widget says otherwise. */
  readonly allow?: Allow | Signal<Allow>;
  /** For every widget, under its type's defaults. Groups take only the limits. */
  readonly widgetDefaults?: Pick<
    WidgetDefaults,
    keyof SizeLimits | 'size' | 'width' | 'height' | 'frame' | 'color' | 'eager' | 'bindParams'
  >;
  /** Where a pointer can resize a widget. Default: all eight. */
  readonly resizeEdges?: readonly (typeof EDGES)[number][];
  /** Is asked before a user's removal or Reset, which goes ahead on `true`. It may `inject()` before its first `await`. */
  readonly confirm?: (request: Confirmation) => boolean | PromiseLike<unknown> | Observable<unknown>;
  /** The `header` of every widget that has none of its own or from its type. */
  readonly header?: Type<unknown>;
  /**
   * Filters and reorders a widget's menu. It gets the names of the entries that apply, and may `inject()`.
   *
   * @example
   * menu: (entries) => entries.filter((name) => name !== 'color')
   */
  readonly menu?: (entries: string[], widget: WidgetState) => readonly string[];
  /** Text from `export`: what shows while nothing is saved. The first change saves all of it. */
  readonly initialState?: string;
  /** A translation key. */
  readonly title?: string;
  /** A translation key. */
  readonly subtitle?: string;
  /** Filters that the widgets share, in the toolbar and the query string. They need `withVariables` or what includes it. */
  readonly variables?: readonly VariableConfig[];
  /** Entries for every widget's menu, in every edit mode. `name` is a translation key; `action` may `inject()`. */
  readonly menuItems?: readonly {
    readonly name: string;
    readonly icon?: string;
    readonly action: (widget: WidgetState) => void;
  }[];
  readonly theme?: DashboardTheme;
  /** Replaces labels of the library, with text or translation keys: `{ add: 'New tile' }`. */
  readonly labels?: Readonly<Partial<Record<Label, string>>>;
  /** `false` is no toolbar at all. */
  readonly toolbar?: ToolbarOptions | boolean;
  /** A component with the app's own toolbar actions. It can inject `DashboardStore`. */
  readonly actions?: Type<unknown>;
  /** Called by Add instead of opening the catalog. It can `inject()` the `DashboardStore` and the app's dialogs. */
  readonly openCatalog?: () => void;
}
