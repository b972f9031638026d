import { ErrorHandler, Injector, PendingTasks, signal, Type, ViewContainerRef } from '@angular/core';
import { mistake } from '../model/mistake';
import { ComponentLoader } from '../model/widget-config';
import { Slots } from './slots';
import { WidgetInstance } from './widget-instance';
import { WidgetLink } from './widget-link';

/** What loaders gave, so that a widget that was loaded once shows at once from then on. */
const LOADED = new WeakMap<ComponentLoader, Type<unknown>>();

/** What is in a frame's body: it loads the component, keeps an instance of it, and contains its failures. */
export class WidgetContent {
  readonly loading = signal(false);
  /** The message of the error that ended the widget. */
  readonly failure = signal<string | undefined>(undefined);
  private instance: WidgetInstance | undefined;
  private source: Type<unknown> | ComponentLoader | undefined;

  constructor(
    private readonly link: WidgetLink,
    private readonly body: Element,
    private readonly slots: Slots,
    private readonly injector: Injector,
    /** Asks for a `check`, even off screen. */
    private readonly wake: () => void,
  ) {}

  /** Brings the widget up to date. It never throws. */
  check(): void {
    try {
      const { component, loadComponent } = this.link.widget().definition;
      const source = component ?? loadComponent;
      if (source !== this.source || this.instance?.isOutdated()) this.restart(source);
      if (!this.instance && !this.loading() && this.failure() === undefined) {
        const type = component ?? (loadComponent && LOADED.get(loadComponent));
        if (type) this.create(type);
        else if (loadComponent) this.load(loadComponent);
      }
      this.instance?.check();
    } catch (error) {
      this.fail(error);
    }
  }

  /** From now on Angular checks the instance as a part of that container, and its errors are no longer contained. */
  attachTo(container: ViewContainerRef): void {
    const { instance } = this;
    if (!instance || container.indexOf(instance.view) >= 0) return;
    container.insert(instance.view);
    this.body.appendChild(instance.element);
  }

  retry(): void {
    this.failure.set(undefined);
  }

  destroy(): void {
    this.restart(undefined);
  }

  private restart(source: Type<unknown> | ComponentLoader | undefined): void {
    this.source = source;
    this.drop();
    this.loading.set(false);
    this.failure.set(undefined);
  }

  private create(type: Type<unknown>): void {
    this.instance = new WidgetInstance(type, this.link, this.slots, this.injector);
    this.body.appendChild(this.instance.element);
  }

  private load(loader: ComponentLoader): void {
    this.loading.set(true);
    this.injector.get(PendingTasks).run(async () => {
      try {
        const loaded = await loader();
        const type = typeof loaded === 'function' ? loaded : loaded?.default;
        if (typeof type !== 'function') {
          throw new Error(mistake('what loadComponent gave', loaded, 'resolve to a component class'));
        }
        LOADED.set(loader, type);
      } catch (error) {
        if (this.source === loader) this.fail(error);
      }
      if (this.source !== loader) return;
      this.loading.set(false);
      this.wake();
    });
  }

  private fail(error: unknown): void {
    this.drop();
    this.failure.set(error instanceof Error ? error.message : '');
    this.injector.get(ErrorHandler).handleError(error);
  }

  private drop(): void {
    const instance = this.instance;
    this.instance = undefined;
    try {
      instance?.destroy();
    } catch (error) {
      this.injector.get(ErrorHandler).handleError(error);
    }
    this.slots.clear();
    if (this.link.menuItems().length) this.link.menuItems.set([]);
  }
}
