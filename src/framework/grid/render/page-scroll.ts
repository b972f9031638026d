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
const PAGE_SCROLL = 'ftui-page-scroll';
/** A dashboard that starts within this share of the first screen fills the rest of it. A lower one fills a whole screen. */
const FIRST_SCREEN = 1 / 3;
/** In pixels. A maximised widget is never lower, however much the toolbar and the filters take. */
const MIN_FILL_HEIGHT = 240;

/**
 * The option `scroll: 'page'`. The grid is as tall as its layout, and the viewport follows the page, or the app's own
 * scrolling area. While a widget is maximised, the grid is cut to one screen.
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
  private stopObserving: (() => void)[] = [];
  private found: ScrollArea | undefined;
  /** The sizes at which the area was found. At others, a responsive shell may scroll another element. */
  private foundAt = '';
  /** Set while a widget is maximised: the scroll position to return to. */
  private beforeMaximizing: number | undefined;
  private isTraversingHistory = false;
  private frame = 0;

  get area(): HTMLElement {
    return (this.found ?? this.findArea()).element;
  }

  beforeRender(): void {
    const { viewport } = this;
    const isWanted = viewport.measurable && this.config.options().scroll === 'page' && !this.active.alone();
    if (isWanted !== (viewport.outer === this)) this.setEnabled(isWanted);
    if (!isWanted || viewport.frozen || this.renderer.printing) return;
    const isMaximized = !!this.active.maximized();
    if (isMaximized && this.beforeMaximizing === undefined) this.maximize();
    else if (!isMaximized && this.beforeMaximizing !== undefined) this.restore();
    // The catalog, which scales the grid, has only just closed when a new widget is revealed.
    if (this.interaction.revealing()) viewport.measure();
  }

  onLeave(): void {
    if (this.viewport.outer !== this || this.viewport.frozen) return;
    if (this.beforeMaximizing !== undefined) this.restore();
    if (this.viewport.top > 0) this.scrollToStart();
  }

  onScrolled(): void {
    if (this.viewport.outer === this) this.liftBars();
  }

  ngOnDestroy(): void {
    this.stopWatching();
    cancelAnimationFrame(this.frame);
  }

  measure(): { height: number; rowsHeight: number } {
    if (this.foundAt !== this.sizeKey() || !this.found?.element.isConnected) this.findArea();
    const rowsHeight = this.fillHeight();
    if (this.beforeMaximizing === undefined) return { height: this.visibleHeight(), rowsHeight };
    this.grid.style.height = `${rowsHeight}px`;
    return { height: rowsHeight, rowsHeight };
  }

  readScroll(): number {
    if (this.beforeMaximizing !== undefined) return 0;
    // While the grid is out of sight its nearest rows count as near, so that Tab finds a widget there.
    return Math.min(Math.max(this.hiddenAbove(), -this.visibleHeight()), this.grid.offsetHeight);
  }

  scrollTo(top: number): void {
    // Such a position only says that the grid was somewhere below the visible area.
    if (top <= -this.visibleHeight() || this.beforeMaximizing !== undefined) return;
    this.scrollBy((top - this.hiddenAbove()) * scaleOf(this.grid).y);
  }

  coveredTop(): number {
    return coveredTop(this.area, this.dashboard) / scaleOf(this.grid).y;
  }

  /** A new height for the grid would resize the app's elements while the browser reports sizes, which is an error. */
  onResize(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.viewport.measure();
      this.renderer.render();
    });
  }

  private setEnabled(enabled: boolean): void {
    const { viewport } = this;
    const { top } = viewport;
    this.stopWatching();
    this.found = undefined;
    this.beforeMaximizing = undefined;
    this.grid.style.height = '';
    this.dashboard.classList.toggle(PAGE_SCROLL, enabled);
    viewport.outer = enabled ? this : undefined;
    viewport.measure();
    if (top > 0) viewport.scrollTo(top);
  }

  private maximize(): void {
    // The last known position, since many shells have by now scrolled to the top, as after every navigation.
    this.beforeMaximizing = this.viewport.top - this.viewport.shift;
    this.grid.style.height = `${this.visibleHeight()}px`;
    this.scrollToStart();
    this.viewport.measure();
  }

  private restore(): void {
    const top = this.beforeMaximizing ?? 0;
    this.beforeMaximizing = undefined;
    this.grid.style.height = '';
    this.scrollTo(top);
    this.viewport.measure();
  }

  /** Shows the toolbar, and what is above it too if that is little. */
  private scrollToStart(): void {
    const top = this.startsOnFirstScreen()
      ? 0
      : this.offsetInArea(this.dashboard) - coveredTop(this.area, this.dashboard);
    this.area.scrollTo({ top, behavior: 'instant' });
    this.viewport.readScroll();
  }

  private scrollBy(pixels: number): void {
    this.area.scrollBy({ top: pixels / this.areaScale(), behavior: 'instant' });
  }

  /** The height of a grid that ends with the visible area, once that is scrolled to the dashboard's start. */
  private fillHeight(): number {
    const stage = this.grid.parentElement ?? this.grid;
    const above = this.startsOnFirstScreen()
      ? this.offsetInArea(stage)
      : this.offsetInArea(stage) - this.offsetInArea(this.dashboard) + coveredTop(this.area, this.dashboard);
    const scale = this.areaScale() / scaleOf(this.dashboard).y;
    return Math.max(Math.floor((this.area.clientHeight - above) * scale), MIN_FILL_HEIGHT);
  }

  private startsOnFirstScreen(): boolean {
    return this.offsetInArea(this.dashboard) <= this.area.clientHeight * FIRST_SCREEN;
  }

  /** From the start of the area's content, in the area's pixels. */
  private offsetInArea(element: Element): number {
    const { area } = this;
    // The page's own box says where it is, also while a dialog holds it in place.
    const origin = isPage(area)
      ? area.getBoundingClientRect().top
      : visibleBoundsOf(area).top - area.scrollTop * this.areaScale();
    return Math.round((element.getBoundingClientRect().top - origin) / this.areaScale());
  }

  private areaScale(): number {
    return isPage(this.area) ? 1 : scaleOf(this.area).y;
  }

  /** How many of the grid's pixels are above the visible area. It is negative where the grid starts further down. */
  private hiddenAbove(): number {
    const bounds = this.grid.getBoundingClientRect();
    return (visibleBoundsOf(this.area).top - bounds.top) / scaleOf(this.grid, bounds).y;
  }

  private visibleHeight(): number {
    const { top, bottom } = visibleBoundsOf(this.area);
    return Math.floor((bottom - top) / scaleOf(this.grid).x);
  }

  /** Keeps notices and the move pad in sight where `position: sticky` cannot. */
  private liftBars(): void {
    const { viewport } = this;
    const isStuck = !this.found?.blocksSticky || this.beforeMaximizing !== undefined;
    const hiddenBelow = isStuck ? 0 : viewport.length - viewport.top - (viewport.area()?.height ?? 0);
    const bars = this.grid.parentElement?.querySelector<HTMLElement>(':scope > .ftui-bars');
    bars?.style.setProperty('--_hidden-below', `${Math.max(hiddenBelow, 0)}px`);
  }

  private sizeKey(): string {
    return `${innerWidth} ${innerHeight} ${this.grid.offsetWidth}`;
  }

  private findArea(): ScrollArea {
    const found = findScrollArea(this.grid);
    if (found.element !== this.found?.element) this.watch(found);
    this.found = found;
    this.foundAt = this.sizeKey();
    return found;
  }

  private watch({ element, between }: ScrollArea): void {
    const { listeners } = this;
    this.stopWatching();
    listeners.on(isPage(element) ? element.ownerDocument : element, 'scroll', () => this.onScroll());
    listeners.on(window, 'resize', () => this.onResize());
    listeners.on(window, 'popstate', () => this.onPopState());
    // On paper nothing scrolls, so the browser forgets the position.
    let beforePrinting = 0;
    listeners.on(window, 'beforeprint', () => (beforePrinting = element.scrollTop));
    listeners.on(window, 'afterprint', () => element.scrollTo({ top: beforePrinting, behavior: 'instant' }));
    // Whatever changes size above the dashboard moves it, with no scroll event.
    const around = new Set([element, ...element.children, ...between]);
    this.stopObserving = [...around].map((part) => this.sizes.observe(part, () => this.onResize()));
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

  /** The browser scrolls for the entry that it goes to before the router has recorded the position of the one it leaves. */
  private onPopState(): void {
    this.isTraversingHistory = true;
    setTimeout(() => {
      this.isTraversingHistory = false;
      this.onResize();
    });
  }
}
