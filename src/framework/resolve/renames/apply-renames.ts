import { AddedLayout, AddedWidget, AT, Position, RESERVATION } from '../../document/document';
import {
  Edit,
  Edits,
  fieldOf,
  latestOf,
  LAYOUT_KEY,
  listEdits,
  mergeEdits,
  NO_EDITS,
} from '../../document/edits';
import { defined } from '../../values/json';
import { Setup, widgetPath } from '../setup';
import { withMigratedParams } from './migrate-params';

/** Saved edits under today's names and in today's shapes. The document keeps them as they are. */
export interface RenamedEdits {
  readonly edits: Edits;
  /**
   * What to write along with those edits. One that takes a field back is forgotten in time, and the old edit would then
   * show again; so that widget's carried edits are saved under their new names, and the old ones taken back.
   */
  editsToPersist(edits: readonly Edit[]): Edit[];
}

/** Applies `formerSegments`, `formerIds` and `migrateParams`. A view that has none of them costs nothing. */
export function renamerFor({ view, types }: Pick<Setup, 'view' | 'types'>): (edits: Edits) => RenamedEdits {
  const segments = new Map<string, string>();
  const keys = new Map<string, string>();
  let migrates = [...types.values()].some((type) => type.migrateParams);
  for (const { segment, formerSegments = [], widgets } of view.values()) {
    // A name that is in use again is no longer a former one.
    formerSegments.forEach((former) => view.has(former) || segments.set(former, segment));
    widgets.forEach(({ formerIds, migrateParams }, key) => {
      formerIds?.forEach(
        (former) => widgets.has(String(former)) || keys.set(widgetPath(segment, String(former)), key),
      );
      migrates ||= !!migrateParams;
    });
  }
  if (!segments.size && !keys.size && !migrates) return (edits) => ({ edits, editsToPersist: () => [] });

  const names: Names = {
    segment: (former) => segments.get(former) ?? former,
    key: (layout, former) => keys.get(widgetPath(layout, former)) ?? former,
  };
  return (stored) => {
    const byWidget = new Map<string, { saved: Edit[]; renamed: Edit[] }>();
    for (const edit of listEdits(stored)) {
      const next = renamed(edit, names);
      const isMoved = next.layout !== edit.layout || next.widget !== edit.widget;
      if (isMoved && edit.value === undefined) continue;
      const name = widgetPath(next.layout, next.widget ?? LAYOUT_KEY);
      const own = byWidget.get(name) ?? { saved: [], renamed: [] };
      byWidget.set(name, own);
      own.saved.push(edit);
      own.renamed.push(next);
    }
    const carried = new Map(
      [...byWidget].map(([name, own]) => [name, withMigratedParams(latestOf(own.renamed), { view, types })]),
    );
    const edits = mergeEdits(NO_EDITS, [...carried.values()].flat());
    const editsToPersist = (written: readonly Edit[]): Edit[] =>
      [
        ...new Set(
          written.flatMap(({ layout, widget = LAYOUT_KEY, value }) =>
            value === undefined ? widgetPath(layout, widget) : [],
          ),
        ),
      ].flatMap((name) => {
        const old = (byWidget.get(name)?.saved ?? []).filter(
          (edit) => edit.value !== undefined && !fieldOf(edits, edit)?.[edit.origin],
        );
        return old.length
          ? [
              ...(carried.get(name) ?? []),
              ...old.map(({ value, ...edit }) => ({ ...edit, stamp: edit.stamp + 1 })),
            ]
          : [];
      });
    return { edits, editsToPersist };
  };
}

interface Names {
  segment(former: string): string;
  key(layout: string, former: string): string;
}

/** With the names that its value holds too. */
function renamed(edit: Edit, names: Names): Edit {
  const layout = names.segment(edit.layout);
  if (edit.widget === undefined) {
    const added = edit.field === 'added' ? (edit.value as AddedLayout | undefined) : undefined;
    return { ...edit, layout, ...(added?.from && { value: { ...added, from: names.segment(added.from) } }) };
  }
  const key = (former: string): string => names.key(layout, former);
  const [kind] = edit.field.split('@');
  let { value } = edit;
  if (typeof value === 'string' && (kind === 'parent' || kind === RESERVATION)) value = key(value);
  if (value && kind === AT) {
    const at = value as Position;
    value = defined({
      ...at,
      in: at.in && key(at.in),
      near: at.near?.map(([other, x, y]) => [key(other), x, y]),
    });
  }
  if (value && kind === 'added') {
    const { from, parent } = value as AddedWidget;
    const origin = from && names.segment(from.layout);
    const group =
      parent === undefined || key(String(parent)) === String(parent) ? parent : key(String(parent));
    value = defined({
      ...(value as AddedWidget),
      parent: group,
      from: origin && { layout: origin, widget: names.key(origin, from.widget) },
    });
  }
  return { ...edit, layout, widget: key(edit.widget), value };
}
