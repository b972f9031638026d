import { DestroyRef, DOCUMENT, inject, InjectionToken, NgZone, Signal, signal } from '@angular/core';
import { CanvasStyle } from './drawing';

/** Counts the changes of theme and direction anywhere on the page. One observer serves every chart. */
export const THEME_CHANGES = new InjectionToken<Signal<number>>('ngx-ftui look changes', {
  factory: () => {
    const count = signal(0);
    if (typeof MutationObserver === 'undefined') return count;
    const observer = inject(NgZone).runOutsideAngular(
      () => new MutationObserver(() => count.update((n) => n + 1)),
    );
    observer.observe(inject(DOCUMENT).documentElement, {
      subtree: true,
      attributeFilter: ['data-bs-theme', 'dir'],
    });
    inject(DestroyRef).onDestroy(() => observer.disconnect());
    return count;
  },
});

/** A canvas knows no CSS variables, so each colour is resolved on the canvas element itself. */
export function canvasStyleOf(canvas: HTMLCanvasElement): CanvasStyle {
  const style = getComputedStyle(canvas);
  const color = (css: string, opacity = 1): string => {
    canvas.style.color = css;
    return opacity < 1
      ? style.color
          .replace(/^rgb\((.*)\)$/, `rgba($1, ${opacity})`)
          .replace(/^((?:color|ok)\w*\([^/]*)\)$/, `$1 / ${opacity})`)
      : style.color;
  };
  return {
    color,
    font: style.fontFamily,
    rtl: getComputedStyle(canvas.parentElement ?? canvas).direction === 'rtl',
  };
}
