import { scaleOf } from '../dom/ancestors';
import { coveredTop, findScrollArea, visibleBoundsOf } from '../dom/scroll-area';
import { SizeObserver } from '../responsive/size-observer';
import { DialogSide, directionAt, Opener } from './overlays';

/** The width of a dialog with its margins, in pixels. */
const DIALOG_WIDTH = 416;
/** The narrowest window, in pixels, that has room for a widget beside a dialog. A narrower window gets a bottom sheet. */
const MIN_WINDOW_WIDTH = 720;
/** The share of the window's height that stays free above a bottom sheet. It must match dialog-frame.css. */
const SHARE_ABOVE_SHEET = 0.45;
/** The gap above and below a frame that shows over a bottom sheet, in pixels. */
const SHEET_GAP = 4;
/** The width of the catalog's panel. It must match picker.css. */
const PANEL_WIDTH_REM = 21;
const MIN_FRAME_SCALE = 0.1;

/** The corner or edge of a frame that stays fixed while the frame shrinks away from a dialog at each side. */
const TRANSFORM_ORIGINS = { left: 'top right', right: 'top left', sheet: 'top' };

/** The side at which to open a dialog, and how to undo the scaling that made room for the dialog. */
interface DialogPlacement {
  readonly side: DialogSide;
  restore(): void;
}

/**
 * Chooses the side at which a dialog leaves the whole frame visible. If the frame is too large for that, it is scaled
 * down until `restore` is called.
 */
export function makeRoomBeside(frame: HTMLElement): DialogPlacement {
  const isNarrowWindow = innerWidth < MIN_WINDOW_WIDTH;
  frame.scrollIntoView?.({ block: isNarrowWindow ? 'start' : 'nearest', behavior: 'instant' });
  const { left, right, top, width, height } = frame.getBoundingClientRect();
  const freerSide = left > innerWidth - right ? 'left' : 'right';
  const side = isNarrowWindow ? 'sheet' : freerSide;
  const grid = frame.closest<HTMLElement>('ftui-grid') ?? frame;
  const targetTop = isNarrowWindow ? visibleTopOf(grid) + SHEET_GAP : top;
  const scaleToFit = {
    sheet: (innerHeight * SHARE_ABOVE_SHEET - targetTop - SHEET_GAP) / height,
    left: (right - DIALOG_WIDTH) / width,
    right: (innerWidth - DIALOG_WIDTH - left) / width,
  }[side];
  if (scaleToFit >= 1 && targetTop === top) return { side, restore: () => undefined };

  const { style } = frame;
  const offsetY = (targetTop - top) / scaleOf(frame).y;
  const scale = Math.min(Math.max(scaleToFit, MIN_FRAME_SCALE), 1);
  style.transformOrigin = TRANSFORM_ORIGINS[side];
  style.transform = `translateY(${offsetY}px) scale(${scale})`;
  style.zIndex = '3';
  const restore = (): void => {
    style.transform = '';
    style.transformOrigin = '';
    style.zIndex = '';
  };
  return { side, restore };
}

/** The top of the grid's visible part: below what has scrolled away with the page, and below the app's fixed header. */
function visibleTopOf(grid: HTMLElement): number {
  const { element: area } = findScrollArea(grid);
  return Math.max(grid.getBoundingClientRect().top, visibleBoundsOf(area).top + coveredTop(area, grid));
}

/**
 * Scales the grid of the opener's dashboard down to the width that a side panel leaves free, until `restore` is called.
 * A narrow window gets a bottom sheet instead, and its grid stays as it is.
 */
export function makeRoomForPanel({ trigger, injector }: Opener): DialogPlacement {
  const grid = trigger.closest('ftui-dashboard')?.querySelector<HTMLElement>('ftui-grid');
  if (!grid || innerWidth < MIN_WINDOW_WIDTH) return { side: 'sheet', restore: () => undefined };
  const root = trigger.ownerDocument.documentElement;
  const { left, right, top, width } = grid.getBoundingClientRect();
  const isRtl = directionAt(trigger) === 'rtl';
  const panelWidth = PANEL_WIDTH_REM * parseFloat(getComputedStyle(root).fontSize);
  const freeWidth = (isRtl ? right : root.clientWidth - left) - panelWidth;
  const { style } = grid;
  const scrollsWithPage = grid.matches('.ftui-page-scroll > * > *');
  // The grid is scaled and not narrowed. A new width could switch the breakpoint, and a dropped widget would then go
  // into another arrangement.
  if (freeWidth < width && freeWidth > width / 3) {
    // With `scroll: 'page'` the grid may start far above the window, and is as tall as its layout.
    const originY = scrollsWithPage ? Math.max(-top, 0) : 0;
    style.transformOrigin = `${isRtl ? 'right' : 'left'} ${originY}px`;
    style.transform = `scale(${freeWidth / width})`;
    if (scrollsWithPage) injector.get(SizeObserver).measureWithin(grid);
    else style.height = `${(100 * width) / freeWidth}%`;
  }
  const restore = (): void => {
    style.transform = '';
    style.transformOrigin = '';
    if (!scrollsWithPage) style.height = '';
    // The grid is measured at once, since a new widget is scrolled into view before the next animation frame.
    injector.get(SizeObserver).measureWithin(grid);
  };
  return { side: 'panel', restore };
}
