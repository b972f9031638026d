import { Position } from '../document/document';
import { GridSpec, Rect } from '../geometry/rect';
import { Widget } from './resolve-widget';
import { Setup, widgetPath } from './setup';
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
  /** The result of `settlePositions`, if that has been worked out already with other content. */
  readonly settled?: ReadonlyMap<string, Position | undefined>;
}

export interface BreakpointContext {
  readonly name: string;
  /** The widget's saved `place` at this breakpoint, if it has one. */
  readonly savedPlace: (widget: Widget) => Rect | undefined;
}

/** The context at full width, with the measured content. */
export function contextAtFullWidth(setup: Setup, segment: string): GridContext {
  const { columns, compact, headerRows = 1 } = setup;
  return {
    fullWidth: setup,
    spec: { columns, compact, headerRows },
    contentRows: ({ key }) => setup.contentRows?.get(widgetPath(segment, key)),
  };
}

/**
 * The context at full width that decides the order at a breakpoint. Content is measured at the breakpoint's width, so it
 * says nothing about the full width. A widget with a declared place counts as one row, which keeps the declared order.
 * Any other counts with its default height.
 */
export function contextForReadingOrder(setup: Setup, segment: string): GridContext {
  const declaredWidgets = (setup.layer ?? setup).view.get(segment)?.widgets;
  return {
    ...contextAtFullWidth(setup, segment),
    contentRows: ({ key }) => (declaredWidgets?.get(key)?.y === undefined ? undefined : 1),
  };
}

/** The context at a breakpoint, with the measured content. */
export function contextAtBreakpoint(
  setup: Setup,
  segment: string,
  columns: number,
  breakpoint: BreakpointContext,
): GridContext {
  const fullWidthContext = contextAtFullWidth(setup, segment);
  // A single column has no use for empty rows.
  const compact = setup.compact || columns === 1;
  return { ...fullWidthContext, spec: { ...fullWidthContext.spec, columns, compact }, breakpoint };
}
