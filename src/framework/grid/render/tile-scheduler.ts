import {
  ApplicationRef,
  DestroyRef,
  ErrorHandler,
  inject,
  Injectable,
  NgZone,
  PendingTasks,
} from '@angular/core';
import { SLICE_MS, TimeBudget } from '../../scheduling/time-budget';
import { Tile } from './tile';
import { Tiles } from './tiles';

/** The time that one slice may spend on widgets that are not in sight yet. */
const OFFSCREEN_SLICE_MS = 10;
/** A widget that costs less than this is cheap. */
const CHEAP_MS = 3;
/** Cheap widgets may stretch a slice to this length, so that they appear together. */
const LONG_SLICE_MS = 100;
/** The cost that is assumed for a component that has not been measured. */
const DEFAULT_COST_MS = SLICE_MS / 4;
/** Costs are scaled in proportion to earlier costs, so a cost must never be 0. */
const MIN_COST_MS = 0.01;
/** For each component, the milliseconds that its last instance took to create, including its render hooks. */
const COSTS = new WeakMap<object, number>();

export interface UpdateOptions {
  /** Whether every tile must be updated now, regardless of the time budget. */
  readonly ignoresBudget: boolean;
  /** Whether this update is part of an Angular render, so that render hooks follow. */
  readonly rendering: boolean;
  /** The `Date.now()` at which the grid's render began. */
  readonly startTime: number;
  readonly isInSight: (tile: Tile) => boolean;
}

/** Widgets whose content was started together, and whose cost is measured together. */
interface Batch {
  readonly startTime: number;
  readonly components: readonly object[];
  /** Whether the Angular render that runs the batch's render hooks has begun. */
  isRendered: boolean;
}

/**
 * Spreads the creation of widgets over time, so that the browser can paint in between. `GridRenderer` calls `update` at
 * the end of each render. Frames are rendered at once. Content is started in reading order as the `TimeBudget` allows:
 * first the widgets in sight, and then, in separate slices, the widgets that are about to scroll into sight.
 *
 * A chart often draws in a render hook, after its instance is created. So content is started in batches, each followed by
 * an Angular render, and the cost of one batch decides the size of the next.
 */
@Injectable()
export class TileScheduler {
  readonly #application = inject(ApplicationRef);
  readonly #zone = inject(NgZone);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #destroyRef = inject(DestroyRef);
  readonly #pendingTasks = inject(PendingTasks);
  readonly #timeBudget = inject(TimeBudget);
  readonly #tiles = inject(Tiles);
  /** The latest batch, until its cost is recorded. */
  #batch: Batch | undefined;
  /** The tiles whose content the last `update` has put off. */
  #waiting: readonly Tile[] = [];
  /** Whether the current slice may have time for another batch. */
  #canContinue = false;
  #isFollowUpQueued = false;
  /** Ends the pending task that keeps the app from being stable between an `update` and its `followUp`. */
  #endTask: (() => void) | undefined;

