import { effect, inject, linkedSignal, NgZone, Signal, WritableSignal } from '@angular/core';
import { addLabels } from '../../config/label-registry';
import { Texts } from '../../i18n/texts';
import { DashboardStore } from '../../state/dashboard-store';
import { Control } from '../../state/extension';
import { AUTO_REFRESH_LABELS } from './auto-refresh-labels';
import { AutoRefreshSelect } from './auto-refresh-select';

/** The intervals on offer, in seconds. 0 is off. */
const INTERVALS = [0, 5, 30, 60, 300, 900];

/** Loads all data again at the interval that the user chooses. This file is a download of its own. */
export class RefreshTimer {
  private readonly texts = inject(Texts);
  /** The choice is never saved. It ends when its control goes, since the user could not turn it off then. */
  private readonly seconds: WritableSignal<number>;

  /** Call it in the dashboard's injection context. */
  constructor(private readonly isOffered: Signal<boolean>) {
    addLabels(AUTO_REFRESH_LABELS);
    this.seconds = linkedSignal({ source: isOffered, computation: () => 0 });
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
