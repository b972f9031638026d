import { Position } from '../document/document';
import { GridSpec } from '../geometry/rect';
import { stack } from '../geometry/stack';
import { Widget } from '../resolve/resolve-widget';
import { isPlaced, Plan, Slot, WidgetWish, withRooms } from '../resolve/stack-entries';
import { defined } from '../values/json';
import { inTurn, Placing } from './stack-order';

/**
 * The positions to save so that a grid is stacked as `wanted`. The handled widgets get one if they need one. Another
 * gets one only where stacking would put it elsewhere, and then it says no more than that takes.
 */
export function positionsFor(
  plan: Plan,
  wanted: readonly Widget[],
  handled: ReadonlySet<string>,
  spec: GridSpec,
): Map<string, Position> {
  const placings = inTurn(plan, wanted, handled, spec.columns);
  const rows = new Map(wanted.map(({ key, y }) => [key, y]));
  const nearOf = neighbours(plan);
  const positions = new Map<string, Position>();
  const save = (placing: Placing, row?: Pick<Position, 'y' | 'gap'>): void => {
    const { item, anchor, order, x } = placing;
    const moved = isPlaced(placing);
    // A breakpoint's slots move with each change at full width, so nothing is left to them.
    const slot = plan.landmarks ? undefined : placing.slot;
    const own = defined({
      x: moved && x !== slot?.x ? x : undefined,
      order: moved && order !== slot?.y ? order : undefined,
      ...row,
    });
    const near = anchor && nearOf(anchor);
    positions.set(
      item.key,
      Object.keys(own).length ? defined({ in: item.parentKey || undefined, ...own, near }) : {},
    );
  };

  for (const placing of placings) {
    const { item, slot, fresh } = placing;
    const y = rows.get(item.key) as number;
    if (item.locked && (fresh || item.y !== y))
      save(placing, y === slot?.y && y === placing.order ? undefined : { y });
  }
  const steered = placings.map((placing) =>
    placing.item.locked
      ? { ...placing, item: { ...placing.item, y: rows.get(placing.item.key) as number } }
      : placing,
  );
  stack<Widget, WidgetWish>(withRooms(steered, plan.slots, spec), spec, (wish, rowFor, support) => {
    const placing = wish as Placing;
    const { item, slot, order, gap, at, fresh } = placing;
    const y = Math.max(rows.get(item.key) as number, rowFor(0, 0));
    const needed = Math.max(y - support, 0);
    // A saved gap that is no longer there would open again with the next release.
    if (!fresh && rowFor(item.y, gap) === y && !(at?.y !== undefined && gap > needed)) return y;
    const followsSlot = order === slot?.y && rowFor(slot.y, slot.gap) === y;
    save(placing, followsSlot ? undefined : { y, gap: needed || undefined });
    return y;
  });
  return positions;
}

/** Names a slot, and in case a release removes it, the one before and the one after. */
function neighbours({ slots, landmarks }: Plan): (slot: Slot) => Position['near'] {
  const list = [...slots.values()];
  const indexes = new Map(list.map((slot, index) => [slot, index]));
  return (slot) => {
    const index = indexes.get(slot) as number;
    const others = [list[index - 1], list[index + 1]]
      .filter(Boolean)
      .sort((a, b) => Math.abs(a.y - slot.y) - Math.abs(b.y - slot.y));
    return [slot, ...others].map((one) => {
      const { x, y } = landmarks?.get(one.key) ?? one;
      return [one.key, x, y];
    });
  };
}
