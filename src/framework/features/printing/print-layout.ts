import { ApplicationRef, inject, Injectable, NgZone, OnDestroy } from '@angular/core';
import { ancestorsOf } from '../../dom/ancestors';
import { Listeners } from '../../dom/listeners';
import { GridRenderer } from '../../grid/render/grid-renderer';
import { Tile } from '../../grid/render/tile';
import { Tiles } from '../../grid/render/tiles';
import { Viewport } from '../../grid/render/viewport';
import { VisibilityTracker } from '../../grid/render/visibility-tracker';
import { Texts } from '../../i18n/texts';
import { SizeObserver } from '../../responsive/size-observer';
import { TimeBudget } from '../../scheduling/time-budget';
import { Measurements } from '../../state/measurements';
import { PrintState } from './print-state';

/** The class that lets an element around the dashboard grow. A shell of the window's height would cut the pages off. */
const ANCESTOR_CLASS = 'ftui-print-path';
/** The width of A4 and Letter within their margins, in pixels. It serves where no script runs at the paper's width. */
const USUAL_PAPER_WIDTH = 690;

/** A tile as it is on the screen, just before printing. */
interface MeasuredTile {
  readonly tile: Tile;
  readonly fit: 'grows' | 'shrinks' | undefined;
  readonly bodyWidth: number;
  readonly bodyHeight: number;
}

/**
 * Lays the whole layout out for paper when the browser prints. No script runs between the browser's events and the
 * pages, so all of this is synchronous. print.css places the widgets in a CSS grid, since absolute positions cannot
 * break into pages.
 */
@Injectable()
export class PrintLayout implements OnDestroy {
  private readonly application = inject(ApplicationRef);
  private readonly zone = inject(NgZone);
  private readonly state = inject(PrintState);
  private readonly texts = inject(Texts);
  private readonly measurements = inject(Measurements);
  private readonly sizes = inject(SizeObserver);
  private readonly viewport = inject(Viewport);
  private readonly visibility = inject(VisibilityTracker);
  private readonly tiles = inject(Tiles);
  private readonly renderer = inject(GridRenderer);
  private readonly timeBudget = inject(TimeBudget);
  private readonly listeners = new Listeners();
  /** The elements around the dashboard. It is `undefined` unless the dashboard is being printed. */
  private ancestors: readonly Element[] | undefined;
  private shrinkingTiles: readonly MeasuredTile[] = [];

  /** Call it once, outside Angular's zone. */
  listen(): void {
    this.listeners.on(window, 'beforeprint', () => this.begin());
    this.listeners.on(window, 'afterprint', () => this.end());
    // The page has the paper's width only when this media query changes.
    if (typeof matchMedia === 'function')
      this.listeners.on(matchMedia('print'), 'change', () => this.fitToPaper());
  }

  ngOnDestroy(): void {
    this.listeners.stop();
    this.markAncestors(false);
  }

  private begin(): void {
    const { scroller } = this.viewport;
    const root = this.viewport.area();
    if (!root || !this.measurements.shown() || this.ancestors) return;
    this.ancestors = ancestorsOf(scroller.closest('ftui-dashboard') ?? scroller);
    this.state.isBrowserPrinting.set(true);
    this.timeBudget.setUnlimited(true);
    this.renderWithHooks();
    this.visibility.freeze(true);
    this.markAncestors(true);
    scroller.style.setProperty('--_columns', `${root.columns}`);
    scroller.style.setProperty('--_row', `${root.rowStep - root.gap}px`);
    scroller.style.setProperty('--_not-ready', cssStringOf(this.texts.label('notReady')));
    // All tiles are measured before any is styled, so that the browser lays the page out once.
    const measured = [...this.tiles.all()].map(measure);
    for (const measuredTile of measured)
      styleForPaper(measuredTile, Math.min(USUAL_PAPER_WIDTH / root.width, 1));
    this.shrinkingTiles = measured.filter(({ fit }) => fit === 'shrinks');
  }

  private fitToPaper(): void {
    if (!this.ancestors) return;
    const zooms = this.shrinkingTiles.map(({ tile, bodyWidth }) =>
      (tile.frame.clientWidth / bodyWidth).toFixed(3),
    );
    this.shrinkingTiles.forEach(({ tile }, index) => tile.element.style.setProperty('--_zoom', zooms[index]));
    this.resizeContents();
  }

  private end(): void {
    if (!this.ancestors) return;
    this.markAncestors(false);
    this.ancestors = undefined;
    this.shrinkingTiles = [];
    this.state.isBrowserPrinting.set(false);
    this.timeBudget.setUnlimited(false);
    this.visibility.freeze(false);
    this.resizeContents();
  }

  private markAncestors(isMarked: boolean): void {
    this.ancestors?.forEach((element) => element.classList.toggle(ANCESTOR_CLASS, isMarked));
  }

  private resizeContents(): void {
    this.sizes.measureWithin(this.viewport.scroller);
    this.renderWithHooks();
  }

  /** Renders the grid, and then runs Angular's render hooks, in which charts draw. */
  private renderWithHooks(): void {
    this.renderer.render();
    try {
      this.zone.run(() => this.application.tick());
    } catch {
      // The app has called `print()` during its own change detection. The widgets that were just created are complete.
    }
  }
}

function cssStringOf(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\s/g, ' ')}"`;
}

function measure(tile: Tile): MeasuredTile {
  return { tile, fit: fitOf(tile), bodyWidth: tile.body.offsetWidth, bodyHeight: tile.body.offsetHeight };
}

/** Sets the properties and classes that print.css reads. */
function styleForPaper({ tile, fit, bodyWidth, bodyHeight }: MeasuredTile, zoom: number): void {
  const { style, classList } = tile.element;
  const { x, y, width, height } = tile.widgetRef.widget();
  style.setProperty('--_area', `${y + 1} / ${x + 1} / span ${height} / span ${width}`);
  style.setProperty('--_rows', `${height}`);
  style.setProperty('--_width', `${bodyWidth}px`);
  style.setProperty('--_height', `${bodyHeight}px`);
  style.setProperty('--_zoom', `${zoom}`);
  classList.toggle('ftui-grows', !!fit);
  classList.toggle('ftui-shrinks', fit === 'shrinks');
}

/**
 * Decides how a tile adapts to paper. There, nothing scrolls and lines may wrap, so a frame with such content grows. A
 * chart or map that the app's script has sized would adapt too late, so it keeps its size and is scaled like an image.
 */
function fitOf({ body, frame, widgetRef }: Tile): MeasuredTile['fit'] {
  if (widgetRef.widget().group) return undefined;
  const libraryContent = body.querySelector(':scope > .ftui-ours');
  const sizedByScript = libraryContent
    ? []
    : [...body.querySelectorAll('canvas, svg[width], [style*="width"][style*="px"]')];
  const scrolls = body.scrollHeight > body.clientHeight + 1;
  if (!scrolls && sizedByScript.some(({ clientWidth }) => clientWidth > body.clientWidth / 2))
    return 'shrinks';
  return scrolls || frame.matches('.ftui-auto') || libraryContent?.matches('.ftui-flows')
    ? 'grows'
    : undefined;
}
