import { AT, PLACE, Position } from '../document/document';
import { Change, LAYOUT_KEY, LayoutEdits, valueOf } from '../document/edits';
import { Rect } from '../geometry/rect';
import { isFixedCell } from '../resolve/intent';
import { atBreakpoint } from './arrangements';
import { relinkFollowers } from './flows';
import { withIntents } from './intents';
import { Snapshot, snapshotAfter, widthsOf } from './snapshot';

/**
 * Returns the changes that keep the order at each breakpoint through `changes`. Cells that version 0.1 or 0.2 saved there
 * become flows, and widgets that come after a leaving widget get new links.
 */
export function keepBreakpointOrders(
  snapshot: Snapshot,
  segment: string,
  changes: readonly Change[],
): Change[] {
  const conversions = saveFlowsWhere(needsConversion, snapshot, segment);
  const leavingKeys = new Set(changes.filter(leavesGrid).map(({ widget = LAYOUT_KEY }) => widget));
  return [
    ...conversions.filter(({ widget = LAYOUT_KEY }) => !leavingKeys.has(widget)),
    ...relinkFollowers(snapshotAfter(snapshot, conversions), segment, leavingKeys),
  ];
}

/**
 * Returns the changes that put the widgets which `changes` have brought into a grid into each order that the user has set, so
 * that they stay there too. The snapshot includes `changes`.
 */
export function linkNewcomers(snapshot: Snapshot, segment: string, changes: readonly Change[]): Change[] {
  const bringsWidget = changes.some(
    ({ field, value }) => field === 'parent' || (value && ['added', 'draw'].includes(field)),
  );
  return bringsWidget ? saveFlowsWhere(hasLinks, snapshot, segment) : [];
}

/** Saves the flows that give the present places, at each breakpoint for which `applies` is true. */
function saveFlowsWhere(
  applies: (edits: LayoutEdits | undefined, breakpoint: string) => boolean,
  snapshot: Snapshot,
  segment: string,
): Change[] {
  return widthsOf(snapshot.setup).flatMap((breakpoint) => {
    if (!breakpoint || !applies(snapshot.edits.get(segment), breakpoint.name)) return [];
    const narrow = atBreakpoint(snapshot, breakpoint.name);
    return withIntents(narrow, segment, [], [...narrow.layout(segment).grids.values()].flat());
  });
}

function hasLinks(edits: LayoutEdits | undefined, breakpoint: string): boolean {
  return [...(edits?.values() ?? [])].some(
    (fields) => valueOf<Position>(fields, `${AT}@${breakpoint}`)?.flow?.after,
  );
}

/** Whether an earlier version has saved cells at a breakpoint, or has saved sizes there that no flow goes with. */
function needsConversion(edits: LayoutEdits | undefined, breakpoint: string): boolean {
  const savedValuesOf = <T>(name: string): (T | undefined)[] =>
    [...(edits?.values() ?? [])].map((fields) => valueOf<T>(fields, `${name}@${breakpoint}`));
  const positions = savedValuesOf<Position>(AT);
  const hasSizes = [...savedValuesOf('width'), ...savedValuesOf('height')].some(Boolean);
  const hasFixedCells = savedValuesOf<Rect>(PLACE).some((place, index) =>
    isFixedCell(positions[index], place),
  );
  return hasFixedCells || (hasSizes && !positions.some(Boolean));
}

function leavesGrid({ field, value }: Change): boolean {
  return field === 'parent' || field === 'removed' || (field === 'added' && !value);
}
