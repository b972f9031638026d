import { fitHeight } from '../auto-height';
import { withoutAbsent } from '../collect-widgets';
import { GridContext } from '../grid-context';
import { groupByParent } from '../group-by-parent';
import { Widget } from '../resolve-widget';
import { gridOf, ROOT, Tree, treeOf } from '../tree';
import { closeAbsentRows } from './close-absent-rows';
import { placeGrid } from './place-grid';
import { reflowAtBreakpoint } from './reflow-at-breakpoint';

/**
 * Gives each widget its grid and its default place there: where it is before the user's intents. No widgets overlap
 * and none is lost, whatever places they request.
 *
 * A widget whose `when` is false is left out, as if a release had removed it, and the rows that only it used close. To
 * know those rows, the layout is first resolved with every widget.
 */
export function resolveDefaultPlaces(
  widgets: readonly Widget[],
  absentKeys: ReadonlySet<string>,
  context: GridContext,
): Tree {
  const completeTree = placeTree(widgets, context);
  return absentKeys.size
    ? placeTree(withoutAbsent(widgets, absentKeys), context, completeTree)
    : completeTree;
}

/**
 * Places the widgets of every grid. If `completeTree` is given, the rows that only its other widgets use are
 * closed.
 */
function placeTree(widgets: readonly Widget[], context: GridContext, completeTree?: Tree): Tree {
  const { spec, breakpoint } = context;
  const membersByGrid = groupByParent(widgets);
  const grids = new Map<string, readonly Widget[]>();

  function fitToContent(widget: Widget): Widget {
    return fitHeight(widget, gridOf({ grids }, widget.key), context);
  }

  function arrangeGrid(gridKey: string): void {
    const members = membersByGrid.get(gridKey) ?? [];
    // A group's height follows from its own grid, so the inner grids come first.
    for (const member of members) {
      if (member.group) arrangeGrid(member.key);
    }
    let requested: readonly Widget[] = members.filter((widget) => widget.draw);
    if (breakpoint) requested = reflowAtBreakpoint(requested, breakpoint, context, fitToContent);
    if (completeTree) {
      requested = closeAbsentRows(requested, gridOf(completeTree, gridKey), breakpoint, fitToContent);
    }
    grids.set(gridKey, placeGrid(requested, spec, fitToContent));
  }

  arrangeGrid(ROOT);
  const hidden = [...membersByGrid.values()].flat().filter((widget) => !widget.draw);
  return treeOf(grids, hidden, spec);
}
