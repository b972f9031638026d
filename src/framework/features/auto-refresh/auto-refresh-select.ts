import { ChangeDetectionStrategy, Component, effect, inject, NgZone, signal } from '@angular/core';
import type { MenuEntry } from '../../editing/menu';
import { Texts } from '../../i18n/texts';
import { DashboardStore } from '../../state/dashboard-store';

const SECONDS = [0, 5, 30, 60, 300, 900];

/** The toolbar's choice of an interval at which all data is loaded again. It lasts while the dashboard is open. */
@Component({
  selector: 'ftui-auto-refresh',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <select
      #select
      class="form-select form-select-sm"
      data-ftui-action="auto-refresh"
      [title]="texts.label('autoRefresh')"
      [attr.aria-label]="texts.label('autoRefresh')"
      (change)="seconds.set(+select.value)"
    >
      @for (choice of choices; track choice) {
        <option [value]="choice" [selected]="choice === seconds()">{{ textOf(choice) }}</option>
      }
    </select>
  `,
})
export class AutoRefresh {
  protected readonly texts = inject(Texts);
  protected readonly choices = SECONDS;
  protected readonly seconds = signal(0);

  constructor() {
    const [store, zone] = [inject(DashboardStore), inject(NgZone)];
    effect((onCleanup) => {
      if (!this.seconds()) return;
      const timer = zone.runOutsideAngular(() => setInterval(() => store.refresh(), this.seconds() * 1000));
      onCleanup(() => clearInterval(timer));
    });
  }

  /** The same choice, for the More menu. */
  asEntry(): MenuEntry {
    const entries = SECONDS.map((choice) => ({
      text: this.textOf(choice),
      checked: choice === this.seconds(),
      run: () => this.seconds.set(choice),
    }));
    return { text: this.texts.label('autoRefresh'), icon: 'clock', action: 'auto-refresh', entries };
  }

  protected textOf(seconds: number): string {
    return !seconds ? this.texts.label('off') : seconds < 60 ? `${seconds} s` : `${seconds / 60} min`;
  }
}
