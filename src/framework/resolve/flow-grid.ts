import { FIRST, Position } from '../document/document';
import { fit, GridSpec, placed, Rect } from '../geometry/rect';
import { placeInSequence, Spacing, spacingsOf } from '../geometry/sequence';
import { Intent } from './intent';
import { Widget } from './resolve-widget';

/** A drawn or hidden widget of a grid at a breakpoint. */
export interface FlowMember {
  /** The widget, with its final height. */
  readonly widget: Widget;
  readonly intent: Intent;
  /** The widget's saved position, if that is a position in this grid. */
  readonly at: Position | undefined;
  readonly savedPlace: Rect | undefined;
}

/** Everything that one grid at a breakpoint is set in sequence from. */
export interface FlowPlan {
  readonly members: ReadonlyMap<string, FlowMember>;
  /** The default places, in visual order. They follow each edit at full width. */
  readonly defaultGrid: readonly Widget[];
  /** The places that the grid has without any of these edits, in visual order. */
  readonly resolveUneditedGrid: () => readonly Widget[];
  /** Whether version 0.1 or 0.2 has saved cells in the grid. It is then stacked as at full width. */
  readonly hasFixedCells: boolean;
  /** Whether any grid of the layout has a flow. A group that grows must not change the order around it either. */
  readonly hasFlows: boolean;
}

/** Whether a grid at a breakpoint is set in sequence, and not stacked. */
export function isFlowing({ hasFixedCells, hasFlows }: FlowPlan): boolean {
  return !hasFixedCells && hasFlows;
}

/** Whether the user has set an order in the grid. */
export function hasOwnOrder({ members }: FlowPlan): boolean {
  return [...members.values()].some(({ at }) => at?.flow?.after);
}

/**
 * Returns the drawn widgets of one grid at a breakpoint at their final places, in visual order.
 *
 * The grid starts from a base, which gives the order, the columns and the spacing that are not saved. That is the reflowed
 * full width, until the user sets an order. From then on it is the unedited grid, so that the order stays whatever the
 * user does at other widths.
 */
export function flowGrid(plan: FlowPlan, spec: GridSpec): Widget[] {
  const base = hasOwnOrder(plan) ? plan.resolveUneditedGrid() : plan.defaultGrid;
  const basePlaces = new Map(base.map((widget) => [widget.key, widget]));
  const baseSpacings = spacingsOf(base, spec);

  const items: Widget[] = [];
  for (const key of sequenceOf(plan, base)) {
    const { widget, intent, at } = plan.members.get(key) ?? {};
    if (!widget?.draw) continue;
    const width = intent?.width ?? at?.flow?.width ?? basePlaces.get(key)?.width ?? widget.width;
    const x = at?.flow?.x ?? basePlaces.get(key)?.x ?? columnAfter(items.at(-1), width, spec);
    items.push(placed(widget, fit({ ...widget, x, width }, widget, spec.columns)));
  }

  function spacingOf({ key, locked }: Widget): Spacing {
    const { gap, rises } = plan.members.get(key)?.at?.flow ?? {};
    const spacing = gap === undefined ? baseSpacings.get(key) : { gap, rises };
    return spacing && (locked || !spec.compact) ? spacing : { gap: 0 };
  }
  return placeInSequence(items, spacingOf, spec);
}

/** The column beside the previous widget if there is room, and otherwise the first. */
function columnAfter(previous: Rect | undefined, width: number, { columns }: GridSpec): number {
  const x = previous ? previous.x + previous.width : 0;
  return x + width <= columns ? x : 0;
}

/**
 * Returns the keys of a grid in the order that the user has set. Hidden widgets, and those of `base` that have left the
 * grid, are among them, so that the widgets after them stay where they are.
 *
 * The widgets of `base` keep their order, except for those that are saved as coming after another. A widget that is new
 * since then comes after the one that it follows at full width.
 */
export function sequenceOf({ members, defaultGrid }: FlowPlan, base: readonly Widget[]): string[] {
  const baseKeys = new Set(base.map(({ key }) => key));
  const defaultKeys = defaultGrid.map(({ key }) => key);
  const linkedKeys = [...members].filter(([, { at }]) => at?.flow?.after).map(([key]) => key);
  const known = new Set([FIRST, ...baseKeys, ...defaultKeys, ...linkedKeys]);

  const followersByKey = new Map<string, string[]>();
  const attached = new Set<string>();
  function attach(key: string, predecessor: string | undefined): void {
    if (predecessor === undefined || attached.has(key)) return;
    attached.add(key);
    followersByKey.set(predecessor, [...(followersByKey.get(predecessor) ?? []), key]);
  }
  for (const key of linkedKeys) {
    attach(
      key,
      members.get(key)?.at?.flow?.after?.find((other) => known.has(other)),
    );
  }
  for (const [index, key] of defaultKeys.entries()) {
    if (!baseKeys.has(key)) attach(key, defaultKeys[index - 1] ?? FIRST);
  }

  // A merge can link widgets in a circle, which no unattached key leads to. So every key is tried at the end.
  const starts = [...[...known].filter((key) => !attached.has(key)), ...attached];
  const pending = starts.reverse();
  const sequence = new Set<string>();
  while (pending.length) {
    const key = pending.pop() as string;
    if (sequence.has(key)) continue;
    sequence.add(key);
    pending.push(...(followersByKey.get(key) ?? []).reverse());
  }
  return [...sequence].slice(1);
}
