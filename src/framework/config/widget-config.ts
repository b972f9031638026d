import type { EnvironmentProviders, Provider, Type } from '@angular/core';
import { Rect, SizeLimits } from '../geometry/rect';
import { Allow } from './allow';
import { WidgetSettingsConfig } from './settings-config';
import { When } from './when';

/** Unique within its layout. `1` and `'1'` are the same id. */
export type WidgetId = number | string;

/** The params of a widget that does not name a type for them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- untyped params must be assignable to any field
export type WidgetParams = Record<string, any>;

export const SIZES = {
  small: { width: 3, height: 2 },
  medium: { width: 6, height: 3 },
  large: { width: 12, height: 4 },
} as const;

/** `small` is 3×2 cells, `medium` 6×3 and `large` 12×4. */
export type WidgetSize = keyof typeof SIZES;

export const COLORS = ['primary', 'success', 'warning', 'danger', 'info', 'secondary'] as const;

/** One of Bootstrap's theme colours, or `#rgb` or `#rrggbb`. It tints the frame's header and border. */
export type WidgetColor = (typeof COLORS)[number] | `#${string}`;

/** Loads a component on first use: `() => import('./map').then((m) => m.MapWidget)`. */
export type ComponentLoader = () => Promise<Type<unknown> | { default: Type<unknown> }>;

/** What a widget may declare, and a registered type or preset may give as the default. */
export interface WidgetDefaults<P extends object = WidgetParams> extends SizeLimits {
  /** A translation key; it shows as it is where there is no translation. */
  readonly name?: string;
  /** A translation key: a quiet line under the title. */
  readonly subtitle?: string;
  /** Makes the title a link within the app: a URL such as `'/pumps/7?tab=log'`, or the commands of a `routerLink`. */
  readonly titleLink?: string | readonly (string | number)[];
  /**
   * A component in place of the header's icon and title. It can inject `WidgetContext`, and gets the translated `title`
   * and `subtitle` if it has those inputs.
   */
  readonly header?: Type<unknown>;
  readonly allow?: Allow;
  /** While it is false, the widget is not there. A type's and a group's count too, and copies share them. */
  readonly when?: When;
  /** The name of a Bootstrap icon, such as `'star'`. */
  readonly icon?: string;
  /** Gives `width` and `height` where they are left out. Default `'medium'`. */
  readonly size?: WidgetSize;
  /** In columns. */
  readonly width?: number;
  /** In rows. `'auto'` follows the content, within `minHeight` and `maxHeight`. */
  readonly height?: number | 'auto';
  /** Its cells at breakpoints, by their names: `{ phone: { height: 2 } }`. What is left out follows the reflow. */
  readonly breakpoints?: Readonly<Record<string, Partial<Rect>>>;
  /** `false` shows the content with no card or header. Default `true`. */
  readonly frame?: boolean;
  readonly color?: WidgetColor;
  /** Creates the widget at once, not when it first comes near the visible area. Default `false`. */
  readonly eager?: boolean;
  /** Keeps the instance, at rest, while another tab shows. Default: what its group, layout or dashboard says. */
  readonly keepAlive?: boolean;
  /** Reaches the widget as `PARAMS` and `config.params`, with saved changes laid over it key by key. */
  readonly params?: P;
  /**
   * Turns saved params of an earlier shape into today's. It gets the saved keys alone, whenever they are read, so it must
   * leave today's shape as it is.
   *
   * @example
   * migrateParams: ({ pump, ...rest }) => (pump === undefined ? rest : { ...rest, pumpIds: [pump] })
   */
  readonly migrateParams?: (saved: WidgetParams) => WidgetParams;
  /** Values for the component's inputs, by name. */
  readonly inputs?: Readonly<Record<string, unknown>>;
  /**
   * Gives each param to the component's input of the same name, if it has one, and saves each change of a `model()` as
   * a param. An input that `inputs` or `bind` names is left to those. Default `false`, and `true` in `defineWidget`.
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
  /** Provided anew for each instance. For those of an NgModule, list `importProvidersFrom(TheModule)`. */
  readonly providers?: readonly (Provider | EnvironmentProviders)[];
  /** What the Settings dialog shows: a list of fields that edit params, or a component. */
  readonly settings?: WidgetSettingsConfig;
}

export type ComponentContent =
  | { readonly component: Type<unknown>; readonly loadComponent?: never; readonly type?: never }
  | { readonly loadComponent: ComponentLoader; readonly component?: never; readonly type?: never };

