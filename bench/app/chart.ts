import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { charts, times } from './scenario';

/** The other content of every contender's widgets: three lines of 200 points, drawn as an app would. */
@Component({
  selector: 'bench-chart',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { position: relative; display: block; height: 86px; }',
  template: '<canvas></canvas>',
})
export class Chart {
  readonly seed = input(0);

  constructor() {
    const [host, destroyRef] = [
      inject<ElementRef<HTMLElement>>(ElementRef).nativeElement,
      inject(DestroyRef),
    ];
    let painted = false;
    const afterDraw = ({ width }: { width: number }): void => {
      // A grid may create its content before it has given it a size.
      if (painted || !(painted = width > 200 && width < 500)) return;
      requestAnimationFrame(() => setTimeout(() => times.painted.push(performance.now())));
    };
    afterNextRender(() => {
      if (!charts) return;
      const labels = Array.from({ length: 200 }, (_, index) => `${index}`);
      const datasets = [1, 2, 3].map((line) => ({
        label: `${line}`,
        pointRadius: 0,
        data: labels.map((x) => Math.sin((+x + this.seed()) / 9 / line) * line),
      }));
      const chart = new charts.Chart(host.firstChild as HTMLCanvasElement, {
        type: 'line',
        data: { labels, datasets },
        options: { animation: false, maintainAspectRatio: false, plugins: { legend: { display: false } } },
        plugins: [{ id: 'painted', afterDraw }],
      });
      destroyRef.onDestroy(() => chart.destroy());
    });
  }
}
