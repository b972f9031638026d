import { computed, DOCUMENT, inject, Signal } from '@angular/core';
import { mayLayout } from '../../commands/permissions';
import { ToolbarControl, ToolbarOptions } from '../../config/view-config';
import { download } from '../../dom/download';
import { EditingLoader } from '../../editing/editing-loader';
import type { Label } from '../../label';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { DashboardStore } from '../../state/dashboard-store';
import { Control } from '../../state/extension';
import { UserActions } from '../../widget/user-actions';
import { IS_PHONE } from './is-phone';

/** The parts that a pop-out does without, since they reach beyond its layout. */
const WHOLE_VIEW_PARTS: readonly string[] = ['title', 'tabs', 'layouts', 'search', 'export', 'import'];

/** A control that its conditions leave out is `false`. */
type OptionalControl = Control | false;

/** Decides which controls the toolbar has now, and which of them are in the More menu. Create it in an injection context. */
export class Controls {
  readonly #config = inject(DashboardConfig);
  readonly #active = inject(ActiveView);
  readonly #store = inject(DashboardStore);
  readonly #actions = inject(UserActions);
  readonly #loader = inject(EditingLoader);
  readonly #document = inject(DOCUMENT);
  readonly #isPhone = inject(IS_PHONE);

  /** In the mode `'always'` the controls are there while loading too, so that the toolbar keeps its size. */
  readonly editing = computed(() => this.#active.editMode() === 'always' || this.#active.editable());

  /** The controls in order. In each group, those of the extensions come last. */
  readonly all: Signal<readonly Control[]> = computed(() => {
    const ofExtensions = this.#config.extensions.flatMap((extension) => extension.controls?.() ?? []);
    const ofExtensionsIn = (group: Control['group']): Control[] =>
      ofExtensions.filter((control) => control.group === group);
    return [
      ...this.#viewControls(),
      ...ofExtensionsIn('view'),
      ...this.#fileControls(),
      ...(this.#active.popOut() ? [] : ofExtensionsIn(undefined)),
      ...(this.editing() ? [...this.#editControls(), ...ofExtensionsIn('edit')] : []),
    ].filter((control) => !!control);
  });

  /** `chooseFile` opens the browser's file dialog. */
  constructor(private readonly chooseFile: (trigger: HTMLElement) => void) {}

  /** Whether the toolbar has that part now. */
  has(part: Exclude<keyof ToolbarOptions, 'more'>): boolean {
    return this.#config.has(part) && !(this.#active.popOut() && WHOLE_VIEW_PARTS.includes(part));
  }

  isInMenu({ name, action }: Control): boolean {
    const { toolbar } = this.#config.options();
    const listedByApp: unknown[] = typeof toolbar === 'object' ? [toolbar.more].flat() : [];
    // In the mode 'toggle', Cancel and Save leave no room for Undo.
    const staysOnPhone =
      name === 'layouts' || action === 'add' || (action === 'undo' && this.#active.editMode() === 'always');
    return (this.#isPhone() && !staysOnPhone) || listedByApp.includes(name);
  }

  #viewControls(): OptionalControl[] {
    const store = this.#store;
    const loader = this.#loader;
    return [
      this.editing() &&
        this.has('tabs') &&
        this.#control('layouts', 'window-stack', (trigger) => loader.openLayoutMenu(trigger), {
          action: undefined,
          label: 'layoutMenu',
          opens: 'menu',
        }),
      this.#control('refresh', 'arrow-repeat', () => store.refresh(), {
        label: 'refreshNow',
        disabled: false,
      }),
      this.#control('search', 'search', (trigger) => loader.openSearch(trigger), {
        action: undefined,
        opens: 'dialog',
      }),
      this.#mayPopOut() &&
        this.#control('popOut', 'box-arrow-up-right', () => store.popOut(store.maximized()), {
          action: 'pop-out',
        }),
    ];
  }

  #fileControls(): OptionalControl[] {
    const exportFile = (): void =>
      download(this.#document, `dashboard-${this.#config.key() ?? 'layout'}`, 'json', this.#store.export());
    return [
      this.#control('export', 'download', exportFile),
      this.editing() && this.#control('import', 'upload', this.chooseFile),
    ];
  }

  #editControls(): OptionalControl[] {
    const store = this.#store;
    const actions = this.#actions;
    const active = this.#active;
    return [
      this.#control('undo', 'arrow-90deg-left', () => actions.undo(), {
        group: 'edit',
        disabled: false,
        idle: !store.canUndo(),
      }),
      this.#control('undo', 'arrow-90deg-right', () => actions.redo(), {
        group: 'edit',
        disabled: false,
        idle: !store.canRedo(),
        action: 'redo',
        label: 'redo',
      }),
      this.#control('reset', 'eraser', () => actions.reset(), {
        group: 'edit',
        disabled: !store.ready() || !active.tab()?.declared,
      }),
      actions.canAdd() &&
        this.#control('add', 'plus-lg', (trigger) => this.#loader.openCatalog(trigger), {
          group: 'edit',
          opens: 'dialog',
          disabled: !store.ready() || !active.tab(),
        }),
    ];
  }

  /** The pop-out button opens the maximised widget, or else the whole layout. */
  #mayPopOut(): boolean {
    if (!this.#actions.canPopOut() || this.#isPhone()) return false;
    const maximized = this.#active.maximized();
    if (maximized) return this.#active.allows('popOut', maximized);
    const session = this.#active.session();
    const segment = this.#active.segment();
    return (
      !session?.layouts.isRestricted() ||
      segment === undefined ||
      mayLayout(session.snapshot(), segment, 'popOut')
    );
  }

  /** The control for a part of the toolbar, if that part is on. By default, its action and label are the part's name. */
  #control(
    name: ToolbarControl & keyof ToolbarOptions,
    icon: string,
    run: Control['run'],
    overrides?: Partial<Control>,
  ): OptionalControl {
    const disabled = !this.#store.ready();
    return this.has(name) && { name, action: name, label: name as Label, icon, run, disabled, ...overrides };
  }
}
