import {
  afterRenderEffect,
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  runInInjectionContext,
  Type,
} from '@angular/core';
import { addLabels } from '../config/label-registry';
import { LayoutState } from '../config/view-config';
import { Texts } from '../i18n/texts';
import { TaskRunner } from '../scheduling/task-runner';
import { whenIdle } from '../scheduling/when-idle';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { Interaction } from '../state/interaction';
import { FrameHost } from '../widget/frame/widget-frame';
import { WidgetRef } from '../widget/widget-ref';
import type { MenuGroups } from './menu';
import type { Opener } from './overlays';

type Editing = typeof import('./entry');

/** Until then, the network is left to the widgets. */
const PRELOAD_AFTER_MS = 2000;

/** Opens the menus and dialogs, whose code is loaded when the page is idle, or on first use. */
@Injectable()
export class EditingLoader implements FrameHost {
  private readonly injector = inject(Injector);
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly interaction = inject(Interaction);
  private readonly texts = inject(Texts);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly tasks = inject(TaskRunner);
  private loading = false;

  constructor() {
    // So that the first click finds the code. A browser may remember a failed download, so none is risked offline.
    const load = (): void => void (navigator.onLine && import('./entry').catch(() => undefined));
    afterRenderEffect((onCleanup) => this.active.editable() && onCleanup(whenIdle(load, PRELOAD_AFTER_MS)));
  }

  openMenu(widgetRef: WidgetRef, anchor: HTMLElement): void {
    this.use(anchor, (editing, opener) => editing.openWidgetMenu(opener, widgetRef));
  }

  openPanel(widgetRef: WidgetRef, anchor: HTMLElement, content: Type<unknown>, injector: Injector): void {
    this.use(anchor, (editing) => editing.openPanel({ anchor, injector }, widgetRef, content));
  }

  openCatalog(anchor: HTMLElement): void {
    const own = this.config.options().openCatalog;
    if (own) runInInjectionContext(this.injector, own);
    else this.use(anchor, (editing, opener) => editing.openCatalog(opener));
  }

  openSearch(anchor: HTMLElement): void {
    this.use(anchor, (editing, opener) => editing.openSearch(opener));
  }

  importFile(anchor: HTMLElement, file: File): void {
    this.use(anchor, (editing, opener) => editing.importFile(opener, file));
  }

  openLayoutMenu(anchor: HTMLElement): void {
    this.use(anchor, (editing, opener) => editing.openLayoutMenu(opener));
  }

  openTabsMenu(anchor: HTMLElement, layouts: readonly LayoutState[]): void {
    this.use(anchor, (editing, opener) => editing.openTabsMenu(opener, layouts));
  }

  openMore(anchor: HTMLElement, groups: MenuGroups): void {
    this.use(anchor, (editing, opener) => editing.openMenu(opener, this.texts.label('more'), groups));
  }

  /** `more` loads code of the caller's own beside the editing tools. */
  use<T>(
    anchor: HTMLElement,
    open: (editing: Editing, opener: Opener, more: T) => Promise<void> | void,
    more?: () => Promise<T>,
  ): void {
    // A second click on a slow link must not open a second dialog.
    if (this.loading) return;
    this.loading = true;
    this.tasks.run(async () => {
      const [editing, own] = await Promise.all([import('./entry'), more?.()]).catch((error: unknown) => {
        this.interaction.notify({ kind: 'failure', text: this.texts.label('toolsFailed') });
        this.errorHandler.handleError(error);
        return [];
      });
      this.loading = false;
      if (editing) addLabels(editing.EDITING_LABELS);
      if (editing && anchor.isConnected && this.active.session())
        void open(editing, { injector: this.injector, anchor }, own as T);
    });
  }
}
