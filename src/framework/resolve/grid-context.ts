import { GridSpec, Rect } from '../geometry/rect';
import { Widget } from './resolve-widget';
import { TreeSpec } from './tree';

/** Everything besides the widgets themselves that decides their places in one arrangement. */
export interface GridContext {
  /** The grid at full width. */
  readonly fullWidth: GridSpec;
  /** The grid at the width that is being resolved. */
  readonly spec: TreeSpec;
  /** `undefined` at full width. */
  readonly breakpoint?: BreakpointContext;
  /** The rows that the content of a widget with `height: 'auto'` takes, or `undefined` until it has been measured. */
  readonly contentRows: (widget: Widget) => number | undefined;
}

export interface BreakpointContext {
  readonly name: string;
  /** The widget's saved `place` at this breakpoint, if it has one. */
  readonly savedPlace: (widget: Widget) => Rect | undefined;
}
