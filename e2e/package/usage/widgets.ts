import { AfterViewInit, Component, Inject, resource } from '@angular/core';
import { FtuiModule, PARAMS, WidgetComponent } from 'ngx-ftui';

@Component({ imports: [FtuiModule], templateUrl: './pump-widget.html' })
export class PumpWidget extends WidgetComponent implements AfterViewInit {
  pumpId = 0;

  constructor(@Inject(PARAMS) private params: { pumpId: number }) {
    super();
  }

  override ngAfterViewInit() {
    super.ngAfterViewInit();
    this.pumpId = this.config?.params['pumpId'];
  }

  choose(pumpId: number) {
    this.setWidgetConfig({ params: { pumpId } });
  }
}

@Component({ template: 'Start {{ config.params.starts }}, {{ alarms.value() }}' })
export class AlarmWidget extends WidgetComponent<{ starts?: number }> {
  protected readonly alarms = resource({
    loader: () => new Promise((resolve) => setTimeout(() => resolve('loaded'), 50)),
  });

  constructor() {
    super();
    this.setWidgetConfig({ params: { starts: (this.config.params.starts ?? 0) + 1 } });
  }
}
