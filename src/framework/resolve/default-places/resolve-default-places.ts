import { closeRows } from '../../geometry/close-rows';
import { PlaceOrigin, placeWithoutOverlap } from '../../geometry/place';
import { pushApart } from '../../geometry/push';
import { clamp, GridSpec, Rect, rectOf, rowCount } from '../../geometry/rect';
import { narrowed, reflow } from '../../geometry/reflow';
import { ownValue } from '../../values/json';
import { MAX_NESTING } from '../../values/limits';
import { Widget } from '../resolve-widget';
import { gridOf, ROOT, Tree, treeOf, TreeSpec } from '../tree';

/** What decides the places besides the widgets' own wishes. */
export interface GridContext {
  /** At full width. */
  readonly base: GridSpec;
  /** At the present width. */
  readonly spec: TreeSpec;
  readonly breakpoint?: { readonly name: string; readonly savedPlace: (widget: Widget) => Rect | undefined };
  /** The rows that the content of a widget with `height: 'auto'` takes, if it has been measured. */
  readonly contentRows: (widget: Widget) => number | undefined;
}

const placeOriginOf = (widget: Widget): PlaceOrigin => widget.placeOrigin;

/** Whether its height follows what is in it. */
export function hasAutoHeight(widget: Widget): boolean {
  return widget.group || widget.definition.height === 'auto';
}

/** A group is as tall as its children need, and content as tall as it is. Their limits say so to later moves. */
export function fitted(
  widget: Widget,
  children: readonly Widget[],
  { headerRows }: TreeSpec,
  contentRows: GridContext['contentRows'],
): Widget {
  const within = (minHeight: number, maxHeight = minHeight): Widget => ({
    ...widget,
    height: clamp(widget.height, minHeight, maxHeight),
    requestedHeight: widget.height,
    minHeight,
    maxHeight,
  });
  const { minHeight = 1, maxHeight = Infinity } = widget;
  // Content that has not been measured yet needs an estimate. Where rows are so low that a group's header takes several,
  // the default height would be a sliver, so the estimate is about four such headers.
  const estimatedRows = Math.max(widget.height, 4 * (headerRows - 1));
  if (!widget.group) return within(clamp(contentRows(widget) ?? estimatedRows, minHeight, maxHeight));
  if (widget.collapsed) return within(headerRows);
  const least = Math.max(headerRows + (rowCount(children) || 1), minHeight);
  return within(least, Math.max(maxHeight, least));
}

/**
 * Gives each widget its grid and its slot there. None overlaps or is lost, whatever was declared or saved.
 * `full` also has the widgets that a `when` keeps away, whose rows close.
 */
export function resolveDefaultPlaces(wishes: readonly Widget[], context: GridContext, full?: Tree): Tree {
  const { spec } = context;
  const members = byParent(wishes);
  const grids = new Map<string, readonly Widget[]>();
  const fit = (widget: Widget): Widget =>
    fitted(widget, gridOf({ grids }, widget.key), spec, context.contentRows);
  const arrange = (key: string): void => {
    const list = members.get(key) ?? [];
    list.forEach((widget) => widget.group && arrange(widget.key));
    const drawn = list.filter((widget) => widget.draw);
    const wishes = context.breakpoint ? reflowed(drawn, context, fit) : drawn;
    const wanted = full ? closedUp(wishes, gridOf(full, key), context, fit) : wishes;
    grids.set(
      key,
      wanted.some(hasAutoHeight)
        ? placeWithAutoHeights(wanted, spec, fit)
        : placeWithoutOverlap(wanted, placeOriginOf, spec),
    );
  };
  arrange(ROOT);
  return treeOf(
    grids,
    [...members.values()].flatMap((siblings) => siblings.filter((widget) => !widget.draw)),
    spec,
  );
}

/** A widget whose group is missing, too deep or inside the widget itself goes to the top level. Merges can cause each. */
export function byParent(wishes: readonly Widget[]): Map<string, Widget[]> {
  const groups = new Map<string, Widget>();
  wishes.forEach((widget) => widget.group && groups.set(widget.key, widget));
  const members = new Map<string, Widget[]>();
  for (let widget of wishes) {
    let [key, depth] = [widget.parentKey, 0];
    while (groups.has(key) && key !== widget.key && depth++ < MAX_NESTING)
      key = groups.get(key)?.parentKey ?? ROOT;
    const parent = groups.has(key) ? undefined : groups.get(widget.parentKey);
    if (widget.parentKey)
      widget = parent
        ? { ...widget, parent: parent.id }
        : { ...widget, parentKey: ROOT, placeOrigin: 'none' };
    if (widget.group) groups.set(widget.key, widget);
    const siblings = members.get(widget.parentKey);
    if (siblings) siblings.push(widget);
    else members.set(widget.parentKey, [widget]);
  }
  return members;
}

