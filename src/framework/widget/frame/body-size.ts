import { computed, Signal, signal, untracked } from '@angular/core';
import { SizeObserver } from '../../responsive/size-observer';
import { WidgetContext } from '../api/widget-context';

type Size = ReturnType<WidgetContext['size']>;

/** The size of a frame's body. Nothing is measured or observed before it is first read. */
export class BodySize {
  private readonly changes = signal(0);
  private last: Size = { width: 0, height: 0 };
  private stopObserving: (() => void) | undefined;
  readonly value: Signal<Size> = computed(() => {
    this.changes();
    this.stopObserving ??= this.observer.observe(this.body, () => this.invalidate());
    return this.measure();
  });

  constructor(
    private readonly body: HTMLElement,
    private readonly observer: SizeObserver,
  ) {}

  /** The next read measures again. */
  invalidate(): void {
    if (this.stopObserving) untracked(() => this.changes.update((count) => count + 1));
  }

  stop(): void {
    this.stopObserving?.();
    // So that a first read after this starts nothing.
    this.stopObserving = () => undefined;
  }

  /** With scrollbars, and rounded down: so content of that size brings none, and their coming changes nothing. */
  private measure(): Size {
    if (!this.body.offsetWidth) return this.last;
    const style = getComputedStyle(this.body);
    const [width, height] = [style.width, style.height].map((length) => Math.floor(parseFloat(length)));
    if (width !== this.last.width || height !== this.last.height) this.last = { width, height };
    return this.last;
  }
}
