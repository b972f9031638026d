import { StoredDocument } from './storage';

/** Failures that pass by themselves, and are retried without troubling the user. */
export const PASSING = ['offline', 'busy'] as const;

/** The user is told of these, by a label of that name, while they are retried. */
export const RETRIED = ['conflicts', 'intercepted'] as const;

/** Each of the others has a label too, and waits for the user, a new edit or the window's focus. */
export type FailureKind =
  | (typeof PASSING)[number]
  | (typeof RETRIED)[number]
  | 'denied'
  | 'tooLarge'
  | 'weakEtag'
  | 'noEtag'
  | 'htmlAnswer'
  | 'keyRefused'
  | 'refused';

/** A storage's failure whose cause is known. */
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
