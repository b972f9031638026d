import {
  ChangeDetectorRef,
  ComponentRef,
  computed,
  createComponent,
  DestroyableInjector,
  EnvironmentInjector,
  Injector,
  inputBinding,
  outputBinding,
  Type,
  ViewRef,
} from '@angular/core';
import { copyOf, sameData } from '../model/json';
import { Definition, Widget } from '../model/overlay-widget';
import { PARAMS } from './params';
import { Slots } from './slots';
import { WidgetContext } from './widget-context';
import { WidgetLink } from './widget-link';

/**
 * One instance of a widget's component. Its view is attached to no other, and is checked only by `check`: so an error in
 * its template stops nothing else, and it costs nothing while it is off screen. The constructor and every method throw
 * what the component throws.
 */
export class WidgetInstance {
  private readonly injector: DestroyableInjector;
  private readonly ref: ComponentRef<unknown>;
  private seen: Widget;
  private injectedParams = false;
  private checked = false;

  constructor(
    component: Type<unknown>,
    private readonly link: WidgetLink,
    private readonly slots: Slots,
    parent: Injector,
  ) {
    this.seen = link.widget();
    const { providers = [], inputs = {}, outputs = {} } = this.seen.definition;
    const params = (): unknown => {
      this.injectedParams = true;
      return copyOf(link.widget().params);
    };
    this.injector = Injector.create({
      parent,
      providers: [
        { provide: PARAMS, useFactory: params },
        { provide: WidgetContext, useValue: link },
        { provide: WidgetLink, useValue: link },
        { provide: Slots, useValue: slots },
        ...providers,
      ],
    });
    const definition = (): Definition => link.widget().definition;
    try {
      this.ref = createComponent(component, {
        environmentInjector: parent.get(EnvironmentInjector),
        elementInjector: this.injector,
        bindings: [
          ...Object.keys(inputs).map((name) =>
            inputBinding(
              name,
              computed(() => definition().inputs?.[name]),
            ),
          ),
          ...Object.keys(outputs).map((name) =>
            outputBinding(name, (event) => definition().outputs?.[name]?.(event)),
          ),
        ],
      });
    } catch (error) {
      this.injector.destroy();
      throw error;
    }
  }

  get element(): Element {
    return this.ref.location.nativeElement;
  }

  get view(): ViewRef {
    return this.ref.hostView;
  }

  /** Whether the widget has changed in a way that this instance cannot follow. */
  isOutdated(): boolean {
    const before = this.seen;
    const now = (this.seen = this.link.widget());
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

  check(): void {
    this.ref.changeDetectorRef.detectChanges();
    if (!this.checked && 'ngAfterViewInit' in (this.ref.instance as object)) {
      // Shows the plain fields that were set in that hook.
      this.ref.injector.get(ChangeDetectorRef).detectChanges();
    }
    this.checked = true;
    this.slots.sync();
  }

  destroy(): void {
    this.element.remove();
    try {
      this.ref.destroy();
    } finally {
      this.injector.destroy();
    }
  }
}
