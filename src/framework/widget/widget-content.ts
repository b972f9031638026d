import {
  ErrorHandler,
  PendingTasks,
  runInInjectionContext,
  signal,
  Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { ComponentLoader } from '../config/widget-config';
import { Failures, isRemark } from './failures';
import { loadCode, loadedBy, requesterOf } from './widget-code';
import { Seat, WidgetInstance } from './widget-instance';

/** What is in a frame's body: it loads the component, keeps an instance of it, and contains its failures. */
export class WidgetContent {
  readonly loading = signal(false);
  /** Whether the frame shows while its instance has yet to get its turn. */
  readonly waiting = signal(false);
  /** The message of the error that ended the widget. */
  readonly failure = signal<string | undefined>(undefined);
  private readonly failures: Failures;
  private instance: WidgetInstance | undefined;
  private releaseData: (() => void) | undefined;
  private code: Type<unknown> | ComponentLoader | undefined;
  /** An error that Angular has handed over in the middle of a pass, where no view may be destroyed. */
  private caught: { readonly error: unknown } | undefined;

  constructor(
    private readonly seat: Seat,
    /** Makes the instance's view a part of the app's change detection. */
    private readonly views: ViewContainerRef,
    /** Asks for `start` and `check`, even off screen. */
    private readonly wake: () => void,
  ) {
    this.failures = seat.injector.get(Failures);
  }

  /** Ends an instance that has failed, or that the widget's config has left behind. Returns whether it did. */
  expire(): boolean {
    const { component, loadComponent } = this.seat.link.widget().definition;
    const code = component ?? loadComponent;
    if (loadComponent && code !== this.code && this.instance) this.compare(loadComponent, this.instance);
    if (this.caught) this.fail(this.caught.error);
    else if (code !== this.code || this.instance?.isOutdated()) this.restart(code);
    else return false;
    return true;
  }

  /** The component that `start` would create now. */
  get next(): Type<unknown> | undefined {
    const { component, loadComponent } = this.seat.link.widget().definition;
    return this.isIdle() ? (component ?? (loadComponent && loadedBy(loadComponent))) : undefined;
  }

  /** Loads the component's code if that is missing, and asks for a card's data ahead of its instance. */
  load(): void {
    const { link, injector } = this.seat;
    const loader = link.widget().definition.loadComponent;
    if (!loader || !this.isIdle()) return;
    this.releaseData ??= untracked(() =>
      runInInjectionContext(injector, () => requesterOf(loader)?.(link.params())),
    );
    if (loadedBy(loader)) return;
    this.loading.set(true);
    injector.get(PendingTasks).run(async () => {
      try {
        await loadCode(loader);
      } catch (error) {
        if (this.code === loader) this.fail(error);
      }
      if (this.code !== loader) return;
      this.waiting.set(true);
      this.loading.set(false);
      this.wake();
    });
  }

  /** Creates the instance, if it is time. It never throws. */
  start(): void {
    const { next } = this;
    try {
      if (next) this.create(next);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Runs change detection in the instance. It never throws. */
  check(force = false): void {
    try {
      this.instance?.check(force);
    } catch (error) {
      this.caught ??= { error };
    }
    // By now the instance shares the request.
    if (this.instance) this.release();
    if (this.caught) this.fail(this.caught.error);
  }

  /** Whether Angular's own passes reach the instance. */
  setAttached(attached: boolean): void {
    if (attached && !this.caught) this.instance?.view.reattach();
    else this.instance?.view.detach();
  }

  retry(): void {
    this.failure.set(undefined);
    this.wake();
  }

  destroy(): void {
    this.restart(undefined);
  }

  private restart(code: Type<unknown> | ComponentLoader | undefined): void {
    this.code = code;
    this.drop();
    this.loading.set(false);
    this.failure.set(undefined);
  }

  private create(type: Type<unknown>): void {
    this.instance = new WidgetInstance(type, this.seat, (error) => {
      if (isRemark(error)) throw error;
      this.caught ??= { error };
      this.setAttached(false);
      this.wake();
    });
    this.views.insert(this.instance.view);
  }

  private isIdle(): boolean {
    return !this.instance && !this.loading() && this.failure() === undefined;
  }

  private release(): void {
    this.releaseData?.();
    this.releaseData = undefined;
  }

  /** A view that is computed makes its loaders anew each time. The instance stays unless the new one gives another class. */
  private compare(loader: ComponentLoader, instance: WidgetInstance): void {
    this.code = loader;
    this.seat.injector.get(PendingTasks).run(async () => {
      await loadCode(loader).catch(() => undefined);
      if (this.code !== loader || this.instance !== instance || loadedBy(loader) === instance.type) return;
      this.restart(loader);
      this.wake();
    });
  }

  private fail(error: unknown): void {
    this.drop();
    this.failure.set(error instanceof Error ? error.message : '');
    this.report(error);
  }

  private drop(): void {
    const { instance } = this;
    const { slots, link } = this.seat;
    this.instance = this.caught = undefined;
    try {
      instance?.destroy();
    } catch (error) {
      this.report(error);
    }
    this.release();
    slots.clear();
    if (link.menuItems().length) link.menuItems.set([]);
  }

  private report(error: unknown): void {
    this.failures.report(error, this.seat.injector.get(ErrorHandler));
  }
}
