import { computed, Signal, signal, untracked } from '@angular/core';
import { may } from '../commands/permissions';
import { WIDGET_ACTIONS, WidgetAction } from '../config/allow';
import { WidgetId, WidgetParams, WidgetPatch, WidgetState } from '../config/widget-config';
import type { Label } from '../label';
import { stateOf, Widget } from '../resolve/resolve-widget';
import { ActiveView } from '../state/active-view';
import { ViewSession } from '../state/session/view-session';
import { copyOf, sameData } from '../values/json';
import { WidgetContext, WidgetMenuItem } from './api/widget-context';

/** The message that a frame shows about its content. */
export interface FrameStatus {
  readonly state: 'loading' | 'empty' | 'failed';
  /** If true, the message replaces the content. Otherwise the content stays in sight. */
  readonly covers: boolean;
  readonly label?: Label;
  readonly detail?: string;
  /** Loads the data again. Without it, Retry creates the widget anew. */
  readonly retry?: () => void;
}

/**
 * The library's handle on one widget, which the widget itself gets as its `WidgetContext`. It belongs to the same
 * session, layout and id for as long as it lives.
 */
export class WidgetRef implements WidgetContext {
  readonly id: WidgetId;
  readonly key: string;
  /** Whether the widget is in or close to the visible area. The grid sets it. */
  readonly isNearViewport = signal(false);
  /** Whether the user has changed a published or declared widget. `ChangeMarks` sets it while the editing controls show. */
  readonly isChanged = signal(false);
  /** The size of the frame's body. The frame sets it. */
  size!: WidgetContext['size'];
  /** The state of the widget's data. `injectData` and `trackResource` set it. */
  readonly status = signal<FrameStatus | undefined>(undefined);
  /** What the widget tells its Settings about its data, such as the fields that it has found. */
  readonly settingsContext = signal<Signal<Readonly<Record<string, unknown>>> | undefined>(undefined);
  /** The default values of the component's inputs, by the keys of their params. The input binder sets them. */
  inputDefaults: WidgetParams | undefined;
  readonly menuItems = signal<readonly WidgetMenuItem[]>([]);

  /** The resolved widget. It keeps its last value when the widget leaves the layout. */
  readonly widget: Signal<Widget> = computed(() => {
    this.lastWidget = this.session.layout(this.layout).byKey.get(this.key) ?? this.lastWidget;
    return this.lastWidget;
  });
  /** The public part of `widget`. Unlike that, it changes only when this widget does, and not with its neighbours. */
  readonly state: Signal<WidgetState> = computed(() => stateOf(this.widget()), {
    equal: (a, b) => sameData(a, b),
  });
  /** The library's own object, which must not be changed. The params in `config` are a copy. */
  readonly params: Signal<WidgetParams> = computed(() => this.state().params, {
    equal: (a, b) => sameData(a, b),
  });
  private readonly paramsCopy = computed(() => copyOf(this.params()));
  readonly config: Signal<WidgetState> = computed(() => ({ ...this.state(), params: this.paramsCopy() }));
  readonly visible: Signal<boolean> = computed(() => this.isNearViewport() && this.isDashboardVisible());
  readonly maximized: Signal<boolean> = computed(
    () => this.active.maximized()?.key === this.key && this.active.segment() === this.layout,
  );
  readonly editing: Signal<boolean>;
  /** The actions that `allow` forbids for this widget. */
  private readonly forbidden = computed(
    () =>
      this.session.layouts.isRestricted()
        ? WIDGET_ACTIONS.filter((action) => !may(this.session.snapshot(), this.layout, action, this.widget()))
        : [],
    { equal: (a, b) => a.join() === b.join() },
  );
  /**
   * One entry for each `ftuiDragHandle` and `ftuiMenuButton` in the widget. A drag handle is a `'grip'` if it also takes
   * the keys for moving, and a `'handle'` if it cannot because it contains controls.
   */
  readonly customControls = signal<readonly ('grip' | 'handle' | 'menu')[]>([]);

  constructor(
    private lastWidget: Widget,
    readonly layout: string,
    readonly session: ViewSession,
    private readonly active: ActiveView,
    private readonly isDashboardVisible: Signal<boolean>,
  ) {
    this.id = lastWidget.id;
    this.key = lastWidget.key;
    this.editing = active.editable;
  }

  /** Whether `allow` permits an action on this widget. Reactive. */
  may(action: WidgetAction): boolean {
    return !this.forbidden().includes(action);
  }

  /** Whether the user can move or resize it now. */
  can(action: 'move' | 'resize'): boolean {
    return this.editing() && !this.state().locked && !this.maximized() && this.may(action);
  }

  setConfig(patch: WidgetPatch): void {
    untracked(() => this.session.storeForWidget(this.layout, this.widget(), patch));
  }

  addMenuItem(item: WidgetMenuItem): () => void {
    this.menuItems.update((items) => [...items, item]);
    return () => this.menuItems.update((items) => items.filter((other) => other !== item));
  }
}
