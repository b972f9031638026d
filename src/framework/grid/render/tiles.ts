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
import { isBefore, moveKeepingState, orderElements } from './dom-order';
import { GridsterCanvas } from './gridster-canvas';
import { TilePlacement } from './scene';
import { DrawOptions, Tile, ViewContainers } from './tile';

export interface ShowOptions extends DrawOptions {
  readonly session: ViewSession;
  readonly segment: string;
  /** Whether to put the elements into reading order. It is false during a gesture, where that would slow each step. */
  readonly reorder: boolean;
}

/** The tiles' elements in one grid. */
interface GridElements {
  /** The canvas, or the body of a group. */
  readonly parent: HTMLElement;
  /** The elements in reading order. */
  readonly elements: Element[];
}

/**
 * The tiles of the active layout. A widget gets its tile when it first comes near the viewport, and keeps the tile until
 * the widget is hidden or its layout is left. `GridRenderer` calls `show` and `clear`, and the grid's other services look
 * tiles up here.
 */
@Injectable()
export class Tiles implements OnDestroy {
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #active = inject(ActiveView);
  readonly #pageVisible = inject(PAGE_VISIBLE);
  readonly #measurements = inject(Measurements);
  readonly #isGridVisible = computed(() => this.#pageVisible() && this.#measurements.shown());
  readonly #tiles = new Map<string, Tile>();
  #inReadingOrder: readonly Tile[] = [];
  /** The options of the last `show`, which say what layout the tiles belong to. */
  #lastShown: ShowOptions | undefined;
  readonly canvas: Canvas = GridsterCanvas.isAvailable()
    ? new GridsterCanvas(this.#injector)
    : new PercentCanvas(inject(DOCUMENT));
  /** The grid sets this before the first tile is shown. */
  containers!: ViewContainers;
  /** Counts the calls of `requestRender`. The grid reads it in an effect, so that each call leads to a render. */
  readonly renderRequests = signal(0);

  get(key: string): Tile | undefined {
    return this.#tiles.get(key);
  }

  all(): Iterable<Tile> {
    return this.#tiles.values();
  }

  nearViewport(): Tile[] {
    const tiles: Tile[] = [];
    this.#tiles.forEach((tile) => {
      if (tile.isNearViewport) tiles.push(tile);
    });
    return tiles;
  }

  /** The innermost tile of this grid that contains `target`. The tiles of a dashboard inside a widget are skipped. */
  containing(target: EventTarget | null): Tile | undefined {
    let item = (target as Element | null)?.closest?.('.ftui-item');
    while (item) {
      const key = item.firstElementChild?.getAttribute('data-ftui-widget') ?? '';
      const tile = this.#tiles.get(key);
      if (tile?.element === item) return tile;
      item = item.parentElement?.closest('.ftui-item');
    }
    return undefined;
  }

  /** Whether the tiles belong to a layout other than the given layout. */
  isStale(session: ViewSession | undefined, segment: string | undefined): boolean {
    return !!this.#lastShown && (this.#lastShown.session !== session || this.#lastShown.segment !== segment);
  }

  /** Creates or moves a tile for each placement, and destroys the tiles that have no placement. */
  show(placements: readonly TilePlacement[], options: ShowOptions): void {
    this.#lastShown = options;
    const kept = new Set<Tile>();
    const grids = new Map<string, GridElements>();
    for (const placement of placements) {
      const { widget, area } = placement;
      const tile = this.#tiles.get(widget.key) ?? this.#create(placement, options);
      let grid = grids.get(area.key);
      if (!grid) {
        grid = { parent: this.#tiles.get(area.key)?.body ?? this.canvas.element, elements: [] };
        grids.set(area.key, grid);
      }
      addToGrid(grid, tile.element);
      tile.show(placement, options);
      kept.add(tile);
    }
    this.#inReadingOrder = [...kept];
    if (kept.size < this.#tiles.size) this.#destroyAllExcept(kept);
    if (options.reorder) grids.forEach(({ parent, elements }) => orderElements(parent, elements));
  }

  /** Removes a tile from the active layout without destroying it, so that `KeptTiles` can keep it. */
  release(tile: Tile): void {
    this.#tiles.delete(tile.widgetRef.key);
  }

  /** Adds a released tile again. Call it just before the tile's layout is shown. */
  adopt(tile: Tile): void {
    this.#tiles.set(tile.widgetRef.key, tile);
  }

  /** The tiles that need an `update`, in reading order. */
  needingUpdate(): Tile[] {
    return this.#inReadingOrder.filter((tile) => tile.needsUpdate);
  }

  /** Asks Angular for a render, in which the grid renders too. */
  requestRender(): void {
    untracked(() => this.renderRequests.update((count) => count + 1));
  }

  clear(): void {
    this.#lastShown = undefined;
    this.#inReadingOrder = [];
    this.#destroyAllExcept(new Set());
  }

  ngOnDestroy(): void {
    this.clear();
    this.canvas.destroy();
  }

  #create({ widget }: TilePlacement, { session, segment }: ShowOptions): Tile {
    const widgetRef = new WidgetRef(widget, segment, session, this.#active, this.#isGridVisible);
    const tile = this.#zone.run(
      () => new Tile(widgetRef, this.canvas, this.containers, this.#injector, () => this.requestRender()),
    );
    this.#zone.runOutsideAngular(() => allowTouchDrag(tile.frame.firstElementChild));
    this.#tiles.set(widget.key, tile);
    return tile;
  }

  #destroyAllExcept(kept: ReadonlySet<Tile>): void {
    const focused = this.containing(rootOf(this.canvas.element).activeElement);
    if (focused && !kept.has(focused)) this.#passFocus(focused, kept);
    for (const [key, tile] of this.#tiles) {
      if (kept.has(tile)) continue;
      this.#tiles.delete(key);
      tile.destroy();
    }
  }

  /** Moves focus from a tile that is about to be destroyed to the next tile, else to the previous tile, else to the grid. */
  #passFocus(from: Tile, kept: ReadonlySet<Tile>): void {
    const candidates = [...kept];
    const successor = candidates.find((tile) => isBefore(from.element, tile.element)) ?? candidates.at(-1);
    const target = successor?.frame ?? this.canvas.element.closest<HTMLElement>('[data-ftui-scroller]');
    target?.focus({ preventScroll: true });
  }
}

/** Adds an element to a grid's list. If the element is not in that grid's DOM yet, it goes after the previous element. */
function addToGrid({ parent, elements }: GridElements, element: Element): void {
  if (element.parentNode !== parent) {
    const previous = elements.at(-1);
    moveKeepingState(parent, element, previous ? previous.nextSibling : parent.firstChild);
  }
  elements.push(element);
}
