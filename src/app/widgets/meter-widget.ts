import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { WidgetComponent } from 'ngx-ftui';
import { readings } from '../readings';
import { Curve } from './curve';
import { FigurePipe } from './figure-pipe';

export interface MeterParams {
  sensor: number;
  scale: number;
  unit: string;
  digits: number;
}

/** Reads typed params from `config`, and so follows its Settings dialog in place. */
@Component({
  selector: 'app-meter-widget',
  imports: [Curve, FigurePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'd-flex h-100 align-items-end gap-3 px-3 pb-3' },
  template: `
    <bdi class="text-nowrap lh-1" dir="ltr">
      <span class="fs-2 fw-semibold figures text-body-emphasis">{{
        values()[23] * config.params.scale | figure: config.params.digits
      }}</span>
      <small class="text-body-secondary ms-1">{{ config.params.unit }}</small>
    </bdi>
    <app-curve class="flex-fill h-100 text-primary" [values]="values()" />
  `,
})
export class MeterWidget extends WidgetComponent<MeterParams> {
  protected readonly values = computed(() => readings(this.config.params.sensor, 24));
}
