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

/** What may be spent in one slice on widgets that are not in sight yet. */
const AHEAD_MS = 10;
/** Widgets that cost less than this each may go on until `LONG_MS`, so that they appear together. */
const CHEAP_MS = 3;
const LONG_MS = 100;
/** What an instance of each component has cost, with its render hooks. */
const COSTS = new WeakMap<object, number>();
const UNKNOWN_MS = SLICE_MS / 4;

export interface UpdateOptions {
  /** Whether nothing may wait. */
  readonly all: boolean;
  /** Whether Angular's render hooks follow this paint. */
  readonly rendering: boolean;
  /** When this paint began, by `Date`. */
  readonly since: number;
  readonly isInSight: (tile: Tile) => boolean;
}

interface Batch {
  readonly start: number;
  readonly components: readonly object[];
  /** Whether its render hooks have had their turn. */
  rendered: boolean;
}

/**
 * Updates the tiles that are due. Their frames come at once, and their content in reading order as time allows: first
 * what is in sight, and then, in slices of its own, what is about to be.
 *
 * A chart often draws in a render hook, after its instance is made. So content comes in batches, each followed by a
 * render, and what a batch has cost decides the size of the next.
 */
@Injectable()
export class TileScheduler {
  private readonly application = inject(ApplicationRef);
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly destroyRef = inject(DestroyRef);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly timeBudget = inject(TimeBudget);
  private readonly tiles = inject(Tiles);
  private batch: Batch | undefined;
  private waiting: readonly Tile[] = [];
  /** Whether this slice has room for another batch. */
  private goesOn = false;
  private followingUp = false;
  /** Keeps the app from being stable between a paint and its follow-up. */
  private release: (() => void) | undefined;

  /** Returns whether any tile was due. */
  update({ all, rendering, since, isInSight }: UpdateOptions): boolean {
    if (this.batch?.rendered && rendering) this.account();
    if (this.batch && rendering) this.batch.rendered = true;
    const due = this.tiles.needingUpdate();
    this.waiting = [];
    if (!due.length) return false;
    // In the zone, or timers and requests that a widget starts would not lead to change detection.
    this.zone.run(() => {
      due.forEach((tile) => tile.prepare());
      // One that is not near is there because it is eager, or is the next stop of Tab.
      const mayWait = (tile: Tile): boolean =>
        !all && tile.isNearViewport && !!tile.content.next && !tile.widgetRef.widget().definition.eager;
      const waiting = due.filter(mayWait);
      const urgent = due.filter((tile) => !mayWait(tile));
      const inSight = waiting.filter(isInSight);
      // Frames that have taken long are painted by themselves.
      if (waiting.length && Date.now() - since > LONG_MS) this.timeBudget.useUp();
      this.goesOn =
        !waiting.length ||
        !!this.batch ||
        this.build(inSight.length ? inSight : waiting, !inSight.length, rendering);
      this.waiting = waiting.filter((tile) => tile.needsUpdate);
      urgent.forEach((tile) => tile.update());
    });
    // Angular renders whenever a pending task ends, so a new task in each render would loop. If the next slice has been
    // asked for, its task is enough.
    if (this.waiting.length && !this.timeBudget.isAsked) this.release ??= this.pendingTasks.add();
    if (!this.followingUp && (this.batch || this.waiting.length)) {
      this.followingUp = true;
      this.zone.runOutsideAngular(() => queueMicrotask(() => this.followUp()));
    }
    return true;
  }

  /** Builds one batch. Returns whether it had time for any. */
  private build(tiles: readonly Tile[], ahead: boolean, rendering: boolean): boolean {
    const [left, start] = [this.timeBudget.left(), Date.now()];
    if (ahead && !this.timeBudget.isOwn) return false;
    const components: object[] = [];
    let expected = 0;
    for (const tile of tiles) {
      const component = tile.content.next ?? tile;
      const cost = COSTS.get(component);
      expected += cost ?? UNKNOWN_MS;
      const room = left - SLICE_MS + (ahead ? AHEAD_MS : (cost ?? CHEAP_MS) < CHEAP_MS ? LONG_MS : SLICE_MS);
      const isFirst = left >= SLICE_MS && !components.length;
      if (
        !isFirst &&
        (expected > room ||
          Date.now() - start > room ||
          (cost === undefined && components.includes(component)))
      )
        break;
      components.push(component);
      tile.update();
    }
    if (components.length) this.batch = { start, components, rendered: rendering };
    return components.length > 0;
  }

  /** Runs before the browser can paint, so that batches of one slice appear together. */
  private followUp(): void {
    while (!this.destroyRef.destroyed) {
      if (this.batch?.rendered) this.account();
      if (!this.waiting.length || !this.goesOn) break;
      this.goesOn = false;
      this.render();
    }
    this.batch = undefined;
    this.followingUp = false;
    if (this.waiting.length && !this.destroyRef.destroyed) {
      this.waiting.forEach((tile) => tile.content.waiting.set(true));
      this.timeBudget.ask();
    }
    this.release?.();
    this.release = undefined;
  }

  private render(): void {
    this.tiles.wake();
    try {
      this.zone.run(() => this.application.tick());
    } catch (error) {
      this.errorHandler.handleError(error);
    }
  }

  /** Shares the last batch's time among its components, in proportion to what was expected of them. */
  private account(): void {
    const { start, components } = this.batch as Batch;
    const expected = components.map((component) => COSTS.get(component) ?? UNKNOWN_MS);
    const factor = (Date.now() - start) / expected.reduce((sum, cost) => sum + cost);
    components.forEach((component, index) => COSTS.set(component, Math.max(expected[index] * factor, 0.01)));
    this.batch = undefined;
  }
}
