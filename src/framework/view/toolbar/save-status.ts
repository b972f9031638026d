import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Label } from '../../config/labels';
import { Texts } from '../../i18n/texts';
import { DashboardStore } from '../../state/dashboard-store';
import { SaveState } from '../../storage/saved-document';

const LOOKS: Partial<Record<SaveState, readonly [label: Label, classes: string]>> = {
  saving: ['saving', 'bi-cloud-arrow-up'],
  saved: ['saved', 'bi-cloud-check'],
  offline: ['offline', 'bi-cloud-slash text-warning-emphasis'],
  failed: ['notSaved', 'bi-exclamation-triangle text-danger-emphasis'],
};

/** A quiet word in the toolbar on whether the changes have reached the storage. */
@Component({
  selector: 'ftui-save-status',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'status', '[attr.data-ftui-save-state]': 'store.saveState()' },
  template: `
    @if (look(); as look) {
      <span aria-hidden="true" [class]="look[1]"></span>
      <span class="ftui-status-text">{{ texts.label(look[0]) }}</span>
    }
  `,
})
export class SaveStatus {
  protected readonly store = inject(DashboardStore);
  protected readonly texts = inject(Texts);
  protected readonly look = computed(() => LOOKS[this.store.saveState()]);
}
