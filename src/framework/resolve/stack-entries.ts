import { Position } from '../document/document';
import { fit, GridSpec, placed, Rect, rectOf } from '../geometry/rect';
import { sideBySide } from '../geometry/side-by-side';
import { Skyline } from '../geometry/skyline';
import { StackEntry, StackOrder } from '../geometry/stack';
import { Intent } from './intent';
import { Widget } from './resolve-widget';
import { ROOT } from './tree';

/**
 * Between equal orders: a room, then a widget that was made larger, an untouched one, and one that was put there.
 * At a breakpoint, that one is first. */
export const TIE = { vacancy: 0, placedFirst: 1, resized: 2, untouched: 3, placed: 4 };

/** Whether the user has chosen its column or its turn. */
export function isPlaced({ tie }: StackOrder): boolean {
  return tie === TIE.placed || tie === TIE.placedFirst;
}

/** A widget's place before any intent, and the empty rows above it there. */
export interface DefaultPlace extends Widget {
  readonly gap: number;
}

export interface WidgetStackEntry extends StackEntry<Widget> {
  readonly defaultPlace?: DefaultPlace;
  /** The slot that it moves with. */
  readonly anchor?: DefaultPlace;
  readonly at?: Position;
}

/** All that one grid is stacked from. */
export interface StackPlan {
  /** By key, in visual order. */
  readonly defaultPlaces: ReadonlyMap<string, DefaultPlace>;
  /** At a breakpoint: the places that `near` names, where those are not the slots. */
  readonly landmarks?: ReadonlyMap<string, Rect>;
  /** One for each widget that has a slot or a position. */
  readonly entries: readonly WidgetStackEntry[];
}

export function defaultPlacesOf(grid: readonly Widget[], spec: GridSpec): Map<string, DefaultPlace> {
  const skyline = new Skyline(spec.columns);
  return new Map(
    grid.map((widget) => {
      const gap = spec.compact ? 0 : widget.y - skyline.floorOf(widget);
      skyline.add(widget);
      return [widget.key, { ...widget, gap }];
    }),
  );
}

/** Where a widget of its final size wants to be. Nothing if it has neither a slot nor a position in its grid. */
export function stackEntryOf(
  widget: Widget,
  { at: saved, width, height }: Intent,
  { defaultPlaces, landmarks }: Omit<StackPlan, 'entries'>,
  spec: GridSpec,
): WidgetStackEntry | undefined {
  const defaultPlace = defaultPlaces.get(widget.key);
  const at = (saved?.in ?? ROOT) === widget.parentKey ? saved : undefined;
  const [key = '', nearX, nearY = 0] = at?.near?.find(([other]) => defaultPlaces.has(other)) ?? [];
  const anchor = defaultPlaces.get(key);
  const mark = anchor && (landmarks?.get(key) ?? anchor);
  const down = mark ? mark.y - nearY : 0;
  const x = at?.x === undefined ? defaultPlace?.x : mark && at.x === nearX ? mark.x : at.x;
  const order = at?.order === undefined ? defaultPlace?.y : at.order + down;
  if (x === undefined || order === undefined) return undefined;

  const y = at?.y === undefined ? Math.floor(order) : at.y + down;
  const item = placed(
    widget,
    fit({ x, y, width: widget.width, height: widget.height }, widget, spec.columns),
  );
  const moved = at?.x !== undefined || at?.order !== undefined;
  // The rows that a widget gave up stay free. A group is only as tall as its children need.
  const rows =
    defaultPlace && height && !widget.collapsed
      ? Math.min(defaultPlace.height, Math.max(height.rows, height.of))
      : widget.height;
  return {
    item,
    defaultPlace,
    at,
    anchor: anchor ?? defaultPlace,
    x: item.x,
    order,
    tie: moved ? (landmarks ? TIE.placedFirst : TIE.placed) : (width ?? height) ? TIE.resized : TIE.untouched,
    gap: at?.y === undefined ? (defaultPlace?.gap ?? 0) : (at.gap ?? 0),
    vacancy:
      defaultPlace && !moved && !spec.compact && (width ?? height)
        ? { ...rectOf(defaultPlace), height: rows, gap: defaultPlace.gap }
        : undefined,
  };
}

/** The wishes, and before them the rooms of the slots whose widgets have gone or moved. */
export function withVacancies(
  entries: readonly WidgetStackEntry[],
  defaultPlaces: StackPlan['defaultPlaces'],
  spec: GridSpec,
): WidgetStackEntry[] {
  const kept = new Set(entries.map((entry) => !isPlaced(entry) && entry.defaultPlace));
  const left = spec.compact
    ? []
    : [...defaultPlaces.values()].filter((defaultPlace) => !kept.has(defaultPlace));
  return [
    ...left.map((vacancy) => ({ vacancy, order: vacancy.y, tie: TIE.vacancy, x: vacancy.x, gap: 0 })),
    ...entries,
  ];
}

/** Widgets that were put into a row shift sideways where a release has made them or their neighbours wider. */
export function fitRows(entries: readonly WidgetStackEntry[], columns: number): WidgetStackEntry[] {
  const rows = new Map(
    entries.flatMap((entry) => (isPlaced(entry) ? [[entry.order, [] as WidgetStackEntry[]] as const] : [])),
  );
  entries.forEach((entry) => entry.item?.locked || rows.get(entry.order)?.push(entry));
  const shifted = new Map<WidgetStackEntry, WidgetStackEntry>();
  for (const row of rows.values()) {
    const items = row
      .sort((a, b) => a.x - b.x)
      .map((entry) => ({ ...(entry.item as Widget), canShift: isPlaced(entry) }));
    sideBySide(items, columns)?.forEach((x, index) =>
      shifted.set(row[index], { ...row[index], x, item: { ...(row[index].item as Widget), x } }),
    );
  }
  return entries.map((entry) => shifted.get(entry) ?? entry);
}
