import { AT, PLACE, RESTING_PLACE, RestingPlace } from '../document/document';
import { Change, LayoutEdits, valueOf } from '../document/edits';
import { hasDefaultSizes, isSameRestingPlace, restingPlacesOf } from '../resolve/agreement';
import { restingPlaceOf } from '../resolve/intent';
import { Layout } from '../resolve/resolve-layout';
import { gridOf } from '../resolve/tree';
import { sameData } from '../values/json';
import { Snapshot } from './snapshot';

/**
 * Returns the changes that bring the resting places of a layout up to date, so that they describe what the snapshot shows.
 * They exist only at full width in the main window.
 *
 * @param recent The changes of the same step. A position among them needs a resting place that is as new as itself.
 */
export function restingPlaceChanges(
  snapshot: Snapshot,
  segment: string,
  recent: readonly Change[] = [],
): Change[] {
  const edits = snapshot.edits.get(segment);
  const hasFields = [...(edits?.values() ?? [])].some(
    (fields) => valueOf(fields, AT) ?? valueOf(fields, RESTING_PLACE),
  );
  if (!edits || !hasFields || snapshot.setup.breakpoint) return [];
  const layout = snapshot.layout(segment);
  if (layout.placeFields[0] !== PLACE) return [];

  const movedKeys = new Set(recent.filter(({ field }) => field === AT).map(({ widget }) => widget));
  const restingPlaces = new Map(
    [...layout.grids.keys()].flatMap((gridKey) => [...describeGrid(layout, gridKey, edits)]),
  );
  const changes: Change[] = [];
  for (const [key, fields] of edits) {
    const change = { layout: segment, widget: key, field: RESTING_PLACE };
    const saved = restingPlaceOf(fields, layout.placeFields);
    const value = restingPlaces.get(key);
    // A hidden or absent widget keeps its resting place along with its position, and so does one that is settled.
    const isKept = valueOf(fields, AT) && (!layout.byKey.get(key)?.draw || layout.settled?.has(key));
    if (value && (movedKeys.has(key) || !sameData(value, saved))) changes.push({ ...change, value });
    else if (!value && !isKept && valueOf(fields, RESTING_PLACE)) changes.push(change);
  }
  return changes;
}

/** Returns the resting places of those widgets of one grid that have a position in effect. */
function describeGrid(layout: Layout, gridKey: string, edits: LayoutEdits): Map<string, RestingPlace> {
  const grid = gridOf(layout, gridKey);
  const keys = new Set(
    grid.map(({ key }) => key).filter((key) => valueOf(edits.get(key), AT) && !layout.settled?.has(key)),
  );
  if (!keys.size) return new Map();

  const { defaultPlaces } = layout.plan(gridKey);
  const defaults = restingPlacesOf([...defaultPlaces.values()], keys, layout.spec);
  const restingPlaces = restingPlacesOf(grid, keys, layout.spec);
  for (const [key, restingPlace] of restingPlaces) {
    if (isSameRestingPlace(restingPlace, defaults.get(key)))
      restingPlaces.set(key, { ...restingPlace, wasDefault: true });
  }
  // If no description tells the grid from its default places, the resolver would take the two as agreed.
  const looksAgreed =
    [...restingPlaces.values()].every(({ wasDefault }) => wasDefault) && hasDefaultSizes(grid, defaultPlaces);
  return looksAgreed ? new Map() : restingPlaces;
}
