import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  NgZone,
  output,
  Signal,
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
import { WidgetComponent, WidgetContext, ɵTexts, ɵTimeBudget, ɵWidgetRef } from 'ngx-ftui';
import {
  Formats,
  injectCardData,
  injectVariableSelection,
  injectColors,
  keyAt,
  Notes,
  PALETTE,
  safeColor,
} from 'ngx-ftui/card-kit';
import { configOf } from './chart-config';
import { isPie } from './choose-fields';
import { Drawing } from './drawing';
import { THEME_CHANGES, canvasStyleOf } from './canvas-style';
import { ChartParams, ChartPoint, labelOf } from './params';
import { Plot, plotOf } from './plot';

/** The text alternative has a row for each of the first so many points. */
const MAX_DESCRIBED = 50;

@Component({
  selector: 'ftui-chart',
  imports: [Notes],
  host: { class: 'ftui-ours' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    :host {
      position: relative;
      display: flex;
      flex-direction: column;
      height: 100%;
      overflow: hidden;
    }
    :host-context(.ftui-auto) {
      height: 16rem;
    }
    .room {
      position: relative;
      flex: 1;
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
    <div class="room">
      <div class="box"><canvas #canvas role="img" [attr.aria-label]="summary()"></canvas></div>
    </div>
    <ftui-notes [notes]="plot()?.notes" />
    <i (transitionend)="recolored.set(recolored() + 1)"></i>
    <div class="visually-hidden ftui-on-screen">
      <table>
        <tr>
          <td></td>
          @for (name of names(); track $index) {
            <th scope="col">{{ name }}</th>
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
  /** The bar, slice or point that was clicked. */
  readonly picked = output<ChartPoint>();

  private readonly texts = inject(ɵTexts);
  private readonly formats = new Formats();
  private readonly zone = inject(NgZone);
  private readonly widgetRef = inject(ɵWidgetRef);
  private readonly selection = injectVariableSelection();
  private readonly colors = injectColors();
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly params: Signal<ChartParams> = this.widgetRef.params;
  private chart: Chart | undefined;
  protected readonly recolored = signal(0);

  /** Without what only the drawing needs, so that a change of that reads no row again. */
  private readonly reading = computed(
    () => {
      const { data, refresh, legend, horizontal, grid, min, max, thresholds, colors, variable, ...rest } =
        this.params();
      return rest;
    },
    { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
  );
  protected readonly plot = injectCardData(() => {
    const params = this.reading();
    return (table) => plotOf(table, params);
  });
  protected readonly names = computed(
    () => this.plot()?.series.map(({ label }) => label(this.formats, this.texts)) ?? [],
  );
  private readonly valueFormat = computed(() =>
    this.params().kind === 'histogram' ? undefined : this.params().format,
  );
  private readonly listens = computed(() => !!this.widgetRef.widget().definition.outputs?.['picked']);

  protected readonly summary = computed(() => {
    const { kind = 'line', positions = [], range } = this.plot() ?? {};
    const number = this.formats.apart([range?.min, range?.max], this.valueFormat());
    return this.formats.message({
      label: 'chartSummary',
      values: {
        kind: this.texts.label(labelOf(kind)),
        series: this.names().join(', '),
        count: positions.length,
        min: number(range?.min),
        max: number(range?.max),
      },
    });
  });

  protected readonly described = computed(() => {
    const { positions = [], series = [], labelAt } = this.plot() ?? {};
    const count = Math.min(positions.length, MAX_DESCRIBED);
    const number = this.formats.apart(
      series.flatMap(({ values }) => [...values.subarray(0, count)]),
      this.valueFormat(),
    );
    return Array.from({ length: count }, (_, index) => ({
      label: labelAt?.(index, this.formats, this.texts),
      values: series.map(({ values }) => number(values[index])),
    }));
  });

  private readonly drawing = computed((): Drawing | undefined => {
    const [plot, params, { formats, texts, selection }] = [this.plot(), this.params(), this];
    if (!plot) return undefined;
    const { x, rows, series } = plot;
    const categories = isPie(plot.kind)
      ? rows.map((row) => (row < 0 ? '…' : keyAt(x, row)))
      : series.map(({ key }) => key);
    const colors =
      categories.length > 1 || plot.split || params.colors || isPie(plot.kind)
        ? this.colors(categories, params.colors ?? undefined)
        : [PALETTE[0]];
    const lines = Array.isArray(params.thresholds)
      ? params.thresholds.filter((line) => Number.isFinite(line?.value))
      : [];
    return {
      ...{ plot, params, formats, names: this.names() },
      labelAt: (index) => plot.labelAt(index, formats, texts),
      colors: colors.map((color, at) => (isPie(plot.kind) ? color : (series[at].color ?? color))),
      isFaded: selection.chosen().length
        ? (index) => rows[index] < 0 || !selection.isOn(x, rows[index])
        : undefined,
      thresholds: lines.map(({ value, label, color }) => ({
        value,
        text: label ? texts.text(label) : '',
        color: safeColor(color) ?? 'var(--bs-danger)',
      })),
      pick: params.variable || this.listens() ? (index, at) => this.pick(plot, index, at) : undefined,
    };
  });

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
    const timeBudget = inject(ɵTimeBudget);
    const lookChanges = inject(THEME_CHANGES);
    const { visible, size } = inject(WidgetContext);
    let drawn: readonly unknown[] = [];
    // Render hooks run outside the zone, and so do the listeners that chart.js adds in them.
    afterRenderEffect(() => {
      if (!visible() || !this.plot()) return;
      const inputs = [this.drawing(), this.formats.locale(), lookChanges(), this.recolored()];
      // Many charts may get their data at once.
      if (inputs.every((input, index) => input === drawn[index]) || !timeBudget.mayDraw()) return;
      untracked(() => this.draw());
      drawn = inputs;
    });
    // chart.js follows its box a frame later, which is too late for paper.
    afterRenderEffect(() => visible() && size() && this.chart?.resize());
    inject(DestroyRef).onDestroy(() => this.chart?.destroy());
  }

  private pick({ x, rows, series, table, rowAt }: Plot, index: number, at: number): void {
    const [row, { bucket }] = [rows[index], this.params()];
    // "Other" and a histogram's bins stand for no value of the data.
    if (row < 0) return;
    const { key, values } = series[at];
    this.zone.run(() => {
      this.selection.toggle(x, row, bucket || undefined);
      this.picked.emit({
        x: bucket ? keyAt(x, row) : x.raw(row),
        series: key,
        value: values[index],
        row: table.rows[rowAt?.(index, at) ?? row],
      });
    });
  }

  private draw(): void {
    const canvas = this.canvas().nativeElement;
    const config = configOf(this.drawing() as Drawing, canvasStyleOf(canvas));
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
