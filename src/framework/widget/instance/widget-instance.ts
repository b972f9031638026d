import {
  Binding,
  ChangeDetectorRef,
  ComponentRef,
  createComponent,
  DestroyableInjector,
  EnvironmentInjector,
  Injector,
  outputBinding,
  Provider,
  runInInjectionContext,
  Type,
  ViewRef,
} from '@angular/core';
import { loadedCode } from '../../loading/code-loader';
import { Definition } from '../../resolve/definitions';
import { Widget } from '../../resolve/resolve-widget';
import { copyOf, sameData } from '../../values/json';
import { PARAMS } from '../api/params';
import { WidgetContext } from '../api/widget-context';
import { Slots } from '../frame/slots';
import { WidgetRef } from '../widget-ref';
import { hostElementFor } from './host-element';
import type { InputBinder } from './input-binder';
import { importInputBinder, needsInputBinder } from './widget-code';

/** The parts of a frame that an instance is created in, and the injector that it may inject from. */
export interface InstanceHost {
  readonly widgetRef: WidgetRef;
  readonly body: Element;
  readonly slots: Slots;
  readonly injector: Injector;
  /** Asks the grid to create and check the content, even if it is out of sight. */
  readonly requestUpdate: () => void;
}

/** One instance of a widget's component. The constructor and every method throw what the component throws. */
export class WidgetInstance {
  readonly #injector: DestroyableInjector;
  readonly #ref: ComponentRef<unknown>;
  /** Sets all inputs of a widget with `bindParams` or `bind`. */
  readonly #binder: InputBinder | undefined;
  /** The widget as it was at the last call of `isOutdated`. */
  #lastWidget: Widget;
  #hasInjectedParams = false;
  /** Whether change detection has run in it. */
  checked = false;

  /** From Angular 22.2, `onError` gets every error in the change detection of the instance. */
  constructor(
    readonly type: Type<unknown>,
    private readonly host: InstanceHost,
    onError: (error: unknown) => void,
  ) {
    const { widgetRef, body, injector } = host;
    this.#lastWidget = widgetRef.widget();
    this.#injector = Injector.create({ parent: injector, providers: this.#providers() });
    if (needsInputBinder(this.#lastWidget.definition)) {
      const Binder = loadedCode(importInputBinder) as typeof InputBinder;
      this.#binder = new Binder(type, widgetRef, this.#injector);
    }
    const lastNodeBefore = body.lastChild as Node;
    const hostElement = body.appendChild(hostElementFor(type, body.ownerDocument));
    const options = {
      environmentInjector: injector.get(EnvironmentInjector),
      elementInjector: this.#injector,
      hostElement,
      bindings: this.#outputBindings(),
      onError,
    };
    try {
      this.#ref = createComponent(type, options);
    } catch (error) {
      // This removes the host element, and whatever the constructor has put beside it.
      while (lastNodeBefore.nextSibling) lastNodeBefore.nextSibling.remove();
      this.#injector.destroy();
      throw error;
    }
    // Angular assumes that a given host element is an app's root, and marks it as one for its developer tools.
    hostElement.removeAttribute('ng-version');
    this.#binder?.connect(this.#ref, onError, host.requestUpdate);
  }

  get view(): ViewRef {
    return this.#ref.hostView;
  }

  /** Whether the instance shows a form field or a button. */
  get hasControls(): boolean {
    return !!this.#ref.location.nativeElement.querySelector('input, select, textarea, button');
  }

  get markup(): string {
    return this.#ref.location.nativeElement.outerHTML;
  }

  /** Whether the widget has changed in a way that this instance cannot follow. */
  isOutdated(): boolean {
    const before = this.#lastWidget;
    const now = this.host.widgetRef.widget();
    this.#lastWidget = now;
    if (this.#binder?.needsNewInstance) return true;
    if (now === before) return false;
    if (boundNamesOf(now.definition) !== boundNamesOf(before.definition)) return true;
    if (!this.#hasInjectedParams || sameData(now.params, before.params)) return false;
    // Params that the widget has stored itself do not count. It knows them already, and if it stores some whenever it
    // starts, it and its twin in another tab would restart each other forever.
    return (
      now.settingsStamp !== before.settingsStamp || !sameData(now.definition.params, before.definition.params)
    );
  }

  /** Runs change detection in the instance, as a parent would. With `force`, the component's own template runs even if nothing has marked it. */
  check(force = false): void {
    const { slots } = this.host;
    this.#setInputs();
    const isFirst = !this.checked;
    this.checked = true;
    if (isFirst) slots.sync({ check: false });
    this.view.detectChanges();
    // A `WidgetComponent` may set plain fields in `ngAfterViewInit`.
    if (force || (isFirst && slots.belongTo(this.#ref.instance)))
      this.#ref.injector.get(ChangeDetectorRef).detectChanges();
  }

  destroy(): void {
    this.#ref.location.nativeElement.remove();
    try {
      this.#ref.destroy();
    } finally {
      this.#injector.destroy();
    }
  }

  #providers(): Provider[] {
    const { widgetRef, slots } = this.host;
    const params = (): unknown => {
      this.#hasInjectedParams = true;
      return copyOf(widgetRef.widget().params);
    };
    return [
      { provide: PARAMS, useFactory: params },
      { provide: WidgetContext, useValue: widgetRef },
      { provide: WidgetRef, useValue: widgetRef },
      { provide: Slots, useValue: slots },
      // Any injector reads environment providers, although the type of `Injector.create` leaves them out.
      ...((this.#lastWidget.definition.providers ?? []) as Provider[]),
    ];
  }

  /** This does without `inputBinding`, which would add Angular's support for signal forms to the first download. */
  #setInputs(): void {
    if (this.#binder) return this.#binder.setInputs();
    const { inputs = {} } = this.host.widgetRef.widget().definition;
    // `setInput` skips a value that it has set already.
    for (const [name, value] of Object.entries(inputs)) this.#ref.setInput(name, value);
  }

  #outputBindings(): Binding[] {
    const binder = this.#binder;
    const injector = this.#injector;
    const definition = (): Definition => this.host.widgetRef.widget().definition;
    const { outputs = {} } = definition();
    return Object.keys(outputs).map((name) =>
      outputBinding(binder?.publicOutputName(name) ?? name, (event) =>
        runInInjectionContext(injector, () => definition().outputs?.[name]?.(event)),
      ),
    );
  }
}

/** The names of the inputs and outputs that are bound when an instance is created. They cannot change afterwards. */
function boundNamesOf({ inputs = {}, bind = {}, outputs = {}, bindParams }: Definition): string {
  return `${Object.keys(inputs)} ${Object.keys(bind)} ${Object.keys(outputs)} ${!!bindParams}`;
}
