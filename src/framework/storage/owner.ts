import { untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { StorageFailure } from './failure';

/** Returns the name of whoever uses the app now, or `undefined` if that is not known. */
export type CurrentName = () => string | undefined;

/**
 * The user whom a document belongs to. A request goes out with the sign-in of whoever uses the app at that moment, so
 * the document's requests are made only while its owner is present.
 */
export class Owner {
  /** Emits when the requests that are under way must be cancelled. */
  readonly departures = new Subject<void>();
  /** Dashboards with different providers may share a document, and each provider has its own way to name the user. */
  private readonly ownNames = new Map<CurrentName, string | undefined>();

  /** The owner is whoever `currentName` names now. */
  constructor(currentName: CurrentName) {
    this.recognizeBy(currentName);
  }

  /** Adds another way to tell that the owner is present. Call it while they are. */
  recognizeBy(currentName: CurrentName): void {
    this.ownNames.set(currentName, currentName());
  }

  isPresent(): boolean {
    return [...this.ownNames].some(([currentName, ownName]) => untracked(currentName) === ownName);
  }

  assertPresent(): void {
    if (!this.isPresent()) throw awayFailure();
  }

  /** An interceptor may hold a request back for a token, or repeat it, and would then send it as the next user. */
  cancelRequestsIfAway(): void {
    if (!this.isPresent()) this.departures.next();
  }
}

export function awayFailure(): StorageFailure {
  return new StorageFailure('away', 'the user or the team has changed meanwhile.');
}
