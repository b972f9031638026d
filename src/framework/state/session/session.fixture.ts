import { signal } from '@angular/core';
import { Snapshot } from '../../commands/snapshot';
import { SavedDocument } from '../../storage/saved-document';
import { ViewSession } from './view-session';

const DOCUMENTS = new WeakMap<ViewSession, SavedDocument>();

/** The document behind a session from `sessionOf`. Writing to it stands for an edit in another tab. */
export const documentBehind = (session: ViewSession) => DOCUMENTS.get(session)!;

/** A session with no dashboard and no storage. */
export function sessionOf({
  setup: { view, types, columns, compact, breakpoint, allow, holds, defaults, breakpoints },
}: Snapshot): ViewSession {
  const document = new SavedDocument(undefined, undefined as never);
  const session = new ViewSession(
    document,
    { view, types, columns, compact, allow, holds, defaults, breakpoints },
    signal({ breakpoint }),
    () => undefined,
  );
  DOCUMENTS.set(session, document);
  return session;
}
