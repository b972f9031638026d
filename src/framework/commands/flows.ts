import { AT, FIRST, Flow, Position } from '../document/document';
import { Change, valueOf } from '../document/edits';
import { GridSpec } from '../geometry/rect';
import { spacingsOf } from '../geometry/sequence';
import { FlowPlan, hasOwnOrder, sequenceOf } from '../resolve/flow-grid';
import { Widget } from '../resolve/resolve-widget';
import { defined, sameData } from '../values/json';
import { longestIncreasing } from '../values/longest-increasing';
import { Snapshot } from './snapshot';

/** How many drawn predecessors a link names. If a release removes one, the next takes its place. */
const LINK_LENGTH = 3;

/**
 * Returns what to save for the widgets of one grid at a breakpoint, by key, so that `flowGrid` sets the grid as `wanted`.
 * A flow holds only what differs from the grid's base, and most widgets need none.
 *
 * @param current The grid as it shows now. Both it and `wanted` are in visual order.
 */
export function flowsFor(
  plan: FlowPlan,
  current: readonly Widget[],
  wanted: readonly Widget[],
  manipulatedKeys: ReadonlySet<string>,
  spec: GridSpec,
): Map<string, Flow> {
  const isReordered = !sameData(keysOf(wanted), keysOf(current));
  const needsOwnOrder =
    isReordered ||
    hasOwnOrder(plan) ||
    plan.hasFixedCells ||
    !sameData(keysOf(wanted), keysOf(plan.defaultGrid));
  const base = needsOwnOrder ? plan.resolveUneditedGrid() : plan.defaultGrid;
  const links = needsOwnOrder
    ? linksFor(plan, base, wanted, isReordered ? manipulatedKeys : new Set())
    : undefined;

  const flows = new Map<string, Flow>();
  for (const [key, { at }] of plan.members) flows.set(key, defined({ ...at?.flow, after: links?.get(key) }));

  const basePlaces = new Map(base.map((widget) => [widget.key, widget]));
  const baseSpacings = spacingsOf(base, spec);
  const spacings = spacingsOf(wanted, spec);
  const hasColumns = spec.columns > 1;
  for (const { key, x, width, locked } of wanted) {
    const hasOwnWidth = plan.members.get(key)?.intent.width !== undefined;
    const spacing = spacings.get(key);
    const hasOwnSpacing =
      (locked || !spec.compact) && !sameData(spacing, baseSpacings.get(key) ?? { gap: 0 });
    const flow = {
      after: links?.get(key),
      x: hasColumns && x !== basePlaces.get(key)?.x ? x : undefined,
      width: hasColumns && !hasOwnWidth && width !== basePlaces.get(key)?.width ? width : undefined,
      ...(hasOwnSpacing && spacing),
    };
    flows.set(key, defined(flow));
  }

  // An empty flow has two uses: it replaces a fixed cell, and it has the grid set in sequence if no other flow does.
  const needed = [...flows].filter(
    ([key, flow]) => Object.keys(flow).length || plan.members.get(key)?.savedPlace,
  );
  const marked = wanted.find(({ neverSwaps }) => !neverSwaps) ?? wanted[0];
  return new Map(needed.length ? needed : [[marked.key, {}]]);
}

/**
 * Returns the positions that change at a breakpoint, by key. Each has its flow, and its stack position for version 0.2.
 *
 * @param stackPositions The stack positions that change.
 */
export function withFlows(
  stackPositions: ReadonlyMap<string, Position>,
  flows: ReadonlyMap<string, Flow>,
  { members }: FlowPlan,
): Map<string, Position> {
  const positions = new Map<string, Position>();
  for (const [key, { widget, at }] of members) {
    const { in: savedGrid, flow: savedFlow, columns, ...stackPosition } = stackPositions.get(key) ?? at ?? {};
    const flow = flows.get(key);
    const isNeeded = !!flow || Object.keys(stackPosition).length > 0;
    const position = isNeeded
      ? defined({ in: widget.parentKey || undefined, ...stackPosition, flow: flow ?? {} })
      : {};
    if (!sameData(position, { ...at, columns: undefined })) positions.set(key, position);
  }
  return positions;
}

