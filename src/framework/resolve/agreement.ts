import { Position, RestingPlace } from '../document/document';
import { GridSpec, rowCount } from '../geometry/rect';
import { byStackOrder } from '../geometry/stack';
import { defined, sameData } from '../values/json';
import { Intent } from './intent';
import { Widget } from './resolve-widget';
import { DefaultPlace, ORDER_STEP, stackEntryOf, StackPlan, WidgetStackEntry } from './stack-entries';

/** A widget with its final size, and its intent. */
interface Member {
  readonly widget: Widget;
  readonly intent: Intent;
  readonly at: Position | undefined;
}

/**
 * Returns the positions that replace the saved ones in a grid whose default places have come to agree with the user, as
 * when the team makes the swap that the user had made. A saved position would follow its anchor, which has moved too, and
 * so apply a second time.
 *
 * A widget that agrees gets `undefined`, and so takes its default place. A widget whose position depends on such a widget
 * gets a new position from its resting place.
 */
export function settlePositions(
  members: ReadonlyMap<string, Member>,
  defaultPlaces: StackPlan['defaultPlaces'],
  spec: GridSpec,
): Map<string, Position | undefined> {
  const agreedKeys = findAgreedKeys([...members.values()], defaultPlaces, spec);
  const settled = new Map<string, Position | undefined>(agreedKeys.map((key) => [key, undefined]));
  const agreed = new Set(agreedKeys);
  const visited = new Set(agreedKeys);

  function entryOf(key: string): WidgetStackEntry | undefined {
    const { widget, intent } = members.get(key) ?? {};
    const at = settled.has(key) ? settled.get(key) : intent?.at;
    return widget?.draw ? stackEntryOf(widget, { ...intent, at }, { defaultPlaces }, spec) : undefined;
  }

  function settle(key: string): void {
    const { widget, intent, at } = members.get(key) ?? {};
    if (visited.has(key) || !widget?.draw || !at || !intent?.rest) return;
    visited.add(key);
    const { x, under, gap } = intent.rest;
    under.forEach(settle);
    if (!agreed.has(at.near?.[0]?.[0] ?? '') && !under.some((other) => settled.has(other))) return;

    const above = under.map(entryOf).filter((entry) => !!entry);
    if (above.length < under.length) return;
    const last = above.sort(byStackOrder).at(-1);
    const anchor = last?.anchor ?? [...defaultPlaces.values()][0];
    const y = rowCount(above.map(({ item }) => item as Widget)) + gap;
    const order = last ? last.order + ORDER_STEP : -ORDER_STEP;
    settled.set(
      key,
      defined({
        in: at.in,
        x,
        order,
        y,
        gap,
        near: [[anchor.key, anchor.x, anchor.y] as const],
        columns: spec.columns,
      }),
    );
  }

  if (agreedKeys.length) [...members.keys()].forEach(settle);
  return settled;
}

/**
 * Returns the keys of the widgets whose default place is where the user put them. A position that only makes up for another
 * edit, such as a resize above it, counts only if the whole grid agrees.
 */
function findAgreedKeys(
  members: readonly Member[],
  defaultPlaces: StackPlan['defaultPlaces'],
  spec: GridSpec,
): string[] {
  const drawn = members.filter(({ widget }) => widget.draw);
  const positioned = drawn.filter(({ at }) => at);
  if (!positioned.length) return [];

  const restingPlaces = restingPlacesOf(
    [...defaultPlaces.values()],
    new Set(positioned.map(({ widget }) => widget.key)),
    spec,
  );
  function restsAtDefault(key: string, rest: RestingPlace, at: Position): boolean {
    const byDefault = restingPlaces.get(key);
    // Content above the widget may have taken more or fewer of the empty rows, while its row has stayed.
    const isInSavedRow = at.y === defaultPlaces.get(key)?.y && !!movedAnchorOf(at, defaultPlaces);
    return isSameRestingPlace(byDefault && isInSavedRow ? { ...rest, gap: byDefault.gap } : rest, byDefault);
  }
  const matching = positioned.filter(({ widget, intent, at }) =>
    intent.rest
      ? restsAtDefault(widget.key, intent.rest, at as Position)
      : hasTradedPlaces(at as Position, defaultPlaces.get(widget.key), defaultPlaces),
  );
  const agreesInAll =
    matching.length === positioned.length &&
    hasDefaultSizes(
      drawn.map(({ widget }) => widget),
      defaultPlaces,
    );
  return matching
    .filter(({ intent }) => agreesInAll || !intent.rest?.wasDefault)
    .map(({ widget }) => widget.key);
}

/** Describes the places of the widgets with those keys. The grid must be in visual order. */
export function restingPlacesOf(
  grid: readonly Widget[],
  keys: ReadonlySet<string>,
  spec: GridSpec,
): Map<string, RestingPlace> {
  const restingPlaces = new Map<string, RestingPlace>();
  const lowestByColumn = new Array<Widget | undefined>(spec.columns);
  for (const widget of grid) {
    const { key, x, y, width } = widget;
    if (keys.has(key)) {
      const above = [...new Set(lowestByColumn.slice(x, x + width))].filter((other) => !!other);
      restingPlaces.set(key, { x, under: above.map((other) => other.key), gap: y - rowCount(above) });
    }
    lowestByColumn.fill(widget, x, x + width);
  }
  return restingPlaces;
}

export function isSameRestingPlace(
  { x, under, gap }: RestingPlace,
  other: RestingPlace | undefined,
): boolean {
  return x === other?.x && gap === other.gap && sameData(under, other.under);
}

/** Whether the default places are of exactly these widgets, and have their sizes. */
export function hasDefaultSizes(
  widgets: readonly Widget[],
  defaultPlaces: StackPlan['defaultPlaces'],
): boolean {
  const hasDefaultSize = ({ key, width, height }: Widget): boolean =>
    defaultPlaces.get(key)?.width === width && defaultPlaces.get(key)?.height === height;
  return widgets.length === defaultPlaces.size && widgets.every(hasDefaultSize);
}

/** The default place of a position's first anchor, if that has moved since the position was saved. */
function movedAnchorOf(
  { near }: Position,
  defaultPlaces: StackPlan['defaultPlaces'],
): DefaultPlace | undefined {
  const [key = '', x, y] = near?.[0] ?? [];
  const anchor = defaultPlaces.get(key);
  return anchor?.x === x && anchor?.y === y ? undefined : anchor;
}

/**
 * Version 0.2 saved no resting place. Its position agrees if the anchor has moved, and the widget's default place is now in
 * the saved cells, and directly on the side of the anchor where the user put it.
 */
function hasTradedPlaces(
  at: Position,
  defaultPlace: DefaultPlace | undefined,
  defaultPlaces: StackPlan['defaultPlaces'],
): boolean {
  const [, anchorX = 0, anchorY = 0] = at.near?.[0] ?? [];
  const anchor = movedAnchorOf(at, defaultPlaces);
  if (!defaultPlace || !anchor) return false;
  const { x = defaultPlace.x, y = defaultPlace.y, order = anchorY, gap = 0 } = at;
  if (x !== defaultPlace.x || y !== defaultPlace.y || gap !== defaultPlace.gap) return false;
  if (anchor === defaultPlace) return true;
  if (order > anchorY) return anchor.y + anchor.height === y;
  if (order < anchorY) return anchor.y === y + defaultPlace.height || (y === 0 && anchor.y > 0);
  // The widget has taken the anchor's own cells.
  return x === anchorX && y === anchorY;
}
