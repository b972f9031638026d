import { DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, ViewEncapsulation } from '@angular/core';
import { Icon } from '../i18n/icon';
import { Texts } from '../i18n/texts';

/** The card of every dialog, with its heading and a Close button. */
@Component({
  selector: 'ftui-dialog',
  imports: [Icon],
  styleUrl: './dialog-frame.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="ftui-dialog-header">
      <h2 class="h6 m-0 text-truncate">{{ dialog.config.ariaLabel }}</h2>
      <button
        type="button"
        class="ftui-control"
        ftuiIcon="x-lg"
        [attr.aria-label]="texts.label('close')"
        (click)="dialog.close()"
      ></button>
    </div>
    <ng-content />
  `,
})
export class DialogFrame {
  protected readonly dialog = inject(DialogRef);
  protected readonly texts = inject(Texts);
}
