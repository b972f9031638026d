import { InjectionToken, Type } from '@angular/core';
import { WidgetId } from '../config/widget-config';
import type { Label } from '../label';
import { ViewSession } from './session/view-session';

/** A button of the toolbar, or an entry of its More menu. */
export interface Control {
  /** What `toolbar.more` calls it. */
  readonly name: string;
  /** Its `data-ftui-action`. */
  readonly action?: string;
  readonly label: Label;
  readonly icon: string;
  readonly run: (anchor: HTMLElement) => void;
  readonly disabled?: boolean;
  /** Looks disabled but keeps focus, which the button that took the last step back would drop. */
  readonly idle?: boolean;
  /** Its `aria-haspopup`. */
  readonly opens?: 'menu' | 'dialog';
  /** Whether it belongs to the controls that change the layout, which stand apart. */
  readonly edits?: boolean;
}

/** What an opt-in feature adds to one dashboard. The library knows such features only through this. */
export interface Extension {
  /** Reactive. */
  controls?(): readonly Control[];
  /** Shows above the grid, and gets the extension as its input `of`. */
  readonly bar?: Type<unknown>;
  /** Is called for each new session, which is not ready before it resolves. */
  open?(session: ViewSession): Promise<void>;
  /** Reactive. `'preview'` has no editing, and `'kiosk'` also no toolbar and nothing of the app around. */
  mode?(): 'preview' | 'kiosk' | undefined;
  publish?(options: PublishOptions): Promise<void>;
}

export interface PublishOptions {
  /** Shows in the list of versions. */
  readonly note?: string;
  /** Whether what widgets stored themselves is published too: for all, or for those listed. Default `false`. */
  readonly widgetData?: boolean | readonly { readonly layout: string; readonly id: WidgetId }[];
}

/** Each is called in a dashboard's injection context. */
export const EXTENSIONS = new InjectionToken<ReadonlyMap<string, () => Extension>>('ngx-ftui extensions', {
  factory: () => new Map(),
});
