import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { TranslatePipe } from '@ngx-translate/core';
import { FtuiButton, WidgetComponent, WidgetContext } from 'ngx-ftui';

const ALARMS = [
  { id: 1, level: 'danger', text: 'alarm.bearing', pump: 7, time: '09:42' },
  { id: 2, level: 'warning', text: 'alarm.inlet', pump: 3, time: '09:15' },
  { id: 3, level: 'warning', text: 'alarm.vibration', pump: 11, time: '08:51' },
  { id: 4, level: 'info', text: 'alarm.service', pump: 2, time: '07:30' },
  { id: 5, level: 'warning', text: 'alarm.inlet', pump: 9, time: '06:58' },
  { id: 6, level: 'info', text: 'alarm.service', pump: 5, time: '06:04' },
];

/** Remembers which alarms were acknowledged, and adds an entry to its own menu. */
@Component({
  selector: 'app-alarm-widget',
  imports: [FtuiButton, TranslatePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (open().length) {
      <span #header class="badge rounded-pill bg-danger-subtle text-danger-emphasis">{{
        open().length
      }}</span>
    }
    @for (alarm of open(); track alarm.id) {
      <div class="d-flex align-items-center gap-3 px-3 py-2 border-top small">
        <span class="bi-circle-fill" style="font-size: 0.5rem" [class]="'text-' + alarm.level"></span>
        <span class="flex-fill lh-sm">
          <span class="d-block fw-medium">{{ alarm.text | translate }}</span>
          <small class="text-body-secondary"
            ><bdi>P-{{ alarm.pump }} · {{ alarm.time }}</bdi></small
          >
        </span>
        <button type="button" ftui-button (click)="acknowledge(alarm.id)">alarm.acknowledge</button>
      </div>
    } @empty {
      <p class="text-body-secondary text-center small py-4">{{ 'alarm.none' | translate }}</p>
    }
  `,
})
export class AlarmWidget extends WidgetComponent<{ acknowledged?: number[] }> {
  private readonly acknowledged = computed(() => this.config.params.acknowledged ?? []);
  protected readonly open = computed(() => ALARMS.filter(({ id }) => !this.acknowledged().includes(id)));

  constructor() {
    super();
    const action = (): void => this.setWidgetConfig({ params: { acknowledged: [] } });
    inject(WidgetContext).addMenuItem({ name: 'alarm.showAll', icon: 'bell', action });
  }

  protected acknowledge(id: number): void {
    this.setWidgetConfig({ params: { acknowledged: [...this.acknowledged(), id] } });
  }
}
