import { AddedWidget, IDENTITY, PARAM, RESERVATION, WidgetAddress } from '../../document/document';
import { Edit, Edits, Fields, isArranging, LAYOUT_KEY, valueOf } from '../../document/edits';
import { defined, sameData } from '../../values/json';
import { renameValue } from '../renames/rename-edit';
import { pathOf, Setup, widgetPath } from '../setup';
import { ROOT } from '../tree';
import { Relocation } from './find-relocations';
import { findMovedWidget } from './identity';

/** The fields that mean nothing in another grid. */
const PLACE_FIELDS = /^(place|at|rest|parent)(@|$)/;

/** The stored edits, and where their widgets are today. Both maps are by stored `widgetPath`. */
export interface RelocationContext {
  readonly setup: Setup;
  readonly edits: Edits;
  readonly relocations: ReadonlyMap<string, Relocation>;
  /** The widgets that the user has moved away from a path. */
  readonly successors: ReadonlyMap<string, WidgetAddress>;
}

/**
 * Returns the edits that apply in place of a stored edit. It is usually just that edit. Any other is newer, so that it beats
 * the tombstone that an earlier relocation has left where it goes.
 */
export function relocateEdit(edit: Edit, context: RelocationContext): Edit[] {
  if (edit.widget === undefined || edit.value === undefined) return [edit];
  const relocation = context.relocations.get(pathOf(edit));
  const successor = context.successors.get(pathOf(edit));
  if (successor && isStoredLate(edit, successor, context.edits)) return [sentTo(successor, edit)];
  if (relocation?.kind === 'parked') return [sentTo(relocation, edit)];
  return relocation?.kind === 'follow'
    ? followWidget(edit, relocation, context.edits)
    : keepWithWidget(edit, relocation, context);
}

function sentTo({ layout, widget }: WidgetAddress, edit: Edit): Edit {
  return { ...edit, layout, widget, stamp: edit.stamp + 1 };
}

/** Whether a param was saved under a widget's former address after the widget had moved, or after it last saved that param. */
function isStoredLate(edit: Edit, { layout, widget }: WidgetAddress, edits: Edits): boolean {
  const fields = edits.get(layout)?.get(widget);
  const stamps = [fields?.get('added')?.user, fields?.get(edit.field)?.[edit.origin]].map(
    (other) => other?.stamp ?? 0,
  );
  return edit.field.startsWith(PARAM) && edit.stamp > Math.max(...stamps);
}

/** Relocates an edit to a widget that is declared in another layout now. */
function followWidget(edit: Edit, target: WidgetAddress, edits: Edits): Edit[] {
  const { field } = edit;
  const fields = edits.get(edit.layout)?.get(edit.widget ?? LAYOUT_KEY);
  // A declared widget keeps its old place for its return, and its identity for the copies that name it there.
  if (PLACE_FIELDS.test(field)) return valueOf(fields, 'added') ? [] : [edit];
  if (field === IDENTITY) return [edit, { ...sentTo(target, edit), stamp: edit.stamp }];
  if (field === RESERVATION) return [{ ...sentTo(target, edit), value: true }];
  // The user's own widget there is not the one that they have moved away.
  if (field === 'removed' && valueOf(edits.get(target.layout)?.get(target.widget), 'added')) return [];
  const hasMovedAway = !!valueOf(fields, 'removed');
  return field === 'added' || (hasMovedAway && isArranging(field)) ? [] : [sentTo(target, edit)];
}

/** Relocates an edit to a widget that stays where it is, or that goes somewhere as a whole. */
function keepWithWidget(edit: Edit, relocation: Relocation | undefined, context: RelocationContext): Edit[] {
  const { setup, edits, relocations } = context;
  const { layout, widget = LAYOUT_KEY, field } = edit;
  const target = relocation ?? { layout, widget };
  const groupPath = widgetPath(layout, parentKeyOf(edits.get(layout)?.get(widget)));
  const leavesGrid = target.layout !== layout && relocations.get(groupPath)?.kind !== 'added';
  // A widget from a hidden layout waits among those to add.
  const arrivesHidden = leavesGrid && !!valueOf(edits.get(layout)?.get(LAYOUT_KEY), 'hidden');
  if (leavesGrid && (PLACE_FIELDS.test(field) || field === RESERVATION)) return [];
  if (arrivesHidden && field === 'draw') return [];

  let value = withNewKeys(edit, relocations);
  if (field === 'added') {
    const { id, from } = edit.value as AddedWidget;
    value = defined({
      ...(value as AddedWidget),
      id: target.widget === widget ? id : target.widget,
      from: from && (findMovedWidget(setup, edits, from) ?? from),
      ...(relocation?.kind === 'adopted' && { adopted: true }),
    });
  }
  if (pathOf(target) === pathOf(edit) && sameData(value, edit.value)) return [edit];

  const relocated: Edit[] = [{ ...sentTo(target, edit), value }];
  if (field === 'added' && leavesGrid) {
    // The reservation has the widget take a free place, and not a default place that the user may have filled.
    relocated.push(
      { ...relocated[0], field: RESERVATION, value: true },
      { ...relocated[0], field: 'parent', value: null },
    );
    if (arrivesHidden) relocated.push({ ...relocated[0], field: 'draw', value: false });
  }
  return relocated;
}

/** The edit's value, with the new keys of the added widgets that it refers to. */
function withNewKeys(edit: Edit, relocations: RelocationContext['relocations']): unknown {
  if (!relocations.size) return edit.value;
  const keyOf = (segment: string, key: string): string => {
    const other = segment === edit.layout ? relocations.get(widgetPath(segment, key)) : undefined;
    return other?.kind === 'added' ? other.widget : key;
  };
  return renameValue(edit, edit.layout, { hasRenames: true, segment: (same) => same, key: keyOf });
}

/** The key of the grid that an added widget is saved as being in. */
export function parentKeyOf(fields: Fields | undefined): string {
  const saved = valueOf<string | null>(fields, 'parent');
  return String((saved === undefined ? valueOf<AddedWidget>(fields, 'added')?.parent : saved) ?? ROOT);
}
