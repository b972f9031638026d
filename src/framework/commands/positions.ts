import { Position } from '../document/document';
import { GridSpec } from '../geometry/rect';
import { stack } from '../geometry/stack';
import { Widget } from '../resolve/resolve-widget';
import { DefaultPlace, isPlaced, StackPlan, WidgetStackEntry, withVacancies } from '../resolve/stack-entries';
import { defined } from '../values/json';
import { orderForStacking, PlannedEntry } from './stack-order';

/**
 * The positions to save so that a grid is stacked as `wanted`. The manipulated widgets get one if they need one. Another
 * gets one only where stacking would put it elsewhere, and then it says no more than that takes.
 */
export function positionsFor(
  plan: StackPlan,
  wanted: readonly Widget[],
  manipulated: ReadonlySet<string>,
  spec: GridSpec,
): Map<string, Position> {
  const placings = orderForStacking(plan, wanted, manipulated, spec.columns);
  const rows = new Map(wanted.map(({ key, y }) => [key, y]));
  const nearOf = neighbours(plan);
  const positions = new Map<string, Position>();
  const save = (placing: PlannedEntry, row?: Pick<Position, 'y' | 'gap'>): void => {
    const { item, anchor, order, x } = placing;
    const moved = isPlaced(placing);
    // A breakpoint's slots move with each change at full width, so nothing is left to them.
    const defaultPlace = plan.landmarks ? undefined : placing.defaultPlace;
    const own = defined({
      x: moved && x !== defaultPlace?.x ? x : undefined,
      order: moved && order !== defaultPlace?.y ? order : undefined,
      ...row,
    });
    const near = anchor && nearOf(anchor);
    positions.set(
      item.key,
      Object.keys(own).length ? defined({ in: item.parentKey || undefined, ...own, near }) : {},
    );
  };

  for (const placing of placings) {
    const { item, defaultPlace, isUnsaved } = placing;
    const y = rows.get(item.key) as number;
    if (item.locked && (isUnsaved || item.y !== y))
      save(placing, y === defaultPlace?.y && y === placing.order ? undefined : { y });
  }
  const steered = placings.map((placing) =>
    placing.item.locked
      ? { ...placing, item: { ...placing.item, y: rows.get(placing.item.key) as number } }
      : placing,
  );
  stack<Widget, WidgetStackEntry>(
    withVacancies(steered, plan.defaultPlaces, spec),
    spec,
    (entry, rowFor, support) => {
      const placing = entry as PlannedEntry;
      const { item, defaultPlace, order, gap, at, isUnsaved } = placing;
      const y = Math.max(rows.get(item.key) as number, rowFor(0, 0));
      const needed = Math.max(y - support, 0);
      // A saved gap that is no longer there would open again with the next release.
      if (!isUnsaved && rowFor(item.y, gap) === y && !(at?.y !== undefined && gap > needed)) return y;
      const followsDefaultPlace = order === defaultPlace?.y && rowFor(defaultPlace.y, defaultPlace.gap) === y;
      save(placing, followsDefaultPlace ? undefined : { y, gap: needed || undefined });
      return y;
    },
  );
  return positions;
}

/** Names a slot, and in case a release removes it, the one before and the one after. */
function neighbours({
  defaultPlaces,
  landmarks,
}: StackPlan): (defaultPlace: DefaultPlace) => Position['near'] {
  const list = [...defaultPlaces.values()];
  const indexes = new Map(list.map((defaultPlace, index) => [defaultPlace, index]));
  return (defaultPlace) => {
    const index = indexes.get(defaultPlace) as number;
    const others = [list[index - 1], list[index + 1]]
      .filter(Boolean)
      .sort((a, b) => Math.abs(a.y - defaultPlace.y) - Math.abs(b.y - defaultPlace.y));
    return [defaultPlace, ...others].map((one) => {
      const { x, y } = landmarks?.get(one.key) ?? one;
      return [one.key, x, y];
    });
  };
}
