import { afterRenderEffect, inject, Injectable, Injector, runInInjectionContext, Type } from '@angular/core';
import { addLabels } from '../config/label-registry';
import { LayoutState } from '../config/view-config';
import { Listeners } from '../dom/listeners';
import { CodeLoader, Importer } from '../loading/code-loader';
import { TaskRunner } from '../scheduling/task-runner';
import { whenIdle } from '../scheduling/when-idle';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { Control } from '../state/extension';
import { Interaction } from '../state/interaction';
import { FrameHost } from '../widget/frame/frame-host';
import { WidgetRef } from '../widget/widget-ref';
import type { Opener } from './overlays';

type EditingCode = typeof import('./entry');

/** The editing code is not preloaded before this, so that the widgets have the network to themselves. */
const PRELOAD_AFTER_MS = 2000;

async function importEditing(): Promise<EditingCode> {
  const code = await import('./entry');
  addLabels(code.EDITING_LABELS);
  return code;
}

/**
 * Opens the menus and dialogs. Their code loads when the page is idle, or on first use. This is the only file of its
 * folder that is in the first download.
 */
@Injectable()
export class EditingLoader implements FrameHost {
  readonly #injector = inject(Injector);
  readonly #config = inject(DashboardConfig);
  readonly #active = inject(ActiveView);
  readonly #interaction = inject(Interaction);
  readonly #tasks = inject(TaskRunner);
  #latestRequest = 0;

  constructor() {
    const codeLoader = inject(CodeLoader);
    afterRenderEffect((onCleanup) => {
      if (this.#active.editable())
        onCleanup(whenIdle(() => codeLoader.preload(importEditing), PRELOAD_AFTER_MS));
    });
  }

  openMenu(widgetRef: WidgetRef, trigger: HTMLElement): void {
    this.#open(trigger, (editing, opener) => editing.openWidgetMenu(opener, widgetRef));
  }

  openPanel(widgetRef: WidgetRef, trigger: HTMLElement, content: Type<unknown>, injector: Injector): void {
    this.#open(trigger, (editing) => editing.openPanel({ trigger, injector }, widgetRef, content));
  }

  openCatalog(trigger: HTMLElement): void {
    const openAppCatalog = this.#config.options().openCatalog;
    if (openAppCatalog) runInInjectionContext(this.#injector, openAppCatalog);
    else this.#open(trigger, (editing, opener) => editing.openCatalog(opener));
  }

  openSearch(trigger: HTMLElement): void {
    this.#open(trigger, (editing, opener) => editing.openSearch(opener));
  }

  importFile(trigger: HTMLElement, file: File): void {
    this.#open(trigger, (editing, opener) => editing.importFile(opener, file));
  }

  openLayoutMenu(trigger: HTMLElement): void {
    this.#open(trigger, (editing, opener) => editing.openLayoutMenu(opener));
  }

  openTabsMenu(trigger: HTMLElement, layouts: readonly LayoutState[]): void {
    this.#open(trigger, (editing, opener) => editing.openTabsMenu(opener, layouts));
  }

  openMore(trigger: HTMLElement, controls: readonly Control[]): void {
    this.#open(trigger, (editing, opener) => editing.openMoreMenu(opener, controls));
  }

  /**
   * Loads the editing code and that of `importer`, and then calls `open` with the latter. A failure is told to the user.
   * If the user moves on during a slow download, nothing opens, since it would take the keyboard from them.
   */
  openWith<T>(importer: Importer<T>, trigger: HTMLElement, open: (code: T, opener: Opener) => unknown): void {
    // Only the latest request opens, so that two clicks during a slow download do not open two dialogs.
    this.#latestRequest++;
    const request = this.#latestRequest;
    const cancel = (): void => {
      this.#latestRequest++;
    };
    const cancelOnKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape' || key === 'Tab') cancel();
    };
    const listeners = new Listeners();
    listeners.on(window, 'pointerdown', cancel, { capture: true });
    listeners.on(window, 'keydown', cancelOnKey, { capture: true });
    this.#tasks.run(async () => {
      const [code] = await Promise.all([
        this.#interaction.loadOrNotify(importer, 'toolsFailed'),
        this.#interaction.loadOrNotify(importEditing, 'toolsFailed'),
      ]).finally(() => listeners.stop());
      const isWanted = request === this.#latestRequest && trigger.isConnected && this.#active.session();
      // The dialog's promise is not awaited, or the app would be unstable for as long as the dialog is open.
      if (isWanted) open(code, { injector: this.#injector, trigger });
    });
  }

  #open(trigger: HTMLElement, open: (editing: EditingCode, opener: Opener) => unknown): void {
    this.openWith(importEditing, trigger, open);
  }
}
