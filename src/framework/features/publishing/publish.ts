import { Edit, Edits, listEdits, mergeEdits, NO_EDITS } from '../../document/edits';
import { PublishOptions } from '../../state/extension';
import { ViewSession } from '../../state/session/view-session';
import { throwError } from '../../values/rules';
import { handOver } from './hand-over';
import { editsToRestore } from './membership-changes';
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
 * Publishes a session's edits, but for those that `staysPersonal` selects. Resolves to the function that then hands
 * them over: it removes them from the user's own document, and calls `showVersion`.
 */
export async function publishEdits(
  publication: Publication,
  note: string,
  widgetData: PublishOptions['widgetData'],
  staysPersonal: (edit: Edit) => boolean = () => false,
): Promise<(showVersion: () => void) => void> {
  // These are read now, so that what the user does while the request is on its way stays personal.
  const personalEdits = editsWithout(publication.session.edits(), staysPersonal);
  let sharedEdits: Edit[] = [];
  let earlierVersion = NO_EDITS;
  await publication.document.add(note, (published) => {
    const proposal = proposalOf(publication, published, widgetData, personalEdits);
    earlierVersion = published;
    const snapshot = snapshotToShare(proposal);
    sharedEdits = listEdits(snapshot.edits);
    if (!sharedEdits.length) throwError('ngx-ftui: there is nothing to publish; change something first.');
    return mergeEdits(NO_EDITS, editsToPublish(proposal, snapshot));
  });
  return (showVersion) => handOver(publication.session, sharedEdits, earlierVersion, showVersion);
}

/** Publishes an earlier version's edits again. */
export function restoreEdits({ document }: Publication, note: string, edits: Edits): Promise<void> {
  return document.add(note, (newest) => editsToRestore(newest, edits));
}
