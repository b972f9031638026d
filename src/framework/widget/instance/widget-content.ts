import {
  ErrorHandler,
  runInInjectionContext,
  signal,
  Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { ComponentLoader } from '../../config/widget-config';
import { CodeLoader, Importer, loadedCode } from '../../loading/code-loader';
import { isDownloadError } from '../../loading/download-error';
import { TaskRunner } from '../../scheduling/task-runner';
import { importerOf, missingCodeOf, prefetcherOf } from './widget-code';
import { isAfterPassWarning, messageOf, WidgetErrorBoundary } from './widget-error-boundary';
import { InstanceHost, WidgetInstance } from './widget-instance';

/** Wraps a thrown value, because `undefined` can be thrown too. */
interface Thrown {
  readonly error: unknown;
}

/**
 * The content of a frame's body. It loads the widget's component, keeps an instance of it, and contains its failures.
 *
 * An instance that fails as it starts is destroyed. One whose template throws is suspended instead: it lives on behind
 * the frame's message, outside Angular's change detection, and is checked once in each tick until its data has recovered.
 */
export class WidgetContent {
  readonly loading = signal(false);
  /** Whether the frame shows already, while the instance waits for time to be created in. */
  readonly waiting = signal(false);
  /** The message of the error that ended or suspended the instance. */
  readonly failure = signal<string | undefined>(undefined);
  /** Whether the failure is that the widget's code could not be downloaded. */
  readonly hasDownloadFailed = signal(false);
  readonly #codeLoader: CodeLoader;
  readonly #errorBoundary: WidgetErrorBoundary;
  #instance: WidgetInstance | undefined;
  #releasePrefetch: (() => void) | undefined;
  #cancelRetry: (() => void) | undefined;
  /** The `component` or `loadComponent` that the present instance, download or failure belongs to. */
  #code: Type<unknown> | ComponentLoader | undefined;
  /** An error that Angular has handed over in the middle of change detection, where no view may be destroyed. */
  #caught: Thrown | undefined;
  #isChecking = false;
  /** This is set while the instance is suspended. `repeats` tells whether its error comes again with each check. */
  #suspension: { readonly repeats: boolean } | undefined;

  constructor(
    private readonly host: InstanceHost,
    /** Makes the instance's view a part of the app's change detection. */
    private readonly views: ViewContainerRef,
  ) {
    this.#codeLoader = host.injector.get(CodeLoader);
    this.#errorBoundary = host.injector.get(WidgetErrorBoundary);
  }

  get isSuspended(): boolean {
    return !!this.#suspension;
  }

  /** Whether a suspended instance has a field or a button, which may be the user's only way to mend its data. */
  get offersControls(): boolean {
    return this.isSuspended && !!this.#instance?.hasControls;
  }

  /** Destroys the instance if the widget has changed in a way that it cannot follow. Returns whether it was destroyed. */
  restartIfOutdated(): boolean {
    const { component, loadComponent } = this.host.widgetRef.widget().definition;
    const code = component ?? loadComponent;
    if (loadComponent && code !== this.#code && this.#instance)
      this.#switchLoader(loadComponent, this.#instance);
    if (code === this.#code && !this.#instance?.isOutdated()) return false;
    this.#restart(code);
    return true;
  }

  /** The component that `start` would create now, if any. */
  get componentToCreate(): Type<unknown> | undefined {
    const { definition } = this.host.widgetRef.widget();
    if (!this.#isIdle() || missingCodeOf(definition).length) return undefined;
    return (
      definition.component ?? (definition.loadComponent && loadedCode(importerOf(definition.loadComponent)))
    );
  }

  /** Loads the component's code if that is missing, and asks for a card's data ahead of its instance. */
  load(): void {
    const { widgetRef, injector } = this.host;
    const { definition } = widgetRef.widget();
    if (!this.#isIdle()) return;
    const prefetch = definition.loadComponent && prefetcherOf(definition.loadComponent);
    if (prefetch) {
      this.#releasePrefetch ??= untracked(() =>
        runInInjectionContext(injector, () => prefetch(widgetRef.params())),
      );
    }
    const missing = missingCodeOf(definition);
    if (missing.length) injector.get(TaskRunner).run(() => this.#loadCode(missing));
  }

  /** Creates the instance, unless there is one, its code is missing or it has failed. It never throws. */
  start(): void {
    const component = this.componentToCreate;
    try {
      if (component) this.#create(component);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Runs change detection in the instance. A suspended instance is checked only with `force`. It never throws. */
  check(force = false): void {
    const instance = this.#instance;
    const suspension = this.#suspension;
    if (!instance || (suspension && !force)) return;
    const isFirst = !instance.checked;
    // If the error did not repeat, a check that passes may only have skipped the OnPush child that threw it. In that
    // case the instance resumes only when its markup changes.
    const markupBefore = suspension && !suspension.repeats ? instance.markup : undefined;
    const thrown = this.#tryCheck(instance, force);
    // By now the instance uses the prefetched request itself.
    this.#endPrefetch();
    if (thrown) this.#suspend(instance, thrown.error, isFirst);
    else if (suspension && markupBefore !== instance.markup) this.#resume();
  }

  /** Sets whether Angular's own change detection reaches the instance. */
  setAttached(attached: boolean): void {
    if (attached && !this.#caught && !this.#suspension) this.#instance?.view.reattach();
    else this.#instance?.view.detach();
  }

  /** Starts again with a new instance. */
  retry(): void {
    this.#restart(this.#code);
    this.host.requestUpdate();
  }

  destroy(): void {
    this.#restart(undefined);
  }

  #restart(code: Type<unknown> | ComponentLoader | undefined): void {
    this.#code = code;
    this.#cancelRetry?.();
    this.#destroyInstance();
    this.loading.set(false);
    this.failure.set(undefined);
    this.hasDownloadFailed.set(false);
  }

  async #loadCode(importers: readonly Importer[]): Promise<void> {
    const code = this.#code;
    this.loading.set(true);
    try {
      await Promise.all(importers.map((importer) => this.#codeLoader.load(importer)));
    } catch (error) {
      if (this.#code === code) this.#failUntilLoaded(error, importers);
    }
    if (this.#code !== code) return;
    this.waiting.set(true);
    this.loading.set(false);
    this.host.requestUpdate();
  }

  /** The widget starts again by itself when its code arrives after all, as when the network returns. */
  #failUntilLoaded(error: unknown, importers: readonly Importer[]): void {
    this.#fail(error);
    this.hasDownloadFailed.set(isDownloadError(error));
    const missing = importers.find((importer) => !loadedCode(importer));
    this.#cancelRetry = missing && this.#codeLoader.whenLoaded(missing, () => this.retry());
  }

  #create(type: Type<unknown>): void {
    this.#instance = new WidgetInstance(type, this.host, (error) => {
      if (isAfterPassWarning(error)) throw error;
      this.#caught ??= { error };
      this.setAttached(false);
      if (!this.#isChecking) this.host.requestUpdate();
    });
    this.views.insert(this.#instance.view);
  }

  /** Returns what the instance has thrown, in this check or since the last. */
  #tryCheck(instance: WidgetInstance, force: boolean): Thrown | undefined {
    this.#isChecking = true;
    try {
      if (!this.#caught) instance.check(force);
    } catch (error) {
      this.#caught ??= { error };
    }
    const caught = this.#caught;
    this.#caught = undefined;
    this.#isChecking = false;
    return caught;
  }

  /** Handles an error from change detection. A second check shows whether the error repeats. */
  #suspend(instance: WidgetInstance, error: unknown, isFirstCheck: boolean): void {
    const again = this.#tryCheck(instance, true);
    const repeats = !!again && messageOf(again.error) === messageOf(error);
    // A hook such as `ngOnInit` has failed, and will not run again.
    if (isFirstCheck && !repeats) return this.#fail(error);
    const isNew = !this.#suspension;
    this.#suspension = { repeats };
    this.setAttached(false);
    this.#showFailure(error);
    if (isNew) this.#report(error);
  }

  #resume(): void {
    this.#suspension = undefined;
    this.failure.set(undefined);
    this.host.requestUpdate();
  }

  #isIdle(): boolean {
    return !this.#instance && !this.loading() && this.failure() === undefined;
  }

  #endPrefetch(): void {
    this.#releasePrefetch?.();
    this.#releasePrefetch = undefined;
  }

  /**
   * A view that is computed has new `loadComponent` functions each time. The instance stays unless the new function gives
   * another class.
   */
  #switchLoader(loader: ComponentLoader, instance: WidgetInstance): void {
    this.#code = loader;
    this.host.injector.get(TaskRunner).run(async () => {
      const type = await this.#codeLoader.load(importerOf(loader)).catch(() => undefined);
      if (this.#code !== loader || this.#instance !== instance || type === instance.type) return;
      this.#restart(loader);
      this.host.requestUpdate();
    });
  }

  #fail(error: unknown): void {
    this.#destroyInstance();
    this.#showFailure(error);
    this.#report(error);
  }

  #showFailure(error: unknown): void {
    this.failure.set(error instanceof Error ? error.message : '');
  }

  #destroyInstance(): void {
    const instance = this.#instance;
    const { slots, widgetRef } = this.host;
    this.#instance = undefined;
    this.#caught = undefined;
    this.#suspension = undefined;
    try {
      instance?.destroy();
    } catch (error) {
      this.#report(error);
    }
    this.#endPrefetch();
    slots.clear();
    if (widgetRef.menuItems().length) widgetRef.menuItems.set([]);
  }

  #report(error: unknown): void {
    this.#errorBoundary.report(error, this.host.injector.get(ErrorHandler));
  }
}
