import { atBreakpoint } from '../../commands/arrangements';
import { atFullWidth, Snapshot, snapshotOf, widthsOf } from '../../commands/snapshot';
import { AddedWidget, liveEdits } from '../../document/document';
import { Edit, Edits, fieldOf, LAYOUT_KEY, winningEdit } from '../../document/edits';
import { LATE_WRITE_MS } from '../../document/prune';
import { addLayer, affectsPlaces } from '../../resolve/layer/add-layer';
import { widgetPath } from '../../resolve/setup';
import { ViewSession } from '../../state/session/view-session';
import { placeChanges } from './place-changes';

/**
 * Replaces the edits that a user has just published by the new version, so that nothing moves for the user.
 *
 * @param earlierVersion The published edits that the user's edits have gone on top of.
 * @param showVersion Puts the new version under the session.
 */
export function handOver(
  session: ViewSession,
  sharedEdits: readonly Edit[],
  earlierVersion: Edits,
  showVersion: () => void,
): void {
  session.endDraft(true);
  const { setup, edits } = atFullWidth(session.snapshot());
  const earlierSetup = addLayer(
    { ...setup, view: session.setup.declared().view, layer: undefined },
    earlierVersion,
  );
  // The edits go first. Under the new version, those to a widget that it moves would be in another layout.
  removePersonalCopies(session, sharedEdits);
  showVersion();
  keepPersonalPlaces(session, snapshotOf(earlierSetup, edits));
}

/** The places that stay personal were saved over the earlier version. This saves them anew where they now differ. */
function keepPersonalPlaces(session: ViewSession, before: Snapshot): void {
  const segments = [...session.snapshot().edits]
    .filter(([, edits]) => affectsPlaces(edits))
    .map(([segment]) => segment);
  for (const segment of segments) {
    for (const breakpoint of widthsOf(before.setup)) {
      const current = atBreakpoint(session.snapshot(), breakpoint?.name);
      const wanted = atBreakpoint(before, breakpoint?.name);
      session.applyPermanently(placeChanges(current, wanted, segment));
    }
  }
}

/** Resets the fields that have been published, unless the user has changed them again since. */
function removePersonalCopies(session: ViewSession, sharedEdits: readonly Edit[]): void {
  const unchanged = sharedEdits.filter((edit) => {
    const present = fieldOf(session.edits(), edit)?.[edit.origin];
    // If the new version shows already, an added widget counts as adopted, which gives its edit a later stamp.
    const isAdopted = edit.field === 'added' && (present?.value as AddedWidget | undefined)?.adopted;
    return present?.stamp === edit.stamp || isAdopted;
  });
  // A value that the widget had stored before the user replaced it would otherwise show again.
  const replaced = unchanged.flatMap((edit) => {
    const field = fieldOf(session.edits(), edit);
    return winningEdit(field)?.origin === 'user' && field?.widget?.value !== undefined ? field.widget : [];
  });
  session.applyPermanently([...unchanged, ...replaced].map(({ value, stamp, ...reset }) => reset));
  const additions = unchanged.filter(({ field }) => field === 'added');
  session.writeRestamped(restampedDataOf(additions, session.edits()));
}

/**
 * To the user's document, an added widget or layout that has been published looks as if it had been removed. The document
 * would prune what such a widget has stored itself. This returns those edits with stamps that are too late for pruning.
 */
function restampedDataOf(additions: readonly Edit[], edits: Edits): Edit[] {
  const removalStamps = new Map<string, number>();
  for (const addition of additions) {
    const path = widgetPath(addition.layout, addition.widget ?? LAYOUT_KEY);
    removalStamps.set(path, fieldOf(edits, addition)?.user?.stamp ?? 0);
  }
  const restamped: Edit[] = [];
  for (const edit of liveEdits(edits)) {
    const stamps = [LAYOUT_KEY, edit.widget ?? LAYOUT_KEY]
      .map((key) => removalStamps.get(widgetPath(edit.layout, key)))
      .filter((stamp) => stamp !== undefined);
    if (stamps.length)
      restamped.push({ ...edit, stamp: Math.max(edit.stamp, ...stamps) + LATE_WRITE_MS + 1 });
  }
  return restamped;
}
