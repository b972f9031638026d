import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  DoughnutController,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';
import { injectData, injectVariables, WidgetComponent, WidgetContext, ɵTexts } from 'ngx-ftui';
import { Formats } from 'ngx-ftui/card-kit';
import { configOf } from './chart-config';
import { LOOK_CHANGES, lookOf } from './look';
import { ChartParams } from './params';
import { Plot, plotOf } from './plot';

/** The text alternative has a row for each of the first so many points. */
const MAX_DESCRIBED = 50;

@Component({
  selector: 'ftui-chart',
  host: { class: 'ftui-ours' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    :host {
      position: relative;
      display: block;
      height: 100%;
      overflow: hidden;
    }
    :host-context(.ftui-auto) {
      height: 16rem;
    }
    .box {
      position: absolute;
      inset: 0.25rem 0.75rem 0.5rem;
    }
    canvas {
      direction: ltr;
    }
    /* A change of any of these colours ends in an event, whatever has caused it. */
    i {
      position: absolute;
      color: var(--ftui-muted-color, var(--bs-secondary-color));
      background-color: var(--ftui-frame-bg, var(--bs-body-bg));
      transition:
        color 1ms,
        background-color 1ms;
    }
    /* For a browser that runs no script at the paper's width. */
    @media print {
      canvas {
        width: 100% !important;
        height: 100% !important;
        object-fit: contain;
      }
    }
  `,
  template: `
    <div class="box"><canvas #canvas role="img" [attr.aria-label]="summary()"></canvas></div>
    <i (transitionend)="recolored.set(recolored() + 1)"></i>
    <div class="visually-hidden ftui-on-screen">
      <table>
        <tr>
          <td></td>
          @for (series of plot().series; track $index) {
            <th scope="col">{{ series.label }}</th>
          }
        </tr>
        @for (row of described(); track $index) {
          <tr>
            <th scope="row">{{ row.label }}</th>
            @for (value of row.values; track $index) {
              <td>{{ value }}</td>
            }
          </tr>
        }
      </table>
    </div>
  `,
})
export default class ChartWidget extends WidgetComponent<ChartParams> {
  private readonly texts = inject(ɵTexts);
  private readonly formats = inject(Formats);
  private readonly variables = injectVariables();
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  /** Apart from `config`, which changes with each move too. */
  private readonly params = computed(() => this.config.params);
  private readonly data = injectData<unknown>(undefined, (): boolean => !this.range());
  private chart: Chart | undefined;
  protected readonly recolored = signal(0);

  protected readonly plot = computed((): Plot => {
    const { texts, formats } = this;
    return plotOf(this.params(), this.data.value(), {
      text: (key) => texts.text(key),
      number: (value, options) => formats.number(value, options),
      date: (value, options) => formats.date(value, options),
    });
  });
  private readonly valueFormat = computed(() =>
    this.params().kind === 'histogram' ? undefined : this.params().format,
  );
  private readonly range = computed(() => {
    let [min, max] = [Infinity, -Infinity];
    for (const { values } of this.plot().series) {
      for (const value of values) [min, max] = [Math.min(min, value ?? min), Math.max(max, value ?? max)];
    }
    return min <= max ? { min, max } : undefined;
  });
  protected readonly summary = computed(() => {
    const { kind, series, positions } = this.plot();
    const [min, max] = [this.range()?.min, this.range()?.max].map((value) =>
      this.formats.number(value, this.valueFormat()),
    );
    const names = series.map(({ label }) => label).join(', ');
    return this.texts.label('chartSummary', {
      kind: this.texts.label(kind),
      series: names,
      count: this.formats.number(positions.length),
      min,
      max,
    });
  });
  protected readonly described = computed(() => {
    const { positions, series, labelAt } = this.plot();
    return positions.slice(0, MAX_DESCRIBED).map((_, index) => ({
      label: labelAt(index),
      values: series.map(({ values }) => this.formats.number(values[index], this.valueFormat())),
    }));
  });
  private readonly chosen = computed(
    () =>
      [this.variables.values()[this.params().variable ?? '']]
        .flat()
        .filter((value) => value && typeof value === 'string'),
    { equal: (a, b) => a.join() === b.join() },
  );

  constructor() {
    super();
    Chart.register(
      ArcElement,
      BarController,
      BarElement,
      CategoryScale,
      DoughnutController,
      Filler,
      Legend,
      LinearScale,
      LineController,
      LineElement,
      PointElement,
      Tooltip,
    );
    const lookChanges = inject(LOOK_CHANGES);
    const { visible, size } = inject(WidgetContext);
    let drawn: readonly unknown[] = [];
    // Render hooks run outside the zone, and so do the listeners that chart.js adds in them.
    afterRenderEffect(() => {
      if (!visible()) return;
      const inputs = [this.plot(), this.chosen(), this.formats.locale(), lookChanges(), this.recolored()];
      if (inputs.some((input, index) => input !== drawn[index])) untracked(() => this.draw());
      drawn = inputs;
    });
    // chart.js follows its box a frame later, which is too late for paper.
    afterRenderEffect(() => visible() && size() && this.chart?.resize());
    inject(DestroyRef).onDestroy(() => this.chart?.destroy());
  }

  private draw(): void {
    const canvas = this.canvas().nativeElement;
    const [plot, params] = [this.plot(), this.params()];
    const { variable } = params;
    const pick = variable
      ? (index: number): void => this.variables.toggle(variable, String(plot.keys[index]))
      : undefined;
    const config = configOf(
      { plot, params, pick, chosen: this.chosen(), formats: this.formats },
      lookOf(canvas),
    );
    const { chart } = this;
    if (chart && 'type' in chart.config && chart.config.type === config.type) {
      // In place, so that the tooltip stays, and the series that the user turned off in the legend.
      const hidden = new Set(
        chart.data.datasets.filter((_, index) => !chart.isDatasetVisible(index)).map(({ label }) => label),
      );
      config.data.datasets.forEach((dataset) => (dataset.hidden = hidden.has(dataset.label)));
      Object.assign(chart, { data: config.data, options: config.options }).update();
    } else {
      chart?.destroy();
      this.chart = new Chart(canvas, config);
    }
  }
}
