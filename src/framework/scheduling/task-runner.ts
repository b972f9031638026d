import { ErrorHandler, inject, Injectable, NgZone, PendingTasks } from '@angular/core';

/**
 * Runs asynchronous work that the app must wait for before it counts as stable, as in a test or on a server.
 * `PendingTasks.run` does the same, but is a developer preview.
 */
@Injectable({ providedIn: 'root' })
export class TaskRunner {
  readonly #pendingTasks = inject(PendingTasks);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #zone = inject(NgZone);

  /** Starts the task. If it rejects, the error goes to the app's `ErrorHandler`. */
  run(task: () => Promise<unknown>): void {
    const endTask = this.#pendingTasks.add();
    task()
      .catch((error: unknown) => this.#zone.runOutsideAngular(() => this.#errorHandler.handleError(error)))
      .finally(endTask);
  }
}
