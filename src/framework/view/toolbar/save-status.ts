import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import type { Label } from '../../label';
import { DashboardStore } from '../../state/dashboard-store';
import { SaveState } from '../../storage/saved-document';

const LOOKS: Partial<Record<SaveState, readonly [label: Label, icon: string, tone?: string]>> = {
  saving: ['saving', 'cloud-arrow-up'],
  saved: ['saved', 'cloud-check'],
  offline: ['offline', 'cloud-slash', 'text-warning-emphasis'],
  failed: ['notSaved', 'exclamation-triangle', 'text-danger-emphasis'],
};

/** A quiet word in the toolbar on whether the changes have reached the storage. */
@Component({
  selector: 'ftui-save-status',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'status', '[attr.data-ftui-save-state]': 'store.saveState()' },
  template: `
    @if (look(); as look) {
      <span aria-hidden="true" [class]="look[2]" [ftuiIcon]="look[1]"></span>
      <span class="ftui-status-text">{{ texts.label(look[0]) }}</span>
    }
  `,
})
export class SaveStatus {
  protected readonly store = inject(DashboardStore);
  protected readonly texts = inject(Texts);
  protected readonly look = computed(() => LOOKS[this.store.saveState()]);
}
