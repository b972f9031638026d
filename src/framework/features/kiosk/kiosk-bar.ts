import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Texts } from '../../i18n/texts';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import type { Kiosk } from './kiosk';

/** The one line above a kiosk: what shows, and after any input, the way out. */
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
    @if (of().mode()) {
      <div class="line">
        <h1 class="text-truncate">{{ heading() }}</h1>
        @if (of().paused()) {
          <small class="text-body-secondary">{{ texts.label('paused') }}</small>
          <button type="button" class="btn btn-sm ftui-button border" (click)="of().set(undefined)">
            {{ texts.label('leaveKiosk') }}
          </button>
        } @else if (active.tabs().length > 1) {
          <small class="text-body-secondary" dir="ltr">{{ number() }} / {{ active.tabs().length }}</small>
        }
      </div>
    }
  `,
})
export class KioskBar {
  readonly of = input.required<Kiosk>();
  protected readonly texts = inject(Texts);
  protected readonly active = inject(ActiveView);
  private readonly options = inject(DashboardConfig).options;
  protected readonly heading = computed(() =>
    [{ name: this.options().title }, this.active.tab() ?? {}]
      .map((named) => this.texts.title(named))
      .filter(Boolean)
      .join(' · '),
  );
  protected readonly number = computed(
    () => this.active.tabs().findIndex(({ segment }) => segment === this.active.segment()) + 1,
  );
}
