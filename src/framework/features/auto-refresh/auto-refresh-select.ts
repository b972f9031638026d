import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Texts } from '../../i18n/texts';

/** One interval that the user can choose. */
export interface IntervalChoice {
  readonly seconds: number;
  readonly text: string;
  readonly checked: boolean;
  readonly run: () => void;
}

/** The toolbar's list of refresh intervals. */
@Component({
  selector: 'ftui-auto-refresh',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <select
      #select
      class="form-select form-select-sm"
      data-ftui-action="auto-refresh"
      [title]="texts.label('autoRefresh')"
      [attr.aria-label]="texts.label('autoRefresh')"
      (change)="choices()[select.selectedIndex].run()"
    >
      @for (choice of choices(); track choice.seconds) {
        <option [value]="choice.seconds" [selected]="choice.checked">{{ choice.text }}</option>
      }
    </select>
  `,
})
export class AutoRefreshSelect {
  readonly choices = input.required<readonly IntervalChoice[]>();
  protected readonly texts = inject(Texts);
}
