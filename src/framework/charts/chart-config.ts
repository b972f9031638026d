import type { ChartConfiguration, ChartDataset, ScaleOptions, TooltipItem } from 'chart.js';
import { Formats, PALETTE } from 'ngx-ftui/card-kit';
import { ChartParams } from './params';
import { Plot, thinned } from './plot';
import { timeTicks } from './time-ticks';

/** A series is drawn with at most twice this many points, which keeps its extremes. */
const BUCKETS = 1000;
/** More categories than this share a continuous axis. */
const MAX_CATEGORIES = 200;
const MAX_LABEL = 22;

/** What the page around the canvas looks like now. */
export interface Look {
  /** Any CSS colour as the canvas can take it. */
  color(css: string, opacity?: number): string;
  readonly font: string;
  readonly rtl: boolean;
}

export interface Drawing {
  readonly plot: Plot;
  readonly params: ChartParams;
  /** The keys that the chart's variable holds. The other bars and slices fade. */
  readonly chosen: readonly unknown[];
  readonly formats: Formats;
  readonly pick: ((index: number) => void) | undefined;
}

interface Point {
  readonly x: number | null;
  readonly y: number | null;
  readonly index: number;
}

const shortened = (text: string): string =>
  text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL - 1)}…` : text;

export function configOf(drawing: Drawing, look: Look): ChartConfiguration {
  const { plot, params, formats, pick } = drawing;
  const isRound = plot.kind === 'pie' || plot.kind === 'donut';
  const isLine = plot.kind === 'line' || plot.kind === 'area';
  const discrete = plot.axis === 'category' && plot.positions.length <= MAX_CATEGORIES;
  const sideways = !!params.horizontal && discrete && !isLine && !isRound;
  const indexOf = ({ raw, dataIndex }: Pick<TooltipItem<'bar'>, 'raw' | 'dataIndex'>): number =>
    (raw as Point)?.index ?? dataIndex;
  const font = { family: look.font, size: 12 };
  const color = look.color('var(--ftui-muted-color, var(--bs-secondary-color))');
  const [along, across] = sideways ? ['y', 'x'] : ['x', 'y'];
  const axis = { stacked: plot.kind === 'stacked', border: { display: false }, ticks: { color, font } };
  const valueFormat: Intl.NumberFormatOptions | undefined =
    plot.kind === 'histogram' ? undefined : params.format;

  return {
    type: isRound ? 'doughnut' : isLine ? 'line' : 'bar',
    data: {
      labels: discrete ? plot.positions.map((index) => shortened(plot.labelAt(index))) : undefined,
      datasets: isRound ? slicesOf(drawing, look) : datasetsOf(drawing, look, sideways),
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      locale: formats.locale(),
      ...(isRound
        ? { cutout: plot.kind === 'donut' ? '62%' : 0 }
        : {
            parsing: false,
            indexAxis: along,
            interaction: { mode: 'index', intersect: false, axis: along },
          }),
      onHover: (_, elements, { canvas }) =>
        void (canvas.style.cursor = pick && elements.length ? 'pointer' : ''),
      onClick: (_, [element], { data }) =>
        element &&
        pick?.(
          indexOf({ raw: data.datasets[element.datasetIndex].data[element.index], dataIndex: element.index }),
        ),
      scales: isRound
        ? {}
        : {
            [along]: {
              ...axis,
              grid: { display: false },
              position: sideways && look.rtl ? 'right' : undefined,
              offset: !isLine,
              ...alongAxis(drawing, discrete, axis.ticks),
            },
            [across]: {
              ...axis,
              type: 'linear',
              reverse: sideways && look.rtl,
              beginAtZero: plot.kind !== 'line',
              grid: { color: look.color('var(--bs-border-color)', 0.55), drawTicks: false },
              ticks: {
                ...axis.ticks,
                padding: 6,
                maxTicksLimit: 6,
                callback: (value: unknown) =>
                  formats.number(value, { notation: 'compact', maximumSignificantDigits: 4, ...valueFormat }),
              },
            },
          },
      plugins: {
        legend: {
          display: params.legend ?? (isRound || plot.series.length > 1),
          position: 'bottom',
          rtl: look.rtl,
          labels: { color, font, usePointStyle: true, boxWidth: 7, boxHeight: 7 },
        },
        tooltip: {
          rtl: look.rtl,
          titleFont: font,
          bodyFont: font,
          usePointStyle: true,
          boxPadding: 4,
          callbacks: {
            title: ([item]: TooltipItem<'bar'>[]) => plot.labelAt(indexOf(item)).slice(0, 60),
            label: (item: TooltipItem<'bar'>) =>
              `${item.dataset.label}: ${formats.number(plot.series[item.datasetIndex].values[indexOf(item)], valueFormat)}`,
          },
        },
      },
    },
  } as ChartConfiguration;
}

function alongAxis({ plot, formats }: Drawing, discrete: boolean, style: object): ScaleOptions {
  const ticks = { ...style, maxRotation: 0, autoSkipPadding: 12 };
  if (discrete) return { type: 'category', ticks: { ...ticks, autoSkipPadding: 4 } };
  let format: Intl.DateTimeFormatOptions = {};
  const callback = (value: string | number): string => {
    if (plot.axis === 'category')
      return Number.isInteger(value) && Number(value) in plot.positions
        ? shortened(plot.labelAt(Number(value)))
        : '';
    return plot.axis === 'time' ? formats.date(value, format) : formats.number(value);
  };
  return {
    type: 'linear',
    bounds: 'data',
    ticks: { ...ticks, callback },
    afterBuildTicks: (scale) => {
      if (plot.axis !== 'time') return;
      const round = timeTicks(
        plot.positions[0],
        plot.positions[plot.positions.length - 1],
        scale.chart.width / 80,
        plot.inDays,
      );
      format = round.format;
      scale.ticks = round.times.map((value) => ({ value }));
    },
  };
}

function isFaded({ plot, chosen }: Drawing, index: number): boolean {
  return chosen.length > 0 && !chosen.includes(String(plot.keys[index]));
}

function slicesOf(drawing: Drawing, look: Look): ChartDataset[] {
  return drawing.plot.series.map(({ label, values }) => ({
    label: shortened(label),
    data: [...values],
    backgroundColor: values.map((_, index) => look.color(PALETTE[index], isFaded(drawing, index) ? 0.3 : 1)),
    borderColor: look.color('var(--ftui-frame-bg, var(--bs-body-bg))'),
  }));
}

function datasetsOf(drawing: Drawing, look: Look, sideways: boolean): ChartDataset[] {
  const { kind, series, positions } = drawing.plot;
  // The same positions for every series, so that stacks and tooltips line up.
  const buckets = Math.ceil(BUCKETS / (series.length || 1));
  const indexes = [...new Set(series.flatMap(({ values }) => thinned(values, buckets)))].sort(
    (a, b) => a - b,
  );
  return series.map(({ label, color, values }) => {
    const data = indexes.map((index): Point =>
      sideways
        ? { x: values[index], y: positions[index], index }
        : { x: positions[index], y: values[index], index },
    );
    const [solid, faint] = [look.color(color), look.color(color, kind === 'area' ? 0.18 : 0.3)];
    const common = { label: shortened(label), data: data as never[] };
    if (kind === 'line' || kind === 'area') {
      // A point between two gaps has no line, and so needs a dot.
      const pointRadius = data.map((_, at) => (data[at - 1]?.y == null && data[at + 1]?.y == null ? 3 : 0));
      return {
        ...common,
        borderColor: solid,
        backgroundColor: kind === 'area' ? faint : solid,
        pointBackgroundColor: solid,
        borderWidth: data.length > 500 ? 1 : 2,
        pointRadius,
        fill: kind === 'area',
      };
    }
    const backgroundColor = drawing.chosen.length
      ? indexes.map((index) => (isFaded(drawing, index) ? faint : solid))
      : solid;
    const spacing =
      kind === 'histogram' ? { barPercentage: 0.96, categoryPercentage: 1 } : { maxBarThickness: 56 };
    return { ...common, ...spacing, backgroundColor, borderRadius: kind === 'stacked' ? 0 : 2 };
  });
}
