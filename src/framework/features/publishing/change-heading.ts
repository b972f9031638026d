import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { Texts } from '../../i18n/texts';

/** The heading of some changes, with a checkbox for all of them and the count of those that are ticked. */
@Component({
  selector: 'ftui-change-heading',
  styleUrl: './change-checklist.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label>
      <input
        type="checkbox"
        class="form-check-input"
        [checked]="count() === total()"
        [indeterminate]="count() > 0 && count() < total()"
        (change)="chosen.emit(count() < total())"
      />
      <bdi class="fw-semibold">{{ name() }}</bdi>
      <span class="count text-body-secondary" [attr.role]="isLive() ? 'status' : null"
        ><bdi>{{ texts.label('chosenChanges', { count: count(), total: total() }) }}</bdi></span
      >
    </label>
  `,
})
export class ChangeHeading {
  readonly name = input.required<string>();
  readonly count = input.required<number>();
  readonly total = input.required<number>();
  /** Whether screen readers announce each new count. */
  readonly isLive = input.required<boolean>();
  /** Emits `true` to tick all the changes, and `false` to untick them. */
  readonly chosen = output<boolean>();

  protected readonly texts = inject(Texts);
}
