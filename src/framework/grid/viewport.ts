import { ElementRef, inject, Injectable } from '@angular/core';
import { Rect } from '../layout/rect';
import { Options } from '../model/check-options';
import { sameData } from '../model/json';
import { Metrics, metricsOf, pixelsOf } from './metrics';

/** Browsers cap an element's height, at 11 million pixels on some screens. A longer layout scrolls proportionally. */
const MAX_HEIGHT = 10_000_000;

/** The scrolling element, measured only when told to, so that rendering forces no layout. */
@Injectable()
export class Viewport {
  readonly scroller = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private size: { width: number; height: number; rtl: boolean } | undefined;
  private cached: { options: Options; size: unknown; metrics: Metrics } | undefined;
  private scrollTop = 0;
  private length = 0;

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
    const { clientWidth: width, clientHeight: height } = this.scroller;
    if (!width) return false;
    const size = { width, height, rtl: getComputedStyle(this.scroller).direction === 'rtl' };
    this.readScroll();
    if (sameData(size, this.size)) return false;
    this.size = size;
    return true;
  }

  readScroll(): void {
    this.scrollTop = this.scroller.scrollTop;
  }

  /** The same object until a figure in it changes. Nothing before the element has been displayed. */
  metrics(options: Options): Metrics | undefined {
    if (!this.size && !this.measure()) return undefined;
    const { size, cached } = this;
    if (!size || (cached?.options === options && cached.size === size)) return cached?.metrics;
    const metrics = metricsOf(options, size.width, size.height, size.rtl);
    this.cached = {
      options,
      size,
      metrics: cached && sameData(metrics, cached.metrics) ? cached.metrics : metrics,
    };
    return this.cached.metrics;
  }

  /** Sizes the canvas for that many rows. Returns whether a scrollbar may have come or gone. */
  setRows(canvas: HTMLElement, rows: number, { gap, rowStep, height }: Metrics): boolean {
    const length = rows && Math.floor(gap + rows * rowStep + 0.01);
    const before = this.length;
    if (length === before) return false;
    this.length = length;
    canvas.style.height = `${Math.min(length, MAX_HEIGHT)}px`;
    canvas.classList.toggle('ftui-long', length > MAX_HEIGHT);
    return length > height !== before > height;
  }

  scrollTo(top: number): void {
    this.scroller.scrollTo({ top: top / this.ratio, behavior: 'instant' });
    this.readScroll();
  }

  /** Scrolls as little as shows those cells, or their top if they do not fit. */
  scrollToShow(rect: Rect, metrics: Metrics): void {
    const { y, height } = pixelsOf(rect, metrics);
    const top = Math.min(Math.max(this.top, y + height + metrics.gap - metrics.height), y - metrics.gap);
    if (top !== this.top) this.scrollTo(top);
  }
}
