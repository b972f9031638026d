import { ImportSummary } from '../config/view-config';
import { liveEdits } from '../document/document';
import { mergeEdits, NO_EDITS } from '../document/edits';
import { ViewSession } from './session/view-session';

/** Decides whether an import goes ahead, once the file has been checked. */
export type ImportConfirmation = (summary: ImportSummary) => boolean | Promise<boolean>;

type FileCode = typeof import('../commands/import-plan');

/** Loads the code that reads exported files. */
export const importFileCode = (): Promise<FileCode> => import('../commands/import-plan');

/** Replaces a session's edits by those of an exported file. Resolves to `undefined` if `confirm` declines. */
export async function importInto(
  code: FileCode,
  session: ViewSession,
  file: string | Blob,
  confirm: ImportConfirmation,
): Promise<ImportSummary | undefined> {
  const fileEdits = await code.readFile(file, 'the file');
  const renamed = session.setup.renamer()(fileEdits).edits;
  const snapshot = session.snapshot();
  const edits = code.withoutBypassedRestrictions(snapshot.setup, renamed);
  const summary = code.summarize(snapshot, session.layouts.permitted(edits));
  if (!(await confirm(summary))) return undefined;
  // The changes are computed only now, since another tab may have changed something while the user was asked.
  session.apply(code.importChanges({ edits: session.edits() }, edits));
  return summary;
}

/** Has a session show the option `initialState` while nothing is saved. */
export async function applyInitialState(
  code: FileCode,
  session: ViewSession,
  initialState: string,
): Promise<void> {
  const edits = liveEdits(await code.readFile(initialState, 'dashboardOptions.initialState'));
  // The stamp 0 makes them older than any real edit, whatever the clock said when the file was made.
  const oldEdits = edits.map((edit) => ({ ...edit, stamp: 0 }));
  session.startFrom(mergeEdits(NO_EDITS, oldEdits));
}
