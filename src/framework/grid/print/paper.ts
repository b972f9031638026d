import { ApplicationRef, inject, Injectable, NgZone, OnDestroy } from '@angular/core';
import { ancestorsOf } from '../../dom/ancestors';
import { Listeners } from '../../dom/listeners';
import { SizeObserver } from '../../responsive/size-observer';
import { Measurements } from '../../state/measurements';
import { Painter } from '../render/painter';
import { Presence } from '../render/presence';
import { Tile } from '../render/tile';
import { Tiles } from '../render/tiles';
import { Viewport } from '../render/viewport';

const PATH = 'ftui-print-path';

/**
 * Lays the whole layout out for paper, when the browser prints. No script runs between its events and the pages, so all
 * of this is synchronous. The places are in print.css: a CSS grid, which unlike absolute positions can break into pages.
 */
@Injectable()
export class Paper implements OnDestroy {
  private readonly application = inject(ApplicationRef);
  private readonly zone = inject(NgZone);
  private readonly measurements = inject(Measurements);
  private readonly sizes = inject(SizeObserver);
  private readonly viewport = inject(Viewport);
  private readonly presence = inject(Presence);
  private readonly tiles = inject(Tiles);
  private readonly painter = inject(Painter);
  private readonly listeners = new Listeners();
  /** The elements around the dashboard while it is being printed. A shell of the window's height would cut it off. */
  private path: readonly Element[] | undefined;

  /** Call it once, outside the zone. */
  listen(): void {
    this.listeners.on(window, 'beforeprint', () => this.begin());
    this.listeners.on(window, 'afterprint', () => this.end());
    // Only now has the page the paper's width.
    if (typeof matchMedia === 'function')
      this.listeners.on(matchMedia('print'), 'change', () => this.path && this.resize());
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
    this.painter.printing = true;
    this.render();
    this.presence.freeze(true);
    this.path.forEach((element) => element.classList.add(PATH));
    scroller.style.setProperty('--_columns', `${root.columns}`);
    scroller.style.setProperty('--_row', `${root.rowStep - root.gap}px`);
    const tiles = [...this.tiles.all()];
    const cut = tiles.map((tile) => isCutOff(tile));
    tiles.forEach(({ element, link }, index) => {
      const { x, y, width, height } = link.widget();
      element.style.setProperty('--_area', `${y + 1} / ${x + 1} / span ${height} / span ${width}`);
      element.classList.toggle('ftui-grows', cut[index]);
    });
  }

  private end(): void {
    if (!this.path) return;
    this.path.forEach((element) => element.classList.remove(PATH));
    this.path = undefined;
    this.painter.printing = false;
    this.presence.freeze(false);
    this.resize();
  }

  private resize(): void {
    this.sizes.measureWithin(this.viewport.scroller);
    this.render();
  }

  /** With the render hooks, in which charts draw. */
  private render(): void {
    this.painter.paint();
    try {
      this.zone.run(() => this.application.tick());
    } catch {
      // The app has called `print()` during its own change detection. What the paint has created is complete.
    }
  }
}

/** Whether the frame should grow with its content on paper, where nothing scrolls and lines may wrap. */
function isCutOff({ holder, frame }: Tile): boolean {
  return (
    frame.matches('.ftui-auto') ||
    holder.scrollHeight > holder.clientHeight + 1 ||
    !!holder.querySelector(':scope > .ftui-flows')
  );
}
