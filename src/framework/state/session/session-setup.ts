import { computed, Signal, signal, WritableSignal } from '@angular/core';
import { renamerFor } from '../../resolve/renames/apply-renames';
import { Setup, Surroundings } from '../../resolve/setup';
import { DeclaredSetup, Layer } from './layer';

/** Everything that one session's edits are applied to: the declared view, a layer, and what has been measured. */
export class SessionSetup {
  readonly declared: WritableSignal<DeclaredSetup>;
  readonly layer = signal<Layer | undefined>(undefined);
  /** The widgets that code has added on this visit, by `widgetPath`. */
  readonly runtimeWidgets = signal<Setup['runtimeWidgets']>(new Map());
  /** The measured rows of the widgets with `height: 'auto'`, by `widgetPath`. */
  readonly contentRows = signal<ReadonlyMap<string, number>>(new Map());

  /** The declared setup, with the layer if there is one. */
  readonly layered: Signal<Setup> = computed(() => {
    const declared: Setup = { ...this.declared(), runtimeWidgets: new Map() };
    return this.layer()?.applyTo(declared) ?? declared;
  });
  /** The setup without anything that depends on the screen. */
  readonly base: Signal<Setup> = computed(() => ({
    ...this.layered(),
    runtimeWidgets: new Map([...this.layered().runtimeWidgets, ...this.runtimeWidgets()]),
  }));
  /** The setup at the present width and with the present content heights. */
  readonly current: Signal<Setup> = computed(() => ({
    ...this.base(),
    ...this.surroundings(),
    contentRows: this.contentRows(),
  }));
  /** Whether there is a layer of which nothing could be loaded yet. */
  readonly #isLayerMissing = computed(() => !this.layered().layer && this.layer()?.isLoaded() === false);
  /** The function that puts saved edits under the segments and ids of the present release. */
  readonly renamer = computed(() => renamerFor(this.layered(), !this.#isLayerMissing()));

  constructor(
    declared: DeclaredSetup,
    private readonly surroundings: Signal<Surroundings>,
  ) {
    this.declared = signal(declared);
  }

  /** Records measured rows, by `widgetPath`. Returns whether any of them has changed. */
  reportContentRows(measured: readonly (readonly [string, number])[]): boolean {
    const known = this.contentRows();
    const hasChanged = measured.some(([path, rows]) => known.get(path) !== rows);
    if (hasChanged) this.contentRows.set(new Map([...known, ...measured]));
    return hasChanged;
  }
}
