import { isRecord } from '../values/json';

/** Turns a document of one format into the next. It gets unchecked data, and may throw. */
export type Migration = (document: Record<string, unknown>) => Record<string, unknown>;

/** The migrations in order: the first turns format 1 into format 2, and so on. There are `FORMAT - 1` of them. */
export const MIGRATIONS: readonly Migration[] = [];

/**
 * The error `'newer'` means that a later version wrote the data, and `'foreign'` that the data is not a document at
 * all.
 */
export type MigrationResult =
  | { readonly error?: undefined; readonly entries: readonly unknown[]; readonly revision: number }
  | { readonly error: 'newer'; readonly format: number }
  | { readonly error: 'foreign' };

/** Returns the entries of a stored document or an exported file in the current format. It does not check the entries. */
export function migrate(data: unknown, migrations = MIGRATIONS): MigrationResult {
  if (!isRecord(data) || typeof data['format'] !== 'number') return { error: 'foreign' };
  const { format } = data;
  if (format > migrations.length + 1) return { error: 'newer', format };
  if (!Number.isInteger(format) || format < 1) return { error: 'foreign' };
  try {
    const { edits, revision } = migrations.slice(format - 1).reduce((older, step) => step(older), data);
    if (!Array.isArray(edits)) return { error: 'foreign' };
    const hasRevision = Number.isSafeInteger(revision) && (revision as number) > 0;
    return { entries: edits, revision: hasRevision ? (revision as number) : 0 };
  } catch {
    return { error: 'foreign' };
  }
}
