import { computed, Signal, signal, untracked } from '@angular/core';
import { SizeObserver } from '../../responsive/size-observer';
import { WidgetContext } from '../api/widget-context';

type Size = ReturnType<WidgetContext['size']>;

/** The size of a frame's body. The body is not measured or observed until `value` is first read. */
export class BodySize {
  readonly #changes = signal(0);
  #lastSize: Size = { width: 0, height: 0 };
  #stopObserving: (() => void) | undefined;
  readonly value: Signal<Size> = computed(() => {
    this.#changes();
    this.#stopObserving ??= this.observer.observe(this.body, () => this.invalidate());
    return this.#measure();
  });

  constructor(
    private readonly body: HTMLElement,
    private readonly observer: SizeObserver,
  ) {}

  /** Makes the next read of `value` measure again. */
  invalidate(): void {
    if (this.#stopObserving) untracked(() => this.#changes.update((count) => count + 1));
  }

  stop(): void {
    this.#stopObserving?.();
    // With a function here, a later first read of `value` does not start observing.
    this.#stopObserving = () => undefined;
  }

  /**
   * The size is rounded down, so that content of that size causes no scrollbars. It includes scrollbars, so that it does
   * not change when they appear. A hidden body keeps its last size.
   */
  #measure(): Size {
    if (!this.body.offsetWidth) return this.#lastSize;
    const style = getComputedStyle(this.body);
    const width = Math.floor(parseFloat(style.width));
    const height = Math.floor(parseFloat(style.height));
    if (width !== this.#lastSize.width || height !== this.#lastSize.height)
      this.#lastSize = { width, height };
    return this.#lastSize;
  }
}
