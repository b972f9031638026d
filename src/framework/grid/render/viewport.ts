import { isPlatformBrowser } from '@angular/common';
import { ElementRef, inject, Injectable, PLATFORM_ID } from '@angular/core';
import { scaleOf } from '../../dom/ancestors';
import { Rect } from '../../geometry/rect';
import { DashboardConfig } from '../../state/dashboard-config';
import { Measurements } from '../../state/measurements';
import { sameData } from '../../values/json';
import { Area, GROUP_HEADER, rootArea, Size } from './metrics';

/** Browsers cap an element's height, at 11 million pixels on some screens. A longer layout scrolls proportionally. */
const MAX_HEIGHT = 10_000_000;
/** Where there is nothing to measure: on the server, and in a test's simulated DOM. */
const ASSUMED: Size = { width: 1440, height: 800 };

/** What scrolls in the grid's place, with `scroll: 'page'`. Its figures are in the grid's pixels. */
export interface OuterScroller {
  readonly area: HTMLElement;
  /** The visible height, and the height that the option `rows` shares. */
  measure(): Omit<Size, 'width'>;
  /** It is negative while the grid starts below the top of the visible area. */
  readScroll(): number;
  scrollTo(top: number): void;
  /** How much of the visible area a sticky header hides. */
  coveredTop(): number;
  /** Called instead of measuring at once, when the grid's size has changed. */
  onResize(): void;
}

/** The scrolling element, measured only when told to, so that rendering forces no layout. */
@Injectable()
export class Viewport {
  readonly scroller = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly measurable = isPlatformBrowser(inject(PLATFORM_ID)) && typeof ResizeObserver !== 'undefined';
  private readonly config = inject(DashboardConfig);
  private readonly measurements = inject(Measurements);
  private size: (Size & { readonly rtl: boolean }) | undefined = this.measurable
    ? undefined
    : { ...ASSUMED, rtl: false };
  private cached: { readonly inputs: readonly unknown[]; readonly area: Area } | undefined;
  private scrollTop = 0;
  /** Set while the element's size and scroll position are not those of the screen. */
  frozen = false;
  outer: OuterScroller | undefined;
  /** Of the whole layout, in pixels. */
  length = 0;

  /** The layout's pixel that is at the top of the visible area. */
  get top(): number {
    return this.scrollTop * this.ratio;
  }

  /** How far the layout is moved up on the canvas: 0 unless it is longer than an element can be. */
  get shift(): number {
    return this.top - this.scrollTop;
  }

  private get ratio(): number {
    const height = this.size?.height ?? 0;
    return this.length > MAX_HEIGHT ? (this.length - height) / (MAX_HEIGHT - height) : 1;
  }

  /** Returns whether the size or direction has changed. While the element is not displayed, the last size stays. */
  measure(): boolean {
    const { clientWidth: width, offsetWidth } = this.scroller;
    if (!width || !this.measurable || this.frozen) return false;
    const style = getComputedStyle(this.scroller);
    // `clientHeight` may be rounded up, and rows that filled it would bring a scrollbar.
    const height = Math.floor(parseFloat(style.height));
    const size = { width, height, rtl: style.direction === 'rtl', ...this.outer?.measure() };
    this.readScroll();
    // With the scrollbar, so that its coming and going cannot switch the breakpoint.
    this.measurements.reportWidth(offsetWidth);
    if (sameData(size, this.size)) return false;
    this.size = size;
    return true;
  }

  readScroll(): void {
    if (!this.frozen) this.scrollTop = this.outer?.readScroll() ?? this.scroller.scrollTop;
  }

  /** The top level's area: the same object until a figure in it changes. Nothing before the element has been displayed. */
  area(): Area | undefined {
    if (!this.size) this.measure();
    const { size, cached, config, measurements } = this;
    if (!size) return undefined;
    const [options, columns] = [config.options(), measurements.surroundings().breakpoint?.columns];
    const inputs = [options, columns, size];
    if (cached?.inputs.every((input, index) => input === inputs[index])) return cached.area;
    const area = rootArea(options, columns, size, size.rtl);
    this.cached = { inputs, area: cached && sameData(area, cached.area) ? cached.area : area };
    measurements.reportHeaderRows(Math.ceil((GROUP_HEADER + area.gap) / area.rowStep));
    return this.cached.area;
  }

  /** A pointer's place in the layout, in pixels from its top and inline start. */
  pointOf({ clientX, clientY }: MouseEvent, bounds: DOMRect): { x: number; y: number } {
    const scale = scaleOf(this.scroller, bounds);
    return {
      x: (this.size?.rtl ? bounds.right - clientX : clientX - bounds.left) / scale.x,
      y: (clientY - bounds.top) / scale.y + this.scroller.scrollTop + this.shift,
    };
  }

  /** Sizes the canvas for that many rows. Returns whether a scrollbar may have come or gone. */
  setRows(canvas: HTMLElement, rows: number, { gap, rowStep, height }: Area): boolean {
    const length = rows && Math.floor(gap + rows * rowStep + 0.01);
    const before = this.length;
    if (length === before) return false;
    this.length = length;
    const isShare = !this.measurable && this.config.options().rows;
    canvas.style.height = isShare ? `${(length / height) * 100}%` : `${Math.min(length, MAX_HEIGHT)}px`;
    canvas.classList.toggle('ftui-long', length > MAX_HEIGHT);
    return !!this.outer || length > height !== before > height;
  }

  /** Keeps a scrollbar from appearing during a gesture, where it would narrow every widget under the pointer. */
  holdScrollbar(hold: boolean): void {
    this.scroller.classList.toggle('ftui-no-bar', hold && this.length <= (this.size?.height ?? 0));
  }

  scrollTo(top: number): void {
    if (!this.measurable) return;
    if (this.outer) this.outer.scrollTo(top / this.ratio);
    else this.scroller.scrollTo({ top: top / this.ratio, behavior: 'instant' });
    this.readScroll();
  }

  /** Scrolls as little as shows those pixels, or their top if they do not fit. */
  scrollToShow(box: Rect, root: Area): void {
    const top = this.scrollTopToShow(box, root, this.top);
    if (top !== this.top) this.scrollTo(top);
  }

  /** The scroll position nearest to `top` that does so. */
  scrollTopToShow({ y, height }: Rect, root: Area, top: number): number {
    const covered = this.outer?.coveredTop() ?? 0;
    return Math.min(Math.max(top, y + height + root.gap - root.height), y - root.gap - covered);
  }
}
