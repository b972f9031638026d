import {
  Binding,
  ChangeDetectorRef,
  ComponentRef,
  computed,
  createComponent,
  DestroyableInjector,
  EnvironmentInjector,
  Injector,
  inputBinding,
  outputBinding,
  Provider,
  Type,
  ViewRef,
} from '@angular/core';
import { copyOf, sameData } from '../values/json';
import { Widget } from '../resolve/resolve-widget';
import { hostElementFor } from './host-element';
import { PARAMS } from './params';
import { Slots } from './slots';
import { WidgetContext } from './widget-context';
import { WidgetLink } from './widget-link';
import { Definition } from '../resolve/define';

/** Where in a frame an instance goes, and what it may inject from. */
export interface Seat {
  readonly link: WidgetLink;
  readonly body: Element;
  readonly slots: Slots;
  readonly injector: Injector;
}

/** One instance of a widget's component. The constructor and every method throw what the component throws. */
export class WidgetInstance {
  private readonly injector: DestroyableInjector;
  private readonly ref: ComponentRef<unknown>;
  private seen: Widget;
  private injectedParams = false;
  private checked = false;

  /** From Angular 22.2, `onError` gets every error in the change detection of the instance. */
  constructor(
    readonly type: Type<unknown>,
    private readonly seat: Seat,
    onError: (error: unknown) => void,
  ) {
    const { link, body, injector } = seat;
    this.seen = link.widget();
    this.injector = Injector.create({ parent: injector, providers: this.providers() });
    const last = body.lastChild as Node;
    const hostElement = body.appendChild(hostElementFor(type, body.ownerDocument));
    const options = {
      environmentInjector: injector.get(EnvironmentInjector),
      elementInjector: this.injector,
      hostElement,
      bindings: bindingsOf(link),
      onError,
    };
    try {
      this.ref = createComponent(type, options);
    } catch (error) {
      // With what its constructor has put beside it.
      while (last.nextSibling) last.nextSibling.remove();
      this.injector.destroy();
      throw error;
    }
    // Angular takes a given host for an app's root, and marks it as one for its tools.
    hostElement.removeAttribute('ng-version');
  }

  get view(): ViewRef {
    return this.ref.hostView;
  }

  /** Whether the widget has changed in a way that this instance cannot follow. */
  isOutdated(): boolean {
    const before = this.seen;
    const now = (this.seen = this.seat.link.widget());
    if (now === before) return false;
    const names = ({ inputs = {}, outputs = {} }: Definition): string =>
      `${Object.keys(inputs)} ${Object.keys(outputs)}`;
    if (names(now.definition) !== names(before.definition)) return true;
    if (!this.injectedParams || sameData(now.params, before.params)) return false;
    // What the widget stored itself is no reason: it knows, and its twin in another tab would store and start forever.
    return (
      now.settingsStamp !== before.settingsStamp || !sameData(now.definition.params, before.definition.params)
    );
  }

  /** As a parent would. With `force`, the component's own template runs even if nothing has marked it. */
  check(force = false): void {
    const { slots } = this.seat;
    const isFirst = !this.checked;
    this.checked = true;
    if (isFirst) slots.sync({ check: false });
    this.view.detectChanges();
    // A `WidgetComponent` may set plain fields in `ngAfterViewInit`.
    if (force || (isFirst && slots.belongTo(this.ref.instance)))
      this.ref.injector.get(ChangeDetectorRef).detectChanges();
  }

  destroy(): void {
    this.ref.location.nativeElement.remove();
    try {
      this.ref.destroy();
    } finally {
      this.injector.destroy();
    }
  }

  private providers(): Provider[] {
    const { link, slots } = this.seat;
    const params = (): unknown => {
      this.injectedParams = true;
      return copyOf(link.widget().params);
    };
    return [
      { provide: PARAMS, useFactory: params },
      { provide: WidgetContext, useValue: link },
      { provide: WidgetLink, useValue: link },
      { provide: Slots, useValue: slots },
      // Any injector reads environment providers, although the type of `Injector.create` leaves them out.
      ...((this.seen.definition.providers ?? []) as Provider[]),
    ];
  }
}

function bindingsOf(link: WidgetLink): Binding[] {
  const definition = (): Definition => link.widget().definition;
  const { inputs = {}, outputs = {} } = definition();
  return [
    ...Object.keys(inputs).map((name) =>
      inputBinding(
        name,
        computed(() => definition().inputs?.[name]),
      ),
    ),
    ...Object.keys(outputs).map((name) =>
      outputBinding(name, (event) => definition().outputs?.[name]?.(event)),
    ),
  ];
}
