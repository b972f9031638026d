import { AT, SHARE } from '../document/document';
import { Change, valueOf } from '../document/edits';
import { fit, Rect, sameRect } from '../geometry/rect';
import { hasAutoHeight } from '../resolve/auto-height';
import { FlowPlan, hasOwnOrder, isFlowing } from '../resolve/flow-grid';
import { fieldIn } from '../resolve/intent';
import { Widget } from '../resolve/resolve-widget';
import { StackPlan } from '../resolve/stack-entries';
import { gridOf, withAncestors } from '../resolve/tree';
import { defined } from '../values/json';
import { MAX_ROWS } from '../values/limits';
import { flowsFor, withFlows } from './flows';
import { positionsFor } from './positions';
import { Snapshot, snapshotAfter } from './snapshot';

/** Returns `initialChanges`, followed by the sizes and positions for each grid of `wanted` (steps 2 and 3 of `withPlaces`). */
export function withIntents(
  snapshot: Snapshot,
  segment: string,
  initialChanges: readonly Change[],
  wanted: readonly Widget[],
  manipulated: readonly Widget[] = [],
): Change[] {
  const manipulatedKeys = new Set(manipulated.map(({ key }) => key));
  const changes = [...initialChanges];
  let current = snapshotAfter(snapshot, changes);

  // A group's height follows from its own grid, so the innermost grids come first.
  const depthOf = (gridKey: string): number => withAncestors(current.layout(segment), gridKey).length;
  const gridKeys = gridKeysOf(wanted).sort((a, b) => depthOf(b) - depthOf(a));
  for (const gridKey of gridKeys) {
    const wantedGrid = wanted.filter(({ parentKey }) => parentKey === gridKey);
    for (const findIntents of [sizeIntents, saveSettledPositions, positionIntents]) {
      const intents = findIntents(current, segment, wantedGrid, manipulatedKeys);
      for (const intent of intents) changes.push(intent);
      current = snapshotAfter(current, intents);
    }
  }
  return changes;
}

/** Returns a `width` or `height` for each widget of one grid whose wanted size differs from its current size. */
function sizeIntents(
  snapshot: Snapshot,
  segment: string,
  wantedGrid: readonly Widget[],
  manipulatedKeys: ReadonlySet<string>,
): Change[] {
  const layout = snapshot.layout(segment);
  const changes: Change[] = [];
  // Working out the default places is costly, and most commands resize nothing.
  let defaultPlaces: StackPlan['defaultPlaces'] | undefined;
  for (const widget of wantedGrid) {
    const { key, width, height } = widget;
    const current = layout.byKey.get(key) ?? widget;
    // A height that follows the content is never saved. A group's height is saved only if the user resizes the open group.
    const isResizedGroup =
      widget.group && !widget.collapsed && !current.collapsed && manipulatedKeys.has(key);
    const savesHeight = current.height !== height && (!hasAutoHeight(widget) || isResizedGroup);
    const savesWidth = current.width !== width;
    if (!savesWidth && !savesHeight) continue;

    defaultPlaces ??= layout.plan(widget.parentKey).defaultPlaces;
    const defaultPlace = defaultPlaces.get(key);
    if (savesWidth) {
      changes.push(...saveWidth(snapshot, segment, key, width, width === defaultPlace?.width));
    }
    if (savesHeight) {
      const value = { rows: height, of: Math.min(defaultPlace?.height ?? height, MAX_ROWS) };
      const isDefault = height === defaultPlace?.height && !widget.group;
      changes.push(...saveIntent(snapshot, segment, key, 'height', value, isDefault));
    }
  }
  return changes;
}

/** Returns the positions that one grid needs. The snapshot must already include the grid's new sizes. */
function positionIntents(
  snapshot: Snapshot,
  segment: string,
  wantedGrid: readonly Widget[],
  manipulatedKeys: ReadonlySet<string>,
): Change[] {
  const { plan, grids, byKey, spec } = snapshot.layout(segment);
  // The resolver decides the heights that follow content or children, so its heights replace the wanted heights.
  const grid = wantedGrid.map((widget) => ({
    ...widget,
    height: byKey.get(widget.key)?.height ?? widget.height,
  }));
  const gridKey = grid[0].parentKey;
  const { flow, ...stackPlan } = plan(gridKey);
  const current = gridOf({ grids }, gridKey);
  // In a compact grid, what has merely risen keeps its position, so that it gives way again to a widget that comes back.
  const keepsPositions = flow
    ? !isStacked(flow) && !hasNewcomers(flow)
    : spec.compact && !manipulatedKeys.size;
  if (keepsPositions && isSameGrid(current, grid)) return [];

  const isBackAtDefault = !flow && isSameGrid([...stackPlan.defaultPlaces.values()], grid);
  const positions = isBackAtDefault
    ? new Map(stackPlan.entries.filter(({ at }) => at).map(({ item }) => [(item as Widget).key, {}]))
    : positionsFor(stackPlan, grid, manipulatedKeys, spec);
  const changed = flow
    ? withFlows(positions, flowsFor(flow, current, grid, manipulatedKeys, spec), flow)
    : positions;
  return [...changed].flatMap(([key, position]) => {
    const isDefault = Object.keys(position).length === 0;
    return saveIntent(snapshot, segment, key, AT, { ...position, columns: spec.columns }, isDefault);
  });
}