function keysOf(widgets: readonly Widget[]): string[] {
  return widgets.map(({ key }) => key);
}

/**
 * Returns `Flow.after` for each widget that needs it. As many widgets as possible get none, and so keep following `base`.
 * The widgets that the user has moved, now or earlier, always get one.
 */
function linksFor(
  plan: FlowPlan,
  base: readonly Widget[],
  wanted: readonly Widget[],
  movedKeys: ReadonlySet<string>,
): Map<string, string[]> {
  const sequence = withHiddenWidgets(plan, base, keysOf(wanted), movedKeys);
  const baseIndexes = new Map(base.map(({ key }, index) => [key, index]));
  const candidates = sequence.filter(
    (key) => baseIndexes.has(key) && !movedKeys.has(key) && !plan.members.get(key)?.at?.flow?.after,
  );
  // A link would be ignored on a widget that the user may not move.
  const isFixed = (key: string): boolean => !!plan.members.get(key)?.widget.neverSwaps;
  const unlinked = new Set(longestIncreasing(candidates, (key) => baseIndexes.get(key) as number, isFixed));
  // It takes one link to record that the grid has an order of its own.
  if (unlinked.size === sequence.length)
    unlinked.delete(sequence.find((key) => !isFixed(key)) ?? sequence[0]);

  const links = new Map<string, string[]>();
  for (const [index, key] of sequence.entries()) {
    if (!unlinked.has(key)) links.set(key, predecessorsOf(plan, sequence, index));
  }
  return links;
}

/** Puts each hidden widget into the wanted order, after the unmoved widget that it comes after now. */
function withHiddenWidgets(
  plan: FlowPlan,
  base: readonly Widget[],
  wantedKeys: readonly string[],
  movedKeys: ReadonlySet<string>,
): string[] {
  const hiddenByPredecessor = new Map<string, string[]>([[FIRST, []]]);
  const drawnKeys = new Set(wantedKeys);
  let predecessor = FIRST;
  for (const key of sequenceOf(plan, base)) {
    if (drawnKeys.has(key) && !movedKeys.has(key)) {
      predecessor = key;
      hiddenByPredecessor.set(key, []);
    } else if (!drawnKeys.has(key) && plan.members.has(key)) {
      hiddenByPredecessor.get(predecessor)?.push(key);
    }
  }
  return [FIRST, ...wantedKeys].flatMap((key) => [key, ...(hiddenByPredecessor.get(key) ?? [])]).slice(1);
}

/** The keys before `sequence[index]`, nearest first. */
function predecessorsOf({ members }: FlowPlan, sequence: readonly string[], index: number): string[] {
  const keys: string[] = [];
  let drawnCount = 0;
  for (let before = index - 1; before >= -1 && drawnCount < LINK_LENGTH; before--) {
    const key = sequence[before] ?? FIRST;
    keys.push(key);
    if (members.get(key)?.widget.draw) drawnCount++;
  }
  return keys;
}

/**
 * Returns the changes that keep the order at each breakpoint when widgets leave their grid for good. A widget that comes
 * after one of them takes over its link.
 */
export function relinkFollowers(
  snapshot: Snapshot,
  segment: string,
  leavingKeys: ReadonlySet<string>,
): Change[] {
  const edits = snapshot.edits.get(segment);
  const changes: Change[] = [];
  for (const [key, fields] of leavingKeys.size && edits ? edits : []) {
    for (const field of leavingKeys.has(key) ? [] : fields.keys()) {
      const position = field.startsWith(`${AT}@`) ? valueOf<Position>(fields, field) : undefined;
      let after = position?.flow?.after;
      const passed = new Set<string>();
      while (after && leavingKeys.has(after[0]) && !passed.has(after[0])) {
        passed.add(after[0]);
        after = valueOf<Position>(edits?.get(after[0]), field)?.flow?.after ?? after;
      }
      if (after === position?.flow?.after) continue;
      changes.push({
        layout: segment,
        widget: key,
        field,
        value: { ...position, flow: { ...position?.flow, after } },
      });
    }
  }
  return changes;
}
