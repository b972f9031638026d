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
  /** The tab's name, as a translation key. If there is no translation, the key itself shows. */
  readonly name: string;
  /** The layout's part of the URL, and its key in saved state. It must be unique within the view. */
  readonly segment: string;
  /**
   * The segments that the layout had in earlier releases. What users saved under them, and links to them, still apply.
   */
  readonly formerSegments?: readonly string[];
  /** The name of a Bootstrap icon, such as `'star'`. */
  readonly icon?: string;
  /** What users may do in this layout, unless a type or a widget says otherwise. */
  readonly allow?: Allow;
  /** While this condition is false, the layout has no tab, and its URL leads to the first layout. */
  readonly when?: When;
  /**
   * Keeps the layout's widgets and its scroll position while another tab shows. Default: the dashboard's `keepAlive`.
   */
  readonly keepAlive?: boolean;
  /** The layout's widgets. */
  readonly layout: readonly W[];
}

/** The layouts of a view, in the order of their tabs. The library never changes it. */
export type ViewConfig<W = WidgetConfig> = readonly LayoutConfig<W>[];

/** The current state of a layout. */
export interface LayoutState {
  readonly segment: string;
  readonly name?: string;
  /** Literal text, as typed by the user. It shows instead of `name`. */
  readonly title?: string;
  readonly icon?: string;
  /** Whether the view declares the layout. It is `false` for a layout that the user made. */
  readonly declared: boolean;
}

/** What an import changes. */
export interface ImportSummary {
  /** The layouts that change, each with the numbers of widgets that are added, removed and changed. */
  readonly layouts: readonly (LayoutState & {
    readonly effect: 'added' | 'removed' | 'changed';
    readonly widgets: { readonly added: number; readonly removed: number; readonly changed: number };
  })[];
  /** How many of the file's widgets are unknown in this view. Their edits are kept, but the widgets do not show. */
  readonly unknown: number;
}

export const EDIT_MODES = ['always', 'toggle', 'never'] as const;

/**
 * How users edit a dashboard. `'always'` saves each change at once. `'toggle'` offers Edit, and then Save or Cancel.
 * `'never'` shows no editing controls.
 */
export type EditMode = (typeof EDIT_MODES)[number];

/**
 * The parts of the toolbar. Each part shows unless it is set to `false`, or unless its own comment gives another
 * default.
 */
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
  /** Opening a layout in its own window, and the same entry in the widgets' menus. It needs `FtuiView`. */
  readonly popOut?: boolean;
  readonly variables?: boolean;
  readonly export?: boolean;
  readonly import?: boolean;
  /** A button for `store.print()`. Default `false`. */
  readonly print?: boolean;
  /** A button for `store.refresh()`. Default `false`. */
  readonly refresh?: boolean;
  /** A control that chooses an interval at which all data is loaded again. Default `false`. */
  readonly autoRefresh?: boolean;
  /** The save status: saving, saved, offline or failed. It shows with any storage except localStorage. */
  readonly status?: boolean;
  /**
   * The controls that go into the More menu at every width. On a phone, all controls except Add and Undo are always
   * there.
   */
  readonly more?: readonly ToolbarControl[];
}

/** A control that can go into the toolbar's More menu. `'undo'` stands for both Undo and Redo. */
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

/** The edges and corners at which a widget can be resized. */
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

/** An action that the user is about to take, as passed to `confirm`. `'remove'` also covers hiding a widget. */
export interface Confirmation {
  readonly action: 'remove' | 'removeLayout' | 'reset';
  readonly layout: LayoutState;
  /** For the action `'remove'`, the widgets that will be removed or hidden. For `'reset'`, the one widget, or none for the whole layout. */
  readonly widgets: readonly WidgetState[];
}

/** The toolbar parts that are off by default. */
export const OPTIONAL_PARTS: readonly (keyof ToolbarOptions)[] = ['print', 'refresh', 'autoRefresh'];

/** A width below which the grid reflows to another number of columns. */
export interface Breakpoint {
  /** The breakpoint applies while the grid is narrower than this many pixels. If several apply, the narrowest wins. */
  readonly below: number;
  readonly columns: number;
}

