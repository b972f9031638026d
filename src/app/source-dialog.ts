import { Dialog, DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import { TranslatePipe } from '@ngx-translate/core';
import { WidgetState } from 'ngx-ftui';

/** Where a widget's data comes from, and the JSON that declares it. */
@Component({
  selector: 'app-source-dialog',
  imports: [JsonPipe, TranslatePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { width: min(36rem, 100vw - 2rem); } pre { max-height: 50dvh; }',
  host: { class: 'card card-body shadow-lg gap-2' },
  template: `
    <h2 id="source-title" class="h6 m-0">{{ 'source' | translate }}</h2>
    <p class="small m-0">{{ credit | translate }}</p>
    <pre class="bg-body-tertiary rounded p-2 m-0" dir="ltr" tabindex="0">{{ declaration | json }}</pre>
    <button type="button" class="btn btn-sm btn-primary align-self-end" (click)="dialog.close()">
      {{ 'close' | translate }}
    </button>
  `,
})
export class SourceDialog {
  protected readonly dialog = inject(DialogRef);
  private readonly widget = inject<WidgetState>(DIALOG_DATA);
  protected readonly credit = `credit.${/^(jobs|weather|energy)\./.exec(this.widget.params['source'])?.[1] ?? 'none'}`;
  protected readonly declaration = (({ id, type, name, width, height, params }) => ({
    id,
    type,
    name,
    width,
    height,
    params,
  }))(this.widget);
}

export function showSource(injector: Injector, data: WidgetState): void {
  injector.get(Dialog).open(SourceDialog, { data, ariaLabelledBy: 'source-title' });
}
