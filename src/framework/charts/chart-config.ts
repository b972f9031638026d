import {
  ActiveElement,
  Chart,
  ChartConfiguration,
  ChartEvent,
  ChartType,
  LegendItem,
  TooltipItem,
} from 'chart.js';
import { AxisLayout, positionAxis, valueAxis } from './axes';
import { CanvasStyle } from './canvas-style';
import { pieDatasets, Point, seriesDatasets } from './datasets';
import { Drawing, shortened, valueFormatOf } from './drawing';
import { drawsPoints, isPie } from './kinds';
import { ChartKind } from './params';
import { ThresholdOptions, THRESHOLDS } from './thresholds';

/** More categories than this are placed on a linear axis. */
const MAX_CATEGORIES = 200;
/** A tooltip's value gets enough digits to differ from this many neighbours on each side. */
const TOOLTIP_NEIGHBOURS = 25;

interface TextStyle {
  readonly color: string;
  readonly font: { readonly family: string; readonly size: number };
}

/** Translates a drawing into the configuration for chart.js. */
export function configOf(drawing: Drawing, style: CanvasStyle): ChartConfiguration {
  const { plot, params, formats, labelAt, pick } = drawing;
  const { kind } = plot;
  const type = chartTypeOf(kind);
  const isDiscrete = plot.axis === 'category' && plot.positions.length <= MAX_CATEGORIES;
  const isHorizontal = !!params.horizontal && isDiscrete && type === 'bar';
  const textStyle: TextStyle = {
    color: style.color('var(--ftui-muted-color, var(--bs-secondary-color))'),
    font: { family: style.fontFamily, size: 12 },
  };
  const thresholds: ThresholdOptions = {
    axis: isHorizontal ? 'x' : 'y',
    fontFamily: style.fontFamily,
    textColor: textStyle.color,
    lines: drawing.thresholds.map((line) => ({ ...line, color: style.color(line.color) })),
  };
  const kindOptions = isPie(kind)
    ? { cutout: kind === 'donut' ? '62%' : 0, scales: {} }
    : axisOptions(drawing, style, { isDiscrete, isHorizontal, textStyle });

  return {
    type,
    plugins: [THRESHOLDS],
    data: {
      labels: isDiscrete ? Array.from(plot.positions, (index) => shortened(labelAt(index))) : undefined,
      datasets: isPie(kind) ? pieDatasets(drawing, style) : seriesDatasets(drawing, style, isHorizontal),
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      locale: formats.locale(),
      ...kindOptions,
      onHover: (_, elements, { canvas }) => {
        canvas.style.cursor = pick && elements.length ? 'pointer' : '';
      },
      onClick: (event, elements, chart) => {
        const element = clickedElement(chart, event, elements);
        if (!element) return;
        const point = chart.data.datasets[element.datasetIndex].data[element.index];
        pick?.(plotIndexOf(point, element.index), element.datasetIndex);
      },
      plugins: {
        [THRESHOLDS.id]: thresholds,
        legend: legendOptions(drawing, style, textStyle),
        tooltip: tooltipOptions(drawing, style, textStyle),
      },
    },
  } as ChartConfiguration;
}

function chartTypeOf(kind: ChartKind): ChartType {
  if (isPie(kind)) return 'doughnut';
  return drawsPoints(kind) ? 'line' : 'bar';
}

function axisOptions(drawing: Drawing, style: CanvasStyle, layout: AxisLayout): object {
  const positionAxisId = layout.isHorizontal ? 'y' : 'x';
  const valueAxisId = layout.isHorizontal ? 'x' : 'y';
  return {
    parsing: false,
    indexAxis: positionAxisId,
    interaction:
      drawing.plot.kind === 'scatter'
        ? { mode: 'nearest', intersect: false }
        : { mode: 'index', intersect: false, axis: positionAxisId },
    scales: {
      [positionAxisId]: positionAxis(drawing, style, layout),
      [valueAxisId]: valueAxis(drawing, style, layout),
    },
  };
}

function legendOptions({ plot, params, colors }: Drawing, style: CanvasStyle, textStyle: TextStyle): object {
  // By default, a legend takes the colour of a series' first bar, which may be faded.
  function generateLabels(chart: Chart): LegendItem[] {
    const items = Chart.defaults.plugins.legend.labels.generateLabels(chart);
    return items.map((item, index) => ({
      ...item,
      fillStyle: style.color(colors[item.datasetIndex ?? index]),
    }));
  }

  const labels = { ...textStyle, usePointStyle: true, boxWidth: 7, boxHeight: 7 };
  return {
    display: params.legend ?? (isPie(plot.kind) || plot.series.length > 1),
    position: 'bottom',
    rtl: style.isRtl,
    labels: isPie(plot.kind) ? labels : { ...labels, generateLabels },
  };
}

function tooltipOptions(drawing: Drawing, style: CanvasStyle, { font }: TextStyle): object {
  return {
    rtl: style.isRtl,
    titleFont: font,
    bodyFont: font,
    usePointStyle: true,
    boxPadding: 4,
    callbacks: {
      title: ([item]: TooltipItem<'bar'>[]) =>
        item ? drawing.labelAt(plotIndexOf(item.raw, item.dataIndex)).slice(0, 60) : '',
      label: (item: TooltipItem<'bar'>) => `${item.dataset.label}: ${tooltipValue(drawing, item)}`,
    },
  };
}

/** Formats a value with enough digits to tell it from its neighbours and from the other series at its position. */
function tooltipValue({ plot, params, formats }: Drawing, item: TooltipItem<'bar'>): string {
  const index = plotIndexOf(item.raw, item.dataIndex);
  const { values } = plot.series[item.datasetIndex];
  const atSamePosition = plot.series.map((series) => series.values[index]);
  const neighbours = values.subarray(Math.max(index - TOOLTIP_NEIGHBOURS, 0), index + TOOLTIP_NEIGHBOURS);
  const format = formats.distinctFormat([...atSamePosition, ...neighbours], valueFormatOf(params));
  return format(values[index]);
}

/** `elements` has every series at the clicked position. This picks the series under the pointer, or else the nearest. */
function clickedElement(
  chart: Chart,
  event: ChartEvent,
  elements: readonly ActiveElement[],
): ActiveElement | undefined {
  const findNearest = (intersect: boolean): ActiveElement[] =>
    chart.getElementsAtEventForMode(event.native as Event, 'nearest', { intersect, axis: 'xy' }, false);
  const candidates = [...findNearest(true), ...findNearest(false)];
  return candidates.find(({ index }) => index === elements[0]?.index) ?? elements[0];
}

/** The position in the plot of a data point. A pie's data points are plain numbers, in the order of the plot. */
function plotIndexOf(dataPoint: unknown, dataIndex: number): number {
  return (dataPoint as Point | null)?.index ?? dataIndex;
}
