import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  forwardRef,
  inject,
  Injector,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { SettingsField, WidgetSettingsConfig } from '../config/settings-config';
import { WidgetParams } from '../config/widget-config';
import { Outlet } from '../dom/outlet';
import { Texts } from '../i18n/texts';
import { copyOf, findNonJson } from '../values/json';
import { throwError } from '../values/rules';
import { WidgetSettings } from '../widget/api/widget-settings';
import { DialogFrame } from './dialog-frame';
import { findFieldError } from './field-check';
import { FieldControl } from './field-control';

export interface FormDialogData {
  /** A list of fields, or the app's own settings component. */
  readonly form: WidgetSettingsConfig;
  /** The values at the time the dialog opens. */
  readonly values: WidgetParams;
  /** Called after each valid update, with all the updates so far. */
  readonly preview?: (updates: WidgetParams) => void;
}

/**
 * A dialog with a form, which is built from a list of fields or is the app's own component. On Apply it closes with the
 * values that were updated.
 */
@Component({
  selector: 'ftui-form-dialog',
  imports: [DialogFrame, FieldControl, Outlet],
  providers: [{ provide: WidgetSettings, useExisting: forwardRef(() => FormDialog) }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ftui-dialog>
      <form #form novalidate (submit)="submit($event, form)" (focusin)="selectOnFirstFocus($event)">
        <div class="ftui-dialog-body">
          @for (field of fields(); track field) {
            <ftui-field
              [field]="field"
              [value]="valueOf(field)"
              [params]="trackedParams"
              [error]="visibleErrorOf(field)"
              (changed)="onFieldChange(field, $event)"
            />
          }
          @if (component) {
            <div class="ftui-theirs"><ng-container [ftuiOutlet]="component" /></div>
          }
        </div>
        <div class="ftui-dialog-footer">
          <button type="button" class="btn btn-sm ftui-button border" (click)="dialog.close()">
            {{ texts.label('cancel') }}
          </button>
          <button type="submit" class="btn btn-sm btn-primary" [disabled]="!isValid()">
            {{ texts.label('apply') }}
          </button>
        </div>
      </form>
    </ftui-dialog>
  `,
})
export class FormDialog implements WidgetSettings {
  protected readonly data = inject<FormDialogData>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<WidgetParams>>(DialogRef);
  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  /** The fields whose `when` is true. A form that is a component has no fields. */
  protected readonly fields = computed(() => {
    const { form } = this.data;
    return typeof form === 'function' ? [] : form.filter(({ when }) => !when || this.callWithParams(when));
  });
  protected readonly component = typeof this.data.form === 'function' ? this.data.form : null;
  protected readonly isValid = signal(true);
  private readonly isSubmitted = signal(false);
  /** The content of each field that the user has edited, whether or not it is valid. */
  private readonly enteredValues = signal<ReadonlyMap<SettingsField, unknown>>(new Map());
  /** The valid changes so far, which are the dialog's result. */
  private readonly updates = signal<WidgetParams>({});
  private hasHadFocus = false;

  private readonly values = computed((): WidgetParams => ({ ...this.data.values, ...this.updates() }));
  readonly params = computed(() => copyOf(this.values()));
  /** The params for the fields' functions. Each key is tracked apart, so a function depends only on the keys it reads. */
  protected readonly trackedParams = new Proxy<WidgetParams>(
    {},
    {
      get: (_, key) => computed(() => Reflect.get(this.values(), key))(),
      has: (_, key) => key in this.values(),
      ownKeys: () => Object.keys(this.values()),
      getOwnPropertyDescriptor: (_, key) => Object.getOwnPropertyDescriptor(this.values(), key),
    },
  );
  /** The error message of each field, in the order of the fields. A valid field has `undefined`. */
  private readonly errors = computed(
    () => new Map(this.fields().map((field) => [field, this.findError(field)])),
  );

  update(params: WidgetParams): void {
    const jsonError = findNonJson(params, 'params');
    if (jsonError) throwError(jsonError);
    this.updates.update((updates) => ({ ...updates, ...copyOf(params) }));
    untracked(() => this.data.preview?.(this.updates()));
  }

  setValid(valid: boolean): void {
    this.isValid.set(valid);
  }

  protected onFieldChange(field: SettingsField, value: unknown): void {
    this.enteredValues.update((entered) => new Map(entered).set(field, value));
    if (!this.errors().get(field)) this.setField(field, value);
  }

  protected valueOf({ key, value }: SettingsField): unknown {
    return value ? this.callWithParams<unknown>(value) : this.values()[key];
  }

  /** A field shows its error only after the user has edited the field or tried to submit the form. */
  protected visibleErrorOf(field: SettingsField): string | undefined {
    return this.isSubmitted() || this.enteredValues().has(field) ? this.errors().get(field) : undefined;
  }

  /** Selects the text of the first field to get focus, as Tab would, so that typing replaces the text. */
  protected selectOnFirstFocus({ target }: FocusEvent): void {
    if (!this.hasHadFocus && target instanceof HTMLInputElement) target.select();
    this.hasHadFocus = true;
  }

  protected submit(event: Event, form: HTMLFormElement): void {
    event.preventDefault();
    this.isSubmitted.set(true);
    const invalidIndex = [...this.errors().values()].findIndex(Boolean);
    if (invalidIndex >= 0) {
      const invalidField = form.querySelectorAll('ftui-field')[invalidIndex];
      invalidField.querySelector<HTMLElement>('input, select')?.focus();
      return;
    }
    this.pinAutomaticValues();
    if (this.isValid()) this.dialog.close(this.updates());
  }

  /**
   * An update of `''` leaves a choice to the widget, and the field's `value` function then shows what the widget has
   * chosen. This saves the value that shows, so that other data cannot change it later.
   */
  private pinAutomaticValues(): void {
    // All values are read before any is set, since setting one field can change what another shows.
    const automatic = this.fields()
      .filter((field) => field.value && this.updates()[field.key] === '')
      .map((field) => ({ field, value: this.valueOf(field) }));
    for (const { field, value } of automatic) {
      if (value) this.setField(field, value);
    }
  }

  private findError(field: SettingsField): string | undefined {
    const entered = this.enteredValues();
    const value = entered.has(field) ? entered.get(field) : this.valueOf(field);
    return findFieldError(field, value, this.texts);
  }

  private setField({ key, patch }: SettingsField, value: unknown): void {
    this.update(patch ? this.callWithParams((params) => patch(value as never, params)) : { [key]: value });
  }

  /** Calls one of a field's functions, which may `inject()`. */
  private callWithParams<T>(callback: (params: WidgetParams) => T): T {
    return runInInjectionContext(this.injector, () => callback(this.trackedParams));
  }
}
