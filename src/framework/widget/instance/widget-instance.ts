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
  runInInjectionContext,
  Type,
  ViewRef,
} from '@angular/core';
import { Definition } from '../../resolve/definitions';
import { Widget } from '../../resolve/resolve-widget';
import { copyOf, sameData } from '../../values/json';
import { PARAMS } from '../api/params';
import { WidgetContext } from '../api/widget-context';
import { Slots } from '../frame/slots';
import { WidgetRef } from '../widget-ref';
import { hostElementFor } from './host-element';
import type { InputBinder } from './input-binder';
import { loadedBy, loadInputBinder, needsInputBinder } from './widget-code';

/** Where in a frame an instance goes, and what it may inject from. */
export interface InstanceHost {
  readonly widgetRef: WidgetRef;
  readonly body: Element;
  readonly slots: Slots;
  readonly injector: Injector;
  /** Asks the grid to start and check the content, even off screen. */
  readonly wake: () => void;
}

/** One instance of a widget's component. The constructor and every method throw what the component throws. */
export class WidgetInstance {
  private readonly injector: DestroyableInjector;
  private readonly ref: ComponentRef<unknown>;
  /** Sets all inputs of a widget with `bindParams` or `bind`. */
  private readonly binder: InputBinder | undefined;
  private seen: Widget;
  private injectedParams = false;
  /** Whether change detection has run in it. */
  checked = false;

  /** From Angular 22.2, `onError` gets every error in the change detection of the instance. */
  constructor(
    readonly type: Type<unknown>,
    private readonly host: InstanceHost,
    onError: (error: unknown) => void,
  ) {
    const { widgetRef, body, injector } = host;
    this.seen = widgetRef.widget();
    this.injector = Injector.create({ parent: injector, providers: this.providers() });
    if (needsInputBinder(this.seen.definition)) {
      const Binder = loadedBy(loadInputBinder) as typeof InputBinder;
      this.binder = new Binder(type, widgetRef, this.injector);
    }
    const last = body.lastChild as Node;
    const hostElement = body.appendChild(hostElementFor(type, body.ownerDocument));
    const options = {
      environmentInjector: injector.get(EnvironmentInjector),
      elementInjector: this.injector,
      hostElement,
      bindings: this.bindings(),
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
    this.binder?.connect(this.ref, onError, host.wake);
  }

  get view(): ViewRef {
    return this.ref.hostView;
  }

  get hasControls(): boolean {
    return !!this.ref.location.nativeElement.querySelector('input, select, textarea, button');
  }

  get markup(): string {
    return this.ref.location.nativeElement.outerHTML;
  }

  /** Whether the widget has changed in a way that this instance cannot follow. */
  isOutdated(): boolean {
    const before = this.seen;
    const now = (this.seen = this.host.widgetRef.widget());
    if (this.binder?.needsNewInstance) return true;
    if (now === before) return false;
    if (boundNamesOf(now.definition) !== boundNamesOf(before.definition)) return true;
    if (!this.injectedParams || sameData(now.params, before.params)) return false;
    // What the widget stored itself is no reason: it knows, and its twin in another tab would store and start forever.
    return (
      now.settingsStamp !== before.settingsStamp || !sameData(now.definition.params, before.definition.params)
    );
  }

  /** As a parent would. With `force`, the component's own template runs even if nothing has marked it. */
  check(force = false): void {
    const { slots } = this.host;
    this.binder?.setInputs();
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
    const { widgetRef, slots } = this.host;
    const params = (): unknown => {
      this.injectedParams = true;
      return copyOf(widgetRef.widget().params);
    };
    return [
      { provide: PARAMS, useFactory: params },
      { provide: WidgetContext, useValue: widgetRef },
      { provide: WidgetRef, useValue: widgetRef },
      { provide: Slots, useValue: slots },
      // Any injector reads environment providers, although the type of `Injector.create` leaves them out.
      ...((this.seen.definition.providers ?? []) as Provider[]),
    ];
  }

  private bindings(): Binding[] {
    const { binder, injector } = this;
    const definition = (): Definition => this.host.widgetRef.widget().definition;
    const { inputs = {}, outputs = {} } = definition();
    const listeners = Object.keys(outputs).map((name) =>
      outputBinding(binder?.publicOutputName(name) ?? name, (event) =>
        runInInjectionContext(injector, () => definition().outputs?.[name]?.(event)),
      ),
    );
    // Angular does not allow input bindings beside `setInput`, which the binder uses.
    if (binder) return listeners;
    const values = Object.keys(inputs).map((name) =>
      inputBinding(
        name,
        computed(() => definition().inputs?.[name]),
      ),
    );
    return [...values, ...listeners];
  }
}

/** What is bound when an instance is created, and cannot change afterwards. */
function boundNamesOf({ inputs = {}, bind = {}, outputs = {}, bindParams }: Definition): string {
  return `${Object.keys(inputs)} ${Object.keys(bind)} ${Object.keys(outputs)} ${!!bindParams}`;
}
