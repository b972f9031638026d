import { AfterViewInit, Component, Inject } from '@angular/core';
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

@Component({ template: 'No alarms' })
export class AlarmWidget extends WidgetComponent {}
