import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { NgComponentOutlet } from '@angular/common';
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
import { Texts } from '../i18n/texts';
import { copyOf, findNonJson } from '../values/json';
import { throwError } from '../values/rules';
import { WidgetSettings } from '../widget/api/widget-settings';
import { DialogFrame } from './dialog-frame';
import { findFieldError } from './field-check';
import { FieldControl } from './field-control';

export interface FormData {
  readonly form: WidgetSettingsConfig;
  readonly values: WidgetParams;
  /** Gets all valid updates so far, after each. */
  readonly preview?: (updates: WidgetParams) => void;
}

/** A form from a list of fields, or around the app's own component. It closes with the values that were updated. */
@Component({
  selector: 'ftui-form-dialog',
  imports: [DialogFrame, FieldControl, NgComponentOutlet],
  providers: [{ provide: WidgetSettings, useExisting: forwardRef(() => FormDialog) }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ftui-dialog>
      <form #form novalidate (submit)="submit($event, form)" (focusin)="selectFirst($event)">
        <div class="ftui-dialog-body">
          @for (field of fields(); track field) {
            <ftui-field
              [field]="field"
              [value]="valueOf(field)"
              [params]="tracked"
              [error]="submitted() || typed().has(field) ? errors().get(field) : undefined"
              (changed)="enter(field, $event)"
            />
          }
          @if (component) {
            <div class="ftui-theirs"><ng-container *ngComponentOutlet="component" /></div>
          }
        </div>
        <div class="ftui-dialog-footer">
          <button type="button" class="btn btn-sm ftui-button border" (click)="dialog.close()">
            {{ texts.label('cancel') }}
          </button>
          <button type="submit" class="btn btn-sm btn-primary" [disabled]="!valid()">
            {{ texts.label('apply') }}
          </button>
        </div>
      </form>
    </ftui-dialog>
  `,
})
export class FormDialog implements WidgetSettings {
  protected readonly data = inject<FormData>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<WidgetParams>>(DialogRef);
  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  protected readonly fields = computed(() =>
    (typeof this.data.form === 'function' ? [] : this.data.form).filter(
      ({ when }) => !when || this.call(when),
    ),
  );
  protected readonly component = typeof this.data.form === 'function' ? this.data.form : null;
  protected readonly submitted = signal(false);
  protected readonly valid = signal(true);
  /** What is in the fields that the user has touched, valid or not. */
  protected readonly typed = signal<ReadonlyMap<SettingsField, unknown>>(new Map());
  private readonly updates = signal<WidgetParams>({});
  private entered = false;

  private readonly values = computed((): WidgetParams => ({ ...this.data.values, ...this.updates() }));
  readonly params = computed(() => copyOf(this.values()));
  /** The params, of which a function depends only on those that it reads. */
  protected readonly tracked = new Proxy<WidgetParams>(
    {},
    {
      get: (_, key) => computed(() => Reflect.get(this.values(), key))(),
      has: (_, key) => key in this.values(),
      ownKeys: () => Object.keys(this.values()),
      getOwnPropertyDescriptor: (_, key) => Object.getOwnPropertyDescriptor(this.values(), key),
    },
  );
  protected readonly errors = computed(() => {
    const valueOf = (field: SettingsField): unknown =>
      this.typed().has(field) ? this.typed().get(field) : this.valueOf(field);
    return new Map(this.fields().map((field) => [field, findFieldError(field, valueOf(field), this.texts)]));
  });

  update(params: WidgetParams): void {
    const fault = findNonJson(params, 'params');
    if (fault) throwError(fault);
    this.updates.update((updates) => ({ ...updates, ...copyOf(params) }));
    untracked(() => this.data.preview?.(this.updates()));
  }

  setValid(valid: boolean): void {
    this.valid.set(valid);
  }

  protected enter(field: SettingsField, value: unknown): void {
    this.typed.update((typed) => new Map(typed).set(field, value));
    if (!this.errors().get(field)) this.set(field, value);
  }

  protected valueOf({ key, value }: SettingsField): unknown {
    return value ? this.call<unknown>(value) : this.values()[key];
  }

  private set({ key, patch }: SettingsField, value: unknown): void {
    this.update(patch ? this.call((params) => patch(value as never, params)) : { [key]: value });
  }

  private call<T>(run: (params: WidgetParams) => T): T {
    return runInInjectionContext(this.injector, () => run(this.tracked));
  }

  /** The text of the field that gets focus first is selected, as after Tab, so that typing replaces it. */
  protected selectFirst({ target }: FocusEvent): void {
    if (!this.entered && target instanceof HTMLInputElement) target.select();
    this.entered = true;
  }

  protected submit(event: Event, form: HTMLFormElement): void {
    event.preventDefault();
    this.submitted.set(true);
    const wrong = [...this.errors().values()].findIndex(Boolean);
    if (wrong >= 0)
      return form.querySelectorAll('ftui-field')[wrong].querySelector<HTMLElement>('input, select')?.focus();
    // A choice that was left to the widget is saved as it shows, so that other data cannot change it.
    const open = this.fields().filter(
      (field) => field.value && this.updates()[field.key] === '' && this.valueOf(field),
    );
    open
      .map((field) => [field, this.valueOf(field)] as const)
      .forEach(([field, value]) => this.set(field, value));
    if (this.valid()) this.dialog.close(this.updates());
  }
}
