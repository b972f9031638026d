import { computed, inject, Injectable, Signal, untracked } from '@angular/core';
import { Observable } from 'rxjs';
import { duplicateWidget, isUnusedId, moveToLayout } from '../commands/copy-widget';
import * as layouts from '../commands/layouts';
import { NewLayout } from '../commands/layouts';
import { locationToMaximize, locationToPopOut } from '../commands/locations';
import { moveWidgets } from '../commands/move-widgets';
import { removeWidgets } from '../commands/remove-widgets';
import { resetWidget } from '../commands/reset-widget';
import { findWidget, Snapshot } from '../commands/snapshot';
import { updateWidget } from '../commands/update-widget';
import { ImportSummary, LayoutState, ViewConfig } from '../config/view-config';
import { NewWidget, WidgetId, WidgetPatch, WidgetState } from '../config/widget-config';
import { writeFile } from '../document/document';
import { Change } from '../document/edits';
import { CodeLoader } from '../loading/code-loader';
import { layoutStateOf } from '../resolve/resolve-tabs';
import { stateOf } from '../resolve/resolve-widget';
import { withAncestors } from '../resolve/tree';
import { SaveState } from '../storage/saved-document';
import { errorMessage } from '../values/error-message';
import { newId } from '../values/new-id';
import { throwError } from '../values/rules';
import { ActiveView } from './active-view';
import { addTo } from './adding';
import { CurrentSession } from './current-session';
import { DashboardConfig } from './dashboard-config';
import { PublishOptions } from './extension';
import { ImportConfirmation, importFileCode, importInto } from './importing';
import { Interaction } from './interaction';
import { Measurements } from './measurements';
import { openPopOut } from './pop-out';
import { DashboardChange, ViewSession } from './session/view-session';

const importToView = (): Promise<typeof import('../commands/to-view')> => import('../commands/to-view');

/**
 * One dashboard's state and commands. Inject it in a widget; elsewhere use `inject(FtuiDashboards).get(id)`.
 *
 * Commands act on the active layout unless given another's segment, work in every edit mode, and are one undo step
 * each. Bad input, and what `allow` forbids, throws and changes nothing. Commands given before `ready` wait for it.
 */
@Injectable()
export class DashboardStore {
  private readonly config = inject(DashboardConfig);
  private readonly measurements = inject(Measurements);
  private readonly active = inject(ActiveView);
  private readonly current = inject(CurrentSession);
  private readonly interaction = inject(Interaction);
  private readonly codeLoader = inject(CodeLoader);

  /** Whether the load of saved state has ended. Until then there are no widgets. */
  readonly ready: Signal<boolean> = this.active.ready;
  /** The layouts that show as tabs, in order. */
  readonly layouts: Signal<readonly LayoutState[]> = computed(() => this.active.tabs().map(layoutStateOf));
  /** The declared layouts that were removed, and that `restoreLayout` brings back. */
  readonly hiddenLayouts: Signal<readonly LayoutState[]> = computed(() =>
    (this.active.session()?.layouts.tabs() ?? []).filter((tab) => tab.hidden).map(layoutStateOf),
  );
  /** The active layout's segment. */
  readonly activeLayout: Signal<string | undefined> = this.active.segment;
  /** The active layout's widgets in visual order, each group before its children, followed by the hidden ones. */
  readonly widgets: Signal<readonly WidgetState[]> = computed(() =>
    [...this.active.layout().byKey.values()].map(stateOf),
  );
  /** The name of the breakpoint that applies. Cells in `widgets` and in `updateWidget` are that breakpoint's. */
  readonly breakpoint: Signal<string | undefined> = computed(
    () => this.measurements.surroundings().breakpoint?.name,
  );
  readonly selection: Signal<readonly WidgetId[]> = computed(() =>
    this.interaction.selection().map(({ id }) => id),
  );
  readonly maximized: Signal<WidgetId | undefined> = computed(() => this.active.maximized()?.id);
  /** Whether the editing controls show. */
  readonly editing: Signal<boolean> = this.active.editable;
  /** Whether there are edits that wait for Save, in the edit mode `'toggle'`. */
  readonly dirty: Signal<boolean> = computed(() => this.active.session()?.dirty() ?? false);
  readonly canUndo: Signal<boolean> = computed(() => !!this.active.session()?.steps().past.length);
  readonly canRedo: Signal<boolean> = computed(() => !!this.active.session()?.steps().future.length);
  readonly saveState: Signal<SaveState> = computed(
    () => this.active.session()?.connection.state() ?? 'loading',
  );
  /** Emits after each command and each `setWidgetConfig` call that changed something. */
  readonly changes: Observable<DashboardChange> = this.current.changes.asObservable();

