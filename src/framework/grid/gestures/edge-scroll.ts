import { ancestorsOf, scrolls } from '../../dom/ancestors';
import { coveredTop } from '../../dom/scroll-area';
import type { Viewport } from '../render/viewport';

const ZONE = 48;
const MAX_SPEED = 60;

/**
 * Scrolls while a dragged pointer is at a top or bottom edge, the faster the further out: first the page and whatever
 * else hides that end of the dashboard, then the grid. Without a grid, the page alone.
 */
export class EdgeScroll {
  private readonly grid: HTMLElement | undefined;
  private readonly dashboard: Element | null | undefined;
  /** What scrolls around the dashboard, outermost first. */
  private readonly around: readonly HTMLElement[];
  private clientY: number | undefined;
  private frame = 0;

  constructor(
    document: Document,
    viewport: Viewport | undefined,
    private readonly startY: number,
    private readonly onScroll?: () => void,
  ) {
    this.grid = viewport?.scroller;
    this.dashboard = this.grid?.closest('ftui-dashboard');
    const ancestors = this.grid ? ancestorsOf(this.grid).reverse() : [document.documentElement];
    // With `scroll: 'page'`, an area that does not scroll yet will once the layout has grown under the drag.
    this.around = ancestors.filter((element) => element === viewport?.outer?.area || scrolls(element));
  }

  /** `undefined` pauses. */
  follow(clientY: number | undefined): void {
    this.clientY = clientY;
    // Away from the edges, a frame would be asked for in vain.
    const isAtEdge = (element: HTMLElement): boolean => Math.max(...this.depths(element, clientY ?? NaN)) > 0;
    if (this.around.some(isAtEdge) || (this.grid && isAtEdge(this.grid)))
      this.frame ||= requestAnimationFrame(() => this.step());
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
  }

  private step(): void {
    this.frame = 0;
    const scrolled = this.around.some((element) =>
      this.scroll(element, this.dashboard?.getBoundingClientRect()),
    );
    if (!scrolled && !(this.grid && this.scroll(this.grid, undefined))) return;
    this.follow(this.clientY);
    this.onScroll?.();
  }

  /** The visible part of an element, from top to bottom. */
  private extent(element: HTMLElement): [top: number, bottom: number] {
    const page = element.ownerDocument.documentElement;
    const bounds = element === page ? undefined : element.getBoundingClientRect();
    const covered = this.dashboard && element !== this.grid ? coveredTop(element, this.dashboard) : 0;
    return [
      Math.max((bounds?.top ?? 0) + covered, 0),
      Math.min(bounds?.bottom ?? Infinity, page.clientHeight),
    ];
  }

  /** How far the pointer is into the zone at the top, and into that at the bottom. */
  private depths(element: HTMLElement, clientY: number): [above: number, below: number] {
    const [top, bottom] = this.extent(element);
    return [top + ZONE - clientY, clientY - (bottom - ZONE)];
  }

  /** Scrolls no further than shows `content`. Returns whether the pointer asks for more of that element. */
  private scroll(element: HTMLElement, content: DOMRect | undefined): boolean {
    const { clientY, startY } = this;
    if (clientY === undefined) return false;
    const [[top, bottom], [above, below]] = [this.extent(element), this.depths(element, clientY)];
    // A header at the edge is taken and moved sideways without scrolling: the pointer must head for that edge.
    const up = above > 0 && (clientY - startY < -8 || above > ZONE);
    const down = below > 0 && (clientY - startY > 8 || below > ZONE);
    if (!up && !down) return false;
    const hidden = !content ? Infinity : up ? top - content.top : content.bottom - bottom;
    const speed = Math.min(Math.ceil((up ? above : below) / 2), MAX_SPEED, hidden);
    if (speed < 1) return false;
    const before = element.scrollTop;
    element.scrollBy({ top: up ? -speed : speed, behavior: 'instant' });
    // The grid grows under a drag, so its end is no reason to stop.
    return element === this.grid || element.scrollTop !== before;
  }
}
