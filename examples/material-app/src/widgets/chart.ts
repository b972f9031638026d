import { afterRenderEffect, Component, DestroyRef, ElementRef, inject, input } from '@angular/core';
import { BarChart } from 'echarts/charts';
import { GridComponent, TooltipComponent } from 'echarts/components';
import { ECharts, init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { Quakes } from '../quakes';
import { Size } from '../size';

use([BarChart, GridComponent, TooltipComponent, SVGRenderer]);
const axisLabel = { color: 'var(--mat-sys-on-surface-variant)' };
const STEPS = [0, 1, 2, 3, 4, 5, 6];

@Component({ selector: 'app-chart', template: '', styles: ':host { display: block; height: 100%; }' })
export default class ChartWidget {
  readonly size = input.required<Size>();

  constructor() {
    const quakes = inject(Quakes);
    const chart: ECharts = init(inject(ElementRef).nativeElement, null, { renderer: 'svg' });
    inject(DestroyRef).onDestroy(() => chart.dispose());
    afterRenderEffect(() => chart.resize(this.size()));
    afterRenderEffect(() => {
      const steps = quakes.shown().map(({ properties }) => Math.max(Math.floor(properties.mag), 0));
      chart.setOption({
        grid: { top: 16, right: 16, bottom: 32, left: 48 },
        tooltip: {},
        xAxis: { axisLabel, data: STEPS.map((step) => (step ? `${step}–${step + 1}` : '< 1')) },
        yAxis: {
          axisLabel,
          minInterval: 1,
          splitLine: { lineStyle: { color: 'var(--mat-sys-outline-variant)' } },
        },
        series: { type: 'bar', data: STEPS.map((step) => steps.filter((other) => other === step).length) },
      });
    });
  }
}