  /**
   * Adds a widget and returns its id. One with a `type` is saved. One with a bare `component` lasts for this visit, and
   * gets its saved changes when it is added again under the same id.
   */
  addWidget(widget: NewWidget, layout?: string): WidgetId {
    const id = widget?.id ?? newId(widget?.type, 'widget');
    this.withLayout(layout, (_, segment, session) => addTo(session, segment, { ...widget, id }));
    return id;
  }

  /** Neighbours give way. `draw` hides a widget or brings it back. A locked widget keeps its place and size. */
  updateWidget(id: WidgetId, patch: WidgetPatch, layout?: string): void {
    this.change(layout, (snapshot, segment) => updateWidget(snapshot, segment, id, patch));
  }

  /** Removes one widget or several. Declared ones are hidden, so that Add can bring them back. */
  removeWidget(id: WidgetId | readonly WidgetId[], layout?: string): void {
    this.change(layout, (snapshot, segment) => removeWidgets(snapshot, segment, [id].flat()));
  }

  /** Moves widgets as one piece, by columns and rows. */
  moveWidgets(
    ids: readonly WidgetId[],
    by: { readonly x: number; readonly y: number },
    layout?: string,
  ): void {
    this.change(layout, (snapshot, segment) => moveWidgets(snapshot, segment, ids, by));
  }

  /** Adds a copy at the first free place, and returns its id. */
  duplicateWidget(id: WidgetId, layout?: string): WidgetId {
    const copy = newId(undefined, 'copy');
    this.change(layout, (snapshot, segment) => duplicateWidget(snapshot, segment, id, copy));
    return copy;
  }

  /** Moves a widget to another layout and returns its id there, which is new if the old one was in use. */
  moveToLayout(id: WidgetId, target: string, layout?: string): WidgetId {
    const keepsId = untracked(() => {
      const session = this.active.session();
      return session?.ready() && isUnusedId(session.snapshot(), target, id);
    });
    const idThere = keepsId ? id : newId(String(id), 'widget');
    this.change(layout, (snapshot, segment) =>
      moveToLayout(snapshot, segment, id, layouts.findTab(snapshot, target).segment, idThere),
    );
    return idThere;
  }

  /** Restores a layout's declared widgets, arrangement and settings. What widgets stored themselves stays. */
  reset(layout?: string): void {
    this.change(layout, layouts.resetLayout);
  }

  /**
   * Takes one widget back to how it was published or declared, at every width, and to its own layout if the user has moved
   * it to another. What it stored itself stays. A widget that the user has added or copied stays as it is.
   */
  resetWidget(id: WidgetId, layout?: string): void {
    this.change(layout, (snapshot, segment) => resetWidget(snapshot, segment, id));
  }

  /** Adds an empty layout after the others, and returns its segment. Text alone is its literal title. */
  addLayout(layout: NewLayout | string): string {
    const config = typeof layout === 'string' ? { title: layout } : { ...layout };
    const segment = config.segment ?? newId(config.title, 'layout');
    this.current.whenReady((session) =>
      session.apply(layouts.addLayout(session.snapshot(), segment, config)),
    );
    return segment;
  }

