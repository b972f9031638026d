import { ImportSummary } from '../config/view-config';
import { liveEdits } from '../document/document';
import { mergeEdits, NO_EDITS } from '../document/edits';
import { ViewSession } from './session/view-session';

/** Decides whether an import goes ahead, once the file has been checked. */
export type ImportConfirmation = (summary: ImportSummary) => boolean | Promise<boolean>;

export async function importInto(
  session: ViewSession,
  given: string | Blob,
  confirm: ImportConfirmation,
): Promise<ImportSummary | undefined> {
  const { readFile, importChanges, summarize, withoutBypassedLimits } =
    await import('../commands/import-plan');
  const read = session.setup.renamer()(await readFile(given, 'the file')).edits;
  const snapshot = session.snapshot();
  const file = withoutBypassedLimits(snapshot.setup, read);
  const summary = summarize(snapshot, session.layouts.permitted(file));
  if (!(await confirm(summary))) return undefined;
  // Worked out again, since another tab may have changed something while the user was asked.
  session.apply(importChanges({ edits: session.edits() }, file));
  return summary;
}

export async function startFrom(session: ViewSession, initialState: string): Promise<void> {
  const { readFile } = await import('../commands/import-plan');
  const edits = liveEdits(await readFile(initialState, 'dashboardOptions.initialState'));
  // Older than any real edit, whatever the clock said when the file was made.
  session.startFrom(
    mergeEdits(
      NO_EDITS,
      edits.map((edit) => ({ ...edit, stamp: 0 })),
    ),
  );
}
