import { isPlatformBrowser } from '@angular/common';
import { ElementRef, inject, Injectable, PLATFORM_ID } from '@angular/core';
import { Rect } from '../../geometry/rect';
import { DashboardConfig } from '../../state/dashboard-config';
import { Measurements } from '../../state/measurements';
import { sameData } from '../../values/json';
import { Area, GROUP_HEADER, rootArea, Size } from './metrics';

/** Browsers cap an element's height, at 11 million pixels on some screens. A longer layout scrolls proportionally. */
const MAX_HEIGHT = 10_000_000;
/** The size that is assumed where nothing can be measured: on the server, and in a test's simulated DOM. */
const ASSUMED_SIZE: Size = { width: 1440, height: 800 };

/** An element that scrolls instead of the grid, with `scroll: 'page'`. All its figures are in the grid's pixels. */
export interface OuterScroller {
  /** The scrolling element. It is the root element if the page scrolls. */
  readonly area: HTMLElement;
  /** Returns the visible height, and the height that the option `rows` divides among the rows. */
  measure(): Omit<Size, 'width'>;
  /** Returns the grid's scroll position, which is negative while the grid starts below the top of the visible area. */
  readScroll(): number;
  scrollTo(top: number): void;
  /** Returns how much of the visible area's top a sticky header hides. */
  coveredTop(): number;
  /** Called when the grid's size has changed. The outer scroller then decides when to measure. */
  onResize(): void;
}

/**
 * The size and scroll position of the grid's scrolling element, for the renderer and the gestures. It reads them from the
 * DOM only in `measure` and `readScroll`, so that rendering forces no layout.
 */
@Injectable()
export class Viewport {
  /** The `<ftui-grid>` element. */
  readonly scroller = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** False on the server and in a simulated DOM, where elements have no size. */
  readonly measurable = isPlatformBrowser(inject(PLATFORM_ID)) && typeof ResizeObserver !== 'undefined';
  readonly #config = inject(DashboardConfig);
  readonly #measurements = inject(Measurements);
  #size: (Size & { readonly rtl: boolean }) | undefined = this.measurable
    ? undefined
    : { ...ASSUMED_SIZE, rtl: false };
  /** The last result of `area()`, and the values from which it was computed. */
  #cached: { readonly inputs: readonly unknown[]; readonly area: Area } | undefined;
  /** The scroll position in the canvas's pixels. */
  #scrollTop = 0;
  /** True while the grid is hidden or being printed. The size and scroll position from before are then kept. */
  frozen = false;
  /** `PageScroll` sets this while the page scrolls instead of the grid. */
  outer: OuterScroller | undefined;
  /** The height of the whole layout, in pixels. */
  layoutHeight = 0;

  /** The scroll position in the layout's pixels: the pixel that is at the top of the visible area. */
  get top(): number {
    return this.#scrollTop * this.#scrollRatio;
  }

  /** How far the layout is moved up on the canvas. It is 0 unless the layout is longer than an element can be. */
  get shift(): number {
    return this.top - this.#scrollTop;
  }

  /** How many pixels of the layout pass for each pixel that is scrolled. */
  get #scrollRatio(): number {
    const height = this.#size?.height ?? 0;
    return this.layoutHeight > MAX_HEIGHT ? (this.layoutHeight - height) / (MAX_HEIGHT - height) : 1;
  }

  /**
   * Reads the size, the writing direction and the scroll position, and returns whether the size or direction has changed.
   * While the element is not displayed, the last size is kept.
   */
  measure(): boolean {
    const { clientWidth: width, offsetWidth } = this.scroller;
    if (!width || !this.measurable || this.frozen) return false;
    const style = getComputedStyle(this.scroller);
    // `clientHeight` may be rounded up, and rows that filled that height would cause a scrollbar.
    const height = Math.floor(parseFloat(style.height));
    const size = { width, height, rtl: style.direction === 'rtl', ...this.outer?.measure() };
    this.readScroll();
    // This width includes the scrollbar, so that a scrollbar that appears or disappears cannot switch the breakpoint.
    this.#measurements.reportWidth(offsetWidth);
    if (sameData(size, this.#size)) return false;
    this.#size = size;
    return true;
  }

  /** Updates `top` and `shift` from the DOM. */
  readScroll(): void {
    if (!this.frozen) this.#scrollTop = this.outer?.readScroll() ?? this.scroller.scrollTop;
  }

  /**
   * The area of the top-level grid, or `undefined` before the element has been displayed. It is the same object until one
   * of its figures changes.
   */
  area(): Area | undefined {
    if (!this.#size) this.measure();
    const size = this.#size;
    const cached = this.#cached;
    const config = this.#config;
    const measurements = this.#measurements;
    if (!size) return undefined;
    const options = config.options();
    const breakpointColumns = measurements.surroundings().breakpoint?.columns;
    const inputs = [options, breakpointColumns, size];
    if (cached?.inputs.every((input, index) => input === inputs[index])) return cached.area;
    const computed = rootArea(options, breakpointColumns, size, size.rtl);
    const area = cached && sameData(computed, cached.area) ? cached.area : computed;
    this.#cached = { inputs, area };
    measurements.reportHeaderRows(Math.ceil((GROUP_HEADER + area.gap) / area.rowStep));
    return area;
  }

  /** Gives the canvas the height of `rows` rows. Returns whether a scrollbar may have appeared or disappeared. */
  setRows(canvas: HTMLElement, rows: number, { gap, rowStep, height }: Area): boolean {
    // The 0.01 keeps a floating-point error from costing a whole pixel.
    const length = rows ? Math.floor(gap + rows * rowStep + 0.01) : 0;
    if (length === this.layoutHeight) return false;
    const overflowed = this.layoutHeight > height;
    const overflows = length > height;
    this.layoutHeight = length;
    // With the option `rows`, the row height follows the visible height. Where that is only assumed, pixels would be wrong.
    const usesPercent = !this.measurable && this.#config.options().rows;
    canvas.style.height = usesPercent ? `${(length / height) * 100}%` : `${Math.min(length, MAX_HEIGHT)}px`;
    canvas.classList.toggle('ftui-long', length > MAX_HEIGHT);
    return !!this.outer || overflows !== overflowed;
  }

  /** Keeps a scrollbar from appearing during a gesture, where it would narrow every widget under the pointer. */
  suppressScrollbar(isDragging: boolean): void {
    const fitsWithoutScrollbar = this.layoutHeight <= (this.#size?.height ?? 0);
    this.scroller.classList.toggle('ftui-no-bar', isDragging && fitsWithoutScrollbar);
  }

  /** `top` is in the layout's pixels. */
  scrollTo(top: number): void {
    if (!this.measurable) return;
    const scrollTop = top / this.#scrollRatio;
    if (this.outer) this.outer.scrollTo(scrollTop);
    else this.scroller.scrollTo({ top: scrollTop, behavior: 'instant' });
    this.readScroll();
  }

  /** Scrolls as little as is needed to show `box`, or the top of `box` if it does not fit. */
  scrollToShow(box: Rect, root: Area): void {
    const top = this.scrollTopToShow(box, root, this.top);
    if (top !== this.top) this.scrollTo(top);
  }

  /** The scroll position nearest to `preferredTop` that shows `box`, or the top of `box` if it does not fit. */
  scrollTopToShow(box: Rect, root: Area, preferredTop: number): number {
    const headerHeight = this.outer?.coveredTop() ?? 0;
    const minTop = box.y + box.height + root.gap - root.height;
    const maxTop = box.y - root.gap - headerHeight;
    return Math.min(Math.max(preferredTop, minTop), maxTop);
  }
}
