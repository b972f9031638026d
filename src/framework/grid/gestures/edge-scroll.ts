const ZONE = 48;
const MAX_SPEED = 60;

/** Scrolls an element while a dragged pointer is at its top or bottom edge, the faster the further out. */
export class EdgeScroll {
  private speed = 0;
  private frame = 0;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly startY: number,
  ) {}

  follow(clientY: number, bounds: DOMRect): void {
    const above = Math.max(bounds.top, 0) + ZONE - clientY;
    const below = clientY - (Math.min(bounds.bottom, innerHeight) - ZONE);
    // A header at the edge is taken and moved sideways without scrolling: the pointer must head for that edge.
    const travelled = clientY - this.startY;
    const up = above > 0 && (travelled < -8 || above > ZONE);
    const down = below > 0 && (travelled > 8 || below > ZONE);
    this.speed = up ? -Math.min(above / 2, MAX_SPEED) : down ? Math.min(below / 2, MAX_SPEED) : 0;
    if (this.speed && !this.frame) this.step();
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
  }

  private step(): void {
    this.frame = requestAnimationFrame(() => {
      this.frame = 0;
      if (!this.speed) return;
      this.scroller.scrollBy({ top: this.speed, behavior: 'instant' });
      this.step();
    });
  }
}
