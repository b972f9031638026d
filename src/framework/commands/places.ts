import { Change } from '../document/edits';
import { rectOf, rowCount, sameRect } from '../geometry/rect';
import { Widget } from '../resolve/resolve-widget';
import { MAX_ROWS } from '../values/limits';
import { mistake } from '../values/mistake';
import { refuse } from '../values/rules';
import { Snapshot, after } from './snapshot';

/**
 * The changes, with the places to store so that the layout opens as `wanted`. Besides those that move, a widget whose
 * place was only worked out (first free, or repaired) gets one if it would otherwise jump into the room left.
 */
export function withPlaces(
  snapshot: Snapshot,
  segment: string,
  changes: readonly Change[],
  wanted: readonly Widget[],
): Change[] {
  const rows = rowCount(wanted);
  if (rows > MAX_ROWS) refuse(mistake("the layout's new height", rows, `stay within ${MAX_ROWS} rows`));
  const places = new Map<string, Change>();
  let shown = snapshot.layout(segment);
  for (let round = 0; ; round++) {
    const astray = wanted.filter((item) => {
      const widget = shown.byKey.get(item.key);
      return !widget?.draw || widget.parentKey !== item.parentKey || !sameRect(widget, item);
    });
    if (round > 0 && astray.length === 0) break;
    // Storing every place is always right, and ends a long chain of jumps at once.
    const storeAll = round === 3;
    for (const item of storeAll ? wanted : astray) {
      places.set(item.key, {
        layout: segment,
        widget: item.key,
        field: shown.placeFields[0],
        value: rectOf(item),
      });
    }
    if (storeAll) break;
    shown = after(snapshot, [...changes, ...places.values()]).layout(segment);
  }
  return [...changes, ...places.values()];
}
