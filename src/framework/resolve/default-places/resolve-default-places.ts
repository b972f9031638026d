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
 * An absent widget is left out, as if a release had removed it, and the rows that only it requests close.
 */
export function resolveDefaultPlaces(
  widgets: readonly Widget[],
  absentKeys: ReadonlySet<string>,
  context: GridContext,
): Tree {
  const { spec, breakpoint } = context;
  const membersByGrid = groupByParent(widgets);
  const grids = new Map<string, readonly Widget[]>();
  const hidden: Widget[] = [];
  let completeTree: Tree | undefined;

  function fitToContent(widget: Widget): Widget {
    return fitHeight(widget, gridOf({ grids }, widget.key), context);
  }

  function fitToAllContent(widget: Widget): Widget {
    if (!widget.group) return fitToContent(widget);
    completeTree ??= resolveDefaultPlaces(widgets, new Set(), context);
    return fitHeight(widget, gridOf(completeTree, widget.key), context);
  }

  function closeRowsIn(members: readonly Widget[]): readonly Widget[] {
    return closeAbsentRows(members, absentKeys, fitToContent, fitToAllContent);
  }

  function arrangeGrid(gridKey: string): void {
    const members = membersByGrid.get(gridKey) ?? [];
    // A group's height follows from its own grid, so the inner grids come first.
    for (const member of members) {
      if (member.group && !absentKeys.has(member.key)) arrangeGrid(member.key);
    }
    const present = breakpoint ? withoutAbsent(members, absentKeys) : closeRowsIn(members);
    for (const widget of present) {
      if (!widget.draw) hidden.push(widget);
    }
    const requested = breakpoint
      ? reflowAtBreakpoint(
          members.filter(isDrawn),
          absentKeys,
          breakpoint,
          context,
          fitToContent,
          closeRowsIn,
        )
      : present.filter(isDrawn);
    grids.set(gridKey, placeGrid(requested, spec, fitToContent));
  }

  arrangeGrid(ROOT);
  return treeOf(grids, hidden, spec);
}

function isDrawn({ draw }: Widget): boolean {
  return draw;
}
