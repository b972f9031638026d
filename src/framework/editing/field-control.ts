import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  input,
  output,
  runInInjectionContext,
} from '@angular/core';
import { Texts } from '../i18n/texts';
import { SettingsField } from '../config/settings-config';

let nextId = 0;

/** One field of a form, with its label, hint and error. */
@Component({
  selector: 'ftui-field',
  templateUrl: './field-control.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldControl {
  readonly field = input.required<SettingsField>();
  /** The value to start with. Writing each later one back would disturb what is being typed. */
  readonly initial = input.required<unknown>();
  readonly error = input<string>();
  readonly changed = output<unknown>();

  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  protected readonly options = computed(() => {
    const field = this.field();
    if (field.type !== 'select') return [];
    return typeof field.options === 'function'
      ? runInInjectionContext(this.injector, field.options)
      : field.options;
  });
  protected readonly id = `ftui-field-${nextId++}`;

  protected read({ type, value, valueAsNumber, checked, validity }: HTMLInputElement): unknown {
    if (type === 'checkbox') return checked;
    if (validity.badInput) return NaN;
    if (type === 'number') return value === '' ? null : valueAsNumber;
    return type === 'date' ? value || null : value;
  }
}