/** The wishes, lifted into the rows that were in use `before` and are left empty. */
function closedUp(
  wishes: readonly Widget[],
  before: readonly Widget[],
  { breakpoint }: GridContext,
  fitted: (widget: Widget) => Widget,
): readonly Widget[] {
  const flows = (widget: Widget): boolean =>
    !!breakpoint &&
    !breakpoint.savedPlace(widget) &&
    widget.definition.breakpoints?.[breakpoint.name]?.y === undefined;
  // Lines have closed up by themselves.
  if (wishes.some(flows)) return wishes;
  const rects = new Map(before.map((widget) => [widget.key, widget]));
  const rowOf = closeRows(
    before,
    wishes.flatMap((widget) => {
      const rect = rects.get(widget.key);
      return rect ? { ...rect, height: widget.group ? fitted(widget).height : rect.height } : [];
    }),
  );
  return wishes.map((widget) => {
    const rect = rects.get(widget.key);
    return rect && widget.placeOrigin !== 'none' ? { ...widget, y: rowOf(rect.y) } : widget;
  });
}

/** A fitted widget claims one row, and then pushes what is below. So its growth reorders nothing, and is never saved. */
function placeWithAutoHeights(
  wishes: readonly Widget[],
  spec: GridSpec,
  fitted: (widget: Widget) => Widget,
): Widget[] {
  const full = new Map(wishes.filter(hasAutoHeight).map((widget) => [widget.key, fitted(widget)]));
  const flat = wishes.flatMap((widget) => {
    if (widget.placeOrigin === 'none') return [];
    return hasAutoHeight(widget) ? { ...widget, height: 1, minHeight: 1 } : widget;
  });
  const grown = placeWithoutOverlap(flat, placeOriginOf, spec).map(({ x, y, width, ...widget }) => ({
    ...widget,
    ...full.get(widget.key),
    x,
    y,
    width,
  }));
  const unplaced = wishes.flatMap((widget) =>
    widget.placeOrigin === 'none' ? (full.get(widget.key) ?? widget) : [],
  );
  return placeWithoutOverlap([...pushApart(grown, spec), ...unplaced], placeOriginOf, spec);
}

/** The wishes at a breakpoint: the full-width layout in lines, around declared places and under saved ones. */
function reflowed(
  wishes: readonly Widget[],
  { base, spec, breakpoint }: GridContext,
  fitted: (widget: Widget) => Widget,
): Widget[] {
  const declaredOf = ({ definition }: Widget): Partial<Rect> =>
    (ownValue(definition.breakpoints ?? {}, breakpoint?.name ?? '') as Partial<Rect> | undefined) ?? {};
  const isPinned = (widget: Widget): boolean => (declaredOf(widget).x ?? declaredOf(widget).y) !== undefined;
  // In the order of the full width, but without content heights, which are measured at this width.
  const wide = wishes.some(hasAutoHeight)
    ? placeWithAutoHeights(wishes, base, (widget) => widget)
    : placeWithoutOverlap(wishes, placeOriginOf, base);
  const sized = wide.map((widget): Widget => {
    const wish = {
      ...widget,
      x: 0,
      y: 0,
      width: narrowed(widget.width, base.columns, spec.columns),
      ...declaredOf(widget),
    };
    return hasAutoHeight(wish) ? { ...wish, height: fitted(wish).height } : wish;
  });
  const pinned = sized.filter(isPinned);
  const lines = reflow(
    sized.filter((widget) => !isPinned(widget)),
    spec.columns,
    (widget) => declaredOf(widget).width === undefined,
    pinned,
  );
  return [...pinned, ...lines].map((widget) => {
    const saved = breakpoint?.savedPlace(widget);
    return saved
      ? { ...widget, ...rectOf(saved), placeOrigin: 'chosen' }
      : { ...widget, placeOrigin: 'declared' };
  });
}
