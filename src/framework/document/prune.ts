import { Edit, Edits, LAYOUT_KEY, listEdits, winningEdit } from './edits';

/** How many edits that take something back a document keeps. */
export const MAX_TOMBSTONES = 200;
/** For how long after its removal a widget may still store something, as it is destroyed. */
export const LATE_WRITE_MS = 5000;

/**
 * The edits that are worth saving. One that takes a field back serves only to beat an older edit that has yet to arrive,
 * so the newest are kept. A removed widget or layout counts as one, and what it had stored goes with that one.
 */
export function withoutOldTombstones(edits: Edits): Edit[] {
  const removalOf = ({ layout, widget = LAYOUT_KEY, stamp }: Edit): Edit | undefined =>
    [LAYOUT_KEY, widget]
      .map((key) => edits.get(layout)?.get(key)?.get('added'))
      .map((field) => (winningEdit(field) ? undefined : field?.user))
      .find((removal) => removal && stamp <= removal.stamp + LATE_WRITE_MS);
  const all = listEdits(edits).map((edit) => ({ edit, removal: removalOf(edit) }));
  const nameOf = ({ layout, widget, field, origin }: Edit): string => [layout, widget, field, origin].join();
  const kept = new Set(
    all
      .flatMap(({ edit, removal = edit }) => (edit.value === undefined && removal === edit ? edit : []))
      .sort((a, b) => b.stamp - a.stamp || (nameOf(a) < nameOf(b) ? -1 : 1))
      .slice(0, MAX_TOMBSTONES),
  );
  return all.flatMap(({ edit, removal }) =>
    kept.has(edit) || (edit.value !== undefined && (!removal || kept.has(removal))) ? edit : [],
  );
}
