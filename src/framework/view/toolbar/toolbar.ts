import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { EditingLoader } from '../../editing/editing-loader';
import type { MenuEntry } from '../../editing/menu';
import { AutoRefresh } from '../../features/auto-refresh/auto-refresh-select';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { DashboardStore } from '../../state/dashboard-store';
import { STORAGE } from '../../state/features';
import { Interaction } from '../../state/interaction';
import { BrowserStorage } from '../../storage/browser-storage';
import { Controls } from './controls';
import { SaveStatus } from './save-status';
import { Tabs } from './tabs';

@Component({
  selector: 'ftui-toolbar',
  host: { class: 'ftui-ours' },
  imports: [AutoRefresh, Icon, Tabs, SaveStatus, NgComponentOutlet, NgTemplateOutlet],
  templateUrl: './toolbar.html',
  styleUrl: './toolbar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Toolbar {
  private readonly config = inject(DashboardConfig);
  protected readonly isLocal = inject(STORAGE) instanceof BrowserStorage;
  protected readonly options = this.config.options;
  protected readonly active = inject(ActiveView);
  protected readonly store = inject(DashboardStore);
  protected readonly texts = inject(Texts);
  protected readonly filtersOpen = inject(Interaction).filtersOpen;
  private readonly loader = inject(EditingLoader);
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly file = viewChild<ElementRef<HTMLInputElement>>('file');
  private readonly autoRefresh = viewChild(AutoRefresh);
  /** The control that asked for a file. */
  private importer: HTMLElement = this.element;

  protected readonly controls = new Controls((anchor) => {
    this.importer = anchor;
    this.file()?.nativeElement.click();
  });
  private readonly inRow = computed(() =>
    this.controls.all().filter((control) => !this.controls.isInMenu(control)),
  );
  private readonly inMenu = computed(() =>
    this.controls.all().filter((control) => this.controls.isInMenu(control)),
  );
  protected readonly besideTabs = computed(() => this.inRow().find(({ name }) => name === 'layouts'));
  protected readonly add = computed(() => this.inRow().find(({ name }) => name === 'add'));
  protected readonly icons = computed(() =>
    this.inRow().filter(({ name }) => name !== 'layouts' && name !== 'add'),
  );
  protected readonly intervalInMenu = computed(
    () => this.controls.has('autoRefresh') && this.controls.isInMenu({ name: 'autoRefresh' }),
  );
  protected readonly hasMore = computed(() => this.inMenu().length > 0 || this.intervalInMenu());
  protected readonly hasFilters = computed(
    () => !!this.options().variables?.length && this.controls.has('variables'),
  );

  protected openMore(anchor: HTMLElement): void {
    const entriesOf = (edits: boolean): MenuEntry[] =>
      this.inMenu()
        .filter((control) => !!control.edits === edits)
        .map(({ label, icon, action, run, disabled, idle }) => ({
          text: this.texts.label(label),
          icon,
          action,
          disabled: disabled || idle,
          iconClass: idle === undefined ? '' : 'ftui-mirror',
          run: () => run(anchor),
        }));
    this.loader.openMore(anchor, [
      [...entriesOf(false), (this.intervalInMenu() && this.autoRefresh()?.asEntry()) || false],
      entriesOf(true),
    ]);
  }

  protected import(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Emptied, so that choosing the same file again is a change.
    input.value = '';
    if (file) this.loader.importFile(this.importer, file);
  }

  /** Edit, Save and Cancel each remove their own button, so focus goes on to the one that takes its place. */
  protected switchMode(command: 'edit' | 'save' | 'cancel'): void {
    this.store[command]();
    afterNextRender(() => this.element.querySelector<HTMLElement>('.ftui-mode')?.focus(), {
      injector: this.injector,
    });
  }
}
