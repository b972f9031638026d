import { ApplicationRef, inject, Injectable, NgZone, OnDestroy } from '@angular/core';
import { ancestorsOf } from '../../dom/ancestors';
import { Listeners } from '../../dom/listeners';
import { GridRenderer } from '../../grid/render/grid-renderer';
import { Tile } from '../../grid/render/tile';
import { Tiles } from '../../grid/render/tiles';
import { Viewport } from '../../grid/render/viewport';
import { VisibilityTracker } from '../../grid/render/visibility-tracker';
import { SizeObserver } from '../../responsive/size-observer';
import { TimeBudget } from '../../scheduling/time-budget';
import { Measurements } from '../../state/measurements';

const PATH = 'ftui-print-path';
/** In pixels, of A4 and Letter within their margins. It serves where a browser runs no script at the paper's width. */
const USUAL_WIDTH = 690;

/**
 * Lays the whole layout out for paper, when the browser prints. No script runs between its events and the pages, so all
 * of this is synchronous. The places are in print.css: a CSS grid, which unlike absolute positions can break into pages.
 */
@Injectable()
export class PrintLayout implements OnDestroy {
  private readonly application = inject(ApplicationRef);
  private readonly zone = inject(NgZone);
  private readonly measurements = inject(Measurements);
  private readonly sizes = inject(SizeObserver);
  private readonly viewport = inject(Viewport);
  private readonly visibility = inject(VisibilityTracker);
  private readonly tiles = inject(Tiles);
  private readonly renderer = inject(GridRenderer);
  private readonly timeBudget = inject(TimeBudget);
  private readonly listeners = new Listeners();
  /** The elements around the dashboard while it is being printed. A shell of the window's height would cut it off. */
  private path: readonly Element[] | undefined;

  private shrinking: readonly { readonly tile: Tile; readonly width: number }[] = [];

  /** Call it once, outside the zone. */
  listen(): void {
    this.listeners.on(window, 'beforeprint', () => this.begin());
    this.listeners.on(window, 'afterprint', () => this.end());
    // Only now has the page the paper's width.
    if (typeof matchMedia === 'function')
      this.listeners.on(matchMedia('print'), 'change', () => this.path && this.fitToPaper());
  }

  ngOnDestroy(): void {
    this.listeners.stop();
    this.path?.forEach((element) => element.classList.remove(PATH));
  }

  private begin(): void {
    const { scroller } = this.viewport;
    const root = this.viewport.area();
    if (!root || !this.measurements.shown() || this.path) return;
    this.path = ancestorsOf(scroller.closest('ftui-dashboard') ?? scroller);
    this.renderer.printing = true;
    this.timeBudget.setUnlimited(true);
    this.renderWithHooks();
    this.visibility.freeze(true);
    this.path.forEach((element) => element.classList.add(PATH));
    scroller.style.setProperty('--_columns', `${root.columns}`);
    scroller.style.setProperty('--_row', `${root.rowStep - root.gap}px`);
    const tiles = [...this.tiles.all()].map((tile) => ({
      tile,
      fit: fitOf(tile),
      width: tile.holder.offsetWidth,
      height: tile.holder.offsetHeight,
    }));
    this.shrinking = tiles.filter(({ fit }) => fit === 'shrinks');
    for (const {
      tile: { element, widgetRef },
      fit,
      ...body
    } of tiles) {
      const { x, y, width, height } = widgetRef.widget();
      const values = {
        area: `${y + 1} / ${x + 1} / span ${height} / span ${width}`,
        rows: height,
        width: `${body.width}px`,
        height: `${body.height}px`,
        zoom: Math.min(USUAL_WIDTH / root.width, 1),
      };
      Object.entries(values).forEach(([name, value]) => element.style.setProperty(`--_${name}`, `${value}`));
      element.classList.toggle('ftui-grows', !!fit);
      element.classList.toggle('ftui-shrinks', fit === 'shrinks');
    }
  }

  private fitToPaper(): void {
    const zooms = this.shrinking.map(({ tile, width }) => (tile.frame.clientWidth / width).toFixed(3));
    this.shrinking.forEach(({ tile }, index) => tile.element.style.setProperty('--_zoom', zooms[index]));
    this.resize();
  }

  private end(): void {
    if (!this.path) return;
    this.path.forEach((element) => element.classList.remove(PATH));
    this.path = undefined;
    this.shrinking = [];
    this.renderer.printing = false;
    this.timeBudget.setUnlimited(false);
    this.visibility.freeze(false);
    this.resize();
  }

  private resize(): void {
    this.sizes.measureWithin(this.viewport.scroller);
    this.renderWithHooks();
  }

  /** With the render hooks, in which charts draw. */
  private renderWithHooks(): void {
    this.renderer.render();
    try {
      this.zone.run(() => this.application.tick());
    } catch {
      // The app has called `print()` during its own change detection. What the paint has created is complete.
    }
  }
}

/**
 * On paper nothing scrolls and lines may wrap, so a frame with such content grows. A chart, map or grid that the app's
 * script has sized would adapt too late, so it keeps its size on the screen, and shrinks as a picture does.
 */
function fitOf({ holder, frame, widgetRef }: Tile): 'grows' | 'shrinks' | undefined {
  if (widgetRef.widget().group) return undefined;
  const own = holder.querySelector(':scope > .ftui-ours');
  const sized = own ? [] : [...holder.querySelectorAll('canvas, svg[width], [style*="width"][style*="px"]')];
  const scrolls = holder.scrollHeight > holder.clientHeight + 1;
  if (!scrolls && sized.some(({ clientWidth }) => clientWidth > holder.clientWidth / 2)) return 'shrinks';
  return scrolls || frame.matches('.ftui-auto') || own?.matches('.ftui-flows') ? 'grows' : undefined;
}
