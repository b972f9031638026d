import { AddedWidget, WidgetAddress } from '../../document/document';
import { Edits, valueOf, winningEdit } from '../../document/edits';
import { widgetPath } from '../setup';

/** The home of each widget that has been moved to another layout, by its present `widgetPath`. */
export type Homes = ReadonlyMap<string, WidgetAddress>;

/**
 * Finds the declared widgets that edits have moved to another layout. A move is saved as a copy there, and as `removed` at
 * home. Where an original has several copies, the moved widget is the one that was made closest in time to the removal.
 */
export function findHomes(edits: Edits): Homes {
  const closest = new Map<string, { path: string; home: WidgetAddress; distance: number }>();
  for (const [segment, layoutEdits] of edits) {
    for (const [key, fields] of layoutEdits) {
      const addition = winningEdit(fields.get('added'));
      const home = (addition?.value as AddedWidget | undefined)?.from;
      const removal = home && winningEdit(edits.get(home.layout)?.get(home.widget)?.get('removed'));
      if (!addition || !home || !removal?.value || valueOf(fields, 'removed')) continue;
      // A copy in the original's own layout is a duplicate, unless it has come back from another layout since.
      if (segment === home.layout && addition.stamp <= removal.stamp) continue;
      // A widget that has moved on since is newer than the removal, so an older copy is the last choice.
      const distance = addition.stamp < removal.stamp ? Infinity : addition.stamp - removal.stamp;
      const homePath = widgetPath(home.layout, home.widget);
      const rival = closest.get(homePath);
      const isCloser =
        !rival || distance < rival.distance || (distance === rival.distance && key === home.widget);
      if (isCloser) closest.set(homePath, { path: widgetPath(segment, key), home, distance });
    }
  }
  return new Map([...closest.values()].map(({ path, home }) => [path, home]));
}
