import { computed, inject, Injectable, Signal, signal } from '@angular/core';
import { Surroundings } from '../resolve/setup';
import { sameData } from '../values/json';
import { DashboardConfig } from './dashboard-config';

/** What the grid has measured, and the breakpoint that follows from it. None of this is saved. */
@Injectable()
export class Measurements {
  readonly #config = inject(DashboardConfig);
  readonly #width = signal(Infinity);
  readonly #headerRows = signal(1);
  readonly #isShown = signal(true);

  /** `false` while the dashboard is hidden or out of the document. */
  readonly shown: Signal<boolean> = this.#isShown.asReadonly();

  /** What the resolver needs to know about the screen. Of the breakpoints that apply, the narrowest counts. */
  readonly surroundings: Signal<Surroundings> = computed(
    () => {
      const [breakpoint] = Object.entries(this.#config.options().breakpoints)
        .filter(([, { below }]) => this.#width() < below)
        .sort(([, a], [, b]) => a.below - b.below)
        .map(([name, { columns }]) => ({ name, columns }));
      return {
        breakpoint,
        headerRows: this.#headerRows(),
        poppedOut: this.#config.inputs.navigator.popOut?.() === 'layout',
      };
    },
    { equal: (a, b) => sameData(a, b) },
  );

  /** The grid's width in pixels, with its scrollbar. */
  reportWidth(pixels: number): void {
    this.#width.set(pixels);
  }

  reportShown(shown: boolean): void {
    this.#isShown.set(shown);
  }

  /** How many rows a group's header takes. */
  reportHeaderRows(rows: number): void {
    this.#headerRows.set(rows);
  }
}