/** Whether a grid at a breakpoint has intents but no flows, so that a lock or a taller widget could change its order. */
function isStacked(plan: FlowPlan): boolean {
  const hasSizes = [...plan.members.values()].some(({ intent }) => intent.width ?? intent.height);
  return !isFlowing(plan) && (plan.hasFixedCells || hasSizes);
}

/** Whether a grid with an order of its own has a widget that takes its turn from the full width. */
function hasNewcomers(plan: FlowPlan): boolean {
  if (!hasOwnOrder(plan)) return false;
  const baseKeys = new Set(plan.resolveUneditedGrid().map(({ key }) => key));
  return plan.defaultGrid.some(({ key }) => !baseKeys.has(key) && !plan.members.get(key)?.at?.flow?.after);
}

function isSameGrid(a: readonly Widget[], b: readonly Widget[]): boolean {
  return (
    a.length === b.length &&
    a.every((widget, index) => widget.key === b[index].key && sameRect(widget, b[index]))
  );
}

/** Saves a width together with the number of columns that it is a share of. */
function saveWidth(
  snapshot: Snapshot,
  segment: string,
  key: string,
  width: number,
  isDefault: boolean,
): Change[] {
  const { columns } = snapshot.layout(segment).spec;
  return [
    ...saveIntent(snapshot, segment, key, 'width', width, isDefault),
    ...saveIntent(snapshot, segment, key, SHARE, { width, columns }, isDefault),
  ];
}

/**
 * Returns the change, if any is needed, that sets one part of a widget's intent in the current arrangement.
 *
 * If the value only repeats the default place (`isDefault`), the field is reset instead, so that the widget follows later
 * releases. But if a reset would uncover another value, the value is saved after all. The other value can be one that the
 * widget stored itself, or the main window's value beneath a pop-out's own arrangement.
 */
function saveIntent(
  snapshot: Snapshot,
  segment: string,
  key: string,
  name: string,
  value: unknown,
  isDefault = false,
): Change[] {
  const { placeFields } = snapshot.layout(segment);
  const [field, ...fallbackFields] = placeFields.map((placeField) => fieldIn(placeField, name));
  const fields = snapshot.edits.get(segment)?.get(key);
  const coversOtherValue =
    fields?.get(field)?.widget?.value !== undefined ||
    fallbackFields.some((fallback) => valueOf(fields, fallback) !== undefined);
  if (!isDefault || coversOtherValue) return [{ layout: segment, widget: key, field, value }];
  return valueOf(fields, field) === undefined ? [] : [{ layout: segment, widget: key, field }];
}

/**
 * Returns the intents that a hidden widget will follow when it shows again. It is in no grid until then, so there are no
 * neighbours to consider.
 *
 * @param target The widget at its requested place.
 * @param cells Selects what to save: a position if it has `x` or `y`, and a `width` or `height` if it has those.
 */
export function hiddenWidgetIntents(
  snapshot: Snapshot,
  segment: string,
  target: Widget,
  cells: Partial<Rect>,
): Change[] {
  const { key, parentKey } = target;
  const { columns } = snapshot.layout(segment).spec;
  const { x, y, width, height } = fit(target, target, columns);
  const changes: Change[] = [];
  if (cells.x !== undefined || cells.y !== undefined) {
    // A gap of `y` lets the widget stay in its row even if all rows above it are empty.
    const flow = snapshot.setup.breakpoint && { x };
    const position = defined({ in: parentKey || undefined, x, y, order: y, gap: y, flow, columns });
    changes.push(...saveIntent(snapshot, segment, key, AT, position));
  }
  if (cells.width !== undefined) changes.push(...saveWidth(snapshot, segment, key, width, false));
  if (cells.height !== undefined) {
    changes.push(...saveIntent(snapshot, segment, key, 'height', { rows: height, of: height }));
  }
  return changes;
}

/** Returns the keys of the grids that these widgets are in, without duplicates. */
export function gridKeysOf(widgets: readonly Widget[]): string[] {
  return [...new Set(widgets.map(({ parentKey }) => parentKey))];
}

/** Saves the positions that the resolver has settled, so that no later change brings back the ones that they replace. */
export function saveSettledPositions(snapshot: Snapshot, segment: string): Change[] {
  const settled = [...(snapshot.layout(segment).settled ?? [])];
  return settled.flatMap(([key, position]) =>
    saveIntent(snapshot, segment, key, AT, position ?? {}, !position),
  );
}
