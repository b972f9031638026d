import { PLACE, SavedPlace } from '../../document/document';
import { Edit, Edits, Field, Fields, LayoutEdits } from '../../document/edits';
import { rescalePlace } from '../rescale';
import { resolveWidget } from '../resolve-widget';
import { Setup } from '../setup';
import { findForbiddenAdditions } from './forbidden-additions';
import { allowsForWidget, EditContext, isEditAllowed } from './is-edit-allowed';
import { findRequiredWidgets, RequiredWidgets } from './required-widgets';

/**
 * Filters out the user's edits that `allow` and `maxInstances` forbid now, before the resolver and the commands see
 * them. The document keeps every edit, so an edit applies again when its restriction is lifted. Edits that a widget
 * made to itself are never filtered.
 *
 * A map from which nothing is filtered is returned as the same object, so that its layout need not be resolved again.
 */
export function permittedEdits(setup: Setup, edits: Edits): Edits {
  const layouts = new Map<string, RequiredWidgets>();
  for (const [segment, layoutEdits] of edits) {
    layouts.set(segment, findRequiredWidgets(setup, segment, layoutEdits));
  }
  const additions = findForbiddenAdditions(setup, edits, layouts);

  let result = edits;
  for (const [segment, restrictions] of layouts) {
    const saved = edits.get(segment) as LayoutEdits;
    const permitted = permittedLayoutEdits({ setup, segment, ...restrictions, ...additions }, saved);
    if (permitted !== saved) result = new Map(result).set(segment, permitted);
  }
  return result;
}

function permittedLayoutEdits(context: EditContext, edits: LayoutEdits): LayoutEdits {
  let copy: Map<string, Fields> | undefined;
  for (const [key, fields] of edits) {
    const permitted = permittedFields(context, key, fields);
    if (permitted === fields) continue;
    copy ??= new Map(edits);
    copy.set(key, permitted);
  }
  return copy ?? edits;
}

function permittedFields(context: EditContext, key: string, fields: Fields): Fields {
  let copy: Map<string, Field> | undefined;
  let forbiddenPlace: Edit | undefined;
  for (const [name, field] of fields) {
    const value = field.user?.value;
    if (value === undefined || isEditAllowed(context, key, name, value)) continue;
    const { user, ...withoutUserEdit } = field;
    copy ??= new Map(fields);
    copy.set(name, withoutUserEdit);
    if (name === PLACE) forbiddenPlace = user;
  }
  if (copy && forbiddenPlace) restoreAllowedPart(context, key, forbiddenPlace, copy);
  return copy ?? fields;
}

/** A `place` edit both moves and resizes. If only one of the two is forbidden, this writes the other into `fields`. */
function restoreAllowedPart(
  context: EditContext,
  key: string,
  placeEdit: Edit,
  fields: Map<string, Field>,
): void {
  const definition = context.definitions.get(key);
  if (!definition) return;
  const saved = rescalePlace(placeEdit.value as SavedPlace, context.setup.columns);
  const declared = resolveWidget('', definition, true);

  function setUnlessNewer(name: string, value: unknown): void {
    const field = fields.get(name);
    if (placeEdit.stamp <= (field?.user?.stamp ?? -1)) return;
    fields.set(name, { ...field, user: { ...placeEdit, field: name, value } });
  }

  if (allowsForWidget(context, key, 'move')) {
    setUnlessNewer(PLACE, { x: saved.x, y: saved.y, width: declared.width, height: declared.height });
  }
  if (allowsForWidget(context, key, 'resize')) {
    setUnlessNewer('width', saved.width);
    setUnlessNewer('height', { rows: saved.height, of: declared.height });
  }
}
