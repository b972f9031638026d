import { inject, Injectable, OnDestroy } from '@angular/core';
import { widgetPath } from '../../resolve/setup';
import { SizeObserver } from '../../responsive/size-observer';
import { ActiveView } from '../../state/active-view';
import { GridRenderer } from './grid-renderer';
import { Area } from './metrics';
import { Tile } from './tile';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

/**
 * How often the grid is measured and rendered again before the browser paints. New heights can bring more widgets near
 * the viewport, which must then be measured too. Any further rounds wait for the next animation frame.
 */
const MAX_ROUNDS = 16;
/**
 * After this many changes of height in a row, a widget may only grow. Otherwise a scrollbar that its height causes could
 * appear and disappear forever.
 */
const MAX_CHANGES = 2;

interface Observation {
  readonly stop: () => void;
  /** The number of rows that was last measured. */
  rows?: number;
}

/**
 * Measures the widgets with `height: 'auto'`, and reports the rows that they need to the session, which never saves them.
 * The grid calls `sync` after each render.
 *
 * A new widget is measured before the browser paints it. A later change of its content is applied in the next animation
 * frame, because moving widgets while the browser reports sizes would raise a "ResizeObserver loop" error.
 */
@Injectable()
export class ContentHeights implements OnDestroy {
  readonly #active = inject(ActiveView);
  readonly #sizes = inject(SizeObserver);
  readonly #viewport = inject(Viewport);
  readonly #tiles = inject(Tiles);
  readonly #renderer = inject(GridRenderer);
  readonly #observed = new Map<Tile, Observation>();
  /** Whether `fit` is queued or running. The renders that `fit` causes must not queue it again. */
  #isFitPending = false;
  #animationFrame = 0;

  /** Starts or stops observing tiles as needed, and queues a measurement. */
  sync(): void {
    for (const [tile, { stop }] of this.#observed) {
      const isInActiveLayout = this.#tiles.get(tile.widgetRef.key) === tile;
      if (isInActiveLayout && hasAutoHeight(tile)) continue;
      stop();
      this.#observed.delete(tile);
    }
    for (const tile of this.#tiles.all()) {
      if (!this.#observed.has(tile) && hasAutoHeight(tile)) this.#observe(tile);
    }
    if (this.#isFitPending || !this.#observed.size) return;
    this.#isFitPending = true;
    // The microtask runs after the widgets' render hooks.
    queueMicrotask(() => this.#fit());
  }

  ngOnDestroy(): void {
    this.#observed.forEach(({ stop }) => stop());
    this.#observed.clear();
  }

  #observe(tile: Tile): void {
    const onResize = (): void => this.#fitInNextFrame();
    // The body resizes with the content. The body's parent resizes with the header, the footer and the row height.
    const stops = tile.scrollers.map((element) => this.#sizes.observe(element, onResize));
    this.#observed.set(tile, { stop: () => stops.forEach((stop) => stop()) });
  }

  #fitInNextFrame(): void {
    if (this.#animationFrame) return;
    this.#animationFrame = requestAnimationFrame(() => {
      this.#animationFrame = 0;
      this.#fit();
    });
  }

  /** Measures and renders in turn, until no height changes any more. */
  #fit(): void {
    const changeCounts = new Map<Tile, number>();
    this.#isFitPending = true;
    try {
      for (let round = 0; round <= MAX_ROUNDS; round++) {
        const hasChanged = this.#measure(changeCounts);
        if (!hasChanged) return;
        this.#renderer.render({ animate: false });
        // A scrollbar disappears only after the widgets have shrunk, and that changes the viewport's width.
        if (this.#viewport.measure()) this.#renderer.render();
      }
      this.#fitInNextFrame();
    } finally {
      this.#isFitPending = false;
    }
  }

  /**
   * Reports the measured rows to the session, and returns whether any of them has changed. `changeCounts` counts how often
   * each tile's rows have changed during one `fit`.
   */
  #measure(changeCounts: Map<Tile, number>): boolean {
    const session = this.#active.session();
    if (!this.#observed.size || this.#viewport.frozen) return false;
    const root = this.#viewport.area();
    if (!session || !root) return false;
    const rowsByPath: [path: string, rows: number][] = [];
    for (const [tile, observation] of this.#observed) {
      const { widgetRef, body: body } = tile;
      if (widgetRef.session !== session || !isMeasurable(tile)) continue;
      const rows = rowsNeededBy(tile, root);
      // Content that is no wider than the body needs no clipping. See frame-deferred.css.
      body.classList.toggle('ftui-wide', body.scrollWidth > body.clientWidth);
      if (rows === observation.rows) continue;
      const changeCount = changeCounts.get(tile) ?? 0;
      if (changeCount < MAX_CHANGES || rows > widgetRef.widget().height) {
        rowsByPath.push([widgetPath(widgetRef.layout, widgetRef.key), rows]);
      }
      changeCounts.set(tile, changeCount + 1);
      observation.rows = rows;
    }
    return session.setup.reportContentRows(rowsByPath);
  }
}

/** Whether the tile's content is there, is displayed, and has its usual size. */
function isMeasurable({ isNearViewport, needsUpdate, widgetRef, frame, body: body }: Tile): boolean {
  const isLoading = body.matches('.ftui-covered') && body.querySelector(':scope > .ftui-loading');
  return isNearViewport && !needsUpdate && !isLoading && !widgetRef.maximized() && frame.offsetHeight > 0;
}

/** The number of rows that the tile needs for its content, header, footer and borders. */
function rowsNeededBy({ frame, body: body }: Tile, { gap, rowStep }: Area): number {
  const bars = frame.querySelectorAll<HTMLElement>(':scope > :is(.ftui-widget-header, .ftui-widget-footer)');
  const borders = frame.offsetHeight - frame.clientHeight;
  let pixels = borders + body.offsetHeight;
  for (const bar of bars) pixels += bar.offsetHeight;
  return Math.max(Math.ceil((pixels + gap) / rowStep), 1);
}

function hasAutoHeight({ widgetRef }: Tile): boolean {
  const { definition, group } = widgetRef.widget();
  return definition.height === 'auto' && !group;
}
