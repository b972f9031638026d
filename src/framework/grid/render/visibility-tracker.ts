import { inject, Injectable, OnDestroy } from '@angular/core';
import { ancestorsOf } from '../../dom/ancestors';
import { isDisplayed } from '../../dom/is-displayed';
import { Listeners } from '../../dom/listeners';
import { Measurements } from '../../state/measurements';
import { GridRenderer } from './grid-renderer';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

/**
 * Notices when the grid is hidden or taken out of the document, as in a kept route or an inactive tab, and tells the
 * widgets that they are not visible. When the grid is back, it restores the scroll positions, which the browser has lost.
 * The grid calls `listen` and `check`, and printing calls `freeze`.
 */
@Injectable()
export class VisibilityTracker implements OnDestroy {
  readonly #measurements = inject(Measurements);
  readonly #viewport = inject(Viewport);
  readonly #tiles = inject(Tiles);
  readonly #renderer = inject(GridRenderer);
  readonly #listeners = new Listeners();
  /** The last position of each element that has scrolled: the grid, and the elements inside it. */
  readonly #scrollPositions = new Map<Element, ScrollToOptions>();
  #observer: MutationObserver | undefined;

  /** Call it once, outside the zone. */
  listen(): void {
    const listeners = this.#listeners;
    const { scroller, measurable } = this.#viewport;
    if (!measurable) return;
    this.#observer = new MutationObserver(() => this.check());
    listeners.on(scroller, 'scroll', ({ target }) => this.#recordScroll(target as Element), {
      capture: true,
    });
    // Tabs often hide their content at the end of a transition.
    listeners.on(scroller.ownerDocument, 'transitionend', ({ propertyName }) => {
      if (propertyName === 'visibility') this.check();
    });
    this.#observeAncestors();
  }

  /** Checks whether the grid has been hidden or shown. Call it when the grid's size has changed, before measuring. */
  check(): void {
    const isShown = isDisplayed(this.#viewport.scroller);
    if (isShown === this.#measurements.shown()) return;
    this.#measurements.reportShown(isShown);
    this.#observeAncestors();
    this.freeze(!isShown);
    // Angular checks no view of a kept route, but the widgets' effects must see `visible` change.
    for (const tile of this.#tiles.nearViewport()) tile.needsUpdate = true;
    this.#renderer.render();
  }

  /** While the grid is frozen, changes of its size and scroll positions are ignored. Unfreezing restores the positions. */
  freeze(isFrozen: boolean): void {
    this.#viewport.frozen = isFrozen;
    if (!isFrozen) this.#scrollPositions.forEach((position, element) => element.scrollTo(position));
  }

  ngOnDestroy(): void {
    this.#listeners.stop();
    this.#observer?.disconnect();
  }

  /** An ancestor that changes its `visibility` resizes nothing, so the ancestors' attributes are observed. */
  #observeAncestors(): void {
    this.#observer?.disconnect();
    for (const ancestor of ancestorsOf(this.#viewport.scroller)) {
      this.#observer?.observe(ancestor, { attributes: true });
    }
  }

  #recordScroll(element: Element): void {
    const scrollPositions = this.#scrollPositions;
    const { scroller, frozen } = this.#viewport;
    if (frozen) return;
    if (!scrollPositions.has(element)) {
      // Before the map grows, the elements that have left the grid are pruned.
      for (const recorded of scrollPositions.keys()) {
        if (!scroller.contains(recorded)) scrollPositions.delete(recorded);
      }
    }
    scrollPositions.set(element, { top: element.scrollTop, left: element.scrollLeft, behavior: 'instant' });
  }
}
