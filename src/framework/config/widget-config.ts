import type { EnvironmentProviders, Provider, Type } from '@angular/core';
import { Rect, SizeLimits } from '../geometry/rect';
import { Allow } from './allow';
import { WidgetSettingsConfig } from './settings-config';
import { When } from './when';
import { WidgetParams } from './widget-params';

export type { WidgetParams };

/** A widget's id, which must be unique within its layout. `1` and `'1'` are the same id. */
export type WidgetId = number | string;

export const SIZES = {
  small: { width: 3, height: 2 },
  medium: { width: 6, height: 3 },
  large: { width: 12, height: 4 },
} as const;

/** A named size. `small` is 3×2 cells, `medium` is 6×3 and `large` is 12×4. */
export type WidgetSize = keyof typeof SIZES;

export const COLORS = ['primary', 'success', 'warning', 'danger', 'info', 'secondary'] as const;

/** One of Bootstrap's theme colours, or `#rgb` or `#rrggbb`. It tints the frame's header and border. */
export type WidgetColor = (typeof COLORS)[number] | `#${string}`;

/** Loads a component on first use: `() => import('./map').then((m) => m.MapWidget)`. */
export type ComponentLoader = () => Promise<Type<unknown> | { default: Type<unknown> }>;

/** The fields that a widget may declare, and for which a registered type or a preset may give defaults. */
export interface WidgetDefaults<P extends object = WidgetParams> extends SizeLimits {
  /** The name in the widget's header, as a translation key. If there is no translation, the key itself shows. */
  readonly name?: string;
  /** A muted line under the title, as a translation key. */
  readonly subtitle?: string;
  /**
   * Makes the title a link within the app. Give a URL such as `'/pumps/7?tab=log'`, or the commands of a `routerLink`.
   */
  readonly titleLink?: string | readonly (string | number)[];
  /**
   * A component that replaces the header's icon and title. It can inject `WidgetContext`, and receives the translated
   * `title` and `subtitle` if it has those inputs.
   */
  readonly header?: Type<unknown>;
  /** What users may do to the widget. It overrides the layout's and the dashboard's `allow`. */
  readonly allow?: Allow;
  /**
   * While this condition is false, the widget is left out of the layout. The conditions of its type and its groups must
   * hold too. A copy shares the conditions of its original.
   */
  readonly when?: When;
  /** The name of a Bootstrap icon, such as `'star'`. */
  readonly icon?: string;
  /** Supplies `width` and `height` if they are left out. Default `'medium'`. */
  readonly size?: WidgetSize;
  /** The width in columns. */
  readonly width?: number;
  /** The height in rows. `'auto'` follows the content, within `minHeight` and `maxHeight`. */
  readonly height?: number | 'auto';
  /**
   * The widget's cells at each breakpoint, by the breakpoint's name: `{ phone: { height: 2 } }`. Values that are left
   * out follow from reflowing.
   */
  readonly breakpoints?: Readonly<Record<string, Partial<Rect>>>;
  /** With `false`, the content shows without a card or a header. Default `true`. */
  readonly frame?: boolean;
  readonly color?: WidgetColor;
  /** Creates the widget at once, instead of when it first comes near the visible area. Default `false`. */
  readonly eager?: boolean;
  /**
   * Keeps the instance alive but idle while another tab shows. Default: the setting of the widget's group, layout or
   * dashboard.
   */
  readonly keepAlive?: boolean;
  /** The widget receives these as `PARAMS` and `config.params`. Saved changes override them key by key. */
  readonly params?: P;
  /**
   * Converts saved params from an earlier shape to the current shape. The function receives only the saved keys. It
   * runs whenever they are read, so it must leave params of the current shape unchanged.
   *
   * @example
   * migrateParams: ({ pump, ...rest }) => (pump === undefined ? rest : { ...rest, pumpIds: [pump] })
   */
  readonly migrateParams?: (saved: WidgetParams) => WidgetParams;
  /** Values for the component's inputs, by name. */
  readonly inputs?: Readonly<Record<string, unknown>>;
  /**
   * Passes each param to the component's input of the same name, if there is such an input, and saves each change of a
   * `model()` as a param. It skips the inputs that `inputs` or `bind` names. Default `false`, and `true` in
   * `defineWidget`.
   */
  readonly bindParams?: boolean;
  /**
   * Inputs that follow a signal, or a function that may `inject()` and read signals.
   *
   * @example
   * bind: { customer: () => inject(Selection).customer() }
   */
  readonly bind?: Readonly<Record<string, () => unknown>>;
  /** Listeners for the component's outputs, by name. They may `inject()`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each listener names its own event type
  readonly outputs?: Readonly<Record<string, (event: any) => void>>;
  /**
   * Providers that are created anew for each instance. For the providers of an NgModule, list
   * `importProvidersFrom(TheModule)`.
   */
  readonly providers?: readonly (Provider | EnvironmentProviders)[];
  /** What the Settings dialog shows: a list of fields that edit params, or a component. */
  readonly settings?: WidgetSettingsConfig;
}

export type ComponentContent =
  | { readonly component: Type<unknown>; readonly loadComponent?: never; readonly type?: never }
  | { readonly loadComponent: ComponentLoader; readonly component?: never; readonly type?: never };

interface Collapsing {
  /** Whether the user can collapse the group to its header. Default `false`. */
  readonly collapsible?: boolean;
  /** Whether a collapsible group starts collapsed. Default `false`. */
  readonly collapsed?: boolean;
}

interface Group extends Collapsing {
  /**
   * Makes the widget a group: a grid of its own, with the dashboard's number of columns. The group grows to hold its
   * children.
   */
  readonly children: readonly WidgetConfig[];
}

