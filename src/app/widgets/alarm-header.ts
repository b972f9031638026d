import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FtuiDragHandle, FtuiMenuButton } from 'ngx-ftui';

/** A header of the app's own, whose title drags the widget. */
@Component({
  selector: 'app-alarm-header',
  imports: [FtuiDragHandle, FtuiMenuButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'd-flex align-items-center gap-2 px-3 py-2' },
  template: `
    <span
      class="bi-bell-fill rounded-circle px-2 py-1 bg-danger-subtle text-danger-emphasis"
      aria-hidden="true"
    ></span>
    <span class="flex-fill lh-sm text-truncate" ftuiDragHandle>
      <strong class="d-block">{{ title() }}</strong>
      <small class="text-body-secondary">{{ subtitle() }}</small>
    </span>
    <span class="btn btn-sm bi-gear" ftuiMenuButton></span>
  `,
})
export class AlarmHeader {
  readonly title = input('');
  readonly subtitle = input('');
}
