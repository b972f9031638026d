import { AddedWidget, IDENTITY } from '../document/document';
import { Change, fieldOf, isArranging, isBookkeeping, Origin } from '../document/edits';
import { identityOf } from '../resolve/relocation/identity';
import { widgetPath } from '../resolve/setup';
import { sameData } from '../values/json';
import { Snapshot } from './snapshot';

/**
 * Returns the identities to save along with `changes`: one for each declared widget that they edit or copy, unless its id
 * alone identifies it. With those, the edits follow the widget if a release moves it to another layout. A place does not
 * follow, and so needs none.
 */
export function identityChanges(
  { setup, edits }: Pick<Snapshot, 'setup' | 'edits'>,
  changes: readonly Change[],
  origin: Origin,
): Change[] {
  const identities = new Map<string, Change>();
  for (const change of changes) {
    const { layout, widget, field, value } = change;
    // A change that names its origin comes from an import or a copy, which brings its own identity or needs none.
    if (
      widget === undefined ||
      value === undefined ||
      change.origin ||
      isArranging(field) ||
      isBookkeeping(field)
    )
      continue;
    const address = field === 'added' ? (value as AddedWidget).from : { layout, widget };
    const identity = address && identityOf(setup, address);
    if (!identity) continue;
    const identityChange = { ...address, field: IDENTITY, value: identity };
    if (sameData(fieldOf(edits, identityChange)?.[origin]?.value, identity)) continue;
    identities.set(widgetPath(address.layout, address.widget), identityChange);
  }
  return [...identities.values()];
}
