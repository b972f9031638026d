import { Signal } from '@angular/core';
import { WidgetParams } from '../../config/widget-config';

/** What a component that is given as a widget's `settings` injects. The dialog around it has Apply and Cancel. */
export abstract class WidgetSettings<P extends object = WidgetParams> {
  /** The widget's params, with the updates so far. */
  abstract readonly params: Signal<P>;

  /** Shows these params in the widget at once. Apply saves them as one undo step; Cancel takes them back. */
  abstract update(params: Partial<P>): void;

  /** While `false`, Apply does nothing. Default `true`. */
  abstract setValid(valid: boolean): void;
}
