import { AddedWidget, IDENTITY, RESERVATION } from '../../document/document';
import {
  Edit,
  Edits,
  Fields,
  isArranging,
  LAYOUT_KEY,
  listEdits,
  mergeEdits,
  NO_EDITS,
  tombstoneFor,
  valueOf,
} from '../../document/edits';
import { defined, sameData } from '../../values/json';
import { isOriginalOf } from '../definitions';
import { renameValue } from '../renames/rename-edit';
import { RenamedEdits } from '../renames/renamed-edits';
import { pathOf, Setup, widgetPath } from '../setup';
import { ROOT } from '../tree';
import { findRelocations, Relocation } from './find-relocations';
import { mayBeMoved } from './homes';
import { findMovedWidget } from './identity';

/** The fields that mean nothing in another grid. */
const PLACE_FIELDS = /^(place|at|rest|parent)(@|$)/;

/** A stored edit, and the edits that apply in its place. */
interface Replacement {
  readonly stored: Edit;
  readonly edits: readonly Edit[];
}

/**
 * Keeps every widget and its edits within reach, whatever a release or a layer has done to the view:
 *
 * - The edits to a declared widget follow it to another layout.
 * - An added widget whose layout is gone shows in another.
 * - An added widget whose id has been given to a declared widget gets a new id.
 * - A declared widget that is saved as moved, but is in no other layout, is back.
 *
 * The document stays as it is until such a widget is edited again. So all of this reverts if the view does.
 */
export function relocate(setup: Setup, edits: Edits): RenamedEdits {
  const relocations = findRelocations(setup, edits);
  const hasCopiesOrMoves = [...edits.values()].some((layoutEdits) =>
    [...layoutEdits.values()].some((fields) => fields.has('added') || fields.has('removed')),
  );
  const stored = relocations.size || hasCopiesOrMoves ? listEdits(edits) : [];
  const converted = stored.map((edit) => ({ stored: edit, edits: convert(edit, setup, edits, relocations) }));
  const claimed = findClaimedOriginals(
    setup,
    converted.flatMap(({ edits }) => edits),
  );
  const isInEffect = ({ layout, widget = LAYOUT_KEY, field, value }: Edit): boolean =>
    field !== 'removed' ||
    !value ||
    !setup.view.get(layout)?.widgets.has(widget) ||
    claimed.has(widgetPath(layout, widget));

  const all = converted.map(({ stored, edits }) => ({ stored, edits: edits.filter(isInEffect) }));
  const replacements = all.filter(({ stored, edits }) => edits.length !== 1 || edits[0] !== stored);
  return {
    edits: replacements.length
      ? mergeEdits(
          NO_EDITS,
          all.flatMap(({ edits }) => edits),
        )
      : edits,
    editsToPersist: (written) => persist(replacements, written),
  };
}

/**
 * Returns the edits that apply in place of a stored edit. It is usually just that edit. Any other is newer, so that it beats
 * the tombstone that an earlier relocation has left where it goes.
 */
