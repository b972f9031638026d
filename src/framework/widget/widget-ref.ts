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

/** What a frame says about its content. */
export interface FrameStatus {
  readonly state: 'loading' | 'empty' | 'failed';
  /** Whether it stands in the content's place. If not, the content stays in sight. */
  readonly covers: boolean;
  readonly label?: Label;
  readonly detail?: string;
  /** Loads the data again. Without it, Retry creates the widget anew. */
  readonly retry?: () => void;
}

/** The `WidgetContext` of one frame. It is tied to a session, a layout and an id for good. */
export class WidgetRef implements WidgetContext {
  readonly id: WidgetId;
  readonly key: string;
  /** Set by the grid. */
  readonly isNearViewport = signal(false);
  /** Set by the frame. */
  size!: WidgetContext['size'];
  /** Set by `injectData` and `trackResource`. */
  readonly status = signal<FrameStatus | undefined>(undefined);
  /** Set by a card: what its Settings can know of its data. */
  readonly facts = signal<Signal<Readonly<Record<string, unknown>>> | undefined>(undefined);
  /** Set by the input binder: the values that the component gives its inputs itself, by their params' keys. */
  inputDefaults: WidgetParams | undefined;
  readonly menuItems = signal<readonly WidgetMenuItem[]>([]);

  /** Keeps the last value when the widget leaves the layout. */
  readonly widget: Signal<Widget> = computed(
    () => (this.last = this.session.layout(this.layout).byKey.get(this.key) ?? this.last),
  );
  /** Changes only when this widget does, although `widget` is made anew with each change to its layout. */
  readonly state: Signal<WidgetState> = computed(() => stateOf(this.widget()), {
    equal: (a, b) => sameData(a, b),
  });
  /** Not a copy, unlike those in `config`. */
  readonly params: Signal<WidgetParams> = computed(() => this.state().params, {
    equal: (a, b) => sameData(a, b),
  });
  private readonly ownParams = computed(() => copyOf(this.params()));
  readonly config: Signal<WidgetState> = computed(() => ({ ...this.state(), params: this.ownParams() }));
  readonly visible: Signal<boolean> = computed(() => this.isNearViewport() && this.inSight());
  readonly maximized: Signal<boolean> = computed(
    () => this.active.maximized()?.key === this.key && this.active.segment() === this.layout,
  );
  readonly editing: Signal<boolean>;
  /** What a user may not do to it. */
  private readonly forbidden = computed(
    () =>
      this.session.layouts.isRestricted()
        ? WIDGET_ACTIONS.filter((action) => !may(this.session.snapshot(), this.layout, action, this.widget()))
        : [],
    { equal: (a, b) => a.join() === b.join() },
  );
  /** The elements that the app has marked, by what each stands for. A `handle` is one that cannot be a `grip` too. */
  readonly marks = signal<readonly ('grip' | 'handle' | 'menu')[]>([]);

  constructor(
    private last: Widget,
    readonly layout: string,
    readonly session: ViewSession,
    private readonly active: ActiveView,
    private readonly inSight: Signal<boolean>,
  ) {
    this.id = last.id;
    this.key = last.key;
    this.editing = active.editable;
  }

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
