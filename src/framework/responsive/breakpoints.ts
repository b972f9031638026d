import { DestroyRef, Directive, effect, ElementRef, inject, input } from '@angular/core';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';
import { FtuiResponsive } from './responsive';

/** One entry of the input: space-separated classes, and the least width in pixels at which they apply. */
type Threshold = readonly [classes: string, minWidth: number];

/**
 * Applies the classes of the largest threshold, in pixels, that the nearest `ftuiResponsive` ancestor has reached.
 *
 * @example
 * <div [ftuiBreakpoints]="{ 'col-12': 0, 'col-6': 300, 'col-4 border': 600 }">…</div>
 */
@Directive({ selector: '[ftuiBreakpoints]' })
export class FtuiBreakpoints {
  /** Maps space-separated classes to the least width, in pixels, at which they apply. */
  readonly ftuiBreakpoints = input.required<Readonly<Record<string, number>>>();

  readonly #element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly #container =
    inject(FtuiResponsive, { skipSelf: true, optional: true }) ??
    inject(FtuiResponsive, { optional: true }) ??
    throwError(
      errorMessage(
        'the ftuiResponsive around an ftuiBreakpoints',
        undefined,
        'put it on an ancestor element',
      ),
    );
  #thresholds: readonly Threshold[] = [];
  /** The classes that this directive has added. It removes only these, and not classes that the element had already. */
  #added: readonly string[] = [];
  /** The classes of the current threshold, joined for comparison. */
  #appliedKey = '';

  constructor() {
    effect(() => {
      this.#thresholds = Object.entries(this.ftuiBreakpoints() ?? {});
      this.#thresholds.forEach(assertValidThreshold);
      this.#updateClasses();
    });
    const listener = (): boolean => this.#updateClasses();
    this.#container.listeners.add(listener);
    inject(DestroyRef).onDestroy(() => this.#container.listeners.delete(listener));
  }

  /** Applies the classes for the container's current width, and returns whether they differ from the last ones. */
  #updateClasses(): boolean {
    const width = this.#container.width ?? 0;
    const minWidths = this.#thresholds.map(([, minWidth]) => minWidth);
    const largestReached = Math.max(...minWidths.filter((minWidth) => minWidth <= width));
    const classes = this.#thresholds
      .filter(([, minWidth]) => minWidth === largestReached)
      .flatMap(([names]) => names.split(/\s+/))
      .filter(Boolean);
    if (classes.join() === this.#appliedKey) return false;
    const { classList } = this.#element;
    this.#added.forEach((name) => classList.remove(name));
    this.#added = classes.filter((name) => !classList.contains(name));
    this.#added.forEach((name) => classList.add(name));
    this.#appliedKey = classes.join();
    return true;
  }
}

function assertValidThreshold([classes, minWidth]: Threshold): void {
  if (typeof minWidth === 'number' && minWidth >= 0) return;
  throwError(errorMessage(`ftuiBreakpoints['${classes}']`, minWidth, 'use a width in pixels, from 0'));
}