function convert(
  edit: Edit,
  setup: Setup,
  edits: Edits,
  relocations: ReadonlyMap<string, Relocation>,
): Edit[] {
  const { layout, widget, field, stamp } = edit;
  if (widget === undefined || edit.value === undefined) return [edit];
  const relocation = relocations.get(widgetPath(layout, widget));
  const target = { layout: relocation?.layout ?? layout, widget: relocation?.widget ?? widget };

  if (relocation?.kind === 'follow') {
    const wasAdded = !!valueOf(edits.get(layout)?.get(widget), 'added');
    // A declared widget keeps its old place for its return, and its identity for the copies that name it there.
    if (PLACE_FIELDS.test(field)) return wasAdded ? [] : [edit];
    if (field === IDENTITY) return [edit, { ...edit, ...target }];
    // The user's own widget there is not the one that they have moved away.
    if (field === 'removed' && valueOf(edits.get(target.layout)?.get(target.widget), 'added')) return [];
    const hasMovedAway = !!valueOf(edits.get(layout)?.get(widget), 'removed');
    if (field === 'added' || (hasMovedAway && isArranging(field) && field !== RESERVATION)) return [];
    return [{ ...edit, ...target, stamp: stamp + 1, ...(field === RESERVATION && { value: true }) }];
  }

  // The other widgets of the layout may refer to one that has a new id.
  const keyOf = (segment: string, key: string): string => {
    const other = segment === layout ? relocations.get(widgetPath(layout, key)) : undefined;
    return other?.kind === 'added' ? other.widget : key;
  };
  const value = relocations.size
    ? renameValue(edit, layout, { hasRenames: true, segment: (same) => same, key: keyOf })
    : edit.value;
  const converted = { ...edit, ...target, value, stamp: stamp + 1 };
  const parentKey = parentKeyOf(edits.get(layout)?.get(widget));
  const leavesGrid =
    target.layout !== layout && relocations.get(widgetPath(layout, parentKey))?.kind !== 'added';
  const isLayoutHidden = !!valueOf(edits.get(layout)?.get(LAYOUT_KEY), 'hidden');
  if (leavesGrid && isLayoutHidden && field === 'draw') return [];
  if (leavesGrid && (PLACE_FIELDS.test(field) || field === RESERVATION)) return [];

  if (field === 'added') {
    const added = value as AddedWidget;
    const { from } = edit.value as AddedWidget;
    converted.value = defined({
      ...added,
      id: target.widget === widget ? added.id : target.widget,
      from: from && (findMovedWidget(setup, edits, from) ?? from),
      ...(relocation?.kind === 'adopted' && { adopted: true }),
    });
    // The reservation has the widget take a free place, and not a default place that the user may have filled.
    const placement: Edit[] = leavesGrid
      ? [
          { ...converted, field: RESERVATION, value: true },
          { ...converted, field: 'parent', value: null },
        ]
      : [];
    // A widget from a hidden layout waits among those to add.
    if (leavesGrid && isLayoutHidden) placement.push({ ...converted, field: 'draw', value: false });
    if (placement.length) return [converted, ...placement];
  }
  return [pathOf(converted) === pathOf(edit) && sameData(converted.value, edit.value) ? edit : converted];
}

/** The key of the grid that an added widget is saved as being in. */
export function parentKeyOf(fields: Fields | undefined): string {
  const saved = valueOf<string | null>(fields, 'parent');
  return String((saved === undefined ? valueOf<AddedWidget>(fields, 'added')?.parent : saved) ?? ROOT);
}

/** The paths of the declared widgets that may have been moved, since they have a copy somewhere else. */
function findClaimedOriginals({ view }: Setup, edits: readonly Edit[]): Set<string> {
  const claimed = new Set<string>();
  for (const edit of edits) {
    const added = edit.field === 'added' && edit.widget ? (edit.value as AddedWidget | undefined) : undefined;
    const { from, base } = added && mayBeMoved(added) ? added : { from: undefined, base: undefined };
    const original = from && view.get(from.layout)?.widgets.get(from.widget);
    if (!original || (base && !isOriginalOf(base, original))) continue;
    const path = widgetPath(from.layout, from.widget);
    if (path !== pathOf(edit)) claimed.add(path);
  }
  return claimed;
}

/**
 * Returns the edits that make the relocations final which `written` builds on. The widgets of one layout may refer to each
 * other, so they are made final together.
 */
function persist(replacements: readonly Replacement[], written: readonly Edit[]): Edit[] {
  const writtenPaths = new Set(written.map(pathOf));
  const isWritten = ({ stored, edits }: Replacement): boolean =>
    [stored, ...edits].some((edit) => writtenPaths.has(pathOf(edit)));
  const layouts = new Set(replacements.filter(isWritten).map(({ stored }) => stored.layout));
  return replacements
    .filter(({ stored }) => layouts.has(stored.layout))
    .flatMap(({ stored, edits }) => {
      const kept = edits.map((edit) => withOriginalOf(stored, edit));
      return edits[0] && pathOf(edits[0]) === pathOf(stored) ? kept : [...kept, tombstoneFor(stored)];
    });
}

/** A copy goes on naming its original where that was, because the original's identity is stored there. */
function withOriginalOf(stored: Edit, edit: Edit): Edit {
  if (edit.field !== 'added') return edit;
  return {
    ...edit,
    value: defined({ ...(edit.value as AddedWidget), from: (stored.value as AddedWidget).from }),
  };
}
