import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { DashboardStore } from 'ngx-ftui';
import { LoadBars } from './load-bars';
import { PUMPS } from './pump-widget';

/** Controls its dashboard from code: a click on a bar shows that pump in the first pump widget, or adds one. */
@Component({
  selector: 'app-pump-loads',
  imports: [LoadBars],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<app-load-bars [count]="pumps" (picked)="show($event)" />',
})
export class PumpLoads {
  private readonly store = inject(DashboardStore);
  protected readonly pumps = PUMPS;

  protected show(pumpId: number): void {
    const pump = this.store.widgets().find(({ type, draw }) => type === 'pump' && draw);
    if (pump) this.store.updateWidget(pump.id, { params: { pumpId } });
    else this.store.reveal(this.store.addWidget({ type: 'pump', params: { pumpId } }));
  }
}
