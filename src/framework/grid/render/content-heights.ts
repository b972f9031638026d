import { inject, Injectable, OnDestroy } from '@angular/core';
import { SizeObserver } from '../../responsive/size-observer';
import { ActiveView } from '../../state/active-view';
import { Painter } from './painter';
import { Tile } from './tile';
import { Tiles } from './tiles';
import { Viewport } from './viewport';
import { guestKey } from '../../resolve/setup';

/** New heights can bring more widgets near, which have heights of their own. Any left over wait for the next frame. */
const MAX_ROUNDS = 8;

/** Measures the widgets with `height: 'auto'`, before paint. Their rows go to the session, and are never saved. */
@Injectable()
export class ContentHeights implements OnDestroy {
  private readonly active = inject(ActiveView);
  private readonly sizes = inject(SizeObserver);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly painter = inject(Painter);
  private readonly watched = new Map<Tile, () => void>();

  /** Call it after each paint. */
  sync(): void {
    for (const [tile, stop] of this.watched) {
      if (this.tiles.get(tile.link.key) === tile && isAuto(tile)) continue;
      stop();
      this.watched.delete(tile);
    }
    for (const tile of this.tiles.all()) {
      if (this.watched.has(tile) || !isAuto(tile)) continue;
      // The body follows the content. The part around it follows the header, the footer and the row height.
      const stops = [tile.holder, tile.holder.parentElement as Element].map((part) =>
        this.sizes.observe(part, () => this.settle()),
      );
      this.watched.set(tile, () => stops.forEach((stop) => stop()));
    }
  }

  ngOnDestroy(): void {
    this.watched.forEach((stop) => stop());
  }

  private settle(): boolean {
    let rounds = 0;
    while (rounds < MAX_ROUNDS && this.measure()) {
      this.painter.paint({ glide: false });
      rounds++;
    }
    return rounds > 0;
  }

  /** Returns whether any widget's rows have changed. */
  private measure(): boolean {
    const [session, root] = [this.active.session(), this.viewport.area()];
    if (!session || !root || this.viewport.frozen) return false;

    const measured = [...this.watched.keys()].flatMap(({ near, link, frame, holder }): [string, number][] => {
      if (!near || !frame.offsetHeight) return [];
      const parts = [
        holder,
        ...frame.querySelectorAll<HTMLElement>(':scope > :is(.ftui-widget-header, .ftui-widget-footer)'),
      ];
      const pixels = parts.reduce(
        (sum, part) => sum + part.offsetHeight,
        frame.offsetHeight - frame.clientHeight,
      );
      return [[guestKey(link.layout, link.key), Math.max(Math.ceil((pixels + root.gap) / root.rowStep), 1)]];
    });
    return session.reportContentRows(measured);
  }
}

function isAuto({ link }: Tile): boolean {
  const { definition, group } = link.widget();
  return definition.height === 'auto' && !group;
}
