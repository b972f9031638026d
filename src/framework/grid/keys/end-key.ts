import { inject, Injectable, OnDestroy } from '@angular/core';
import { Listeners } from '../../dom/listeners';
import { Viewport } from '../render/viewport';

/** For this long after a press of the End key, the user is assumed to want the end of the layout. */
const END_KEY_MS = 2000;

/**
 * Tells `ScrollAnchor` whether the End key is scrolling the grid. The browser scrolls only to where the end was at the key
 * press, but widgets that are measured on the way move the end further down.
 */
@Injectable()
export class EndKey implements OnDestroy {
  private readonly viewport = inject(Viewport);
  private readonly listeners = new Listeners();
  /** The time and scroll position of a press of the End key. The user's next input clears it. */
  private press: { readonly time: number; readonly top: number } | undefined;

  /** Call it once, outside the zone. */
  listen(): void {
    const onInput = ({ key, timeStamp }: Event & { key?: string }): void => {
      this.press = key === 'End' ? { time: timeStamp, top: this.viewport.top } : undefined;
    };
    for (const type of ['keydown', 'wheel', 'pointerdown'] as const) {
      this.listeners.on(window, type, onInput, { capture: true });
    }
  }

  isScrollingToEnd(scrollTop: number): boolean {
    const { press } = this;
    if (!press) return false;
    // If the grid has not scrolled down since the press, the key was for something else, such as a text field.
    const hasScrolledDown = scrollTop > press.top;
    return hasScrolledDown && performance.now() - press.time < END_KEY_MS;
  }

  ngOnDestroy(): void {
    this.listeners.stop();
  }
}
