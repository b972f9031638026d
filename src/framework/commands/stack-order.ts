import { Rect } from '../geometry/rect';
import { byStackOrder, StackOrder } from '../geometry/stack';
import { Widget } from '../resolve/resolve-widget';
import { DefaultPlace, isPlaced, StackPlan, TIE, WidgetStackEntry } from '../resolve/stack-entries';

/** A power of two, so that sums of it are exact. */
const STEP = 2 ** -10;

/** A wish that has its widget. A fresh one differs from what is saved. */
export type PlannedEntry = WidgetStackEntry & { readonly item: Widget; readonly isUnsaved?: boolean };

/** The wishes, with new columns and orders where needed, so that each widget's turn comes after those above it. */
export function orderForStacking(
  { defaultPlaces, entries }: StackPlan,
  wanted: readonly Widget[],
  manipulated: ReadonlySet<string>,
  columns: number,
): PlannedEntry[] {
  const present = new Map(entries.map((entry) => [entry.item?.key, entry as PlannedEntry]));
  const staying = ({ key, x }: Widget): PlannedEntry | undefined =>
    !manipulated.has(key) && present.get(key)?.x === x ? present.get(key) : undefined;
  const next = firstBelow(wanted, staying, columns);
  const defaultPlacesByRow = byRow([...defaultPlaces.values()]);
  const wantedByRow = byRow(wanted);
  const last = new Array<PlannedEntry | undefined>(columns);
  const done = new Map<string, PlannedEntry>();

  for (const widget of wanted) {
    const { key, x, y, width } = widget;
    const [entry, defaultPlace, below] = [present.get(key), defaultPlaces.get(key), next.get(key)];
    const above = last
      .slice(x, x + width)
      .reduce((a, b) => (b && (!a || byStackOrder(b, a) > 0) ? b : a), undefined);
    // A widget that was put somewhere shares its order only with those beside it.
    const follows = (a: StackOrder | undefined, b: StackOrder | undefined): boolean =>
      !a || !b || (isPlaced(a) || isPlaced(b) ? a.order < b.order : byStackOrder(a, b) < 0);
    const fits = (turn: StackOrder): boolean =>
      follows(above, turn) && (!manipulated.has(key) || follows(turn, below));
    const put = (order: number, anchor: DefaultPlace | undefined): PlannedEntry => ({
      item: widget,
      defaultPlace,
      anchor,
      order,
      x,
      tie: TIE.placed,
      gap: 0,
      isUnsaved: true,
    });

    let placing = entry?.x === x && fits(entry) ? entry : undefined;
    if (!placing) {
      const inRow = [...(defaultPlacesByRow.get(y) ?? [])]
        .sort((a, b) => Number(b.x === x) - Number(a.x === x))
        .map((other) => put(other.y, other));
      const beside = (wantedByRow.get(y) ?? [])
        .flatMap((other) => done.get(other.key) ?? staying(other) ?? [])
        .map(({ order, anchor }) =>
          put(order, defaultPlacesByRow.get(order)?.find((other) => other.x === x) ?? anchor),
        );
      placing =
        [...beside, ...inRow].find((other) => follows(above, other) && follows(other, below)) ??
        put(...between(above, below, defaultPlace));
      if (
        placing.order === defaultPlace?.y &&
        x === defaultPlace.x &&
        fits({ ...placing, tie: TIE.untouched })
      )
        placing = { ...placing, tie: TIE.untouched, anchor: defaultPlace };
    }
    done.set(key, placing);
    // What has to pass a locked widget slides past it, and needs no order for that.
    if (!widget.locked) last.fill(placing, x, x + width);
  }
  return [...done.values()];
}

/** An order between those of two widgets, and the slot to move with. */
function between(
  above: PlannedEntry | undefined,
  below: PlannedEntry | undefined,
  own: DefaultPlace | undefined,
): [number, DefaultPlace | undefined] {
  if (!above) return below ? [below.order - STEP, below.anchor] : [own?.y ?? 0, own];
  const { order, anchor } = above;
  // At the very end, it stays behind a row that a release appends.
  if (!below) return [Math.max(order + STEP, anchor ? anchor.y + anchor.height + 0.5 : 0), anchor];
  const half = (below.order - order) / 2;
  return [order + (half > STEP * STEP ? Math.min(half, STEP) : STEP), anchor];
}

/** For each widget, the earliest wish among those that stay and are next below it. */
function firstBelow(
  wanted: readonly Widget[],
  staying: (widget: Widget) => PlannedEntry | undefined,
  columns: number,
): Map<string, PlannedEntry | undefined> {
  const first = new Array<PlannedEntry | undefined>(columns);
  const found = new Map<string, PlannedEntry | undefined>();
  for (let index = wanted.length - 1; index >= 0; index--) {
    const { key, x, width, locked } = wanted[index];
    const below = first
      .slice(x, x + width)
      .reduce((a, b) => (b && (!a || byStackOrder(b, a) < 0) ? b : a), undefined);
    found.set(key, below);
    if (!locked) first.fill(staying(wanted[index]) ?? below, x, x + width);
  }
  return found;
}

function byRow<T extends Rect>(rects: readonly T[]): Map<number, T[]> {
  const rows = new Map<number, T[]>();
  for (const rect of rects) rows.set(rect.y, [...(rows.get(rect.y) ?? []), rect]);
  return rows;
}
