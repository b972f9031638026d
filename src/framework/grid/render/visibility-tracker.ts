import { inject, Injectable, OnDestroy } from '@angular/core';
import { ancestorsOf } from '../../dom/ancestors';
import { isDisplayed } from '../../dom/is-displayed';
import { Listeners } from '../../dom/listeners';
import { Measurements } from '../../state/measurements';
import { GridRenderer } from './grid-renderer';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

/**
 * Notices when the grid is hidden or taken out of the document, as in a kept route or an inactive tab. Its widgets then
 * rest, and when it is back they are scrolled as they were, which the browser forgets.
 */
@Injectable()
export class VisibilityTracker implements OnDestroy {
  private readonly measurements = inject(Measurements);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly renderer = inject(GridRenderer);
  private readonly listeners = new Listeners();
  private readonly scrolled = new Map<Element, ScrollToOptions>();
  private observer: MutationObserver | undefined;

  /** Call it once, outside the zone. */
  listen(): void {
    const { scroller, measurable } = this.viewport;
    if (!measurable) return;
    this.observer = new MutationObserver(() => this.check());
    this.listeners.on(scroller, 'scroll', ({ target }) => this.remember(target as Element), {
      capture: true,
    });
    // Tabs often hide their content at the end of a transition.
    this.listeners.on(
      scroller.ownerDocument,
      'transitionend',
      ({ propertyName }) => propertyName === 'visibility' && this.check(),
    );
    this.watchAncestors();
  }

  /** Call it when the grid's size has changed, before that is measured. */
  check(): void {
    const shown = isDisplayed(this.viewport.scroller);
    if (shown === this.measurements.shown()) return;
    this.measurements.reportShown(shown);
    this.watchAncestors();
    this.freeze(!shown);
    // Angular checks no view of a kept route, and the widgets' effects must see `visible` change.
    this.tiles.nearViewport().forEach((tile) => (tile.needsUpdate = true));
    this.renderer.render();
  }

  /** While frozen, the grid keeps the size and scroll positions that it had. */
  freeze(frozen: boolean): void {
    this.viewport.frozen = frozen;
    if (!frozen) this.scrolled.forEach((position, element) => element.scrollTo(position));
  }

  ngOnDestroy(): void {
    this.listeners.stop();
    this.observer?.disconnect();
  }

  /** A change of `visibility` resizes nothing. */
  private watchAncestors(): void {
    this.observer?.disconnect();
    for (const parent of ancestorsOf(this.viewport.scroller))
      this.observer?.observe(parent, { attributes: true });
  }

  private remember(element: Element): void {
    const { scroller, frozen } = this.viewport;
    if (frozen) return;
    if (!this.scrolled.has(element))
      this.scrolled.forEach((_, known) => scroller.contains(known) || this.scrolled.delete(known));
    this.scrolled.set(element, { top: element.scrollTop, left: element.scrollLeft, behavior: 'instant' });
  }
}
