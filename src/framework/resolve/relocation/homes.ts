import { AddedWidget, WidgetAddress } from '../../document/document';
import { Edits, LAYOUT_KEY, valueOf, winningEdit } from '../../document/edits';
import { pathOf, widgetPath } from '../setup';

/** The home of each widget that has been moved to another layout, by its present `widgetPath`. */
export type Homes = ReadonlyMap<string, WidgetAddress>;

/** Whether an added widget may be its original, moved here. Version 0.2 saved a move as a copy with only `from`. */
export function mayBeMoved({ moved, base, type, children }: AddedWidget): boolean {
  return !!moved || !(base ?? type ?? children);
}

/** A copy of a removed widget, and how unlikely it is to be the widget that was moved. */
interface Candidate {
  readonly path: string;
  readonly home: WidgetAddress;
  readonly doubt: readonly number[];
}

/**
 * Finds the declared widgets that edits have moved to another layout. A move is saved as a copy there, and as `removed` at
 * home. Version 0.2 did not mark which of several copies was the move, so then the one made closest to the removal counts.
 */
export function findHomes(edits: Edits): Homes {
  const candidates: Candidate[] = [];
  for (const [segment, layoutEdits] of edits) {
    for (const [key, fields] of layoutEdits) {
      const addition = key === LAYOUT_KEY ? undefined : winningEdit(fields.get('added'));
      const added = addition?.value as AddedWidget | undefined;
      const { from: home, moved } = added && mayBeMoved(added) ? added : { from: undefined, moved: false };
      const removal = home && winningEdit(edits.get(home.layout)?.get(home.widget)?.get('removed'));
      if (!addition || !home || !removal?.value || valueOf(fields, 'removed')) continue;
      // A copy in the original's own layout is a duplicate, unless it has come back from another layout since.
      if (!moved && segment === home.layout && addition.stamp <= removal.stamp) continue;
      // A widget that has moved on since is newer than the removal, so an older copy is the last choice.
      const distance = addition.stamp - removal.stamp;
      const doubt = [Number(!moved), Number(distance < 0), Math.abs(distance), Number(key !== home.widget)];
      candidates.push({ path: widgetPath(segment, key), home, doubt });
    }
  }
  // The likeliest candidate comes last, and so replaces the others for its home.
  candidates.sort((a, b) => b.doubt.map((value, index) => value - a.doubt[index]).find(Boolean) ?? 0);
  const byHome = new Map(candidates.map((candidate) => [pathOf(candidate.home), candidate]));
  return new Map([...byHome.values()].map(({ path, home }) => [path, home]));
}
