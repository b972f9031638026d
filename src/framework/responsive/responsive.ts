import { DestroyRef, Directive, ElementRef, inject } from '@angular/core';
import { SizeObserver } from './size-observer';

/** Marks the element whose width, with padding and border, the `ftuiBreakpoints` inside it follow. */
@Directive({ selector: '[ftuiResponsive]' })
export class FtuiResponsive {
  /** @internal Unknown until the element has been laid out. */
  width: number | undefined;
  /** @internal Each is called after a change of width, and returns whether it changed any class. */
  readonly followers = new Set<() => boolean>();

  constructor() {
    const stop = inject(SizeObserver).observe(
      inject<ElementRef<Element>>(ElementRef).nativeElement,
      (width) => {
        if (width === this.width) return false;
        this.width = width;
        return [...this.followers].map((follow) => follow()).includes(true);
      },
    );
    inject(DestroyRef).onDestroy(stop);
  }
}
