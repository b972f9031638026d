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
import { Failures } from '../../widget/failures';
import { Cell } from './tile';
import { Cells } from './tiles';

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
export class Passes {
  private readonly cells = inject(Cells);
  private checked: readonly Cell[] = [];
  private reached = false;
  private rendering = false;

  constructor() {
    const destroyRef = inject(DestroyRef);
    destroyRef.onDestroy(inject(Failures).watch(() => this.search()));
    afterEveryRender({
      earlyRead: () => void (this.rendering = true),
      read: () => void (this.rendering = false),
    });
    if (!(inject(NgZone) instanceof NgZone)) return;
    // With zone.js a widget is kept current under an OnPush component of the app too, which a pass does not enter.
    const application = inject(ApplicationRef);
    const tick = createComponent(Tick, { environmentInjector: application.injector });
    application.attachView(tick.hostView);
    destroyRef.onDestroy(() => tick.destroy());
    tick.instance.onTick = () => {
      if (!this.reached) this.cells.near().forEach((cell) => cell.check());
      this.reached = false;
    };
  }

  enter(): void {
    this.reached = true;
    // Attaching asks for another render, which would never end if the app starts a pass in `afterEveryRender`.
    this.checked = this.rendering ? [] : this.cells.near();
    for (const cell of this.checked) {
      cell.check();
      cell.content.setAttached(false);
    }
  }

  leave(): void {
    this.checked.forEach((cell) => cell.content.setAttached(cell.near));
    this.checked = [];
  }

  private search(): void {
    untracked(() => this.cells.near().forEach((cell) => cell.check(true)));
    // For the rest of the pass that the error may have ended.
    this.cells.wake();
  }
}
