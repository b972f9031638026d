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

/** Which controls the toolbar has now, and where. Create it in the toolbar's injection context. */
export class Controls {
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly store = inject(DashboardStore);
  private readonly actions = inject(UserActions);
  private readonly loader = inject(EditingLoader);
  private readonly document = inject(DOCUMENT);
  private readonly isPhone = inject(IS_PHONE);

  /** In the mode `'always'` the controls are there while loading too, so that the toolbar keeps its size. */
  readonly editing = computed(() => this.active.editMode() === 'always' || this.active.editable());

  readonly all: Signal<readonly Control[]> = computed(() => {
    const { store, actions, loader, active } = this;
    const [editing, disabled, session, segment] = [
      this.editing(),
      !store.ready(),
      active.session(),
      active.segment(),
    ];
    const control = (
      name: ToolbarControl & keyof ToolbarOptions,
      icon: string,
      run: Control['run'],
      more?: Partial<Control>,
    ): Control | false =>
      this.has(name) && { name, action: name, label: name as Label, icon, run, disabled, ...more };
    const mayPopOut =
      !session?.layouts.isRestricted() ||
      segment === undefined ||
      mayLayout(session.snapshot(), segment, 'popOut');
    const maximized = active.maximized();
    const step = { edits: true, disabled: false };
    return [
      editing &&
        this.has('tabs') &&
        control('layouts', 'window-stack', (anchor) => loader.openLayoutMenu(anchor), {
          action: undefined,
          label: 'layoutMenu',
          opens: 'menu',
        }),
      control('refresh', 'arrow-repeat', () => store.refresh(), { label: 'refreshNow', disabled: false }),
      control('search', 'search', (anchor) => loader.openSearch(anchor), {
        action: undefined,
        opens: 'dialog',
      }),
      actions.canPopOut() &&
        !this.isPhone() &&
        (maximized ? active.allows('popOut', maximized) : mayPopOut) &&
        control('popOut', 'box-arrow-up-right', () => store.popOut(maximized?.id), { action: 'pop-out' }),
      control('print', 'printer', () => void store.print()),
      control('export', 'download', () =>
        download(this.document, `dashboard-${this.config.key() ?? 'layout'}`, 'json', store.export()),
      ),
      editing && control('import', 'upload', (anchor) => this.chooseFile(anchor)),
      ...this.config.extensions.flatMap((extension) =>
        active.popOut() ? [] : (extension.controls?.() ?? []),
      ),
      editing &&
        control('undo', 'arrow-90deg-left', () => actions.undo(), { ...step, idle: !store.canUndo() }),
      editing &&
        control('undo', 'arrow-90deg-right', () => actions.redo(), {
          ...step,
          action: 'redo',
          label: 'redo',
          idle: !store.canRedo(),
        }),
      editing &&
        control('reset', 'eraser', () => actions.reset(), {
          edits: true,
          disabled: disabled || !active.tab()?.declared,
        }),
      editing &&
        actions.canAdd() &&
        control('add', 'plus-lg', (anchor) => loader.openCatalog(anchor), {
          edits: true,
          opens: 'dialog',
          disabled: disabled || !active.tab(),
        }),
    ].filter((one) => !!one);
  });

  constructor(private readonly chooseFile: (anchor: HTMLElement) => void) {}

  has(part: Exclude<keyof ToolbarOptions, 'more'>): boolean {
    return this.config.has(part) && !(this.active.popOut() && WHOLE_VIEW_PARTS.includes(part));
  }

  isInMenu({ name, action }: Pick<Control, 'name' | 'action'>): boolean {
    const { toolbar } = this.config.options();
    // Cancel and Save leave no room for Undo.
    const staysOnPhone =
      name === 'layouts' || action === 'add' || (action === 'undo' && this.active.editMode() === 'always');
    return (
      (this.isPhone() && !staysOnPhone) ||
      [typeof toolbar === 'object' && toolbar.more].flat().some((other) => other === name)
    );
  }
}
