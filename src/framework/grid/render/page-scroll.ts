import { inject, Injectable, OnDestroy } from '@angular/core';
import { scaleOf } from '../../dom/ancestors';
import { Listeners } from '../../dom/listeners';
import { coveredTop, findScrollArea, isPage, ScrollArea, visibleBoundsOf } from '../../dom/scroll-area';
import { SizeObserver } from '../../responsive/size-observer';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { Interaction } from '../../state/interaction';
import { GridRenderer, RenderHook } from './grid-renderer';
import { OuterScroller, Viewport } from './viewport';

/** See page-scroll.css. */
const PAGE_SCROLL_CLASS = 'ftui-page-scroll';
/**
 * A dashboard that starts within this share of the first screen fills the rest of that screen. A dashboard that starts
 * further down fills a whole screen.
 */
const FIRST_SCREEN_SHARE = 1 / 3;
/** The least height in pixels of a maximised widget, however much space the toolbar and the filters take. */
const MIN_FILL_HEIGHT = 240;

/**
 * Implements the option `scroll: 'page'`. The grid is then as tall as its layout, and the viewport follows the scroll area:
 * the page, or the app's own scrolling element. While a widget is maximised, the grid is cut to one screen.
 *
 * `GridRenderer` calls it as a `RenderHook`. While the option is on, `Viewport` also calls it as its `OuterScroller`.
 */
@Injectable()
export class PageScroll implements RenderHook, OuterScroller, OnDestroy {
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly interaction = inject(Interaction);
  private readonly sizes = inject(SizeObserver);
  private readonly viewport = inject(Viewport);
  private readonly renderer = inject(GridRenderer);
  private readonly grid = this.viewport.scroller;
  private readonly dashboard = this.grid.closest<HTMLElement>('ftui-dashboard') ?? this.grid;
  private readonly listeners = new Listeners();
  private readonly stopObserving: (() => void)[] = [];
  private scrollArea: ScrollArea | undefined;
  /** The `sizeKey` at which the scroll area was found. At other sizes, a responsive shell may scroll another element. */
  private sizeKeyOfArea = '';
  /** The scroll position to return to. It is defined only while a widget is maximised. */
  private topBeforeMaximizing: number | undefined;
  private isTraversingHistory = false;
  private animationFrame = 0;

  get area(): HTMLElement {
    return (this.scrollArea ?? this.findArea()).element;
  }

  /** Whether the grid has been cut to one screen for a maximised widget. */
  private get isCutToScreen(): boolean {
    return this.topBeforeMaximizing !== undefined;
  }

  beforeRender(): void {
    const { viewport } = this;
    const isWanted =
      viewport.measurable && this.config.options().scroll === 'page' && !this.active.hasOwnWindow();
    const isEnabled = viewport.outer === this;
    if (isWanted !== isEnabled) this.setEnabled(isWanted);
    if (!isWanted || viewport.frozen || this.active.mode().showsAllWidgets) return;
    const isMaximized = !!this.active.maximized();
    if (isMaximized && !this.isCutToScreen) this.cutToScreen();
    else if (!isMaximized && this.isCutToScreen) this.restoreFullHeight();
    // The catalog scales the grid, and has only just closed when a new widget is revealed. So the last size is out of date.
    if (this.interaction.revealing()) viewport.measure();
  }

  onLeave(): void {
    if (this.viewport.outer !== this || this.viewport.frozen) return;
    if (this.isCutToScreen) this.restoreFullHeight();
    if (this.viewport.top > 0) this.scrollToStart();
  }

  beforeShow(): void {
    if (this.viewport.outer === this) this.liftBars();
  }

  ngOnDestroy(): void {
    this.stopWatching();
    cancelAnimationFrame(this.animationFrame);
  }

  measure(): { height: number; rowsHeight: number } {
    if (this.sizeKeyOfArea !== this.sizeKey() || !this.scrollArea?.element.isConnected) this.findArea();
    const rowsHeight = this.fillHeight();
    if (!this.isCutToScreen) return { height: this.visibleHeight(), rowsHeight };
    this.grid.style.height = `${rowsHeight}px`;
    return { height: rowsHeight, rowsHeight };
  }

  readScroll(): number {
    if (this.isCutToScreen) return 0;
    // The position is clamped, so that a grid that is out of sight keeps tiles in its nearest rows for Tab to find.
    return Math.min(Math.max(this.hiddenAbove(), -this.visibleHeight()), this.grid.offsetHeight);
  }

  scrollTo(top: number): void {
    // A position that `readScroll` has clamped says only that the grid was somewhere below the visible area.
    const isClamped = top <= -this.visibleHeight();
    if (isClamped || this.isCutToScreen) return;
    const windowPixels = (top - this.hiddenAbove()) * scaleOf(this.grid).y;
    this.area.scrollBy({ top: windowPixels / this.areaScale(), behavior: 'instant' });
  }

  coveredTop(): number {
    return coveredTop(this.area, this.dashboard) / scaleOf(this.grid).y;
  }

  /**
   * Measures in the next animation frame. A new height for the grid resizes the app's elements, which is an error while the
   * browser is reporting sizes.
   */
  onResize(): void {
    this.animationFrame ||= requestAnimationFrame(() => {
      this.animationFrame = 0;
      this.viewport.measure();
      this.renderer.render();
    });
  }

  private setEnabled(isEnabled: boolean): void {
    const { viewport } = this;
    const { top } = viewport;
    this.stopWatching();
    this.scrollArea = undefined;
    this.topBeforeMaximizing = undefined;
    this.grid.style.height = '';
    this.dashboard.classList.toggle(PAGE_SCROLL_CLASS, isEnabled);
    viewport.outer = isEnabled ? this : undefined;
    viewport.measure();
    if (top > 0) viewport.scrollTo(top);
  }