  /** Updates the tiles that need it, as far as time allows. Returns whether any tile needed an update. */
  update(options: UpdateOptions): boolean {
    if (this.#batch && options.rendering) {
      if (this.#batch.isRendered) this.#recordCosts(this.#batch);
      else this.#batch.isRendered = true;
    }
    const tiles = this.#tiles.needingUpdate();
    this.#waiting = [];
    if (!tiles.length) return false;
    // Outside the zone, timers and requests that a widget starts would not lead to change detection.
    this.#zone.run(() => this.#updateTiles(tiles, options));
    // Angular renders whenever a pending task ends, so a new task in each render would loop. If the next slice has been
    // asked for, the time budget's task is enough.
    if (this.#waiting.length && !this.#timeBudget.isSliceRequested)
      this.#endTask ??= this.#pendingTasks.add();
    if (!this.#isFollowUpQueued && (this.#batch || this.#waiting.length)) {
      this.#isFollowUpQueued = true;
      this.#zone.runOutsideAngular(() => queueMicrotask(() => this.#followUp()));
    }
    return true;
  }

  #updateTiles(
    tiles: readonly Tile[],
    { ignoresBudget, rendering, startTime, isInSight }: UpdateOptions,
  ): void {
    for (const tile of tiles) tile.prepare();
    const deferrable = ignoresBudget ? [] : tiles.filter(mayWait);
    const urgent = ignoresBudget ? tiles : tiles.filter((tile) => !mayWait(tile));
    // If the frames alone have taken long, the browser paints them before any content is started.
    if (deferrable.length && Date.now() - startTime > LONG_SLICE_MS) this.#timeBudget.useUp();
    if (deferrable.length && !this.#batch) {
      const inSight = deferrable.filter(isInSight);
      const isOffscreen = !inSight.length;
      this.#canContinue = this.#startBatch(isOffscreen ? deferrable : inSight, isOffscreen, rendering);
    } else {
      this.#canContinue = true;
    }
    this.#waiting = deferrable.filter((tile) => tile.needsUpdate);
    for (const tile of urgent) tile.update();
  }

  /** Updates as many of the tiles as fit into the current slice. Returns whether there was time for any. */
  #startBatch(tiles: readonly Tile[], isOffscreen: boolean, rendering: boolean): boolean {
    const timeLeft = this.#timeBudget.remainingMs();
    const startTime = Date.now();
    // Widgets that are not in sight must not slow down a slice that began with the user's scroll or click.
    if (isOffscreen && !this.#timeBudget.isRequestedSlice) return false;
    const timeUsed = SLICE_MS - timeLeft;
    const components: object[] = [];
    let expectedTime = 0;
    for (const tile of tiles) {
      const component = tile.content.componentToCreate ?? tile;
      const cost = COSTS.get(component);
      expectedTime += cost ?? DEFAULT_COST_MS;
      const timeAllowed = sliceLengthFor(cost, isOffscreen) - timeUsed;
      const isOverBudget = expectedTime > timeAllowed || Date.now() - startTime > timeAllowed;
      // A component of unknown cost is measured on one instance before more instances are created.
      const awaitsMeasuring = cost === undefined && components.includes(component);
      // The first widget of a slice is always started, however costly it is.
      const isFirstInSlice = timeUsed <= 0 && !components.length;
      if (!isFirstInSlice && (isOverBudget || awaitsMeasuring)) break;
      components.push(component);
      tile.update();
    }
    if (!components.length) return false;
    this.#batch = { startTime, components, isRendered: rendering };
    return true;
  }

  /**
   * Renders further batches while the slice has time, and then asks for the next slice if tiles still wait. It runs in a
   * microtask, before the browser can paint, so that the batches of one slice appear together.
   */
  #followUp(): void {
    while (!this.#destroyRef.destroyed) {
      if (this.#batch?.isRendered) this.#recordCosts(this.#batch);
      if (!this.#waiting.length || !this.#canContinue) break;
      this.#canContinue = false;
      this.#renderNow();
    }
    this.#batch = undefined;
    this.#isFollowUpQueued = false;
    if (this.#waiting.length && !this.#destroyRef.destroyed) {
      for (const tile of this.#waiting) tile.content.waiting.set(true);
      this.#timeBudget.requestSlice();
    }
    this.#endTask?.();
    this.#endTask = undefined;
  }

  /** Runs an Angular render, in which the grid calls `update` again. */
  #renderNow(): void {
    this.#tiles.requestRender();
    try {
      this.#zone.run(() => this.#application.tick());
    } catch (error) {
      this.#errorHandler.handleError(error);
    }
  }

  /** Ends the batch, and divides its time among its components in proportion to their expected costs. */
  #recordCosts({ startTime, components }: Batch): void {
    const expectedCosts = components.map((component) => COSTS.get(component) ?? DEFAULT_COST_MS);
    const expectedTime = expectedCosts.reduce((sum, cost) => sum + cost);
    const factor = (Date.now() - startTime) / expectedTime;
    components.forEach((component, index) => {
      COSTS.set(component, Math.max(expectedCosts[index] * factor, MIN_COST_MS));
    });
    this.#batch = undefined;
  }
}

/**
 * Whether the tile has an instance to create that may be put off. A tile that is not near the viewport may not wait: it
 * exists only because its widget is eager, or is the next stop of Tab.
 */
function mayWait({ isNearViewport, content, widgetRef }: Tile): boolean {
  return isNearViewport && !!content.componentToCreate && !widgetRef.widget().definition.eager;
}

/** How long a slice may become by starting a widget of the given cost. */
function sliceLengthFor(cost: number | undefined, isOffscreen: boolean): number {
  if (isOffscreen) return OFFSCREEN_SLICE_MS;
  const isCheap = cost !== undefined && cost < CHEAP_MS;
  return isCheap ? LONG_SLICE_MS : SLICE_MS;
}
