import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TranslatePipe } from '@ngx-translate/core';
import { FtuiButton } from 'ngx-ftui';

/** Throws in its template on request, to show that a failure stays in its frame. */
@Component({
  selector: 'app-fuse-widget',
  imports: [FtuiButton, TranslatePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'd-block px-3 small' },
  template: `
    <p class="text-body-secondary">{{ hint() | translate }}</p>
    <button type="button" ftui-button (click)="blown.set(true)">fuse.blow</button>
  `,
})
export class FuseWidget {
  protected readonly blown = signal(false);

  protected hint(): string {
    if (this.blown()) throw new Error('The fuse has blown, as you asked.');
    return 'fuse.hint';
  }
}
