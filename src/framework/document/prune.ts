import { Edit, Edits, LAYOUT_KEY, listEdits, winningEdit } from './edits';

/** How many tombstones a document keeps. */
export const MAX_TOMBSTONES = 200;
/** For how long after its removal a widget may still store something while it is being destroyed. */
export const LATE_WRITE_MS = 5000;

/**
 * Returns the edits that are worth saving, which keeps a document from growing without end.
 *
 * A tombstone serves only to beat an older edit that has yet to arrive, so only the newest tombstones are kept. A removed
 * widget or layout keeps a single tombstone, that of its `added` field. The values that it had stored are kept for as long
 * as that tombstone is.
 */
export function withoutOldTombstones(edits: Edits): Edit[] {
  const allEdits = listEdits(edits);
  const tombstones = allEdits.filter((edit) => {
    if (edit.value !== undefined) return false;
    const removal = removalCovering(edits, edit);
    return !removal || removal === edit;
  });
  const keptTombstones = new Set(tombstones.sort(newestFirst).slice(0, MAX_TOMBSTONES));
  return allEdits.filter((edit) => {
    if (edit.value === undefined) return keptTombstones.has(edit);
    const removal = removalCovering(edits, edit);
    return !removal || keptTombstones.has(removal);
  });
}

/** Returns the tombstone that removed an edit's layout or widget, unless the edit was made well after that removal. */
function removalCovering(edits: Edits, { layout, widget = LAYOUT_KEY, stamp }: Edit): Edit | undefined {
  for (const key of [LAYOUT_KEY, widget]) {
    const addedField = edits.get(layout)?.get(key)?.get('added');
    const removal = winningEdit(addedField) ? undefined : addedField?.user;
    if (removal && stamp <= removal.stamp + LATE_WRITE_MS) return removal;
  }
  return undefined;
}

/** Equal stamps are sorted by the field's address, so that every client keeps the same tombstones. */
function newestFirst(a: Edit, b: Edit): number {
  return b.stamp - a.stamp || (addressOf(a) < addressOf(b) ? -1 : 1);
}

function addressOf({ layout, widget, field, origin }: Edit): string {
  return [layout, widget, field, origin].join();
}
