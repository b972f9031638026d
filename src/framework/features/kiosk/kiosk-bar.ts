import { ChangeDetectionStrategy, Component, computed, inject, input, Signal } from '@angular/core';
import { Texts } from '../../i18n/texts';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';

/** The part of a kiosk that its bar shows and operates. */
export interface KioskControls {
  readonly isActive: Signal<boolean>;
  readonly isPaused: Signal<boolean>;
  leave(): void;
}

/** The line above a kiosk. It names the layout that shows, and after any input it offers the way out. */
@Component({
  selector: 'ftui-kiosk-bar',
  host: { class: 'ftui-ours' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    .line {
      display: flex;
      align-items: center;
      gap: 0.75rem;
      height: 2.5rem;
      padding: 0.5rem 1rem 0;
      font-size: 1rem;
      white-space: nowrap;
    }
    h1 {
      flex: 1;
      margin: 0;
      font-size: 1.125rem;
      font-weight: 600;
      line-height: 1.5;
    }
  `,
  template: `
    @if (kiosk().isActive()) {
      <div class="line">
        <h1 class="text-truncate">{{ heading() }}</h1>
        @if (kiosk().isPaused()) {
          <small class="text-body-secondary">{{ texts.label('paused') }}</small>
          <button type="button" class="btn btn-sm ftui-button border" (click)="kiosk().leave()">
            {{ texts.label('leaveKiosk') }}
          </button>
        } @else if (active.tabs().length > 1) {
          <small class="text-body-secondary" dir="ltr">{{ tabNumber() }} / {{ active.tabs().length }}</small>
        }
      </div>
    }
  `,
})
export class KioskBar {
  readonly kiosk = input.required<KioskControls>();
  protected readonly texts = inject(Texts);
  protected readonly active = inject(ActiveView);
  private readonly options = inject(DashboardConfig).options;
  protected readonly heading = computed(() =>
    [{ name: this.options().title }, this.active.tab() ?? {}]
      .map((named) => this.texts.title(named))
      .filter(Boolean)
      .join(' · '),
  );
  protected readonly tabNumber = computed(
    () => this.active.tabs().findIndex(({ segment }) => segment === this.active.segment()) + 1,
  );
}
