import { StoredDocument } from './storage';

/** The failures that end by themselves. The request is retried without troubling the user. */
export type TransientKind = 'offline' | 'busy';

/** Every kind but the transient ones is also the key of the label that tells the user of the failure. */
export type FailureKind =
  | TransientKind
  | 'conflicts'
  | 'intercepted'
  | 'denied'
  | 'tooLarge'
  | 'weakEtag'
  | 'noEtag'
  | 'htmlAnswer'
  | 'keyRefused'
  | 'refused';

export function isTransient(kind: FailureKind | undefined): kind is TransientKind {
  return kind === 'offline' || kind === 'busy';
}

/** Whether a timer retries the request. Other failures wait for the user, a new edit or the window's focus. */
export function isRetried(kind: FailureKind): boolean {
  return isTransient(kind) || kind === 'conflicts' || kind === 'intercepted';
}

/** A failure of a storage whose cause is known. */
export class StorageFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly details: {
      /** No request is made before this many milliseconds have passed. */
      readonly retryAfterMs?: number;
      /** A document that can be shown although it cannot be saved. */
      readonly found?: StoredDocument;
    } = {},
  ) {
    super(`ngx-ftui: ${message}`);
  }
}
