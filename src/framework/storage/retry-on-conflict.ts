import { StorageFailure } from './failure';
import { StorageEntry } from './storage-entry';

/** So many conflicts in a row point to a broken proxy or server, and not to other writers. */
export const MAX_CONFLICTS = 10;

/** How an attempt to save has ended. It is `'done'` also if there was nothing left to save. */
export type SaveOutcome = 'done' | 'conflict';

/** When `retryOnConflict` gives up. */
interface ConflictPolicy {
  readonly maxRetries: number;
  /** How many extra retries a conflict uses up if it is at the same revision as the conflict before. Default 0. */
  readonly repeatPenalty?: number;
  /** The message of the `StorageFailure` that is thrown when the retries are used up. */
  readonly message: string;
}

/** Repeats `attempt` for as long as it meets a conflict. Each repeat is expected to load the entry before it saves. */
export async function retryOnConflict(
  entry: StorageEntry,
  attempt: () => Promise<SaveOutcome>,
  { maxRetries, repeatPenalty = 0, message }: ConflictPolicy,
): Promise<void> {
  let retries = 0;
  let refusedRevision: string | null | undefined;
  while ((await attempt()) === 'conflict') {
    retries++;
    if (entry.revision === refusedRevision) retries += repeatPenalty;
    if (retries > maxRetries) throw new StorageFailure('conflicts', message);
    refusedRevision = entry.revision;
  }
}
