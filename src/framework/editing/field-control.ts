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
  /** The present value. A text or number takes only the first: writing each later one would disturb what is being typed. */
  readonly value = input.required<unknown>();
  /** What the field's functions get. */
  readonly params = input.required<WidgetParams>();
  readonly error = input<string>();
  readonly changed = output<unknown>();

  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  protected readonly initial = computed(() => untracked(this.value));
  private readonly given = computed(() => {
    const field = this.field();
    const options = 'options' in field ? field.options : [];
    return typeof options === 'function'
      ? runInInjectionContext(this.injector, () => options(this.params()))
      : options;
  });
  /** `undefined` while they load, and `null` if that has failed. */
  protected readonly options = linkedSignal((): SelectOptions | null | undefined => {
    const given = this.given();
    return Array.isArray(given) ? given : undefined;
  });
  protected readonly isOffered = computed(
    () => !!this.options()?.some(({ value }) => value === this.value()),
  );
  protected readonly chosen = computed(() => [this.value() ?? []].flat());
  protected readonly id = `ftui-field-${nextId++}`;

  constructor() {
    const errorHandler = inject(ErrorHandler);
    effect((onCleanup) => {
      const given = this.given();
      if (Array.isArray(given)) return;
      const loading = untracked(() =>
        from(given as ObservableInput<SelectOptions>).subscribe({
          next: (options) => this.options.set(options),
          error: (error: unknown) => {
            this.options.set(null);
            errorHandler.handleError(error);
          },
        }),
      );
      onCleanup(() => loading.unsubscribe());
    });
  }

  protected toggle(value: string | number): void {
    const chosen = this.chosen();
    this.changed.emit(
      chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value],
    );
  }

  protected read({ type, value, valueAsNumber, checked, validity }: HTMLInputElement): unknown {
    if (type === 'checkbox') return checked;
    if (validity.badInput) return NaN;
    if (type === 'number') return value === '' ? null : valueAsNumber;
    return type === 'date' ? value || null : value;
  }
}
