import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ErrorHandler,
  inject,
  Injector,
  input,
  linkedSignal,
  output,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import { from, ObservableInput } from 'rxjs';
import { SelectOptions, SettingsField } from '../config/settings-config';
import { WidgetParams } from '../config/widget-config';
import { Texts } from '../i18n/texts';

let nextId = 0;

/** One field of a form, with its label, hint and error. */
@Component({
  selector: 'ftui-field',
  templateUrl: './field-control.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldControl {
  readonly field = input.required<SettingsField>();
  /** The current value. An `<input>` shows only the first value, since writing later ones would disturb the typing. */
  readonly value = input.required<unknown>();
  /** The params to pass to the field's `options` function. */
  readonly params = input.required<WidgetParams>();
  readonly error = input<string>();
  readonly changed = output<unknown>();

  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  protected readonly initialValue = computed(() => untracked(this.value));
  /** The field's options as the app gives them: a list, a promise or an observable. */
  private readonly optionsSource = computed(() => {
    const field = this.field();
    const options = 'options' in field ? field.options : [];
    return typeof options === 'function'
      ? runInInjectionContext(this.injector, () => options(this.params()))
      : options;
  });
  /** The options to show. This is `undefined` while they load, and `null` if loading has failed. */
  protected readonly options = linkedSignal((): SelectOptions | null | undefined => {
    const source = this.optionsSource();
    return Array.isArray(source) ? source : undefined;
  });
  protected readonly isValueAmongOptions = computed(
    () => !!this.options()?.some(({ value }) => value === this.value()),
  );
  /** The values that are ticked in a `multiSelect`. */
  protected readonly selectedValues = computed(() => [this.value() ?? []].flat());
  protected readonly id = `ftui-field-${nextId++}`;

  constructor() {
    const errorHandler = inject(ErrorHandler);
    effect((onCleanup) => {
      const source = this.optionsSource();
      if (Array.isArray(source)) return;
      const subscription = untracked(() =>
        from(source as ObservableInput<SelectOptions>).subscribe({
          next: (options) => this.options.set(options),
          error: (error: unknown) => {
            this.options.set(null);
            errorHandler.handleError(error);
          },
        }),
      );
      onCleanup(() => subscription.unsubscribe());
    });
  }

  protected toggle(value: string | number): void {
    const selected = this.selectedValues();
    this.changed.emit(
      selected.includes(value) ? selected.filter((other) => other !== value) : [...selected, value],
    );
  }

  /** An empty number or date reads as `null`, and text that the browser cannot parse as `NaN`. */
  protected readValue({ type, value, valueAsNumber, checked, validity }: HTMLInputElement): unknown {
    if (type === 'checkbox') return checked;
    if (validity.badInput) return NaN;
    if (type === 'number') return value === '' ? null : valueAsNumber;
    if (type === 'date') return value || null;
    return value;
  }
}
