import { InjectionToken, Injector, Provider, Type, ViewContainerRef } from '@angular/core';
import { WidgetId } from '../config/widget-config';
import type { Label } from '../label';
import { register } from './registry';
import { ViewSession } from './session/view-session';

/** A component of an extension, with the values for its inputs. */
export interface ExtensionView {
  readonly component: Type<unknown>;
  readonly inputs: Record<string, unknown>;
}

/** A button of the toolbar. Where the toolbar has no room, it is an entry of the More menu. */
export interface Control {
  /** The name by which the option `toolbar.more` refers to it. */
  readonly name: string;
  /** The value of its `data-ftui-action` attribute. */
  readonly action?: string;
  readonly label: Label;
  readonly icon: string;
  /**
   * Where it stands. `'view'` is for looking at the layout, and `'edit'` for changing it. A control with no group stands
   * between those two. It is about the whole dashboard, so a pop-out does not have it.
   */
  readonly group?: 'view' | 'edit';
  /** Called on a click, with the element that a menu or dialog should open from. */
  readonly run?: (trigger: HTMLElement) => void;
  readonly disabled?: boolean;
  /** If true, it looks disabled but keeps focus. The Undo button would otherwise lose focus after the last step. */
  readonly idle?: boolean;
  /** The value of its `aria-haspopup` attribute. */
  readonly opens?: 'menu' | 'dialog';
  /** Shows in the toolbar in place of a button, before all buttons. */
  readonly view?: ExtensionView;
  /** The choices of its page in the More menu, in place of `run`. */
  readonly choices?: readonly {
    readonly text: string;
    readonly checked: boolean;
    readonly run: () => void;
  }[];
}

/** How an extension changes its dashboard for a while. The modes of all extensions add up. */
export interface DashboardMode {
  /** No editing control shows, whatever the option `editMode` says. */
  readonly readOnly?: true;
  /** The dashboard has the window to itself: the toolbar, the filters and the app around it are hidden. */
  readonly standalone?: true;
  /** Every widget of the layout is created at once, and none is maximised. */
  readonly showsAllWidgets?: true;
}

/** A dashboard's grid, as an extension gets it. */
export interface GridHandle {
  /** Provides the services in grid/, and the grid's `DestroyRef`. */
  readonly injector: Injector;
  /** Where a bar that floats over the bottom of the grid is inserted. */
  readonly bars: ViewContainerRef;
}

/** What an optional feature adds to one dashboard. The core knows such features only through this interface. */
export interface Extension {
  /** The English texts of the feature's labels. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Shows between the toolbar and the grid. */
  readonly bar?: ExtensionView;
  /** The feature's controls in the toolbar. Reactive. */
  controls?(): readonly Control[];
  /** Reactive. */
  mode?(): DashboardMode | undefined;
  /** Called for each new session. The session is not ready until the promise resolves. */
  open?(session: ViewSession): Promise<void>;
  /** Called once, in a browser and outside Angular's zone, when the grid is first rendered. */
  attachToGrid?(grid: GridHandle): void;
  /** Carries out `DashboardStore.publish`. */
  publish?(options: PublishOptions): Promise<void>;
  /** Carries out `DashboardStore.print`. */
  print?(): Promise<boolean>;
}

export interface PublishOptions {
  /** Shows in the list of versions. */
  readonly note?: string;
  /** Whether what widgets stored themselves is published too: for all, or for those listed. Default `false`. */
  readonly widgetData?: boolean | readonly { readonly layout: string; readonly id: WidgetId }[];
}

/** The functions that create the app's extensions, by name. Each dashboard calls them in its injection context. */
export const EXTENSIONS = new InjectionToken<ReadonlyMap<string, () => Extension>>('ngx-ftui extensions', {
  factory: () => new Map(),
});

/** The providers that give every dashboard an extension. One on a route replaces one of the same name from above. */
export function provideExtension(name: string, create: () => Extension): Provider[] {
  return register(EXTENSIONS, [[name, create]]);
}