  /** Adds a copy of a layout with all its widgets, and returns its segment. */
  duplicateLayout(layout?: string, title?: string): string {
    const copy = newId(title, 'layout');
    this.change(layout, (snapshot, segment) => layouts.duplicateLayout(snapshot, segment, copy, title));
    return copy;
  }

  /** The title is literal text. An empty one brings the declared name back. */
  renameLayout(layout: string, title: string): void {
    this.change(layout, (snapshot, segment) => layouts.renameLayout(snapshot, segment, title));
  }

  /** Puts a layout's tab at that index. */
  moveLayout(layout: string, index: number): void {
    this.change(layout, (snapshot, segment) => layouts.moveLayout(snapshot, segment, index));
  }

  /** Hides a declared layout, or removes one that the user made. The last one cannot go. */
  removeLayout(layout?: string): void {
    this.change(layout, layouts.removeLayout);
  }

  /** Brings back a declared layout that `removeLayout` has hidden. */
  restoreLayout(layout: string): void {
    this.change(layout, layouts.restoreLayout);
  }

  /** In a layout's pop-out: whether it keeps an arrangement of its own. Widgets, names and params stay shared. */
  setOwnArrangement(own: boolean, layout?: string): void {
    this.change(layout, (snapshot, segment) => layouts.setOwnArrangement(snapshot, segment, own));
  }

  /** All that differs from the declared view, in every layout, as the text of a JSON file. It throws before `ready`. */
  export(): string {
    const session = untracked(() => this.ready() && this.active.session());
    if (!session) throwError(errorMessage('store.ready()', false, 'export once it is true'));
    return writeFile(untracked(session.edits));
  }

  /**
   * Replaces the whole state by an exported one, as one undo step, and resolves to what that changed. A bad file rejects
   * with its cause. `confirm` sees the summary first; if it says no, nothing changes and the result is `undefined`.
   */
  async import(
    file: string | Blob,
    confirm: ImportConfirmation = () => true,
  ): Promise<ImportSummary | undefined> {
    const session = await this.readySession();
    return importInto(await this.codeLoader.load(importFileCode), session, file, confirm);
  }

  /**
   * Makes the user's edits everyone's, as a new version. It needs `withPublishing`. If that is refused or fails, it
   * rejects with the cause, and nothing has changed.
   */
  async publish(options?: PublishOptions | string): Promise<void> {
    await this.readySession();
    const extension = this.config.extensions.find(({ publish }) => publish);
    if (!extension) throwError(errorMessage('withPublishing()', undefined, 'add it to provideFtui'));
    return extension.publish?.(typeof options === 'string' ? { note: options } : { ...options });
  }

  /**
   * Resolves to the present layouts as a view in JSON, to commit to your app. `report` gets a message for each thing
   * that JSON cannot hold; by default those go to the console.
   */
  async toView(report: (message: string) => void = console.warn): Promise<ViewConfig> {
    const { toView } = await this.codeLoader.load(importToView);
    const session = await this.readySession();
    session.refreshRestingPlaces();
    return toView(session.snapshot(), report);
  }

  /** Reverts the last step, and shows the layout where it was made. */
  undo(): void {
    this.undoOrRedo('undo');
  }

  /** Repeats the step that was last undone. */
  redo(): void {
    this.undoOrRedo('redo');
  }

  /** In the edit mode `'toggle'`: starts editing. Nothing is stored until `save`. */
  edit(): void {
    this.current.whenReady((session) => {
      if (this.active.editMode() === 'toggle') session.beginDraft();
    });
  }

  /** In the edit mode `'toggle'`: stores the edits since `edit`, and ends editing. */
  save(): void {
    this.current.whenReady((session) => session.endDraft(true));
  }

  /** In the edit mode `'toggle'`: drops the edits since `edit`, and ends editing. */
  cancel(): void {
    this.current.whenReady((session) => session.endDraft(false));
  }

