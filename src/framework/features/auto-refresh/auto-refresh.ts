import { computed, effect, inject, Injector, runInInjectionContext, signal, untracked } from '@angular/core';
import { CodeLoader } from '../../loading/code-loader';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { Control, Extension } from '../../state/extension';
import type { RefreshTimer } from './refresh-timer';

const importTimer = (): Promise<typeof import('./refresh-timer')> => import('./refresh-timer');

/** The extension behind `toolbar.autoRefresh`. Only a dashboard that offers the control downloads its code. */
export class AutoRefresh implements Extension {
  readonly #timer = signal<RefreshTimer | undefined>(undefined);

  constructor() {
    const injector = inject(Injector);
    const config = inject(DashboardConfig);
    const active = inject(ActiveView);
    const codeLoader = inject(CodeLoader);
    const isOffered = computed(() => config.has('autoRefresh') && !active.mode().standalone);
    effect((onCleanup) => {
      if (!isOffered() || this.#timer()) return;
      const start = (code: typeof import('./refresh-timer')): void =>
        this.#timer.set(runInInjectionContext(injector, () => new code.RefreshTimer(isOffered)));
      onCleanup(untracked(() => codeLoader.loadAndUse(importTimer, start)));
    });
  }

  controls(): Control[] {
    return this.#timer()?.controls() ?? [];
  }
}
