import { inject, Injectable, OnDestroy } from '@angular/core';
import { widgetPath } from '../../resolve/setup';
import { SizeObserver } from '../../responsive/size-observer';
import { ActiveView } from '../../state/active-view';
import { GridRenderer } from './grid-renderer';
import { Area } from './metrics';
import { Tile } from './tile';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

/** New heights can bring more widgets near, which have heights of their own. Any left over wait for the next frame. */
const MAX_ROUNDS = 16;
/** After this many changes in a row a widget only grows. Otherwise a scrollbar that it brings could come and go forever. */
const MAX_CHANGES = 2;

interface Watched {
  readonly stop: () => void;
  /** What was last measured. */
  rows?: number;
}

/**
 * Measures the widgets with `height: 'auto'`. Their rows go to the session, and are never saved.
 *
 * A new widget is measured before the browser paints it. Later changes of its content are taken up in the next frame,
 * because to move widgets while the browser reports sizes would raise its "ResizeObserver loop" error.
 */
@Injectable()
export class ContentHeights implements OnDestroy {
  private readonly active = inject(ActiveView);
  private readonly sizes = inject(SizeObserver);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly renderer = inject(GridRenderer);
  private readonly watched = new Map<Tile, Watched>();
  private isQueued = false;
  private frame = 0;

  /** Call it after each paint. */
  sync(): void {
    for (const [tile, { stop }] of this.watched) {
      if (this.tiles.get(tile.widgetRef.key) === tile && isAuto(tile)) continue;
      stop();
      this.watched.delete(tile);
    }
    for (const tile of this.tiles.all()) {
      if (this.watched.has(tile) || !isAuto(tile)) continue;
      // The body follows the content. The part around it follows the header, the footer and the row height.
      const stops = tile.scrollers.map((part) => this.sizes.observe(part, () => this.fitInNextFrame()));
      this.watched.set(tile, { stop: () => stops.forEach((stop) => stop()) });
    }
    if (this.isQueued || !this.watched.size) return;
    this.isQueued = true;
    // By then the widgets' render hooks have run.
    queueMicrotask(() => this.fit());
  }

  ngOnDestroy(): void {
    this.watched.forEach(({ stop }) => stop());
    this.watched.clear();
  }

  private fitInNextFrame(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.fit();
    });
  }

  private fit(): void {
    const changes = new Map<Tile, number>();
    this.isQueued = true;
    try {
      for (let round = 0; this.measure(changes); round++) {
        this.renderer.render({ glide: false });
        // A scrollbar goes only once the widgets have shrunk.
        if (this.viewport.measure()) this.renderer.render();
        if (round === MAX_ROUNDS) return this.fitInNextFrame();
      }
    } finally {
      this.isQueued = false;
    }
  }

  /** Counts in `changes` how often each widget's rows have changed. Returns whether any have now. */
  private measure(changes: Map<Tile, number>): boolean {
    const session = this.active.session();
    const root = this.watched.size && !this.viewport.frozen && this.viewport.area();
    if (!session || !root) return false;
    const measured: [string, number][] = [];
    for (const [tile, watched] of this.watched) {
      const rows = tile.widgetRef.session === session && rowsOf(tile, root);
      // Content that fits needs no clipping. See frame-details.css.
      if (rows) tile.holder.classList.toggle('ftui-wide', tile.holder.scrollWidth > tile.holder.clientWidth);
      if (!rows || rows === watched.rows) continue;
      const count = changes.get(tile) ?? 0;
      if (count < MAX_CHANGES || rows > tile.widgetRef.widget().height)
        measured.push([widgetPath(tile.widgetRef.layout, tile.widgetRef.key), rows]);
      changes.set(tile, count + 1);
      watched.rows = rows;
    }
    return session.reportContentRows(measured);
  }
}

/** The rows that a widget's content needs. Nothing while the content is not there, or not at its usual size. */
function rowsOf(
  { isNearViewport, needsUpdate, widgetRef, frame, holder }: Tile,
  { gap, rowStep }: Area,
): number | undefined {
  const isLoading = holder.matches('.ftui-covered') && holder.querySelector(':scope > .ftui-loading');
  if (!isNearViewport || needsUpdate || isLoading || widgetRef.maximized() || !frame.offsetHeight)
    return undefined;
  const bars = frame.querySelectorAll<HTMLElement>(':scope > :is(.ftui-widget-header, .ftui-widget-footer)');
  const borders = frame.offsetHeight - frame.clientHeight;
  const pixels = [holder, ...bars].reduce((sum, part) => sum + part.offsetHeight, borders);
  return Math.max(Math.ceil((pixels + gap) / rowStep), 1);
}

function isAuto({ widgetRef }: Tile): boolean {
  const { definition, group } = widgetRef.widget();
  return definition.height === 'auto' && !group;
}
