import { DestroyRef, DOCUMENT, inject, InjectionToken, NgZone, Signal, signal } from '@angular/core';

/** The page's current styles, in the form that a canvas can use. */
export interface CanvasStyle {
  /** Resolves any CSS colour, variables included. */
  color(css: string, opacity?: number): string;
  readonly fontFamily: string;
  readonly isRtl: boolean;
}

/** Counts the changes of theme and text direction anywhere on the page. One observer serves every chart. */
export const THEME_CHANGES = new InjectionToken<Signal<number>>('ngx-ftui theme changes', {
  factory: countThemeChanges,
});

function countThemeChanges(): Signal<number> {
  const changes = signal(0);
  if (typeof MutationObserver === 'undefined') return changes;
  const onChange = (): void => changes.update((count) => count + 1);
  const observer = inject(NgZone).runOutsideAngular(() => new MutationObserver(onChange));
  observer.observe(inject(DOCUMENT).documentElement, {
    subtree: true,
    attributeFilter: ['data-bs-theme', 'dir'],
  });
  inject(DestroyRef).onDestroy(() => observer.disconnect());
  return changes;
}

/** Reads the styles around a canvas. A canvas knows no CSS variables, so each colour is resolved on its element. */
export function canvasStyleOf(canvas: HTMLCanvasElement): CanvasStyle {
  const computedStyle = getComputedStyle(canvas);
  return {
    color(css, opacity = 1) {
      canvas.style.color = css;
      return opacity < 1 ? withOpacity(computedStyle.color, opacity) : computedStyle.color;
    },
    fontFamily: computedStyle.fontFamily,
    // The canvas itself is always left-to-right.
    isRtl: getComputedStyle(canvas.parentElement ?? canvas).direction === 'rtl',
  };
}

/** Adds an opacity to a computed `rgb()`, `color()`, `oklab()` or `oklch()`. A colour that has an opacity keeps it. */
function withOpacity(color: string, opacity: number): string {
  return color
    .replace(/^rgb\((.*)\)$/, `rgba($1, ${opacity})`)
    .replace(/^((?:color|ok)\w*\([^/]*)\)$/, `$1 / ${opacity})`);
}
