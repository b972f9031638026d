import { StoredDocument } from './storage';

/** The failures that end by themselves. The request is retried without troubling the user. */
export type TransientKind = 'offline' | 'busy';

/**
 * `'away'` means that a request must wait, because another user is present. Every other kind but the transient ones is
 * also the key of the label that tells the user of the failure.
 */
export type FailureKind =
  | TransientKind
  | 'away'
  | 'conflicts'
  | 'intercepted'
  | 'denied'
  | 'tooLarge'
  | 'weakEtag'
  | 'noEtag'
  | 'htmlAnswer'
  | 'htmlNotFound'
  | 'signInNeeded'
  | 'maybeTooLarge'
  | 'keyRefused'
  | 'refused';

const RETRIED_KINDS: readonly FailureKind[] = [
  'conflicts',
  'intercepted',
  'htmlNotFound',
  'signInNeeded',
  'maybeTooLarge',
];

export function isTransient(kind: FailureKind | undefined): kind is TransientKind {
  return kind === 'offline' || kind === 'busy';
}

/** Whether a timer retries the request. Other failures wait for the user, a new edit or the window's focus. */
export function isRetried(kind: FailureKind): boolean {
  return isTransient(kind) || RETRIED_KINDS.includes(kind);
}

/** The kind of a `StorageFailure`, and `undefined` for any other error. */
export function kindOf(error: unknown): FailureKind | undefined {
  return error instanceof StorageFailure ? error.kind : undefined;
}

/** A failure of a storage whose cause is known. */
export class StorageFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly details: {
      /** No request is made before this many milliseconds have passed. */
      readonly retryAfterMs?: number;
      /** Whether the browser gave no cause. If the same request fails again, the cause is looked into. */
      readonly isUnexplained?: boolean;
      /** A document that can be shown although it cannot be saved. */
      readonly found?: StoredDocument;
    } = {},
  ) {
    super(`ngx-ftui: ${message}`);
  }
}
