import { Edit, Edits, listEdits, OWN_FIELDS, winner } from './edits';

/** How many edits that take something back a document keeps. */
export const MAX_TAKEN_BACK = 200;
/** For how long after its removal a widget may still store something, as it is destroyed. */
export const LATE_MS = 5000;

/**
 * The edits that are worth saving. One that takes a field back serves only to beat an older edit that has yet to arrive,
 * so the newest are kept. A removed widget or layout counts as one, and what it had stored goes with that one.
 */
export function withoutForgotten(edits: Edits): Edit[] {
  const removalOf = ({ layout, widget = OWN_FIELDS, stamp }: Edit): Edit | undefined =>
    [OWN_FIELDS, widget]
      .map((key) => edits.get(layout)?.get(key)?.get('added'))
      .map((field) => (winner(field) ? undefined : field?.user))
      .find((removal) => removal && stamp <= removal.stamp + LATE_MS);
  const all = listEdits(edits).map((edit) => ({ edit, removal: removalOf(edit) }));
  const nameOf = ({ layout, widget, field, origin }: Edit): string => [layout, widget, field, origin].join();
  const kept = new Set(
    all
      .flatMap(({ edit, removal = edit }) => (edit.value === undefined && removal === edit ? edit : []))
      .sort((a, b) => b.stamp - a.stamp || (nameOf(a) < nameOf(b) ? -1 : 1))
      .slice(0, MAX_TAKEN_BACK),
  );
  return all.flatMap(({ edit, removal }) =>
    kept.has(edit) || (edit.value !== undefined && (!removal || kept.has(removal))) ? edit : [],
  );
}
