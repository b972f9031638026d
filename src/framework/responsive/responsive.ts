import { DestroyRef, Directive, ElementRef, inject } from '@angular/core';
import { SizeObserver } from './size-observer';

/** Marks a container. Each `ftuiBreakpoints` inside it follows the container's width, including padding and border. */
@Directive({ selector: '[ftuiResponsive]' })
export class FtuiResponsive {
  /** @internal The width in pixels. It is `undefined` until the element has been laid out. */
  width: number | undefined;
  /** @internal Each listener is called after the width changes, and returns whether it has changed any class. */
  readonly listeners = new Set<() => boolean>();

  constructor() {
    const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const stopObserving = inject(SizeObserver).observe(element, (width) => {
      if (width === this.width) return false;
      this.width = width;
      // `some` would skip the listeners after the first change.
      return [...this.listeners].map((listener) => listener()).includes(true);
    });
    inject(DestroyRef).onDestroy(stopObserving);
  }
}
