import { Signal, signal } from '@angular/core';
import { WidgetId, WidgetParams, WidgetPatch, WidgetState } from '../../config/widget-config';

/** An entry that a widget adds to its own menu. */
export interface WidgetMenuItem {
  /** A translation key. */
  readonly name: string;
  /** The name of a Bootstrap icon. */
  readonly icon?: string;
  readonly action: () => void;
}

/**
 * A widget's link to its dashboard, for any component in a frame.
 *
 * @example
 * private readonly context = inject<WidgetContext<PumpParams>>(WidgetContext);
 */
export abstract class WidgetContext<P extends object = WidgetParams> {
  abstract readonly id: WidgetId;
  /** The segment of the layout that the widget is in. */
  abstract readonly layout: string;
  abstract readonly config: Signal<WidgetState<P>>;
  /** Whether it is in or near the visible area, of a dashboard and a browser tab that show. Pause timers and polling while not. */
  abstract readonly visible: Signal<boolean>;
  abstract readonly maximized: Signal<boolean>;
  /** Whether the dashboard's editing controls show. */
  abstract readonly editing: Signal<boolean>;
  /**
   * The size of the frame's body in whole pixels, with any scrollbars. It is 0×0 where nothing can be measured, as on a
   * server. It costs nothing until it is read.
   *
   * @example
   * effect(() => this.chart.resize(this.context.size()));
   */
  readonly size: Signal<{ readonly width: number; readonly height: number }> = signal({
    width: 0,
    height: 0,
  });

  /** The same as `WidgetComponent.setWidgetConfig`. */
  abstract setConfig(patch: WidgetPatch<P>): void;

  /** Adds an entry to the widget's menu, in every edit mode. Returns the function that removes it. */
  abstract addMenuItem(item: WidgetMenuItem): () => void;
}
