import { DeclaredView } from '../../config/check-view';
import { When } from '../../config/when';
import { AddedWidget, WidgetAddress } from '../../document/document';
import { Change, Edits, Fields, LAYOUT_KEY, mergeEdits, stampChanges, valueOf } from '../../document/edits';
import { findRelocations, hasTab } from '../relocation/find-relocations';
import { findHomes } from '../relocation/homes';
import { parentKeyOf } from '../relocation/relocate-edit';
import { formerNamesIn, renamerFor } from '../renames/apply-renames';
import { pathOf, Setup, widgetPath } from '../setup';
import { ROOT } from '../tree';
import { withoutEditsForOtherReleases } from './other-releases';

/** The field of a layer that lists the `widgetPath`s which a widget had before it was moved to its layout. */
export const MOVED_FROM = 'movedFrom';
/** The field of a layer that lists the conditions of the layout and the groups which an added widget was put into. For a copied layout, it has the condition of the original. */
export const GUARD = 'guard';

/** Stands for a condition that is a function, and so could not be stored. No app has it, so it never holds. */
export const NEVER: When = { condition: '' };

/**
 * Returns a layer's edits as they apply to today's view. Each widget that has to go to another layout records where it was.
 * An added widget whose layout or group is gone takes over their conditions, so that it shows to nobody new.
 */
export function currentLayerEdits(setup: Setup, stored: Edits): Edits {
  const named = formerNamesIn(setup)(withoutEditsForOtherReleases(setup, stored)).edits;
  const changes: Change[] = [];
  for (const [layout, layoutEdits] of named) {
    for (const [widget, fields] of layoutEdits) {
      const added = valueOf<AddedWidget>(fields, 'added');
      const guard = widget === LAYOUT_KEY ? [] : guardOf(fields);
      if (!added || !guard.length || hasContainers(setup, named, layout, fields)) continue;
      const whenAll = [...(added.whenAll ?? []), ...guard];
      changes.push(
        { layout, widget, field: 'added', value: { ...added, whenAll } },
        { layout, widget, field: GUARD },
      );
    }
  }
  const guarded = withChanges(named, changes);

  const relocated = renamerFor(setup)(guarded).edits;
  const links = [...findRelocations(setup, guarded)]
    .filter(([path, target]) => path !== pathOf(target))
    .map(([path, { layout, widget }]) => linkChange(relocated, { layout, widget }, path));
  return withChanges(relocated, links);
}

export function guardOf(fields: Fields | undefined): When[] {
  const guard = valueOf<unknown>(fields, GUARD);
  return Array.isArray(guard) ? guard : [];
}

function withChanges(edits: Edits, changes: readonly Change[]): Edits {
  return mergeEdits(edits, stampChanges(edits, changes, 'user', 0));
}

/** Whether an added widget's layout and group still exist. */
function hasContainers(setup: Setup, edits: Edits, segment: string, fields: Fields): boolean {
  const parentKey = parentKeyOf(fields);
  const hasGroup =
    parentKey === ROOT ||
    !!setup.view.get(segment)?.widgets.get(parentKey)?.children ||
    !!valueOf(edits.get(segment)?.get(parentKey), 'added');
  return hasGroup && hasTab(setup, edits, segment);
}

/** The change that records that a widget has been at another `widgetPath`. */
export function linkChange(edits: Edits, address: WidgetAddress, formerPath: string): Change {
  const known = formerPathsOf(edits.get(address.layout)?.get(address.widget));
  return { ...address, field: MOVED_FROM, value: [...new Set([...known, formerPath])] };
}

function formerPathsOf(fields: Fields | undefined): string[] {
  const paths = valueOf<unknown>(fields, MOVED_FROM);
  return Array.isArray(paths) ? paths.filter((path) => typeof path === 'string') : [];
}

/**
 * Returns where the widgets are now that a layer has moved, by each `widgetPath` that they have had. A link works in both
 * directions, since restoring an earlier version takes a widget back.
 */
export function findMoves(view: DeclaredView, edits: Edits): Map<string, WidgetAddress> {
  const neighbours = new Map<string, string[]>();
  function link(a: string, b: string): void {
    neighbours.set(a, [...(neighbours.get(a) ?? []), b]);
    neighbours.set(b, [...(neighbours.get(b) ?? []), a]);
  }
  const linkedPaths = new Set<string>();
  for (const [layout, layoutEdits] of edits) {
    for (const [widget, fields] of layoutEdits) {
      for (const formerPath of formerPathsOf(fields)) {
        link(widgetPath(layout, widget), formerPath);
        linkedPaths.add(formerPath);
      }
    }
  }
  // Version 0.2 recorded no links.
  for (const [path, home] of findHomes(edits)) {
    if (!linkedPaths.has(pathOf(home))) link(path, pathOf(home));
  }

  const moves = new Map<string, WidgetAddress>();
  for (const [layout, { widgets }] of neighbours.size ? view : []) {
    for (const widget of widgets.keys()) {
      // The loop also visits the paths that it adds to the set.
      const paths = new Set(neighbours.get(widgetPath(layout, widget)));
      for (const path of paths) {
        moves.set(path, { layout, widget });
        for (const next of neighbours.get(path) ?? []) paths.add(next);
      }
    }
  }
  return moves;
}
