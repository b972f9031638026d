import { liveEdits } from '../../document/document';
import { Edit, Edits, fieldOf, LAYOUT_KEY, listEdits, mergeEdits, NO_EDITS } from '../../document/edits';
import { LATE_WRITE_MS } from '../../document/prune';
import { widgetPath } from '../../resolve/setup';
import { PublishOptions } from '../../state/extension';
import { ViewSession } from '../../state/session/view-session';
import { throwError } from '../../values/rules';
import { PublishedDocument } from './published-document';
import { editsToPublish, Proposal, snapshotToShare } from './published-edits';

/** A publisher's session, and the document that its edits are published to. */
export interface Publication {
  readonly session: ViewSession;
  readonly document: PublishedDocument;
}

/** What the publisher would add to those published edits. */
export function proposalOf(
  { session }: Publication,
  published: Edits,
  widgetData: PublishOptions['widgetData'] = false,
  personalEdits = session.edits(),
): Proposal {
  const { contentRows, headerRows } = session.setup.current();
  const declared = { ...session.setup.declared(), contentRows, headerRows, runtimeWidgets: new Map() };
  const sharesData = (layout: string, widget: string): boolean =>
    Array.isArray(widgetData)
      ? widgetData.some((listed) => listed.layout === layout && String(listed.id) === widget)
      : widgetData === true;
  return {
    declared,
    published,
    userEdits: personalEdits,
    sharesData,
  };
}

/** Returns the edits that do not match. */
export function editsWithout(edits: Edits, matches: (edit: Edit) => boolean): Edits {
  return mergeEdits(
    NO_EDITS,
    listEdits(edits).filter((edit) => !matches(edit)),
  );
}

/**
 * Publishes a session's edits, but for those that `staysPersonal` selects. Resolves to the function that then removes the
 * published edits from the user's own document.
 */
export async function publishEdits(
  publication: Publication,
  note: string,
  widgetData: PublishOptions['widgetData'],
  staysPersonal: (edit: Edit) => boolean = () => false,
): Promise<() => void> {
  // These are read now, so that what the user does while the request is on its way stays personal.
  const personalEdits = editsWithout(publication.session.edits(), staysPersonal);
  let sharedEdits: Edit[] = [];
  await publication.document.add(note, (published) => {
    const proposal = proposalOf(publication, published, widgetData, personalEdits);
    const snapshot = snapshotToShare(proposal);
    sharedEdits = listEdits(snapshot.edits);
    if (!sharedEdits.length) throwError('ngx-ftui: there is nothing to publish; change something first.');
    return mergeEdits(NO_EDITS, editsToPublish(proposal, snapshot));
  });
  return () => removePersonalCopies(publication.session, sharedEdits);
}

/** Resets the fields that have been published, unless the user has changed them again since. */
function removePersonalCopies(session: ViewSession, sharedEdits: readonly Edit[]): void {
  session.endDraft(true);
  const unchanged = sharedEdits.filter(
    (edit) => fieldOf(session.edits(), edit)?.[edit.origin]?.stamp === edit.stamp,
  );
  session.applyPermanently(unchanged.map(({ value, stamp, ...reset }) => reset));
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
