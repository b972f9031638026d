import { Signal } from '@angular/core';
import { WidgetParams } from '../../config/widget-config';

/**
 * A component that is given as a widget's `settings` injects this to read and update the widget's params. The dialog
 * around the component has the Apply and Cancel buttons.
 */
export abstract class WidgetSettings<P extends object = WidgetParams> {
  /** The widget's params, with the updates so far. */
  abstract readonly params: Signal<P>;

  /** Previews these params in the widget at once. Apply saves them as one undo step, and Cancel discards them. */
  abstract update(params: Partial<P>): void;

  /** Says whether the form is valid. While it is not, Apply does nothing. Default: `true`. */
  abstract setValid(valid: boolean): void;
}
