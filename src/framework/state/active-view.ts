import {
  computed,
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  Injectable,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { Subject } from 'rxjs';
import { DashboardLocation } from '../commands/locations';
import { Allow } from '../config/allow';
import { EditMode } from '../config/view-config';
import { PLACE } from '../document/document';
import { Layout } from '../resolve/resolve-layout';
import { Tab } from '../resolve/resolve-tabs';
import { Widget } from '../resolve/resolve-widget';
import { allows } from '../resolve/setup';
import { isShown } from '../resolve/tree';
import { TaskRunner } from '../scheduling/task-runner';
import { SavedDocuments } from '../storage/saved-documents';
import { storageKey } from '../storage/storage-key';
import { DashboardConfig } from './dashboard-config';
import { STORAGE, STORAGE_SCOPE } from './features';
import { startFrom } from './importing';
import { Measurements } from './measurements';
import { DashboardChange, ViewSession } from './session/view-session';
import { UpdateGate } from './update-gate';

const NO_LAYOUT: Layout = {
  widgets: [],
  grids: new Map(),
  byKey: new Map(),
  placeFields: [PLACE],
  plan: () => ({ defaultPlaces: new Map(), entries: [] }),
  spec: { columns: 1, compact: false, headerRows: 1 },
};

/** What one dashboard shows now: the session for its key and scope, and the layout that its location names. */
@Injectable()
export class ActiveView {
  private readonly config = inject(DashboardConfig);
  private readonly measurements = inject(Measurements);
  private readonly storage = inject(STORAGE);
  private readonly scope = inject(STORAGE_SCOPE);
  private readonly documents = inject(SavedDocuments);
  private readonly tasks = inject(TaskRunner);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly current = signal<ViewSession | undefined>(undefined);
  private readonly waiting: ((session: ViewSession) => void)[] = [];

  private unwatch: (() => void) | undefined;

  readonly changes = new Subject<DashboardChange>();
  readonly session: Signal<ViewSession | undefined> = this.current.asReadonly();
  readonly ready: Signal<boolean> = computed(() => this.session()?.ready() ?? false);
  private readonly location: Signal<DashboardLocation> = computed(() =>
    this.config.inputs.navigator.location(),
  );

  /** The layouts that show as tabs. */
  readonly tabs: Signal<readonly Tab[]> = computed(
    () =>
      this.session()
        ?.layouts.tabs()
        .filter((tab) => !tab.hidden) ?? [],
  );
  readonly tab: Signal<Tab | undefined> = computed(() => {
    const { layout = '' } = this.location();
    const renamed = ({ segment }: Tab): boolean =>
      !!this.config.declared().view.get(segment)?.formerSegments?.includes(layout);
    const named = this.tabs().find((tab) => tab.segment === layout) ?? this.tabs().find(renamed);
    // Until saved state is there, an unknown segment may still name a layout that the user made.
    return named ?? (this.ready() ? this.tabs()[0] : undefined);
  });
  readonly segment: Signal<string | undefined> = computed(() => this.tab()?.segment);
  readonly layout: Signal<Layout> = computed(() => {
    const segment = this.segment();
    const layout = (this.ready() && segment !== undefined && this.session()?.layout(segment)) || NO_LAYOUT;
    if (this.popOut() !== 'widget') return layout;
    const { maximized = '', layout: named } = this.location();
    return named === segment &&
      isShown(layout, maximized) &&
      this.allows('popOut', layout.byKey.get(maximized))
      ? layout
      : NO_LAYOUT;
  });
  readonly maximized: Signal<Widget | undefined> = computed(() => {
    const { maximized, layout } = this.location();
    const widget = maximized !== undefined && layout === this.segment() && this.layout().byKey.get(maximized);
    return widget &&
      !widget.group &&
      isShown(this.layout(), widget.key) &&
      (this.popOut() === 'widget' || this.allows('maximize', widget))
      ? widget
      : undefined;
  });
  readonly popOut = computed(() => this.config.inputs.navigator.popOut?.());
  readonly mode = computed(() => this.config.extensions.map((extension) => extension.mode?.()).find(Boolean));
  /** Whether the dashboard has the window to itself. */
  readonly alone = computed(() => !!this.popOut() || this.mode() === 'kiosk');
  readonly editMode: Signal<EditMode> = computed(() => (this.mode() ? 'never' : this.config.editMode()));
  readonly updateGate = new UpdateGate(() => !!this.session()?.dirty());
  /** Whether the editing controls show. */
  readonly editable: Signal<boolean> = computed(() => {
    const mode = this.editMode();
    return this.ready() && (mode === 'always' || (mode === 'toggle' && !!this.session()?.drafting()));
  });

  constructor() {
    this.followKey();
    this.correctLocation();
    effect(() => {
      const mode = this.config.editMode();
      if (mode !== 'toggle') untracked(() => this.session()?.endDraft(mode === 'always'));
    });
    inject(DestroyRef).onDestroy(() => {
      this.unwatch?.();
      this.session()?.connection.close();
      this.current.set(undefined);
      this.changes.complete();
    });
  }

  go(location: DashboardLocation, replace = false): void {
    this.config.inputs.navigator.go(location, replace);
  }

  /** What `allow` says for that widget alone, or with none, for the active layout. Reactive. */
  allows(action: keyof Allow, widget?: Widget): boolean {
    return allows(
      this.session()?.setup.declared() ?? this.config.declared(),
      this.segment() ?? '',
      action,
      widget?.definition,
    );
  }

  /** Runs a command now, or as soon as saved state has loaded. */
  whenReady(command: (session: ViewSession) => void): void {
    untracked(() => {
      const session = this.session();
      if (session?.ready()) command(session);
      else this.waiting.push(command);
    });
  }

  /** Looks for changes to the user's document, and shows them once that disturbs nothing. */
  readonly poll = (): void => {
    const { updateGate } = this;
    const accepts = (): boolean => updateGate.now() || (updateGate.next(this.poll), false);
    if (accepts()) this.session()?.connection.poll(accepts);
  };

  private followKey(): void {
    let openKey: string | undefined;
    effect(() => {
      const name = this.config.key();
      const key = name === undefined ? undefined : storageKey(name, this.scope());
      const declared = this.config.declared();
      untracked(() => {
        const session = this.session();
        if (session && key === openKey) return session.setup.declared.set(declared);
        session?.endDraft(false);
        session?.connection.close();
        openKey = key;
        if (key === undefined) {
          console.warn('ngx-ftui: this <ftui-dashboard> saves nothing; give it [options]="{ id: \'…\' }".');
        }
        const document = this.documents.get(this.storage, key);
        this.unwatch?.();
        this.unwatch = document.watch(() => this.poll());
        this.open(
          new ViewSession(document, declared, this.measurements.surroundings, (change) =>
            this.changes.next(change),
          ),
        );
      });
    });
  }

  private open(session: ViewSession): void {
    this.current.set(session);
    this.tasks.run(async () => {
      const { initialState } = this.config.options();
      const report = (error: Error): void => this.config.reportLate('initialState', [error.message]);
      this.config.reportLate('initialState', []);
      await Promise.all([
        session.connection.open(),
        ...this.config.extensions.map((extension) => extension.open?.(session)),
        initialState !== undefined && startFrom(session, initialState).catch(report),
      ]);
      if (this.session() !== session) return;
      session.ready.set(true);
      for (const command of this.waiting.splice(0)) {
        try {
          command(session);
        } catch (error) {
          this.errorHandler.handleError(error);
        }
      }
    });
  }

  /** Replaces a location that names no layout or widget by what shows instead. */
  private correctLocation(): void {
    const correction = computed((): DashboardLocation | undefined => {
      const { layout, maximized } = this.location();
      // After a failed load we cannot know which layouts and widgets the user made.
      if (!this.ready() || this.segment() === undefined || !this.session()?.isComplete()) return undefined;
      if (this.popOut() === 'widget') return undefined;
      const valid = layout === this.segment() && maximized === this.maximized()?.key;
      return valid ? undefined : { layout: this.segment() };
    });
    effect(() => {
      if (!correction()) return;
      // Not during change detection: a two-way binding would change after it was checked.
      this.tasks.run(async () => {
        await Promise.resolve();
        const location = correction();
        if (location) this.go(location, true);
      });
    });
  }
}
