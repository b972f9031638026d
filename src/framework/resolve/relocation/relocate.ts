import { AddedWidget, WidgetAddress } from '../../document/document';
import {
  Edit,
  Edits,
  LAYOUT_KEY,
  listEdits,
  mergeEdits,
  NO_EDITS,
  tombstoneFor,
  valueOf,
} from '../../document/edits';
import { defined } from '../../values/json';
import { isOriginalOf } from '../definitions';
import { RenamedEdits } from '../renames/renamed-edits';
import { pathOf, Setup, widgetPath } from '../setup';
import { findRelocations, Relocation } from './find-relocations';
import { mayBeMoved } from './homes';
import { relocateEdit } from './relocate-edit';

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
 * - What a moved widget has stored under its former address, as on a device that had not heard of the move, reaches it.
 * - A declared widget that is saved as moved, but is in no other layout, is back.
 *
 * The document stays as it is until such a widget is edited again. So all of this reverts if the view does.
 */
export function relocate(setup: Setup, edits: Edits): RenamedEdits {
  const relocations = findRelocations(setup, edits);
  const hasCopiesOrMoves = [...edits.values()].some((layoutEdits) =>
    [...layoutEdits.values()].some((fields) => fields.has('added') || fields.has('removed')),
  );
  if (!relocations.size && !hasCopiesOrMoves) return { edits, editsToPersist: () => [] };

  const context = { setup, edits, relocations, successors: findSuccessors(setup, edits, relocations) };
  const converted = listEdits(edits).map((stored) => ({ stored, edits: relocateEdit(stored, context) }));
  const claimed = findClaimedOriginals(
    setup,
    converted.flatMap((replacement) => replacement.edits),
  );
  const isInEffect = (edit: Edit): boolean => {
    const isDeclared = !!setup.view.get(edit.layout)?.widgets.has(edit.widget ?? LAYOUT_KEY);
    return edit.field !== 'removed' || !edit.value || !isDeclared || claimed.has(pathOf(edit));
  };

  const all = converted.map((replacement) => ({
    ...replacement,
    edits: replacement.edits.filter(isInEffect),
  }));
  const replacements = all.filter(
    (replacement) => replacement.edits.length !== 1 || replacement.edits[0] !== replacement.stored,
  );
  const relocated = replacements.length
    ? mergeEdits(
        NO_EDITS,
        all.flatMap((replacement) => replacement.edits),
      )
    : edits;
  return { edits: relocated, editsToPersist: (written) => persist(replacements, written) };
}

/** Finds the widgets that the user has moved to another layout, by the `widgetPath` that each has left. */
function findSuccessors(
  { view }: Setup,
  edits: Edits,
  relocations: ReadonlyMap<string, Relocation>,
): Map<string, WidgetAddress> {
  const successors = new Map<string, WidgetAddress>();
  for (const [layout, layoutEdits] of edits) {
    for (const [widget, fields] of layoutEdits) {
      const previous = valueOf<AddedWidget>(fields, 'added')?.previous;
      if (!previous || valueOf(fields, 'removed')) continue;
      const former = edits.get(previous.layout)?.get(previous.widget);
      const isDeclared = view.get(previous.layout)?.widgets.has(previous.widget);
      const hasLeft = valueOf(former, 'removed') ?? !(isDeclared || valueOf(former, 'added'));
      if (hasLeft)
        successors.set(pathOf(previous), relocations.get(widgetPath(layout, widget)) ?? { layout, widget });
    }
  }
  return successors;
}

/** The paths of the declared widgets that may have been moved, since they have a copy somewhere else. */
function findClaimedOriginals({ view }: Setup, edits: readonly Edit[]): Set<string> {
  const claimed = new Set<string>();
  const removed = new Set(edits.filter(({ field, value }) => field === 'removed' && value).map(pathOf));
  for (const edit of edits) {
    const added = edit.field === 'added' && edit.widget ? (edit.value as AddedWidget | undefined) : undefined;
    const { from, base } = added && mayBeMoved(added) ? added : { from: undefined, base: undefined };
    const original = from && view.get(from.layout)?.widgets.get(from.widget);
    if (!original || (base && !isOriginalOf(base, original))) continue;
    const path = widgetPath(from.layout, from.widget);
    if (path !== pathOf(edit) && !removed.has(pathOf(edit))) claimed.add(path);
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