interface TemplateGroup extends Collapsing {
  readonly children: readonly TemplateWidgetConfig[];
}

/** Requires the kind of content in `T`, and forbids the fields of every other kind. */
type Only<T> = T &
  Readonly<Partial<Record<Exclude<'component' | 'loadComponent' | 'type' | keyof Group, keyof T>, never>>>;

type Content<G> =
  | Only<{ readonly component: Type<unknown> }>
  | Only<{ readonly loadComponent: ComponentLoader }>
  | Only<{ readonly type: string }>
  | Only<G>;

/** The fields that only a single widget can declare, because a type or a preset cannot give defaults for them. */
export interface WidgetPlacement {
  /** The ids that the widget had in this layout in earlier releases. What users saved under them still applies. */
  readonly formerIds?: readonly WidgetId[];
  /** The first column, from 0. Without `x` and `y`, the widget takes the first free place. */
  readonly x?: number;
  /** The first row, from 0. */
  readonly y?: number;
  /** With `false`, the widget starts hidden, and the toolbar's Add button offers it. Default `true`. */
  readonly draw?: boolean;
  /** A locked widget neither moves nor gets pushed. Default `false`. */
  readonly locked?: boolean;
}

/**
 * A widget to add from code. It goes into the group `parent`, if that is given. Without an `id`, the widget gets a new
 * id.
 */
export type NewWidget<P extends object = WidgetParams> = WidgetDefaults<P> &
  WidgetPlacement &
  (Content<TemplateGroup> | Only<object>) & { readonly id?: WidgetId; readonly parent?: WidgetId };

/** A declared widget. Its content is one of `component`, `loadComponent`, a `type` from `withWidgets`, or `children`. */
export type WidgetConfig<P extends object = WidgetParams> = WidgetDefaults<P> &
  WidgetPlacement &
  Content<Group> & { readonly id: WidgetId };

/** A declared widget that may have no content, for a `<ftui-dashboard>` with an `<ng-template ftuiWidget>`. */
export type TemplateWidgetConfig<P extends object = WidgetParams> = WidgetDefaults<P> &
  WidgetPlacement &
  (Content<TemplateGroup> | Only<object>) & { readonly id: WidgetId };

/**
 * A widget that has passed the checks. Checked widgets form a flat list: each child names its group as `parent`, and a
 * group's `children` is empty.
 */
export interface CheckedWidget extends WidgetDefaults, WidgetPlacement, Collapsing {
  readonly children?: readonly never[];
  /**
   * Every condition that must hold for the widget to show: its own `when`, and the conditions of its groups, its type
   * and its original.
   */
  readonly whenAll?: readonly When[];
  /** The `title` that a layer gives the widget. A layer lies between the declared view and the user's edits. */
  readonly sharedTitle?: string;
  readonly id: WidgetId;
  readonly parent?: WidgetId;
  readonly type?: string;
  readonly component?: Type<unknown>;
  readonly loadComponent?: ComponentLoader;
}

/** The type of the widgets that a dashboard's template shows. */
export const TEMPLATE_TYPE = 'ftui-template';

/** The current state of a widget: its declaration with the saved changes applied. */
export interface WidgetState<P extends object = WidgetParams> extends Rect, SizeLimits {
  readonly id: WidgetId;
  readonly type?: string;
  readonly name?: string;
  /** Literal text, as typed by the user. It shows instead of `name`. */
  readonly title?: string;
  readonly icon?: string;
  readonly color?: WidgetColor;
  readonly draw: boolean;
  readonly locked: boolean;
  /** The id of the group that the widget is in. The widget's cells then refer to that group's grid. */
  readonly parent?: WidgetId;
  /** Whether the group is collapsed. It is `undefined` for any widget that is not a collapsible group. */
  readonly collapsed?: boolean;
  readonly params: P;
}

/** A change to a widget. Fields that are left out keep their values. */
export interface WidgetPatch<P extends object = WidgetParams> extends Partial<Rect> {
  /** The widget's name, as a translation key. */
  readonly name?: string;
  /** Literal text that shows instead of `name`; `null` removes it. */
  readonly title?: string | null;
  readonly size?: WidgetSize;
  /** `null` removes the colour. */
  readonly color?: WidgetColor | null;
  readonly draw?: boolean;
  readonly locked?: boolean;
  /**
   * The id of the group to move into, or `null` for the top level. Without `x` and `y`, the widget takes the first free
   * place there.
   */
  readonly parent?: WidgetId | null;
  readonly collapsed?: boolean;
  /** These are merged into the params key by key. Values must be JSON, and `undefined` resets a saved value. */
  readonly params?: Partial<P>;
}

/** A variant of a type, with an entry of its own in the catalog. */
export interface WidgetPreset<P extends object = WidgetParams> extends Omit<
  WidgetDefaults<Partial<P>>,
  'bind' | 'outputs' | 'providers' | 'settings' | 'migrateParams' | 'header' | 'when'
> {
  readonly name: string;
  /** The preset's description in the catalog, as a translation key. */
  readonly description?: string;
}

/** An entry of `withWidgets`: a component, the defaults for widgets of this type, and how the catalog lists it. */
export type WidgetType<P extends object = WidgetParams> = WidgetDefaults<P> &
  ComponentContent & {
    /** The type's description in the catalog, as a translation key. */
    readonly description?: string;
    /** The heading under which the catalog lists this type, as a translation key. */
    readonly category?: string;
    readonly presets?: readonly WidgetPreset<P>[];
    /** With `false`, the catalog does not list the type. Default `true`. */
    readonly catalog?: boolean;
    /** How many widgets of this type a layout may have, including hidden widgets. Default: any number. */
    readonly maxInstances?: number;
  };

export type WidgetTypes = ReadonlyMap<string, WidgetType>;