/** The options of one dashboard. */
export interface DashboardOptions {
  /** The key of the saved state and of `FtuiDashboards.get`. Default: the route's path without `:layout`. */
  readonly id?: string;
  /** The number of columns at full width. Default 12. */
  readonly columns?: number;
  /**
   * The widths at which the grid reflows to fewer columns, by name. With `{}`, it never reflows. The names are keys in
   * saved state. Default: `tablet` below 840 px with half the columns, and `phone` below 576 px with one column.
   */
  readonly breakpoints?: Readonly<Record<string, Breakpoint>>;
  /** The number of rows that fill the visible height. Further rows scroll. Default: rows are `rowHeight` high. */
  readonly rows?: number;
  /** The height of a row in pixels. It is ignored if `rows` is set. Default 80. */
  readonly rowHeight?: number;
  /** The space between and around widgets, in pixels. Default 10. */
  readonly gap?: number;
  /** Lifts widgets into empty rows above them. Default `false`. */
  readonly compact?: boolean;
  /** With `false`, every widget is created at once, and is kept up to date while it is off screen. Default `true`. */
  readonly virtualize?: boolean;
  /**
   * What scrolls. With `'page'`, the dashboard is as tall as its layout, and the page or the app's own scrolling area
   * scrolls. Default `'dashboard'`: it fills its parent, or the rest of the window, and scrolls under its toolbar.
   */
  readonly scroll?: 'dashboard' | 'page';
  /**
   * Keeps a layout's widgets alive but idle while another tab shows, with their instances, typed text and scroll
   * positions. At most 500 widgets are kept. A layout or a widget can override this. Default `false`.
   */
  readonly keepAlive?: boolean;
  /** How users edit the dashboard. Default `'always'`. */
  readonly editMode?: EditMode | Signal<EditMode>;
  /** What users may do, unless a layout, a type or a widget says otherwise. */
  readonly allow?: Allow | Signal<Allow>;
  /** Defaults for every widget. A type's defaults override them. Groups take only the size limits. */
  readonly widgetDefaults?: Pick<
    WidgetDefaults,
    keyof SizeLimits | 'size' | 'width' | 'height' | 'frame' | 'color' | 'eager' | 'bindParams'
  >;
  /** The edges and corners at which a pointer can resize a widget. Default: all eight. */
  readonly resizeEdges?: readonly (typeof EDGES)[number][];
  /**
   * Is called before a user removes something or resets a layout. The action goes ahead if the result is `true`. The
   * function may `inject()` before its first `await`.
   */
  readonly confirm?: (request: Confirmation) => boolean | PromiseLike<unknown> | Observable<unknown>;
  /** The `header` for every widget that gets none from its own config or from its type. */
  readonly header?: Type<unknown>;
  /**
   * Filters and reorders a widget's menu. The function receives the names of the entries that apply, and may
   * `inject()`.
   *
   * @example
   * menu: (entries) => entries.filter((name) => name !== 'color')
   */
  readonly menu?: (entries: string[], widget: WidgetState) => readonly string[];
  /** Text from `export`, whose state shows while nothing is saved. The user's first change saves all of that state. */
  readonly initialState?: string;
  /** The dashboard's title, as a translation key. */
  readonly title?: string;
  /** The dashboard's subtitle, as a translation key. */
  readonly subtitle?: string;
  /**
   * Filters that the widgets share. They appear in the toolbar and in the query string. They need `withVariables`, or a
   * feature that includes it.
   */
  readonly variables?: readonly VariableConfig[];
  /**
   * Extra entries for every widget's menu, in every edit mode. `name` is a translation key, and `action` may
   * `inject()`.
   */
  readonly menuItems?: readonly {
    readonly name: string;
    readonly icon?: string;
    readonly action: (widget: WidgetState) => void;
  }[];
  readonly theme?: DashboardTheme;
  /** Replaces labels of the library, with text or translation keys: `{ add: 'New tile' }`. */
  readonly labels?: Readonly<Partial<Record<Label, string>>>;
  /** Chooses the parts of the toolbar. With `false`, there is no toolbar at all. */
  readonly toolbar?: ToolbarOptions | boolean;
  /** A component with the app's own toolbar actions. It can inject `DashboardStore`. */
  readonly actions?: Type<unknown>;
  /**
   * Is called by the Add button instead of opening the catalog. It can `inject()` the `DashboardStore` and the app's
   * dialogs.
   */
  readonly openCatalog?: () => void;
}
