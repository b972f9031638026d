import { isRecord } from '../values/json';

/** Turns a document of one format into the next. It gets unchecked data, and may throw. */
export type Migration = (document: Record<string, unknown>) => Record<string, unknown>;

/** The first takes format 1 to 2, and so on: there is one fewer than `FORMAT`. */
export const MIGRATIONS: readonly Migration[] = [];

export type MigrationResult =
  | { readonly error?: undefined; readonly entries: readonly unknown[]; readonly revision: number }
  | { readonly error: 'newer'; readonly format: number }
  | { readonly error: 'foreign' };

/** The entries of a stored document or an exported file, in today's format. They have yet to be checked. */
export function migrate(data: unknown, migrations = MIGRATIONS): MigrationResult {
  if (!isRecord(data) || typeof data['format'] !== 'number') return { error: 'foreign' };
  const { format } = data;
  if (format > migrations.length + 1) return { error: 'newer', format };
  if (!Number.isInteger(format) || format < 1) return { error: 'foreign' };
  try {
    const { edits, revision } = migrations.slice(format - 1).reduce((older, step) => step(older), data);
    const counts = Number.isSafeInteger(revision) && (revision as number) > 0;
    return Array.isArray(edits)
      ? { entries: edits, revision: counts ? (revision as number) : 0 }
      : { error: 'foreign' };
  } catch {
    return { error: 'foreign' };
  }
}
