import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Icon } from '../i18n/icon';

/** The icon and the texts inside one button of a picker. The picker's stylesheet styles them. */
@Component({
  selector: 'ftui-choice-content',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span class="ftui-choice-icon" aria-hidden="true" [ftuiIcon]="choice().icon ?? 'square'"></span>
    <span>
      <span class="d-block fw-medium"
        ><bdi>{{ choice().text }}</bdi></span
      >
      @if (choice().detail) {
        <small class="text-body-secondary">{{ choice().detail }}</small>
      }
    </span>
  `,
})
export class ChoiceContent {
  readonly choice = input.required<{
    readonly text: string;
    readonly detail?: string;
    readonly icon?: string;
  }>();
}