  private cutToScreen(): void {
    // This uses the last known position, because many shells have scrolled to the top by now, as after every navigation.
    this.topBeforeMaximizing = this.viewport.top - this.viewport.shift;
    this.grid.style.height = `${this.visibleHeight()}px`;
    this.scrollToStart();
    this.viewport.measure();
  }

  private restoreFullHeight(): void {
    const top = this.topBeforeMaximizing ?? 0;
    this.topBeforeMaximizing = undefined;
    this.grid.style.height = '';
    this.scrollTo(top);
    this.viewport.measure();
  }

  /** Scrolls to the dashboard's toolbar, or to the very top if the dashboard starts on the first screen. */
  private scrollToStart(): void {
    const top = this.startsOnFirstScreen()
      ? 0
      : this.offsetInArea(this.dashboard) - coveredTop(this.area, this.dashboard);
    this.area.scrollTo({ top, behavior: 'instant' });
    this.viewport.readScroll();
  }

  /** The height at which the grid would end at the bottom of the visible area, after `scrollToStart`. */
  private fillHeight(): number {
    const stage = this.grid.parentElement ?? this.grid;
    const heightAboveGrid = this.startsOnFirstScreen()
      ? this.offsetInArea(stage)
      : this.offsetInArea(stage) - this.offsetInArea(this.dashboard) + coveredTop(this.area, this.dashboard);
    const scale = this.areaScale() / scaleOf(this.dashboard).y;
    return Math.max(Math.floor((this.area.clientHeight - heightAboveGrid) * scale), MIN_FILL_HEIGHT);
  }

  private startsOnFirstScreen(): boolean {
    return this.offsetInArea(this.dashboard) <= this.area.clientHeight * FIRST_SCREEN_SHARE;
  }

  /** The distance from the start of the scroll area's content to the element's top, in the scroll area's pixels. */
  private offsetInArea(element: Element): number {
    const { area } = this;
    // The root element's box gives the page's position even while a dialog blocks scrolling, when `scrollTop` does not.
    const contentTop = isPage(area)
      ? area.getBoundingClientRect().top
      : visibleBoundsOf(area).top - area.scrollTop * this.areaScale();
    return Math.round((element.getBoundingClientRect().top - contentTop) / this.areaScale());
  }

  /** How many of the window's pixels one pixel of the scroll area takes. */
  private areaScale(): number {
    return isPage(this.area) ? 1 : scaleOf(this.area).y;
  }

  /** How many of the grid's pixels are above the visible area. It is negative where the grid starts further down. */
  private hiddenAbove(): number {
    const bounds = this.grid.getBoundingClientRect();
    return (visibleBoundsOf(this.area).top - bounds.top) / scaleOf(this.grid, bounds).y;
  }

  /** The height of the visible area, in the grid's pixels. */
  private visibleHeight(): number {
    const { top, bottom } = visibleBoundsOf(this.area);
    return Math.floor((bottom - top) / scaleOf(this.grid).x);
  }

  /** Keeps notices and the move pad in sight where an ancestor's `overflow` keeps `position: sticky` from doing so. */
  private liftBars(): void {
    const { viewport } = this;
    const needsLifting = this.scrollArea?.blocksSticky && !this.isCutToScreen;
    const hiddenBelow = needsLifting
      ? viewport.layoutHeight - viewport.top - (viewport.area()?.height ?? 0)
      : 0;
    const bars = this.grid.parentElement?.querySelector<HTMLElement>(':scope > .ftui-bars');
    bars?.style.setProperty('--_hidden-below', `${Math.max(hiddenBelow, 0)}px`);
  }

  /** A string that changes with the window's size and the grid's width. */
  private sizeKey(): string {
    return `${innerWidth} ${innerHeight} ${this.grid.offsetWidth}`;
  }

  private findArea(): ScrollArea {
    const scrollArea = findScrollArea(this.grid);
    if (scrollArea.element !== this.scrollArea?.element) this.watch(scrollArea);
    this.scrollArea = scrollArea;
    this.sizeKeyOfArea = this.sizeKey();
    return scrollArea;
  }

  private watch({ element, between }: ScrollArea): void {
    const { listeners } = this;
    this.stopWatching();
    listeners.on(isPage(element) ? element.ownerDocument : element, 'scroll', () => this.onScroll());
    listeners.on(window, 'resize', () => this.onResize());
    listeners.on(window, 'popstate', () => this.onPopState());
    // On paper nothing scrolls, so the browser loses the scroll position.
    let topBeforePrinting = 0;
    listeners.on(window, 'beforeprint', () => {
      topBeforePrinting = element.scrollTop;
    });
    listeners.on(window, 'afterprint', () =>
      element.scrollTo({ top: topBeforePrinting, behavior: 'instant' }),
    );
    // An element above the dashboard that changes size moves the dashboard, and no scroll event reports that.
    for (const observed of new Set([element, ...element.children, ...between])) {
      this.stopObserving.push(this.sizes.observe(observed, () => this.onResize()));
    }
  }

  private stopWatching(): void {
    this.listeners.stop();
    this.stopObserving.splice(0).forEach((stop) => stop());
  }

  private onScroll(): void {
    if (this.isTraversingHistory || this.active.maximized()) return;
    this.viewport.readScroll();
    this.renderer.render();
  }

  /**
   * On Back or Forward, the browser scrolls for the new history entry before the router has recorded the position of the
   * old entry. So scroll events are ignored until the next task.
   */
  private onPopState(): void {
    this.isTraversingHistory = true;
    setTimeout(() => {
      this.isTraversingHistory = false;
      this.onResize();
    });
  }
}
