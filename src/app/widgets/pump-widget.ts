import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { TranslatePipe } from '@ngx-translate/core';
import { FtuiModule, WidgetComponent } from 'ngx-ftui';
import { readings } from '../readings';
import { Curve } from './curve';
import { FigurePipe } from './figure-pipe';

export const PUMPS = 12;

/** Fills the header and footer slots, saves its own choice of pump, and lays itself out by its own width. */
@Component({
  selector: 'app-pump-widget',
  imports: [FtuiModule, TranslatePipe, Curve, FigurePipe],
  templateUrl: './pump-widget.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PumpWidget extends WidgetComponent<{ pumpId: number }> {
  protected readonly flow = computed(() => readings(this.config.params.pumpId, 96));
  protected readonly figures = computed(() => {
    const load = this.flow()[95];
    return [
      { name: 'fleet.flow', value: load * 400, digits: 0, unit: 'm³/h' },
      { name: 'fleet.pressure', value: 2 + load * 5, digits: 1, unit: 'bar' },
      { name: 'fleet.power', value: load * 90, digits: 0, unit: 'kW' },
      { name: 'fleet.temperature', value: 35 + load * 30, digits: 0, unit: '°C' },
    ];
  });

  protected next(): void {
    this.setWidgetConfig({ params: { pumpId: (this.config.params.pumpId % PUMPS) + 1 } });
  }
}
