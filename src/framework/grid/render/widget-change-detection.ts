import {
  afterEveryRender,
  ApplicationRef,
  Component,
  createComponent,
  DestroyRef,
  DoCheck,
  inject,
  Injectable,
  NgZone,
  untracked,
} from '@angular/core';
import { WidgetErrorBoundary } from '../../widget/instance/widget-error-boundary';
import { Tile } from './tile';
import { Tiles } from './tiles';

/**
 * An empty root view, through which `WidgetChangeDetection` hears of each tick. With zone.js, Angular checks it once in
 * each tick, after the app's own views.
 */
@Component({ selector: 'ftui-tick', template: '' })
export class Tick implements DoCheck {
  onTick: () => void = () => undefined;

  ngDoCheck(): void {
    this.onTick();
  }
}

/**
 * Keeps an error in one widget from ending Angular's change detection pass over the app. When a pass reaches the grid, the
 * grid calls `beforeCheck`, which checks each widget in a `try` and detaches it, so that Angular skips it. After the grid's view,
 * `afterCheck` attaches the widgets again. They stay attached at all other times.
 */
@Injectable()
export class WidgetChangeDetection {
  readonly #tiles = inject(Tiles);
  readonly #zone = inject(NgZone);
  /** The tiles that `beforeCheck` has checked and detached. */
  #detached: readonly Tile[] = [];
  /** Whether a pass has reached the grid in the current tick. */
  #wasReached = false;
  #isInRenderHooks = false;
  #hasCheckedSuspended = false;

  constructor() {
    const destroyRef = inject(DestroyRef);
    const stopWatching = inject(WidgetErrorBoundary).watch(() => this.#findFailingWidget());
    destroyRef.onDestroy(stopWatching);
    afterEveryRender({
      earlyRead: () => {
        this.#isInRenderHooks = true;
        this.#checkSuspended();
      },
      read: () => {
        this.#isInRenderHooks = false;
      },
    });
    const usesZoneJs = this.#zone instanceof NgZone;
    if (!usesZoneJs) return;
    const application = inject(ApplicationRef);
    const tick = createComponent(Tick, { environmentInjector: application.injector });
    application.attachView(tick.hostView);
    destroyRef.onDestroy(() => tick.destroy());
    tick.instance.onTick = () => this.#checkIfSkipped();
  }

  /** Call it just before Angular checks the grid's view. */
  beforeCheck(): void {
    this.#wasReached = true;
    // Attaching a view asks for another render. That would never end if the app starts a pass in `afterEveryRender`.
    this.#detached = this.#isInRenderHooks ? [] : this.#tiles.nearViewport();
    for (const tile of this.#detached) {
      tile.check();
      tile.content.setAttached(false);
    }
  }

  /** Call it just after Angular has checked the grid's view. */
  afterCheck(): void {
    for (const tile of this.#detached) tile.content.setAttached(tile.isNearViewport);
    this.#detached = [];
  }

  /** With zone.js, widgets are checked in every tick, even if the pass stopped at an OnPush component around the grid. */
  #checkIfSkipped(): void {
    if (!this.#wasReached) this.#tiles.nearViewport().forEach((tile) => tile.check());
    this.#wasReached = false;
  }

  /**
   * Checks whether suspended widgets have recovered. A change to such a widget's data starts a tick, but no pass reaches
   * the widget. A check that throws asks for another render, so this runs only once in a tick.
   */
  #checkSuspended(): void {
    const suspended = this.#tiles.nearViewport().filter(({ content }) => content.isSuspended);
    if (this.#hasCheckedSuspended || !suspended.length) return;
    this.#hasCheckedSuspended = true;
    queueMicrotask(() => {
      this.#hasCheckedSuspended = false;
    });
    this.#zone.run(() => forceCheck(suspended));
  }

  /** An error has reached the app's `ErrorHandler`. Checking each widget again finds the widget that throws, if any does. */
  #findFailingWidget(): void {
    untracked(() => forceCheck(this.#tiles.nearViewport()));
    // The error may have ended a pass, so another render must do the rest of that pass.
    this.#tiles.requestRender();
  }
}

function forceCheck(tiles: readonly Tile[]): void {
  for (const tile of tiles) tile.check(true);
}
