import { scaleOf } from '../dom/ancestors';
import { coveredTop, findScrollArea, visibleBoundsOf } from '../dom/scroll-area';
import { SizeObserver } from '../responsive/size-observer';
import { directionAt, Opener, Side } from './overlays';

/** A dialog's width with its margins, and the least width of a window that has room for a widget beside that. */
const DIALOG = 416;
const MIN_WINDOW = 720;
/** The share of the window's height that is left above a sheet, as in dialog-frame.css. */
const ABOVE_SHEET = 0.45;

/**
 * Where a dialog leaves all of a frame in sight. If there is no such place, the frame is scaled down until `restore` is
 * called.
 */
export function makeRoomBeside(frame: HTMLElement): { readonly side: Side; restore(): void } {
  const narrow = innerWidth < MIN_WINDOW;
  frame.scrollIntoView?.({ block: narrow ? 'start' : 'nearest', behavior: 'instant' });
  const { left, right, top, width, height } = frame.getBoundingClientRect();
  const side = narrow ? 'sheet' : left > innerWidth - right ? 'left' : 'right';
  const start = narrow ? visibleTopOf(frame.closest<HTMLElement>('ftui-grid') ?? frame) + 4 : top;
  const room = {
    sheet: (innerHeight * ABOVE_SHEET - start - 4) / height,
    left: (right - DIALOG) / width,
    right: (innerWidth - DIALOG - left) / width,
  }[side];
  if (room >= 1 && start === top) return { side, restore: () => undefined };
  const { style } = frame;
  style.transformOrigin = side === 'left' ? 'top right' : side === 'right' ? 'top left' : 'top';
  style.transform = `translateY(${(start - top) / scaleOf(frame).y}px) scale(${Math.min(Math.max(room, 0.1), 1)})`;
  style.zIndex = '3';
  return { side, restore: () => void (style.transform = style.transformOrigin = style.zIndex = '') };
}

/** Where the part of the grid starts that is neither scrolled away with the page nor under the app's header. */
function visibleTopOf(grid: HTMLElement): number {
  const { element: area } = findScrollArea(grid);
  return Math.max(grid.getBoundingClientRect().top, visibleBoundsOf(area).top + coveredTop(area, grid));
}

/** The catalog's width in rem, as in picker.css. */
const PANEL = 21;

/** Scales the grid of an anchor's dashboard down to what a panel leaves free. A narrow window gets a sheet instead. */
export function makeRoomForPanel({ anchor, injector }: Opener): {
  readonly side: 'panel' | 'sheet';
  restore(): void;
} {
  const grid = anchor.closest('ftui-dashboard')?.querySelector<HTMLElement>('ftui-grid');
  if (!grid || innerWidth < MIN_WINDOW) return { side: 'sheet', restore: () => undefined };
  const root = anchor.ownerDocument.documentElement;
  const { left, right, top, width } = grid.getBoundingClientRect();
  const rtl = directionAt(anchor) === 'rtl';
  const free = (rtl ? right : root.clientWidth - left) - PANEL * parseFloat(getComputedStyle(root).fontSize);
  const { style } = grid;
  const scrollsWithPage = grid.matches('.ftui-page-scroll > * > *');
  // Not narrower, which could switch the breakpoint, and so the arrangement that a drop goes into.
  if (free < width && free > width / 3) {
    // With `scroll: 'page'` the grid may start far above the window, and its height is its layout's.
    style.transformOrigin = `${rtl ? 'right' : 'left'} ${scrollsWithPage ? Math.max(-top, 0) : 0}px`;
    style.transform = `scale(${free / width})`;
    if (scrollsWithPage) injector.get(SizeObserver).measureWithin(grid);
    else style.height = `${(100 * width) / free}%`;
  }
  const restore = (): void => {
    style.transform = style.transformOrigin = '';
    if (!scrollsWithPage) style.height = '';
    // Now, since a new widget is scrolled into view before the next frame.
    injector.get(SizeObserver).measureWithin(grid);
  };
  return { side: 'panel', restore };
}