  /** Shows a layout. With the router, it is active once the navigation has ended. */
  showLayout(layout: string): void {
    this.withLayout(layout, (_, segment) => this.active.go({ layout: segment }));
  }

  /** Goes to a widget's layout, opens the groups around it, scrolls it into view and focuses it. */
  reveal(id: WidgetId, layout?: string): void {
    this.withLayout(layout, (snapshot, segment, session) => {
      const { key } = findWidget(snapshot, segment, id);
      const groups = withAncestors(snapshot.layout(segment), key).slice(1);
      const closed = groups.filter((group) => group.collapsed);
      session.inOneStep(() =>
        closed.forEach((group) => this.updateWidget(group.id, { collapsed: false }, segment)),
      );
      this.interaction.revealing.set({ layout: segment, key });
      if (segment !== this.activeLayout() || this.active.maximized()) this.active.go({ layout: segment });
    });
  }

  /** Fills the dashboard with one widget that is not a group; `null` ends that. */
  maximize(id: WidgetId | null): void {
    this.withLayout(undefined, (snapshot, layout) =>
      this.active.go(locationToMaximize(snapshot, layout, id)),
    );
  }

  /**
   * Opens a widget, or with none the active layout, in a window of its own. It needs `FtuiView`. Call it from a click:
   * if the browser blocks the window, the user is told so.
   */
  popOut(id?: WidgetId): void {
    this.withLayout(undefined, (snapshot, layout) => {
      const isOpen = openPopOut(this.config.inputs.navigator, locationToPopOut(snapshot, layout, id));
      if (!isOpen) this.interaction.notify({ kind: 'failure', label: 'popOutBlocked' });
    });
  }

  /** Replaces the selection in the active layout. */
  select(ids: readonly WidgetId[]): void {
    this.withLayout(undefined, (snapshot, segment) =>
      this.interaction.selectedKeys.set(new Set(ids.map((id) => findWidget(snapshot, segment, id).key))),
    );
  }

  /**
   * Opens the browser's Print once every widget of the active layout has its code and data. Meanwhile the user sees the
   * progress, and can cancel. Resolves to whether Print was opened, which it is not if its code cannot be loaded.
   */
  async print(): Promise<boolean> {
    await this.readySession();
    return this.config.extensions.find(({ print }) => print)?.print?.() ?? false;
  }

  /** Loads the data of every widget with a source again: at once for those in sight, and for the others when they show. */
  refresh(): void {
    // The time must grow with each call, even where the browser's clock is coarse.
    this.interaction.refreshedAt.update((last) => Math.max(performance.now(), last + 0.001));
  }

  private readySession(): Promise<ViewSession> {
    return new Promise((resolve) => this.current.whenReady(resolve));
  }

  /** Undoes or redoes a step. If that changes only other layouts than the active one, it shows the first of them. */
  private undoOrRedo(direction: 'undo' | 'redo'): void {
    this.current.whenReady((session) => {
      const changedLayouts = new Set(session.undoOrRedo(direction).map((change) => change.layout));
      const layout = this.active.tabs().find((tab) => changedLayouts.has(tab.segment))?.segment;
      if (layout !== undefined && !changedLayouts.has(this.activeLayout() ?? '')) this.active.go({ layout });
    });
  }

  /** Runs a command on a layout, and applies the changes that it returns. */
  private change(layout: string | undefined, command: Command<readonly Change[]>): void {
    this.withLayout(layout, (snapshot, segment, session) =>
      session.apply(command(snapshot, segment, session)),
    );
  }

  /** Runs a function once the store is ready, with the given layout or else the active one. It throws for an unknown one. */
  private withLayout(layout: string | undefined, command: Command<void>): void {
    this.current.whenReady((session) => {
      const snapshot = session.snapshot();
      command(snapshot, layouts.findTab(snapshot, layout ?? this.activeLayout() ?? '').segment, session);
    });
  }
}

type Command<T> = (snapshot: Snapshot, segment: string, session: ViewSession) => T;
