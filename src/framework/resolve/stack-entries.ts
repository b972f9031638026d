import { Position } from '../document/document';
import { fit, GridSpec, placed, Rect, rectOf } from '../geometry/rect';
import { Skyline } from '../geometry/skyline';
import { sideBySide, Turn, Wish } from '../geometry/stack';
import { Intent } from './intent';
import { Widget } from './resolve-widget';
import { ROOT } from './tree';

/**
 * Between equal orders: a room, then a widget that was made larger, an untouched one, and one that was put there.
 * At a breakpoint, that one is first. */
export const TIE = { room: 0, placedFirst: 1, resized: 2, untouched: 3, placed: 4 };

/** Whether the user has chosen its column or its turn. */
export function isPlaced({ tie }: Turn): boolean {
  return tie === TIE.placed || tie === TIE.placedFirst;
}

/** A widget's place before any intent, and the empty rows above it there. */
export interface Slot extends Widget {
  readonly gap: number;
}

export interface WidgetWish extends Wish<Widget> {
  readonly slot?: Slot;
  /** The slot that it moves with. */
  readonly anchor?: Slot;
  readonly at?: Position;
}

/** All that one grid is stacked from. */
export interface Plan {
  /** By key, in visual order. */
  readonly slots: ReadonlyMap<string, Slot>;
  /** At a breakpoint: the places that `near` names, where those are not the slots. */
  readonly landmarks?: ReadonlyMap<string, Rect>;
  /** One for each widget that has a slot or a position. */
  readonly wishes: readonly WidgetWish[];
}

export function slotsOf(grid: readonly Widget[], spec: GridSpec): Map<string, Slot> {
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
export function wishOf(
  widget: Widget,
  { at: saved, width, height }: Intent,
  { slots, landmarks }: Omit<Plan, 'wishes'>,
  spec: GridSpec,
): WidgetWish | undefined {
  const slot = slots.get(widget.key);
  const at = (saved?.in ?? ROOT) === widget.parentKey ? saved : undefined;
  const [key = '', nearX, nearY = 0] = at?.near?.find(([other]) => slots.has(other)) ?? [];
  const anchor = slots.get(key);
  const mark = anchor && (landmarks?.get(key) ?? anchor);
  const down = mark ? mark.y - nearY : 0;
  const x = at?.x === undefined ? slot?.x : mark && at.x === nearX ? mark.x : at.x;
  const order = at?.order === undefined ? slot?.y : at.order + down;
  if (x === undefined || order === undefined) return undefined;

  const y = at?.y === undefined ? Math.floor(order) : at.y + down;
  const item = placed(
    widget,
    fit({ x, y, width: widget.width, height: widget.height }, widget, spec.columns),
  );
  const moved = at?.x !== undefined || at?.order !== undefined;
  // The rows that a widget gave up stay free. A group is only as tall as its children need.
  const rows =
    slot && height && !widget.collapsed
      ? Math.min(slot.height, Math.max(height.rows, height.of))
      : widget.height;
  return {
    item,
    slot,
    at,
    anchor: anchor ?? slot,
    x: item.x,
    order,
    tie: moved ? (landmarks ? TIE.placedFirst : TIE.placed) : (width ?? height) ? TIE.resized : TIE.untouched,
    gap: at?.y === undefined ? (slot?.gap ?? 0) : (at.gap ?? 0),
    room:
      slot && !moved && !spec.compact && (width ?? height)
        ? { ...rectOf(slot), height: rows, gap: slot.gap }
        : undefined,
  };
}

/** The wishes, and before them the rooms of the slots whose widgets have gone or moved. */
export function withRooms(wishes: readonly WidgetWish[], slots: Plan['slots'], spec: GridSpec): WidgetWish[] {
  const kept = new Set(wishes.map((wish) => !isPlaced(wish) && wish.slot));
  const left = spec.compact ? [] : [...slots.values()].filter((slot) => !kept.has(slot));
  return [...left.map((room) => ({ room, order: room.y, tie: TIE.room, x: room.x, gap: 0 })), ...wishes];
}

/** Widgets that were put into a row shift sideways where a release has made them or their neighbours wider. */
export function fitRows(wishes: readonly WidgetWish[], columns: number): WidgetWish[] {
  const rows = new Map(
    wishes.flatMap((wish) => (isPlaced(wish) ? [[wish.order, [] as WidgetWish[]] as const] : [])),
  );
  wishes.forEach((wish) => wish.item?.locked || rows.get(wish.order)?.push(wish));
  const shifted = new Map<WidgetWish, WidgetWish>();
  for (const row of rows.values()) {
    const items = row
      .sort((a, b) => a.x - b.x)
      .map((wish) => ({ ...(wish.item as Widget), loose: isPlaced(wish) }));
    sideBySide(items, columns)?.forEach((x, index) =>
      shifted.set(row[index], { ...row[index], x, item: { ...(row[index].item as Widget), x } }),
    );
  }
  return wishes.map((wish) => shifted.get(wish) ?? wish);
}
