import { liveEdits } from '../../document/document';
import { Edit, Edits, fieldOf, LAYOUT_KEY, listEdits, mergeEdits, NO_EDITS } from '../../document/edits';
import { LATE_WRITE_MS } from '../../document/prune';
import { Breakpoints } from '../../resolve/flatten';
import { renamerFor } from '../../resolve/renames/apply-renames';
import { widgetPath } from '../../resolve/setup';
import { PublishOptions } from '../../state/extension';
import { ViewSession } from '../../state/session/view-session';
import { throwError } from '../../values/rules';
import type { PublishedDocument } from './published-document';
import { Proposal, publishedAfter, shareable } from './published-edits';

/** What a publisher has, and what it goes into. */
export interface Sharing {
  readonly session: ViewSession;
  readonly document: PublishedDocument;
  readonly breakpoints: Breakpoints;
}

/** The proposal that a publisher would make over those published edits. */
export function proposalOf(
  { session, breakpoints }: Sharing,
  published: Edits,
  widgetData: PublishOptions['widgetData'] = false,
): Proposal {
  const declared = session.setup.declared();
  const sharesData = (layout: string, widget: string): boolean =>
    Array.isArray(widgetData)
      ? widgetData.some((one) => one.layout === layout && String(one.id) === widget)
      : widgetData === true;
  return {
    declared,
    breakpoints,
    published: renamerFor(declared)(published).edits,
    own: session.edits(),
    sharesData,
  };
}

/** Publishes the session's edits. Resolves to the function that takes them out of the user's own document. */
export async function share(
  sharing: Sharing,
  note: string,
  widgetData: PublishOptions['widgetData'],
): Promise<() => void> {
  // What the user does while the request is on its way stays theirs.
  const own = sharing.session.edits();
  let shared: Edit[] = [];
  await sharing.document.add(note, (published) => {
    const proposal = { ...proposalOf(sharing, published, widgetData), own };
    const snapshot = shareable(proposal);
    shared = listEdits(snapshot.edits);
    if (!shared.length) throwError('ngx-ftui: there is nothing to publish; change something first.');
    return mergeEdits(NO_EDITS, publishedAfter(proposal, snapshot));
  });
  return () => handOver(sharing.session, shared);
}

function handOver(session: ViewSession, shared: readonly Edit[]): void {
  session.endDraft(true);
  const unchanged = shared.filter(
    (edit) => fieldOf(session.edits(), edit)?.[edit.origin]?.stamp === edit.stamp,
  );
  session.applyPermanently(unchanged.map(({ value, stamp, ...change }) => change));

  // The document forgets what a removed widget had stored, unless that is newer. These are not removed, but shared.
  const edits = session.edits();
  const added = new Map(
    unchanged.flatMap((edit) =>
      edit.field === 'added'
        ? [
            [
              widgetPath(edit.layout, edit.widget ?? LAYOUT_KEY),
              fieldOf(edits, edit)?.user?.stamp ?? 0,
            ] as const,
          ]
        : [],
    ),
  );
  const renewed = liveEdits(edits).flatMap((edit) => {
    const stamps = [LAYOUT_KEY, edit.widget ?? LAYOUT_KEY].flatMap(
      (key) => added.get(widgetPath(edit.layout, key)) ?? [],
    );
    return stamps.length ? { ...edit, stamp: Math.max(edit.stamp, ...stamps) + LATE_WRITE_MS + 1 } : [];
  });
  session.renew(renewed);
}
