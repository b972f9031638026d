import { signal } from '@angular/core';
import { Snapshot } from '../../commands/snapshot';
import { SavedDocument } from '../../storage/saved-document';
import { ViewSession } from './view-session';

/** A session with no dashboard and no storage. */
export function sessionOf({
  setup: { view, types, columns, compact, breakpoint, allow, holds, defaults },
}: Snapshot): ViewSession {
  const document = new SavedDocument(undefined, undefined as never);
  return new ViewSession(
    document,
    { view, types, columns, compact, allow, holds, defaults },
    signal({ breakpoint }),
    () => undefined,
  );
}
