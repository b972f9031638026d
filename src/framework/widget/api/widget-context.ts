import { Signal, signal } from '@angular/core';
import { WidgetId, WidgetParams, WidgetPatch, WidgetState } from '../../config/widget-config';

/** An entry that a widget adds to its own menu. */
export interface WidgetMenuItem {
  /** The entry's text, as a translation key. */
  readonly name: string;
  /** The name of a Bootstrap icon. */
  readonly icon?: string;
  /** Called when the user chooses the entry. */
  readonly action: () => void;
}

/**
 * What a widget can read from its dashboard and ask of it. Any component inside a widget's frame can inject this.
 *
 * @example
 * private readonly context = inject<WidgetContext<PumpParams>>(WidgetContext);
 */
export abstract class WidgetContext<P extends object = WidgetParams> {
  /** The widget's id, which is unique within its layout. */
  abstract readonly id: WidgetId;
  /** The segment of the layout that the widget is in. */
  abstract readonly layout: string;
  /** The widget's current state, including its params. */
  abstract readonly config: Signal<WidgetState<P>>;
  /**
   * Whether the widget is in or near the visible area, and both its dashboard and the browser tab are visible. Pause
   * timers and polling while this is `false`.
   */
  abstract readonly visible: Signal<boolean>;
  /** Whether the widget is maximised to fill its dashboard. */
  abstract readonly maximized: Signal<boolean>;
  /** Whether the dashboard's editing controls show. */
  abstract readonly editing: Signal<boolean>;
  /**
   * The size of the frame's body in whole pixels, including any scrollbars. It is 0×0 where there is no layout, as on
   * a server. The body is not measured or observed until this signal is first read.
   *
   * @example
   * effect(() => this.chart.resize(this.context.size()));
   */
  readonly size: Signal<{ readonly width: number; readonly height: number }> = signal({
    width: 0,
    height: 0,
  });

  /** Saves a change to this widget, exactly as `WidgetComponent.setWidgetConfig` does. */
  abstract setConfig(patch: WidgetPatch<P>): void;

  /** Adds an entry to the widget's menu, in every edit mode. Returns the function that removes the entry. */
  abstract addMenuItem(item: WidgetMenuItem): () => void;
}
