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

/** A root view that shows nothing. With zone.js, Angular checks it once in each tick, after the app. */
@Component({ selector: 'ftui-tick', template: '' })
export class Tick implements DoCheck {
  onTick: () => void = () => undefined;

  ngDoCheck(): void {
    this.onTick();
  }
}

/**
 * Keeps a widget's error from ending Angular's pass over the app. When a pass comes down to the grid, the widgets are
 * checked here, each in a `try`, and Angular steps over them that once. At all other times they are attached.
 */
@Injectable()
export class WidgetChangeDetection {
  private readonly tiles = inject(Tiles);
  private readonly zone = inject(NgZone);
  private checked: readonly Tile[] = [];
  private reached = false;
  private rendering = false;
  private checkedSuspended = false;

  constructor() {
    const destroyRef = inject(DestroyRef);
    destroyRef.onDestroy(inject(WidgetErrorBoundary).watch(() => this.search()));
    afterEveryRender({
      earlyRead: () => {
        this.rendering = true;
        this.checkSuspended();
      },
      read: () => void (this.rendering = false),
    });
    if (!(this.zone instanceof NgZone)) return;
    // With zone.js a widget is kept current under an OnPush component of the app too, which a pass does not enter.
    const application = inject(ApplicationRef);
    const tick = createComponent(Tick, { environmentInjector: application.injector });
    application.attachView(tick.hostView);
    destroyRef.onDestroy(() => tick.destroy());
    tick.instance.onTick = () => {
      if (!this.reached) this.tiles.nearViewport().forEach((tile) => tile.check());
      this.reached = false;
    };
  }

  enter(): void {
    this.reached = true;
    // Attaching asks for another render, which would never end if the app starts a pass in `afterEveryRender`.
    this.checked = this.rendering ? [] : this.tiles.nearViewport();
    for (const tile of this.checked) {
      tile.check();
      tile.content.setAttached(false);
    }
  }

  leave(): void {
    this.checked.forEach((tile) => tile.content.setAttached(tile.isNearViewport));
    this.checked = [];
  }

  /**
   * A change to a suspended widget's data starts a tick, although no pass reaches the widget. A check that throws asks
   * for another render, so this runs only once in a tick.
   */
  private checkSuspended(): void {
    const suspended = this.tiles.nearViewport().filter(({ content }) => content.isSuspended);
    if (this.checkedSuspended || !suspended.length) return;
    this.checkedSuspended = true;
    queueMicrotask(() => (this.checkedSuspended = false));
    this.zone.run(() => suspended.forEach((tile) => tile.check(true)));
  }

  private search(): void {
    untracked(() => this.tiles.nearViewport().forEach((tile) => tile.check(true)));
    // For the rest of the pass that the error may have ended.
    this.tiles.wake();
  }
}
