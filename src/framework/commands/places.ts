import { AT, PLACE, RESERVATION } from '../document/document';
import { Change, valueOf, winningEdit } from '../document/edits';
import { fit, Rect, rowCount } from '../geometry/rect';
import { fieldIn, Intent, reservationOf } from '../resolve/intent';
import { hasAutoHeight } from '../resolve/resolve-grids';
import { Widget } from '../resolve/resolve-widget';
import { StackPlan } from '../resolve/stack-entries';
import { ROOT, withAncestors } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { defined } from '../values/json';
import { MAX_ROWS } from '../values/limits';
import { throwError } from '../values/rules';
import { positionsFor } from './positions';
import { Snapshot, snapshotAfter } from './snapshot';

/** What a command wants of the grids that it touches. */
export interface PlacementGoal {
  /** Every drawn widget of those grids, each grid in visual order. */
  readonly wanted: readonly Widget[];
  /** The widgets that the user has moved or resized. */
  readonly manipulated?: readonly Widget[];
  /** Those that leave their slots, or take none. */
  readonly leaving?: readonly Widget[];
  /** Whether marking those is worth an edit only if it saves others. */
  readonly canSkipReservations?: boolean;
}

/** The changes, with the intents to save so that the layout opens as wanted. */
export function withPlaces(
  snapshot: Snapshot,
  segment: string,
  changes: readonly Change[],
  outcome: PlacementGoal,
): Change[] {
  const rows = rowCount(outcome.wanted);
  if (rows > MAX_ROWS)
    throwError(errorMessage("the layout's new height", rows, `stay within ${MAX_ROWS} rows`));
  const marks = reserveDefaultPlaces(snapshot, segment, outcome.leaving ?? []);
  const plain =
    outcome.canSkipReservations || !marks.length
      ? withIntents(snapshot, segment, changes, outcome)
      : undefined;
  if (plain && (plain.length === changes.length || !marks.length)) return plain;
  const marked = withIntents(snapshot, segment, [...changes, ...marks], outcome);
  return plain && plain.length < marked.length ? plain : marked;
}

/** The changes that keep the slots as they are, whatever becomes of these widgets. */
export function reserveDefaultPlaces(
  snapshot: Snapshot,
  layout: string,
  widgets: readonly Widget[],
): Change[] {
  return widgets.flatMap(({ key, parentKey, definition }) => {
    if (reservationOf(snapshot.edits.get(layout)?.get(key), [PLACE]) !== undefined) return [];
    return {
      layout,
      widget: key,
      field: RESERVATION,
      value: parentKey === String(definition.parent ?? ROOT) || parentKey,
    };
  });
}

function withIntents(
  snapshot: Snapshot,
  layout: string,
  given: readonly Change[],
  { wanted, manipulated = [] }: PlacementGoal,
): Change[] {
  const changes = [...given];
  const keys = new Set(manipulated.map(({ key }) => key));
  let view = snapshotAfter(snapshot, changes);
  const add = (more: readonly Change[]): void => {
    more.forEach((change) => changes.push(change));
    view = snapshotAfter(view, more);
  };
  // A group's height follows from its own grid, so the innermost comes first.
  const depthOf = (key: string): number => withAncestors(view.layout(layout), key).length;
  for (const gridKey of [...new Set(wanted.map(({ parentKey }) => parentKey))].sort(
    (a, b) => depthOf(b) - depthOf(a),
  )) {
    const grid = wanted.filter(({ parentKey }) => parentKey === gridKey);
    add(sizeChanges(view, layout, grid, keys));
    const { plan, byKey, spec } = view.layout(layout);
    const sized = grid.map((widget) => ({
      ...widget,
      height: byKey.get(widget.key)?.height ?? widget.height,
    }));
    add(
      [...positionsFor(plan(gridKey), sized, keys, spec)].flatMap(([key, at]) =>
        intentChange(view, layout, key, AT, at, !Object.keys(at).length),
      ),
    );
  }
  return changes;
}

/** A height that follows content is never saved, and a group's only when the user sets it. */
function sizeChanges(
  view: Snapshot,
  layout: string,
  grid: readonly Widget[],
  manipulated: ReadonlySet<string>,
): Change[] {
  const shown = view.layout(layout);
  let defaultPlaces: StackPlan['defaultPlaces'] | undefined;
  return grid.flatMap((widget) => {
    const { key, width, height } = widget;
    const now = shown.byKey.get(key) ?? widget;
    const setsHeight =
      now.height !== height &&
      (!hasAutoHeight(widget) ||
        (widget.group && !widget.collapsed && !now.collapsed && manipulated.has(key)));
    if (now.width === width && !setsHeight) return [];
    const defaultPlace = (defaultPlaces ??= shown.plan(widget.parentKey).defaultPlaces).get(key);
    const rows = { rows: height, of: Math.min(defaultPlace?.height ?? height, MAX_ROWS) };
    return [
      ...(now.width === width
        ? []
        : intentChange(view, layout, key, 'width', width, width === defaultPlace?.width)),
      ...(setsHeight
        ? intentChange(view, layout, key, 'height', rows, height === defaultPlace?.height && !widget.group)
        : []),
    ];
  });
}

/** A value that only repeats the slot is taken back, unless another would then show. */
function intentChange(
  view: Snapshot,
  layout: string,
  widget: string,
  name: keyof Intent,
  value: unknown,
  repeats = false,
): Change[] {
  const [field, ...others] = view.layout(layout).placeFields.map((placeField) => fieldIn(placeField, name));
  const fields = view.edits.get(layout)?.get(widget);
  const covers = [fields?.get(field)?.widget, ...others.map((other) => winningEdit(fields?.get(other)))].some(
    (edit) => edit?.value !== undefined,
  );
  if (!repeats || covers) return [{ layout, widget, field, value }];
  return valueOf(fields, field) === undefined ? [] : [{ layout, widget, field }];
}

/** What a hidden widget is to ask for when it shows again. */
export function hiddenWidgetIntents(
  view: Snapshot,
  layout: string,
  target: Widget,
  cells: Partial<Rect>,
): Change[] {
  const { x, y, width, height } = fit(target, target, view.layout(layout).spec.columns);
  const at = defined({ in: target.parentKey || undefined, x, y, order: y, gap: y });
  return [
    ...((cells.x ?? cells.y) === undefined ? [] : intentChange(view, layout, target.key, AT, at)),
    ...(cells.width === undefined ? [] : intentChange(view, layout, target.key, 'width', width)),
    ...(cells.height === undefined
      ? []
      : intentChange(view, layout, target.key, 'height', { rows: height, of: height })),
  ];
}
