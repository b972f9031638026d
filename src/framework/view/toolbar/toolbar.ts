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
import { Outlet } from '../../dom/outlet';
import { EditingLoader } from '../../editing/editing-loader';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { DashboardStore } from '../../state/dashboard-store';
import { SAVE_STATUS, STORAGE } from '../../state/features';
import { Interaction } from '../../state/interaction';
import { BrowserStorage } from '../../storage/browser-storage';
import { ControlButton } from './control-button';
import { Controls } from './controls';
import { Tabs } from './tabs';

/** The row above the grid: the title, the tabs, the app's actions and the controls. */
@Component({
  selector: 'ftui-toolbar',
  host: { class: 'ftui-ours' },
  imports: [Icon, Tabs, Outlet, ControlButton],
  templateUrl: './toolbar.html',
  styleUrl: './toolbar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Toolbar {
  readonly #config = inject(DashboardConfig);
  protected readonly usesLocalStorage = inject(STORAGE) instanceof BrowserStorage;
  protected readonly saveStatus = inject(SAVE_STATUS, { optional: true });
  protected readonly options = this.#config.options;
  protected readonly active = inject(ActiveView);
  protected readonly store = inject(DashboardStore);
  protected readonly texts = inject(Texts);
  protected readonly filtersOpen = inject(Interaction).filtersOpen;
  readonly #loader = inject(EditingLoader);
  readonly #injector = inject(Injector);
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly file = viewChild<ElementRef<HTMLInputElement>>('file');
  /** The control that has opened the file dialog. It gets focus back after the import. */
  #importTrigger: HTMLElement = this.#element;

  protected readonly controls = new Controls((trigger) => {
    this.#importTrigger = trigger;
    this.file()?.nativeElement.click();
  });
  readonly #inRow = computed(() => this.controls.all().filter((control) => !this.controls.isInMenu(control)));
  protected readonly inMenu = computed(() =>
    this.controls.all().filter((control) => this.controls.isInMenu(control)),
  );
  protected readonly besideTabs = computed(() => this.#inRow().find(({ name }) => name === 'layouts'));
  protected readonly add = computed(() => this.#inRow().find(({ name }) => name === 'add'));
  protected readonly customControls = computed(() => this.#inRow().filter(({ view }) => view));
  protected readonly icons = computed(() =>
    this.#inRow().filter(({ name, view }) => !view && name !== 'layouts' && name !== 'add'),
  );
  protected readonly hasFilters = computed(
    () => !!this.options().variables?.length && this.controls.has('variables'),
  );

  protected openMore(trigger: HTMLElement): void {
    this.#loader.openMore(trigger, this.inMenu());
  }

  protected import(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // The input is emptied, so that choosing the same file again raises another `change` event.
    input.value = '';
    if (file) this.#loader.importFile(this.#importTrigger, file);
  }

  /** Edit, Save and Cancel each remove their own button, so focus goes on to the one that takes its place. */
  protected switchMode(command: 'edit' | 'save' | 'cancel'): void {
    this.store[command]();
    afterNextRender(() => this.#element.querySelector<HTMLElement>('.ftui-mode')?.focus(), {
      injector: this.#injector,
    });
  }
}
