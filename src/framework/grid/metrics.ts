import { Rect } from '../layout/rect';
import { Options } from '../model/check-options';

/** With `rows`, a row never gets lower than this, however little room there is. */
const MIN_ROW_HEIGHT = 8;

/** How cells turn into pixels. A step is a cell with one gap. */
export interface Metrics {
  readonly columns: number;
  readonly gap: number;
  readonly columnStep: number;
  readonly rowStep: number;
  /** The visible height. */
  readonly height: number;
  readonly rtl: boolean;
}

export function metricsOf(options: Options, width: number, height: number, rtl: boolean): Metrics {
  const { columns, rows, rowHeight, gap } = options;
  const columnStep = Math.max((width - gap) / columns, gap + 1);
  const rowStep = rows ? Math.max((height - gap) / rows, gap + MIN_ROW_HEIGHT) : rowHeight + gap;
  return { columns, gap, columnStep, rowStep, height, rtl };
}

/** Cells as pixels from the canvas's top and inline start. */
export function pixelsOf(rect: Rect, { gap, columnStep, rowStep }: Metrics): Rect {
  return {
    x: gap + rect.x * columnStep,
    y: gap + rect.y * rowStep,
    width: rect.width * columnStep - gap,
    height: rect.height * rowStep - gap,
  };
}
