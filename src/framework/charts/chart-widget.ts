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
import type { Chart } from 'chart.js';
import { WidgetComponent, WidgetContext, ɵTexts, ɵTimeBudget, ɵWidgetRef } from 'ngx-ftui';
import {
  CategoryColors,
  Formats,
  injectCardData,
  keyAt,
  Notes,
  PALETTE,
  safeColor,
  VariableSelection,
} from 'ngx-ftui/card-kit';
import { canvasStyleOf, THEME_CHANGES } from './canvas-style';
import { configOf } from './chart-config';
import { drawChart, registerChartParts } from './draw-chart';
import { Drawing, Threshold, valueFormatOf } from './drawing';
import { isPie } from './kinds';
import { ChartParams, ChartPoint, labelOf } from './params';
import { Plot, plotOf } from './plot';
import { OTHER_KEY } from './plot-data';

/** The table for screen readers has a row for at most this many positions. */
const MAX_DESCRIBED = 50;

/** The widget `chart`. It draws on a canvas with chart.js, and gives screen readers a summary and a table. */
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
    /* This element reports any change of its colours, whatever the cause, by a transitionend event. */
    i {
      position: absolute;
      color: var(--ftui-muted-color, var(--bs-secondary-color));
      background-color: var(--ftui-frame-bg, var(--bs-body-bg));
      transition:
        color 1ms,
        background-color 1ms;
    }
    /* Some browsers run no script after laying out for paper, so the canvas must scale by itself. */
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
    <i (transitionend)="colorChanges.set(colorChanges() + 1)"></i>
    <div class="visually-hidden ftui-on-screen">
      <table>
        <tr>
          <td></td>
          @for (name of seriesNames(); track $index) {
            <th scope="col">{{ name }}</th>
          }
        </tr>
        @for (row of describedRows(); track $index) {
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
  /** Emits the bar, slice or point that was clicked. */
  readonly picked = output<ChartPoint>();

  private readonly texts = inject(ɵTexts);
  private readonly formats = new Formats();
  private readonly zone = inject(NgZone);
  private readonly widgetRef = inject(ɵWidgetRef);
  private readonly context = inject(WidgetContext);
  private readonly timeBudget = inject(ɵTimeBudget);
  private readonly themeChanges = inject(THEME_CHANGES);
  private readonly selection = new VariableSelection();
  private readonly colors = new CategoryColors();
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly params: Signal<ChartParams> = this.widgetRef.params;
  private chart: Chart | undefined;
  /** The values from which the chart was last drawn. */
  private drawnInputs: readonly unknown[] = [];
  protected readonly colorChanges = signal(0);

  /** The params that decide how rows are read. A change of the other params only draws the chart again. */
  private readonly rowParams = computed(
    () => {
      const { data, refresh, legend, horizontal, grid, min, max, thresholds, colors, variable, ...rest } =
        this.params();
      return rest;
    },
    { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
  );
  protected readonly plot = injectCardData(() => {
    const params = this.rowParams();
    return (table) => plotOf(table, params);
  });
  protected readonly seriesNames = computed(
    () => this.plot()?.series.map(({ label }) => label(this.formats, this.texts)) ?? [],
  );
  private readonly valueFormat = computed(() => valueFormatOf(this.params()));
  private readonly hasPickListener = computed(() => !!this.widgetRef.widget().definition.outputs?.['picked']);

  protected readonly summary = computed(() => {
    const { kind = 'line', positions = [], range } = this.plot() ?? {};
    const formatNumber = this.formats.distinctFormat([range?.min, range?.max], this.valueFormat());
    return this.formats.message({
      label: 'chartSummary',
      values: {
        kind: this.texts.label(labelOf(kind)),
        series: this.seriesNames().join(', '),
        count: positions.length,
        min: formatNumber(range?.min),
        max: formatNumber(range?.max),
      },
    });
  });

  protected readonly describedRows = computed(() => {
    const { positions = [], series = [], labelAt } = this.plot() ?? {};
    const count = Math.min(positions.length, MAX_DESCRIBED);
    const describedValues = series.flatMap(({ values }) => [...values.subarray(0, count)]);
    const formatNumber = this.formats.distinctFormat(describedValues, this.valueFormat());
    return Array.from({ length: count }, (_, index) => ({
      label: labelAt?.(index, this.formats, this.texts),
      values: series.map(({ values }) => formatNumber(values[index])),
    }));
  });

  private readonly drawing = computed((): Drawing | undefined => {
    const plot = this.plot();
    if (!plot) return undefined;
    const params = this.params();
    const hasSelection = this.selection.values().length > 0;
    const isPickable = params.variable || this.hasPickListener();
    return {
      plot,
      params,
      formats: this.formats,
      seriesNames: this.seriesNames(),
      labelAt: (index) => plot.labelAt(index, this.formats, this.texts),
      colors: this.colorsOf(plot, params),
      thresholds: this.thresholdsOf(params),
      isFaded: hasSelection ? (index) => !this.isSelected(plot, index) : undefined,
      pick: isPickable ? (index, seriesIndex) => this.pick(plot, index, seriesIndex) : undefined,
    };
  });

  constructor() {
    super();
    registerChartParts();
    // Render hooks run outside the zone, and so do the listeners that chart.js adds in them.
    afterRenderEffect(() => this.drawIfChanged());
    // chart.js follows the size of its container a frame later, which is too late for printing.
    afterRenderEffect(() => {
      if (this.context.visible() && this.context.size()) this.chart?.resize();
    });
    inject(DestroyRef).onDestroy(() => this.chart?.destroy());
  }

  private colorsOf({ kind, x, firstRows, series, splitField }: Plot, params: ChartParams): string[] {
    const overrides = params.colors ?? undefined;
    if (isPie(kind)) {
      const sliceKeys = firstRows.map((row) => (row < 0 ? OTHER_KEY : keyAt(x, row)));
      return this.colors.assign(sliceKeys, overrides);
    }
    const seriesKeys = series.map(({ key }) => key);
    const hasCategories = series.length > 1 || splitField || overrides;
    const defaults = hasCategories ? this.colors.assign(seriesKeys, overrides) : PALETTE;
    return series.map(({ color }, index) => color ?? defaults[index]);
  }

  private thresholdsOf({ thresholds }: ChartParams): Threshold[] {
    if (!Array.isArray(thresholds)) return [];
    return thresholds
      .filter((threshold) => Number.isFinite(threshold?.value))
      .map(({ value, label, color }) => ({
        value,
        text: label ? this.texts.text(label) : '',
        color: safeColor(color) ?? 'var(--bs-danger)',
      }));
  }

  private isSelected({ x, firstRows }: Plot, index: number): boolean {
    return firstRows[index] >= 0 && this.selection.isSelected(x, firstRows[index]);
  }

  private pick(
    { x, firstRows, series, table, firstRowOfSeries }: Plot,
    index: number,
    seriesIndex: number,
  ): void {
    const row = firstRows[index];
    // "Other" and a histogram's bins stand for no value of the data.
    if (row < 0) return;
    const { bucket } = this.params();
    const { key, values } = series[seriesIndex];
    this.zone.run(() => {
      this.selection.toggle(x, row, bucket || undefined);
      this.picked.emit({
        x: bucket ? keyAt(x, row) : x.raw(row),
        series: key,
        value: values[index],
        row: table.rows[firstRowOfSeries?.(index, seriesIndex) ?? row],
      });
    });
  }

  private drawIfChanged(): void {
    const drawing = this.context.visible() && this.drawing();
    if (!drawing) return;
    const inputs = [drawing, this.formats.locale(), this.themeChanges(), this.colorChanges()];
    if (inputs.every((input, index) => input === this.drawnInputs[index])) return;
    // Many charts may get their data at once, so each waits until there is time.
    if (!this.timeBudget.mayDraw()) return;
    untracked(() => this.draw(drawing));
    this.drawnInputs = inputs;
  }

  private draw(drawing: Drawing): void {
    const canvas = this.canvas().nativeElement;
    const config = configOf(drawing, canvasStyleOf(canvas));
    this.chart = drawChart(canvas, config, this.chart);
  }
}
