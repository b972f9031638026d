import {
  computed,
  DOCUMENT,
  inject,
  Injectable,
  Injector,
  NgZone,
  OnDestroy,
  signal,
  untracked,
} from '@angular/core';
import { rootOf } from '../../dom/ancestors';
import { allowTouchDrag } from '../../dom/listeners';
import { PAGE_VISIBLE } from '../../dom/page-visibility';
import { ActiveView } from '../../state/active-view';
import { Measurements } from '../../state/measurements';
import { ViewSession } from '../../state/session/view-session';
import { WidgetRef } from '../../widget/widget-ref';
import { Canvas, PercentCanvas } from './canvas';
import { moveKeepingState, orderElements } from './dom-order';
import { GridsterCanvas } from './gridster-canvas';
import { TilePlacement } from './scene';
import { ViewContainers, DrawOptions, Tile } from './tile';

export interface ShowOptions extends DrawOptions {
  readonly session: ViewSession;
  readonly segment: string;
  /** Not while a gesture lasts: moving elements would cost more than the step. */
  readonly reorder: boolean;
}

/** The widgets that have been created, each from when it first came near until it is hidden or its layout is left. */
@Injectable()
export class Tiles implements OnDestroy {
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly active = inject(ActiveView);
  private readonly pageVisible = inject(PAGE_VISIBLE);
  private readonly measurements = inject(Measurements);
  private readonly inSight = computed(() => this.pageVisible() && this.measurements.shown());
  private readonly tiles = new Map<string, Tile>();
  private inOrder: readonly Tile[] = [];
  private shown: ShowOptions | undefined;
  readonly canvas: Canvas = GridsterCanvas.isAvailable()
    ? new GridsterCanvas(this.injector)
    : new PercentCanvas(inject(DOCUMENT));
  /** Set by the grid before the first tile is shown. */
  containers!: ViewContainers;
  /** Changes when a tile asks for an update. */
  readonly wakes = signal(0);

  get(key: string): Tile | undefined {
    return this.tiles.get(key);
  }

  all(): Iterable<Tile> {
    return this.tiles.values();
  }

  nearViewport(): Tile[] {
    const tiles: Tile[] = [];
    this.tiles.forEach((tile) => tile.isNearViewport && tiles.push(tile));
    return tiles;
  }

  /** The innermost tile around an element. A dashboard inside a widget has tiles of its own. */
  around(target: EventTarget | null): Tile | undefined {
    for (
      let item = (target as Element | null)?.closest?.('.ftui-item');
      item;
      item = item.parentElement?.closest('.ftui-item')
    ) {
      const tile = this.tiles.get(item.firstElementChild?.getAttribute('data-ftui-widget') ?? '');
      if (tile?.element === item) return tile;
    }
    return undefined;
  }

  /** Whether the tiles are those of another layout. */
  isStale(session: ViewSession | undefined, segment: string | undefined): boolean {
    return !!this.shown && (this.shown.session !== session || this.shown.segment !== segment);
  }

  show(placements: readonly TilePlacement[], showing: ShowOptions): void {
    this.shown = showing;
    const kept = new Set<Tile>();
    const grids = new Map<string, { readonly holder: HTMLElement; readonly elements: Element[] }>();
    for (const placement of placements) {
      const { widget, area } = placement;
      const tile = this.tiles.get(widget.key) ?? this.create(placement, showing);
      let grid = grids.get(area.key);
      if (!grid)
        grids.set(
          area.key,
          (grid = { holder: this.tiles.get(area.key)?.holder ?? this.canvas.element, elements: [] }),
        );
      const { holder, elements } = grid;
      if (tile.element.parentNode !== holder) {
        moveKeepingState(
          holder,
          tile.element,
          elements.length ? elements[elements.length - 1].nextSibling : holder.firstChild,
        );
      }
      tile.show(placement, showing);
      elements.push(tile.element);
      kept.add(tile);
    }
    this.inOrder = [...kept];
    if (kept.size < this.tiles.size) this.destroyOthers(kept);
    if (showing.reorder) grids.forEach(({ holder, elements }) => orderElements(holder, elements));
  }

  /** Gives a tile up without destroying it. */
  release(tile: Tile): void {
    this.tiles.delete(tile.widgetRef.key);
  }

  /** Takes a released tile back. Call it just before its layout shows. */
  adopt(tile: Tile): void {
    this.tiles.set(tile.widgetRef.key, tile);
  }

  /** In reading order. */
  needingUpdate(): Tile[] {
    return this.inOrder.filter((tile) => tile.needsUpdate);
  }

  /** Asks for a render, and so for a paint. */
  wake(): void {
    untracked(() => this.wakes.update((count) => count + 1));
  }

  clear(): void {
    this.shown = undefined;
    this.inOrder = [];
    this.destroyOthers(new Set());
  }

  ngOnDestroy(): void {
    this.clear();
    this.canvas.destroy();
  }

  private create({ widget }: TilePlacement, { session, segment }: ShowOptions): Tile {
    const widgetRef = new WidgetRef(widget, segment, session, this.active, this.inSight);
    const tile = this.zone.run(
      () => new Tile(widgetRef, this.canvas, this.containers, this.injector, () => this.wake()),
    );
    this.zone.runOutsideAngular(() => allowTouchDrag(tile.frame.firstElementChild));
    this.tiles.set(widget.key, tile);
    return tile;
  }

  private destroyOthers(kept: ReadonlySet<Tile>): void {
    const focused = this.around(rootOf(this.canvas.element).activeElement);
    if (focused && !kept.has(focused)) this.passFocus(focused, kept);
    for (const [key, tile] of this.tiles) {
      if (kept.has(tile)) continue;
      this.tiles.delete(key);
      tile.destroy();
    }
  }

  /** Focus goes to the next widget, else to the one before, else to the grid. */
  private passFocus(from: Tile, kept: ReadonlySet<Tile>): void {
    const others = [...kept];
    const follows = (tile: Tile): boolean =>
      !!(from.element.compareDocumentPosition(tile.element) & Node.DOCUMENT_POSITION_FOLLOWING);
    const heir = (others.find(follows) ?? others.at(-1))?.frame;
    (heir ?? this.canvas.element.closest<HTMLElement>('[data-ftui-scroller]'))?.focus({
      preventScroll: true,
    });
  }
}