interface Collapsing {
  /** Default `false`. */
  readonly collapsible?: boolean;
  /** Whether a collapsible group starts closed. Default `false`. */
  readonly collapsed?: boolean;
}

interface Group extends Collapsing {
  /** Makes the widget a grid of its own, with the dashboard's number of columns. It grows to hold them. */
  readonly children: readonly WidgetConfig[];
}

interface TemplateGroup extends Collapsing {
  readonly children: readonly TemplateWidgetConfig[];
}

/** That content, and no other. */
type Only<T> = T &
  Readonly<Partial<Record<Exclude<'component' | 'loadComponent' | 'type' | keyof Group, keyof T>, never>>>;

type Content<G> =
  | Only<{ readonly component: Type<unknown> }>
  | Only<{ readonly loadComponent: ComponentLoader }>
  | Only<{ readonly type: string }>
  | Only<G>;

export interface WidgetPlacement {
  /** The ids that it had in this layout in earlier releases, so that what users saved under them still applies. */
  readonly formerIds?: readonly WidgetId[];
  /** The first column, from 0. Without `x` and `y`, the widget takes the first free place. */
  readonly x?: number;
  /** The first row, from 0. */
  readonly y?: number;
  /** `false` starts hidden: the toolbar's Add offers it. Default `true`. */
  readonly draw?: boolean;
  /** A locked widget neither moves nor gets pushed. Default `false`. */
  readonly locked?: boolean;
}

/** A widget to add from code, to the group `parent` if there is one. Without an `id` it gets a new one. */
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

/** A widget that passed the checks. Its children stand beside it and name it as `parent`; `children` is left empty. */
export interface CheckedWidget extends WidgetDefaults, WidgetPlacement, Collapsing {
  readonly children?: readonly never[];
  /** All that must hold for it: its own `when`, and those of its groups, its type and its original. */
  readonly whenAll?: readonly When[];
  /** The `title` that was published for it. */
  readonly sharedTitle?: string;
  readonly id: WidgetId;
  readonly parent?: WidgetId;
  readonly type?: string;
  readonly component?: Type<unknown>;
  readonly loadComponent?: ComponentLoader;
}

/** The type of the widgets that a dashboard's template shows. */
export const TEMPLATE_TYPE = 'ftui-template';

/** A widget as it is now: its declaration with the saved changes laid over it. */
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
  /** The group that it is in. Its cells are those of that group's grid. */
  readonly parent?: WidgetId;
  /** Only a collapsible group has it. */
  readonly collapsed?: boolean;
  readonly params: P;
}

/** A change to a widget. What is left out stays. */
export interface WidgetPatch<P extends object = WidgetParams> extends Partial<Rect> {
  /** A translation key. */
  readonly name?: string;
  /** Literal text that shows instead of `name`; `null` removes it. */
  readonly title?: string | null;
  readonly size?: WidgetSize;
  /** `null` is no colour. */
  readonly color?: WidgetColor | null;
  readonly draw?: boolean;
  readonly locked?: boolean;
  /** The group to move into; `null` is the top level. Without `x` and `y`, it takes the first free place there. */
  readonly parent?: WidgetId | null;
  readonly collapsed?: boolean;
  /** Merged key by key. Values must be JSON; `undefined` takes a saved value back. */
  readonly params?: Partial<P>;
}

/** A variant of a type, with an entry of its own in the catalog. */
export interface WidgetPreset<P extends object = WidgetParams> extends Omit<
  WidgetDefaults<Partial<P>>,
  'bind' | 'outputs' | 'providers' | 'settings' | 'migrateParams' | 'header' | 'when'
> {
  readonly name: string;
  /** A translation key. */
  readonly description?: string;
}

/** An entry of `withWidgets`: a component, the defaults for widgets of this type, and how the catalog lists it. */
export type WidgetType<P extends object = WidgetParams> = WidgetDefaults<P> &
  ComponentContent & {
    /** A translation key. */
    readonly description?: string;
    /** A translation key: the catalog's heading for this type. */
    readonly category?: string;
    readonly presets?: readonly WidgetPreset<P>[];
    /** `false` keeps the type out of the catalog. Default `true`. */
    readonly catalog?: boolean;
    /** How many of this type a layout may have, hidden ones included. Default: any number. */
    readonly maxInstances?: number;
  };

export type WidgetTypes = ReadonlyMap<string, WidgetType>;
