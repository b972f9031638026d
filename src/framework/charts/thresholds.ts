import { Chart, ChartType, Plugin } from 'chart.js';
import { Threshold } from './drawing';

export interface ThresholdOptions {
  readonly lines: readonly Threshold[];
  /** The id of the axis of values. */
  readonly axis: string;
  readonly fontFamily: string;
  readonly textColor: string;
}

/** A chart.js plugin that draws a dashed line for each threshold in its options. */
export const THRESHOLDS: Plugin<ChartType, ThresholdOptions> = {
  id: 'ftuiThresholds',
  afterDatasetsDraw(chart, _, options) {
    // A pie has no axes.
    if (!chart.scales[options.axis]) return;
    for (const line of options.lines) drawThreshold(chart, line, options);
  },
};

function drawThreshold({ ctx, scales, chartArea }: Chart, line: Threshold, options: ThresholdOptions): void {
  const { left, right, top, bottom } = chartArea;
  const pixel = scales[options.axis].getPixelForValue(line.value);
  const isHorizontalLine = options.axis === 'y';
  const isOutside = isHorizontalLine ? pixel < top || pixel > bottom : pixel < left || pixel > right;
  if (isOutside) return;
  ctx.save();
  ctx.strokeStyle = line.color;
  ctx.fillStyle = options.textColor;
  ctx.lineWidth = 1.5;
  ctx.font = `12px ${options.fontFamily}`;
  ctx.textAlign = 'right';
  ctx.setLineDash([5, 4]);
  if (isHorizontalLine) {
    const fitsAbove = pixel - top >= 16;
    ctx.stroke(new Path2D(`M${left} ${pixel}H${right}`));
    ctx.fillText(line.text, right - 2, fitsAbove ? pixel - 5 : pixel + 14);
  } else {
    ctx.stroke(new Path2D(`M${pixel} ${top}V${bottom}`));
    ctx.fillText(line.text, pixel - 4, top + 12);
  }
  ctx.restore();
}
