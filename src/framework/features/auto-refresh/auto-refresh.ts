import { computed, effect, inject, linkedSignal, NgZone } from '@angular/core';
import { Texts } from '../../i18n/texts';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { DashboardStore } from '../../state/dashboard-store';
import { Control, Extension } from '../../state/extension';
import { AUTO_REFRESH_LABELS } from './auto-refresh-labels';
import { AutoRefreshSelect } from './auto-refresh-select';

/** The intervals on offer, in seconds. 0 is off. */
const INTERVALS = [0, 5, 30, 60, 300, 900];

/** The extension behind `toolbar.autoRefresh`: it loads all data again at an interval that the user chooses. */
export class AutoRefresh implements Extension {
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly texts = inject(Texts);
  private readonly isOffered = computed(
    () => this.config.has('autoRefresh') && !this.active.mode().standalone,
  );
  /** The choice is never saved. It ends when its control goes, since the user could not turn it off then. */
  private readonly seconds = linkedSignal({ source: this.isOffered, computation: () => 0 });

  readonly labels = AUTO_REFRESH_LABELS;

  constructor() {
    const store = inject(DashboardStore);
    const zone = inject(NgZone);
    effect((onCleanup) => {
      const seconds = this.seconds();
      if (!seconds) return;
      const timer = zone.runOutsideAngular(() => setInterval(() => store.refresh(), seconds * 1000));
      onCleanup(() => clearInterval(timer));
    });
  }

  controls(): Control[] {
    if (!this.isOffered()) return [];
    const choices = INTERVALS.map((seconds) => ({
      seconds,
      text: this.textOf(seconds),
      checked: seconds === this.seconds(),
      run: () => this.seconds.set(seconds),
    }));
    const view = { component: AutoRefreshSelect, inputs: { choices } };
    return [
      {
        name: 'autoRefresh',
        action: 'auto-refresh',
        label: 'autoRefresh',
        icon: 'clock',
        group: 'view',
        view,
        choices,
      },
    ];
  }

  private textOf(seconds: number): string {
    if (!seconds) return this.texts.label('off');
    return seconds < 60 ? `${seconds} s` : `${seconds / 60} min`;
  }
}
