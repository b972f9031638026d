import { Chart, ChartConfiguration, LegendItem, TooltipItem } from 'chart.js';
import { safeNumber } from 'ngx-ftui/card-kit';
import { alongAxis, THRESHOLDS, valueTicks } from './axes';
import { drawsEveryRow, isPie } from './choose-fields';
import { datasetsOf, Point, slicesOf } from './datasets';
import { Drawing, CanvasStyle, shortened } from './drawing';

/** More categories than this share a continuous axis. */
const MAX_CATEGORIES = 200;

export function configOf(drawing: Drawing, look: CanvasStyle): ChartConfiguration {
  const { plot, params, formats, labelAt, pick } = drawing;
  const { kind } = plot;
  const round = isPie(kind);
  const isLine = drawsEveryRow(kind) || kind === 'stacked-area';
  const discrete = plot.axis === 'category' && plot.positions.length <= MAX_CATEGORIES;
  const sideways = !!params.horizontal && discrete && !isLine && !round;
  const indexOf = ({ raw, dataIndex }: Pick<TooltipItem<'bar'>, 'raw' | 'dataIndex'>): number =>
    (raw as Point)?.index ?? dataIndex;
  const font = { family: look.font, size: 12 };
  const color = look.color('var(--ftui-muted-color, var(--bs-secondary-color))');
  const [along, across] = sideways ? ['y', 'x'] : ['x', 'y'];
  const axis = { border: { display: false }, ticks: { color, font } };
  const format = kind === 'histogram' ? undefined : params.format;
  const limits = drawing.thresholds.map(({ value }) => value);
  const scales = {
    [along]: {
      ...axis,
      stacked: kind === 'stacked',
      grid: { display: false },
      position: sideways && look.rtl ? 'right' : undefined,
      offset: !isLine,
      ...alongAxis(drawing, discrete, sideways, axis.ticks),
    },
    [across]: {
      ...axis,
      type: 'linear',
      stacked: kind.startsWith('stacked'),
      reverse: sideways && look.rtl,
      beginAtZero: kind !== 'line' && kind !== 'scatter',
      min: safeNumber(params.min),
      max: safeNumber(params.max),
      ...(limits.length && { suggestedMin: Math.min(...limits), suggestedMax: Math.max(...limits) }),
      grid: {
        display: params.grid !== false,
        color: look.color('var(--bs-border-color)', 0.55),
        drawTicks: false,
      },
      ticks: { ...axis.ticks, padding: 6, maxTicksLimit: 6, callback: valueTicks(formats, format) },
    },
  };
  // By itself, a legend takes the colour of a series' first bar, which may be faded.
  const unfaded = (chart: Chart): LegendItem[] =>
    Chart.defaults.plugins.legend.labels
      .generateLabels(chart)
      .map((item, index) => ({ ...item, fillStyle: look.color(drawing.colors[item.datasetIndex ?? index]) }));
  const figureOf = (item: TooltipItem<'bar'>): string => {
    const [index, { values }] = [indexOf(item), plot.series[item.datasetIndex]];
    const others = [
      ...plot.series.map((series) => series.values[index]),
      ...values.subarray(Math.max(index - 25, 0), index + 25),
    ];
    return formats.apart(others, format)(values[index]);
  };

  return {
    type: round ? 'doughnut' : isLine ? 'line' : 'bar',
    plugins: [THRESHOLDS],
    data: {
      labels: discrete ? Array.from(plot.positions, (index) => shortened(labelAt(index))) : undefined,
      datasets: round ? slicesOf(drawing, look) : datasetsOf(drawing, look, sideways),
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      locale: formats.locale(),
      ...(round
        ? { cutout: kind === 'donut' ? '62%' : 0 }
        : {
            parsing: false,
            indexAxis: along,
            interaction:
              kind === 'scatter'
                ? { mode: 'nearest', intersect: false }
                : { mode: 'index', intersect: false, axis: along },
          }),
      onHover: (_, elements, { canvas }) =>
        void (canvas.style.cursor = pick && elements.length ? 'pointer' : ''),
      onClick: (event, elements, chart) => {
        // Of the series at that position, the one under the pointer or else the nearest.
        const modes = [true, false].flatMap((intersect) =>
          chart.getElementsAtEventForMode(event.native as Event, 'nearest', { intersect, axis: 'xy' }, false),
        );
        const hit = modes.find(({ index }) => index === elements[0]?.index) ?? elements[0];
        if (hit)
          pick?.(
            indexOf({ raw: chart.data.datasets[hit.datasetIndex].data[hit.index], dataIndex: hit.index }),
            hit.datasetIndex,
          );
      },
      scales: round ? {} : scales,
      plugins: {
        [THRESHOLDS.id]: {
          axis: across,
          font: look.font,
          text: color,
          lines: drawing.thresholds.map((line) => ({ ...line, color: look.color(line.color) })),
        },
        legend: {
          display: params.legend ?? (round || plot.series.length > 1),
          position: 'bottom',
          rtl: look.rtl,
          labels: {
            color,
            font,
            usePointStyle: true,
            boxWidth: 7,
            boxHeight: 7,
            ...(!round && { generateLabels: unfaded }),
          },
        },
        tooltip: {
          rtl: look.rtl,
          titleFont: font,
          bodyFont: font,
          usePointStyle: true,
          boxPadding: 4,
          callbacks: {
            title: ([item]: TooltipItem<'bar'>[]) => (item ? labelAt(indexOf(item)).slice(0, 60) : ''),
            label: (item: TooltipItem<'bar'>) => `${item.dataset.label}: ${figureOf(item)}`,
          },
        },
      },
    },
  } as ChartConfiguration;
}
