import { NgComponentOutlet } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  ViewEncapsulation,
} from '@angular/core';
import { ToolbarOptions } from '../../config/view-config';
import { download } from '../../dom/download';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { DashboardStore } from '../../state/dashboard-store';
import { STORAGE } from '../../state/features';
import { BrowserStorage } from '../../storage/browser-storage';
import { UserActions } from '../../widget/user-actions';
import { EditingLoader } from '../editing-loader';
import { AutoRefresh } from './auto-refresh';
import { SaveStatus } from './save-status';
import { Tabs } from './tabs';

/** The parts that a pop-out does without, since they reach beyond its layout. */
const WHOLE_VIEW_PARTS: readonly (keyof ToolbarOptions)[] = ['title', 'tabs', 'search', 'export', 'import'];

@Component({
  selector: 'ftui-toolbar',
  host: { class: 'ftui-ours' },
  imports: [AutoRefresh, Icon, Tabs, SaveStatus, NgComponentOutlet],
  templateUrl: './toolbar.html',
  styleUrl: './toolbar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Toolbar {
  private readonly config = inject(DashboardConfig);
  private readonly isLocal = inject(STORAGE) instanceof BrowserStorage;
  protected readonly options = this.config.options;
  protected readonly active = inject(ActiveView);
  protected readonly store = inject(DashboardStore);
  protected readonly actions = inject(UserActions);
  protected readonly loader = inject(EditingLoader);
  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  /** In the mode `'always'` the controls are there while loading too, so that the toolbar keeps its size. */
  protected readonly editing = computed(() => this.active.editMode() === 'always' || this.active.editable());

  protected has(part: keyof ToolbarOptions): boolean {
    if (part === 'status' && this.isLocal) return false;
    return this.config.has(part) && !(this.active.popOut() && WHOLE_VIEW_PARTS.includes(part));
  }

  protected export(): void {
    download(
      this.element.ownerDocument,
      `dashboard-${this.config.key() ?? 'layout'}`,
      'json',
      this.store.export(),
    );
  }

  protected import(anchor: HTMLElement, input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Emptied, so that choosing the same file again is a change.
    input.value = '';
    if (file) this.loader.importFile(anchor, file);
  }

  /** Edit, Save and Cancel each remove their own button, so focus goes on to the one that takes its place. */
  protected switchMode(command: 'edit' | 'save' | 'cancel'): void {
    this.store[command]();
    afterNextRender(() => this.element.querySelector<HTMLElement>('.ftui-mode')?.focus(), {
      injector: this.injector,
    });
  }
}
