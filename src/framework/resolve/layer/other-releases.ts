import { Edit, Edits, LAYOUT_KEY, valueOf } from '../../document/edits';
import { CurrentNames, currentNamesIn } from '../renames/current-names';
import { renameEdit } from '../renames/rename-edit';
import { Setup } from '../setup';

/** The field of a layout that lists the other segments under which a layer repeats the layout's edits. */
const ALIASES = 'aliases';

/**
 * Repeats a layer's edits under the view's `formerSegments` and `formerIds`, for tabs that still run the release before a
 * rename. Values name other widgets by their last former id, which both releases understand.
 */
export function withEditsForEarlierReleases({ view }: Setup, edits: readonly Edit[]): Edit[] {
  const formerKeysOf = (segment: string, key: string): string[] => {
    const { widgets } = view.get(segment) ?? {};
    return (widgets?.get(key)?.formerIds ?? []).map(String).filter((formerKey) => !widgets?.has(formerKey));
  };
  const formerSegmentsOf = (segment: string): string[] =>
    (view.get(segment)?.formerSegments ?? []).filter((formerSegment) => !view.has(formerSegment));
  const formerNames: CurrentNames = {
    hasRenames: true,
    segment: (segment) => formerSegmentsOf(segment).at(-1) ?? segment,
    key: (segment, key) => formerKeysOf(names.segment(segment), key).at(-1) ?? key,
  };
  const names = currentNamesIn(view);
  if (!names.hasRenames) return [...edits];

  const result: Edit[] = [];
  for (const edit of edits) {
    const { layout, widget } = edit;
    const value = renameEdit(edit, formerNames).value;
    const keys = widget === undefined || edit.field === 'added' ? [] : formerKeysOf(layout, widget);
    for (const segment of [layout, ...formerSegmentsOf(layout)]) {
      result.push({ ...edit, layout: segment, value });
      for (const key of keys) result.push({ ...edit, layout: segment, widget: key, value });
    }
  }
  for (const layout of new Set(edits.map((edit) => edit.layout))) {
    const aliases = formerSegmentsOf(layout);
    if (aliases.length) result.push({ layout, field: ALIASES, value: aliases, stamp: 0, origin: 'user' });
  }
  return result;
}

/** Leaves out the repeated edits that are not meant for this release, whose added widgets would otherwise show twice. */
export function withoutEditsForOtherReleases({ view }: Setup, edits: Edits): Edits {
  const names = currentNamesIn(view);
  const result = new Map(edits);
  for (const [segment, layoutEdits] of edits) {
    const aliases = valueOf<unknown>(layoutEdits.get(LAYOUT_KEY), ALIASES);
    if (!Array.isArray(aliases)) continue;
    const all = [segment, ...aliases.map(String)];
    const declared = all.filter((name) => view.has(names.segment(name)));
    const kept = declared.length ? declared : [segment];
    for (const name of all) {
      if (!kept.includes(name)) result.delete(name);
    }
  }
  return result;
}
