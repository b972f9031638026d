import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TranslatePipe } from '@ngx-translate/core';
import { PARAMS, WidgetComponent } from 'ngx-ftui';

/** Starts from `PARAMS`, and saves what is typed. It is loaded on first use. */
@Component({
  selector: 'app-note-widget',
  imports: [TranslatePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: 'textarea { resize: none; outline-offset: -2px; }',
  template: `
    <textarea
      #field
      class="d-block w-100 h-100 px-3 py-1 border-0 bg-transparent small"
      [value]="params.text ?? ''"
      [placeholder]="'note.placeholder' | translate"
      [attr.aria-label]="'note.name' | translate"
      (input)="setWidgetConfig({ params: { text: field.value } })"
    ></textarea>
  `,
})
export default class NoteWidget extends WidgetComponent<{ text?: string }> {
  protected readonly params = inject<{ text?: string }>(PARAMS);
}
