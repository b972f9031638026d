import { computed, effect, inject, Injectable, Signal, untracked } from '@angular/core';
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
import { sameData } from '../values/json';
import { CurrentSession } from './current-session';
import { DashboardConfig } from './dashboard-config';
import { DashboardMode } from './extension';
import { ViewSession } from './session/view-session';
import { UpdateGate } from './update-gate';

const NO_LAYOUT: Layout = {
  widgets: [],
  grids: new Map(),
  byKey: new Map(),
  placeFields: [PLACE],
  plan: () => ({ defaultPlaces: new Map(), entries: [] }),
  spec: { columns: 1, compact: false, headerRows: 1 },
};

/** What one dashboard shows now: the layout and the maximised widget that its location names, and its mode. */
@Injectable()
export class ActiveView {
  readonly #config = inject(DashboardConfig);
  readonly #current = inject(CurrentSession);
  readonly #location: Signal<DashboardLocation> = computed(() => this.#config.inputs.navigator.location());

  readonly session: Signal<ViewSession | undefined> = this.#current.session;
  readonly updateGate: UpdateGate = this.#current.updateGate;
  /** Whether the load of saved state has ended. */
  readonly ready: Signal<boolean> = computed(() => this.session()?.ready() ?? false);
  /** The layouts that show as tabs. */
  readonly tabs: Signal<readonly Tab[]> = computed(() => {
    const tabs = this.session()?.layouts.tabs() ?? [];
    return tabs.filter((tab) => !tab.hidden);
  });
  /** The tab that the location names, by its present or a former segment, or else the first. */
  readonly tab: Signal<Tab | undefined> = computed(() => {
    const { layout = '' } = this.#location();
    const hadThatSegment = ({ segment }: Tab): boolean =>
      !!this.#config.declared().view.get(segment)?.formerSegments?.includes(layout);
    const named = this.tabs().find((tab) => tab.segment === layout) ?? this.tabs().find(hadThatSegment);
    // Until saved state is there, an unknown segment may still name a layout that the user made.
    return named ?? (this.ready() ? this.tabs()[0] : undefined);
  });
  readonly segment: Signal<string | undefined> = computed(() => this.tab()?.segment);
  /** The active layout. It is empty while loading, and in the pop-out of a widget that may not show. */
  readonly layout: Signal<Layout> = computed(() => {
    const segment = this.segment();
    const session = this.session();
    if (!session?.ready() || segment === undefined) return NO_LAYOUT;
    const layout = session.layout(segment);
    if (this.popOut() !== 'widget') return layout;
    const widget = this.#widgetAtLocation(layout);
    return widget && this.allows('popOut', widget) ? layout : NO_LAYOUT;
  });
  readonly maximized: Signal<Widget | undefined> = computed(() => {
    const widget = this.#widgetAtLocation(this.layout());
    if (!widget || widget.group) return undefined;
    return this.popOut() === 'widget' || this.allows('maximize', widget) ? widget : undefined;
  });
  /** What this window shows, if it is a pop-out. */
  readonly popOut = computed(() => this.#config.inputs.navigator.popOut?.());
  /** The modes of all extensions together. */
  readonly mode: Signal<DashboardMode> = computed(
    () => Object.assign({}, ...this.#config.extensions.map((extension) => extension.mode?.())),
    { equal: (a, b) => sameData(a, b) },
  );
  /** Whether the dashboard has the window to itself. */
  readonly hasOwnWindow = computed(() => !!this.popOut() || !!this.mode().standalone);
  readonly editMode: Signal<EditMode> = computed(() =>
    this.mode().readOnly ? 'never' : this.#config.editMode(),
  );
  /** Whether the editing controls show. */
  readonly editable: Signal<boolean> = computed(() => {
    const mode = this.editMode();
    return this.ready() && (mode === 'always' || (mode === 'toggle' && !!this.session()?.drafting()));
  });

  constructor() {
    this.#correctLocation();
    // A draft exists only in the mode 'toggle'. It is saved on a change to 'always', and dropped on one to 'never'.
    effect(() => {
      const mode = this.#config.editMode();
      if (mode !== 'toggle') untracked(() => this.session()?.endDraft(mode === 'always'));
    });
  }

  /** Navigates. With `replace`, that makes no entry in the browser's history. */
  go(location: DashboardLocation, replace = false): void {
    this.#config.inputs.navigator.go(location, replace);
  }

  /** What `allow` says about an action on that widget alone, or with no widget, on the active layout. Reactive. */
  allows(action: keyof Allow, widget?: Widget): boolean {
    const declared = this.session()?.setup.declared() ?? this.#config.declared();
    return allows(declared, this.segment() ?? '', action, widget?.definition);
  }

  /** The widget that the location names as maximised, if it shows in the active layout. */
  #widgetAtLocation(layout: Layout): Widget | undefined {
    const { layout: segment, maximized: key } = this.#location();
    return segment === this.segment() && isShown(layout, key) ? layout.byKey.get(key as string) : undefined;
  }

  /** Replaces a location that names an unknown layout or widget by the location of what shows instead. */
  #correctLocation(): void {
    const tasks = inject(TaskRunner);
    const correction = computed((): DashboardLocation | undefined => {
      const { layout, maximized } = this.#location();
      // After a failed load we cannot know which layouts and widgets the user has made.
      if (!this.ready() || this.segment() === undefined || !this.session()?.isComplete()) return undefined;
      if (this.popOut() === 'widget') return undefined;
      const isValid = layout === this.segment() && maximized === this.maximized()?.key;
      return isValid ? undefined : { layout: this.segment() };
    });
    effect(() => {
      if (!correction()) return;
      tasks.run(async () => {
        // This waits for the end of change detection, or a two-way binding would change after it was checked.
        await Promise.resolve();
        const location = correction();
        if (location) this.go(location, true);
      });
    });
  }
}
