import {
  ErrorHandler,
  runInInjectionContext,
  signal,
  Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { ComponentLoader } from '../../config/widget-config';
import { TaskRunner } from '../../scheduling/task-runner';
import { loadCode, loadedBy, missingCodeOf, prefetcherOf } from './widget-code';
import { isAfterPassWarning, messageOf, WidgetErrorBoundary } from './widget-error-boundary';
import { InstanceHost, WidgetInstance } from './widget-instance';

/** In a box, because `undefined` can be thrown too. */
interface Thrown {
  readonly error: unknown;
}

/**
 * What is in a frame's body: it loads the component, keeps an instance of it, and contains its failures.
 *
 * An instance that fails as it starts is destroyed. One whose template throws is suspended instead: it lives on behind
 * the frame's message, outside Angular's passes, and is checked once in each tick until its data has recovered.
 */
export class WidgetContent {
  readonly loading = signal(false);
  /** Whether the frame shows while its instance has yet to get its turn. */
  readonly waiting = signal(false);
  /** The message of the error that ended or suspended the instance. */
  readonly failure = signal<string | undefined>(undefined);
  private readonly errorBoundary: WidgetErrorBoundary;
  private instance: WidgetInstance | undefined;
  private releaseData: (() => void) | undefined;
  private code: Type<unknown> | ComponentLoader | undefined;
  /** An error that Angular has handed over in the middle of a pass, where no view may be destroyed. */
  private caught: Thrown | undefined;
  private checking = false;
  /** Set while the instance is suspended: whether its error comes again with each check. */
  private suspension: { readonly repeats: boolean } | undefined;

  constructor(
    private readonly host: InstanceHost,
    /** Makes the instance's view a part of the app's change detection. */
    private readonly views: ViewContainerRef,
  ) {
    this.errorBoundary = host.injector.get(WidgetErrorBoundary);
  }

  get isSuspended(): boolean {
    return !!this.suspension;
  }

  /** Whether a suspended instance has a field or a button, which may be the user's only way to mend its data. */
  get offersControls(): boolean {
    return this.isSuspended && !!this.instance?.hasControls;
  }

  /** Ends an instance that the widget's config has left behind. Returns whether it did. */
  expire(): boolean {
    const { component, loadComponent } = this.host.widgetRef.widget().definition;
    const code = component ?? loadComponent;
    if (loadComponent && code !== this.code && this.instance) this.compare(loadComponent, this.instance);
    if (code === this.code && !this.instance?.isOutdated()) return false;
    this.restart(code);
    return true;
  }

  /** The component that `start` would create now. */
  get next(): Type<unknown> | undefined {
    const { definition } = this.host.widgetRef.widget();
    if (!this.isIdle() || missingCodeOf(definition).length) return undefined;
    return definition.component ?? (definition.loadComponent && loadedBy(definition.loadComponent));
  }

  /** Loads the component's code if that is missing, and asks for a card's data ahead of its instance. */
  load(): void {
    const { widgetRef, injector } = this.host;
    const { definition } = widgetRef.widget();
    if (!this.isIdle()) return;
    const request = definition.loadComponent && prefetcherOf(definition.loadComponent);
    if (request)
      this.releaseData ??= untracked(() =>
        runInInjectionContext(injector, () => request(widgetRef.params())),
      );
    const missing = missingCodeOf(definition);
    if (!missing.length) return;
    const { code } = this;
    this.loading.set(true);
    injector.get(TaskRunner).run(async () => {
      try {
        await Promise.all(missing.map(loadCode));
      } catch (error) {
        if (this.code === code) this.fail(error);
      }
      if (this.code !== code) return;
      this.waiting.set(true);
      this.loading.set(false);
      this.host.wake();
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

  /** Runs change detection in the instance; in a suspended one, only with `force`. It never throws. */
  check(force = false): void {
    const { instance, suspension } = this;
    if (!instance || (suspension && !force)) return;
    const isFirst = !instance.checked;
    // Angular does not check a nested OnPush view again until its data changes, so a check that passes proves nothing
    // about an error that did not repeat. A change in what the widget shows does.
    const markupBefore = suspension && !suspension.repeats ? instance.markup : undefined;
    const thrown = this.tryCheck(instance, force);
    // By now the instance shares the request.
    this.release();
    if (thrown) this.suspend(instance, thrown.error, isFirst);
    else if (suspension && markupBefore !== instance.markup) this.resume();
  }

  /** Whether Angular's own passes reach the instance. */
  setAttached(attached: boolean): void {
    if (attached && !this.caught && !this.suspension) this.instance?.view.reattach();
    else this.instance?.view.detach();
  }

  /** Starts again with a new instance. */
  retry(): void {
    this.restart(this.code);
    this.host.wake();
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
    this.instance = new WidgetInstance(type, this.host, (error) => {
      if (isAfterPassWarning(error)) throw error;
      this.caught ??= { error };
      this.setAttached(false);
      if (!this.checking) this.host.wake();
    });
    this.views.insert(this.instance.view);
  }

  /** Returns what the instance has thrown, in this check or since the last. */
  private tryCheck(instance: WidgetInstance, force: boolean): Thrown | undefined {
    this.checking = true;
    try {
      if (!this.caught) instance.check(force);
    } catch (error) {
      this.caught ??= { error };
    }
    const { caught } = this;
    this.caught = undefined;
    this.checking = false;
    return caught;
  }

  private suspend(instance: WidgetInstance, error: unknown, isFirstCheck: boolean): void {
    const again = this.tryCheck(instance, true);
    const repeats = !!again && messageOf(again.error) === messageOf(error);
    // A hook such as `ngOnInit` has failed, and will not run again.
    if (isFirstCheck && !repeats) return this.fail(error);
    const isNew = !this.suspension;
    this.suspension = { repeats };
    this.setAttached(false);
    this.showFailure(error);
    if (isNew) this.report(error);
  }

  private resume(): void {
    this.suspension = undefined;
    this.failure.set(undefined);
    this.host.wake();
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
    this.host.injector.get(TaskRunner).run(async () => {
      await loadCode(loader).catch(() => undefined);
      if (this.code !== loader || this.instance !== instance || loadedBy(loader) === instance.type) return;
      this.restart(loader);
      this.host.wake();
    });
  }

  private fail(error: unknown): void {
    this.drop();
    this.showFailure(error);
    this.report(error);
  }

  private showFailure(error: unknown): void {
    this.failure.set(error instanceof Error ? error.message : '');
  }

  private drop(): void {
    const { instance } = this;
    const { slots, widgetRef } = this.host;
    this.instance = this.caught = this.suspension = undefined;
    try {
      instance?.destroy();
    } catch (error) {
      this.report(error);
    }
    this.release();
    slots.clear();
    if (widgetRef.menuItems().length) widgetRef.menuItems.set([]);
  }

  private report(error: unknown): void {
    this.errorBoundary.report(error, this.host.injector.get(ErrorHandler));
  }
}
