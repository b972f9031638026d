import { ancestorsOf, isScrollable } from '../../dom/ancestors';
import { coveredTop, isPage } from '../../dom/scroll-area';
import type { Viewport } from '../render/viewport';

/** The height in pixels of the zones at the top and bottom edges in which the pointer starts scrolling. */
const EDGE_ZONE = 48;
/** The highest speed, in pixels per animation frame. */
const MAX_SPEED = 60;
/** How many pixels the pointer must have moved towards an edge since the drag began. */
const MIN_APPROACH = 8;

/**
 * Scrolls while a dragging pointer is at a top or bottom edge, faster the further out the pointer is. It first scrolls
 * the page and any other ancestor that hides that end of the dashboard, and then the grid. Without a viewport, it scrolls
 * only the page. Each pointer drag creates an `EdgeScroll`, and calls `update` on each move.
 */
export class EdgeScroll {
  private readonly grid: HTMLElement | undefined;
  private readonly dashboard: Element | null | undefined;
  /** The scrolling ancestors of the grid, outermost first. */
  private readonly outerScrollers: readonly HTMLElement[];
  private clientY: number | undefined;
  private animationFrame = 0;

  /** `startY` is the pointer's `clientY` when the drag began. `onScroll` is called after each step of scrolling. */
  constructor(
    document: Document,
    viewport: Viewport | undefined,
    private readonly startY: number,
    private readonly onScroll?: () => void,
  ) {
    this.grid = viewport?.scroller;
    this.dashboard = this.grid?.closest('ftui-dashboard');
    const ancestors = this.grid ? ancestorsOf(this.grid).reverse() : [document.documentElement];
    // With `scroll: 'page'`, an area that does not scroll yet will scroll once the drag has made the layout longer.
    this.outerScrollers = ancestors.filter(
      (element) => element === viewport?.outer?.area || isScrollable(element),
    );
  }

  /** Takes the pointer's new position. `undefined` pauses the scrolling. */
  update(clientY: number | undefined): void {
    this.clientY = clientY;
    if (clientY === undefined) return;
    const isAtEdge =
      this.outerScrollers.some((element) => this.isInEdgeZone(element, clientY)) ||
      (this.grid && this.isInEdgeZone(this.grid, clientY));
    // Away from the edges, an animation frame would have nothing to do.
    if (isAtEdge) this.animationFrame ||= requestAnimationFrame(() => this.step());
  }

  stop(): void {
    cancelAnimationFrame(this.animationFrame);
    this.animationFrame = 0;
  }

  private step(): void {
    this.animationFrame = 0;
    if (!this.scrollOutermost()) return;
    this.update(this.clientY);
    this.onScroll?.();
  }

  /** Scrolls the outermost element that can follow the pointer. Returns whether there was such an element. */
  private scrollOutermost(): boolean {
    for (const element of this.outerScrollers) {
      if (this.scroll(element, this.dashboard?.getBoundingClientRect())) return true;
    }
    return !!this.grid && this.scroll(this.grid, undefined);
  }

  private isInEdgeZone(element: HTMLElement, clientY: number): boolean {
    const { top, bottom } = this.edgesOf(element);
    return clientY < top + EDGE_ZONE || clientY > bottom - EDGE_ZONE;
  }

  /**
   * The edges of an element that the pointer can reach: below any sticky header, and inside the window. Unlike
   * `visibleBoundsOf`, this includes the element's borders and horizontal scrollbar, and needs fewer layout reads.
   */
  private edgesOf(element: HTMLElement): { top: number; bottom: number } {
    const windowHeight = element.ownerDocument.documentElement.clientHeight;
    const bounds = isPage(element) ? undefined : element.getBoundingClientRect();
    const headerHeight = this.dashboard && element !== this.grid ? coveredTop(element, this.dashboard) : 0;
    return {
      top: Math.max((bounds?.top ?? 0) + headerHeight, 0),
      bottom: Math.min(bounds?.bottom ?? Infinity, windowHeight),
    };
  }

  /**
   * Scrolls `element` by one step, but no further than is needed to show the end of `content`. Returns whether the
   * element should go on scrolling in the next animation frame.
   */
  private scroll(element: HTMLElement, content: DOMRect | undefined): boolean {
    const { clientY, startY } = this;
    if (clientY === undefined) return false;
    const { top, bottom } = this.edgesOf(element);
    const depthInTopZone = top + EDGE_ZONE - clientY;
    const depthInBottomZone = clientY - (bottom - EDGE_ZONE);
    // The user may grab a header that is at an edge and move it sideways, which must not scroll. So the pointer must
    // have moved towards the edge, or be beyond it.
    const scrollsUp = depthInTopZone > 0 && (startY - clientY > MIN_APPROACH || clientY < top);
    const scrollsDown = depthInBottomZone > 0 && (clientY - startY > MIN_APPROACH || clientY > bottom);
    if (!scrollsUp && !scrollsDown) return false;
    let hiddenPixels = Infinity;
    if (content) hiddenPixels = scrollsUp ? top - content.top : content.bottom - bottom;
    const depth = scrollsUp ? depthInTopZone : depthInBottomZone;
    const speed = Math.min(Math.ceil(depth / 2), MAX_SPEED, hiddenPixels);
    if (speed < 1) return false;
    const scrollTopBefore = element.scrollTop;
    element.scrollBy({ top: scrollsUp ? -speed : speed, behavior: 'instant' });
    // The grid grows during a drag, so reaching its end is no reason to stop.
    return element === this.grid || element.scrollTop !== scrollTopBefore;
  }
}
