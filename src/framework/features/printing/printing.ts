import { DestroyRef, inject } from '@angular/core';
import { CodeLoader } from '../../loading/code-loader';
import { DashboardConfig } from '../../state/dashboard-config';
import { DashboardStore } from '../../state/dashboard-store';
import { Control, DashboardMode, Extension, GridHandle } from '../../state/extension';
import { Interaction } from '../../state/interaction';
import { PrintState } from './print-state';
import { PRINTING_LABELS } from './printing-labels';

const importPrintTools = (): Promise<typeof import('./print-tools')> => import('./print-tools');

/**
 * The extension behind `store.print()` and the browser's own Print. The browser waits for no download, so the code that
 * lays a dashboard out for paper loads right after the first render.
 */
export class Printing implements Extension {
  readonly #config = inject(DashboardConfig);
  readonly #store = inject(DashboardStore);
  readonly #interaction = inject(Interaction);
  readonly #codeLoader = inject(CodeLoader);
  readonly #destroyRef = inject(DestroyRef);
  readonly #state = new PrintState();

  readonly labels = PRINTING_LABELS;

  constructor() {
    this.#destroyRef.onDestroy(() => this.#state.finish(false));
  }

  controls(): Control[] {
    if (!this.#config.has('print')) return [];
    const disabled = !this.#store.ready();
    const run = (): unknown => this.#store.print();
    return [
      { name: 'print', action: 'print', label: 'print', icon: 'printer', group: 'view', disabled, run },
    ];
  }

  mode(): DashboardMode | undefined {
    return this.#state.isRequested() || this.#state.isBrowserPrinting()
      ? { showsAllWidgets: true }
      : undefined;
  }

  attachToGrid(grid: GridHandle): void {
    const cancel = this.#codeLoader.loadAndUse(importPrintTools, (code) =>
      code.startPrintTools(grid, this.#state),
    );
    this.#destroyRef.onDestroy(cancel);
  }

  async print(): Promise<boolean> {
    const code = await this.#interaction.loadOrNotify(importPrintTools).catch(() => undefined);
    return !!code && !this.#destroyRef.destroyed && this.#state.request();
  }
}
