import { ChangeDetectionStrategy, Component, computed, inject, ViewEncapsulation } from '@angular/core';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import type { Label } from '../../label';
import { DashboardStore } from '../../state/dashboard-store';
import { SaveState } from '../../storage/saved-document';

interface Indicator {
  readonly label: Label;
  readonly icon: string;
  readonly iconClass?: string;
}

/** What each state shows. The other states show no text and no icon. */
const INDICATORS: Partial<Record<SaveState, Indicator>> = {
  saving: { label: 'saving', icon: 'cloud-arrow-up' },
  saved: { label: 'saved', icon: 'cloud-check' },
  offline: { label: 'offline', icon: 'cloud-slash', iconClass: 'text-warning-emphasis' },
  failed: { label: 'notSaved', icon: 'exclamation-triangle', iconClass: 'text-danger-emphasis' },
};

const UNSAVED_DRAFT: Indicator = { label: 'unsavedChanges', icon: 'pencil' };

/** Shows in the toolbar whether the user's changes have reached the storage. */
@Component({
  selector: 'ftui-save-status',
  imports: [Icon],
  styleUrl: './save-status.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'status', '[attr.data-ftui-save-state]': 'store.saveState()' },
  template: `
    @if (indicator(); as indicator) {
      <span aria-hidden="true" [class]="indicator.iconClass" [ftuiIcon]="indicator.icon"></span>
      <span class="ftui-status-text">{{ texts.label(indicator.label) }}</span>
    }
  `,
})
export class SaveStatus {
  protected readonly store = inject(DashboardStore);
  protected readonly texts = inject(Texts);
  protected readonly indicator = computed(() => {
    const state = this.store.saveState();
    // The state is that of the storage, which has not been given the draft.
    return state === 'saved' && this.store.dirty() ? UNSAVED_DRAFT : INDICATORS[state];
  });
}
