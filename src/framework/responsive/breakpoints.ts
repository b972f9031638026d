import { DestroyRef, Directive, effect, ElementRef, inject, input } from '@angular/core';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';
import { FtuiResponsive } from './responsive';

/**
 * Applies the classes of the largest threshold, in pixels, that the nearest `ftuiResponsive` ancestor has reached.
 *
 * @example
 * <div [ftuiBreakpoints]="{ 'col-12': 0, 'col-6': 300, 'col-4 border': 600 }">…</div>
 */
@Directive({ selector: '[ftuiBreakpoints]' })
export class FtuiBreakpoints {
  readonly ftuiBreakpoints = input.required<Readonly<Record<string, number>>>();

  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly container =
    inject(FtuiResponsive, { skipSelf: true, optional: true }) ??
    inject(FtuiResponsive, { optional: true }) ??
    throwError(
      errorMessage(
        'the ftuiResponsive around an ftuiBreakpoints',
        undefined,
        'put it on an ancestor element',
      ),
    );
  private steps: readonly [classes: string, from: number][] = [];
  /** Only the classes that the element did not have already, since only those are ours to remove. */
  private added: readonly string[] = [];
  private applied = '';

  constructor() {
    effect(() => {
      this.steps = Object.entries(this.ftuiBreakpoints() ?? {});
      for (const [classes, from] of this.steps) {
        if (!(typeof from === 'number' && from >= 0)) {
          throwError(errorMessage(`ftuiBreakpoints['${classes}']`, from, 'use a width in pixels, from 0'));
        }
      }
      this.apply();
    });
    const follow = (): boolean => this.apply();
    this.container.followers.add(follow);
    inject(DestroyRef).onDestroy(() => this.container.followers.delete(follow));
  }

  private apply(): boolean {
    const width = this.container.width ?? 0;
    const reached = Math.max(...this.steps.map(([, from]) => from).filter((from) => from <= width));
    const classes = this.steps.flatMap(([names, from]) =>
      from === reached ? names.split(/\s+/).filter(Boolean) : [],
    );
    if (classes.join() === this.applied) return false;
    const { classList } = this.element;
    this.added.forEach((name) => classList.remove(name));
    this.added = classes.filter((name) => !classList.contains(name));
    this.added.forEach((name) => classList.add(name));
    this.applied = classes.join();
    return true;
  }
}
