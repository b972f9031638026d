import { Position } from '../document/document';
import { placeWithoutOverlap } from '../geometry/place';
import { GridSpec } from '../geometry/rect';
import { stack } from '../geometry/stack';
import { settlePositions } from './agreement';
import { fitHeight, hasAutoHeight } from './auto-height';
import { flowGrid, FlowMember, FlowPlan, isFlowing } from './flow-grid';
import { GridContext } from './grid-context';
import { groupByParent } from './group-by-parent';
import { Intent, isFixedCell, positionIn } from './intent';
import { Widget } from './resolve-widget';
import {
  defaultPlacesOf,
  shiftSideBySide,
  stackEntryOf,
  StackPlan,
  WidgetStackEntry,
  withVacancies,
} from './stack-entries';
import { gridOf, ROOT, Tree, treeOf } from './tree';

/** A tree with the intents applied. */
export interface ArrangedTree extends Tree {
  /** What one grid was stacked from. The commands read it to work out which intents to save. */
  plan(gridKey: string): StackPlan & { readonly flow?: FlowPlan };
  /** What `settlePositions` has put in place of saved positions, by widget key. */
  readonly settled?: ReadonlyMap<string, Position | undefined>;
}

/** The other forms of a layout that the positions at a breakpoint refer to. Each is resolved only when it is needed. */
export interface BreakpointTrees {
  /** The default places as they would be without the intents at full width. */
  readonly resolveAnchorTree: () => Tree;
  /** The places without any of the edits. */
  readonly resolveUneditedTree: () => Tree;
}

export type IntentReader = (widget: Widget) => Intent | undefined;

/** A stack plan, and the members of its grid that are not stacked. */
interface GridPlan extends StackPlan {
  readonly entries: WidgetStackEntry[];
  /** The drawn widgets that have neither a default place nor a saved position in this grid. */
  readonly unplaced: Widget[];
  readonly hidden: Widget[];
}

/** One grid's members, each with its final size. */
type Members = ReadonlyMap<string, FlowMember>;

/**
 * Turns default places and intents into final places. For each grid, from the innermost outwards:
 *
 * 1. Each widget gets its final size, from its intent and its content.
 * 2. `stackEntryOf` turns each widget's default place and intent into a stack entry.
 * 3. `stack` fills the grid from those entries, which pushes and lifts the neighbours.
 * 4. Widgets that have no place in the grid yet take the first free one.
 *
 * At a breakpoint, `flowGrid` usually takes the place of steps 2 to 4.
 *
 * @param readIntent `undefined` if there is nothing to apply. The default places are then the final places.
 */
export function applyIntents(
  widgets: readonly Widget[],
  defaultTree: Tree,
  context: GridContext,
  readIntent: IntentReader | undefined,
  breakpointTrees?: BreakpointTrees,
): ArrangedTree {
  const { spec, breakpoint } = context;
  const grids = new Map(readIntent ? [] : defaultTree.grids);
  const hidden: Widget[] = [];
  const hasFlows = !!breakpoint && !!readIntent && widgets.some((widget) => readIntent(widget)?.at?.flow);
  const settled = new Map(context.settled);
  // These are computed on first use, because a layout without intents needs them only when a command asks for a plan.
  let membersByGrid: Map<string, Widget[]> | undefined;
  let anchorTree: Tree | undefined;
  let uneditedTree: Tree | undefined;

  function membersOf(gridKey: string): Widget[] {
    membersByGrid ??= groupByParent(widgets);
    return membersByGrid.get(gridKey) ?? [];
  }

  function withFinalSize(widget: Widget, intent: Intent): Widget {
    // At a breakpoint, the widget still has its size at full width, and its default place has the reflowed size.
    const defaultSize = (breakpoint && widget.draw && defaultTree.byKey.get(widget.key)) || widget;
    const width = intent.width ?? defaultSize.width;
    const height = intent.height?.rows ?? defaultSize.requestedHeight ?? defaultSize.height;
    const sized = width === widget.width && height === widget.height ? widget : { ...widget, width, height };
    return hasAutoHeight(sized) ? fitHeight(sized, gridOf({ grids }, sized.key), context) : sized;
  }

  function sizeMembers(gridKey: string): Members {
    const members = new Map<string, FlowMember>();
    for (const member of membersOf(gridKey)) {
      const intent = readIntent?.(member) ?? {};
      members.set(member.key, {
        widget: withFinalSize(member, intent),
        intent,
        at: positionIn(gridKey, intent),
        savedPlace: breakpoint?.savedPlace(member),
      });
    }
    return members;
  }

  function planStack(gridKey: string, members: Members): GridPlan {
    anchorTree ??= breakpointTrees?.resolveAnchorTree();
    const plan: GridPlan = {
      defaultPlaces: defaultPlacesOf(gridOf(defaultTree, gridKey), spec),
      anchorPlaces: anchorTree?.byKey,
      entries: [],
      unplaced: [],
      hidden: [],
    };
    if (!breakpoint && !context.settled) {
      for (const [key, at] of settlePositions(members, plan.defaultPlaces, spec)) {
        settled.set(key, at);
      }
    }
    for (const { widget, intent } of members.values()) {
      const entry = stackEntryOf(
        widget,
        settled.has(widget.key) ? { ...intent, at: settled.get(widget.key) } : intent,
        plan,
        spec,
      );
      if (!widget.draw) {
        // A hidden widget remembers its place, to request it when it is shown again.
        const { y } = defaultTree.byKey.get(widget.key) ?? widget;
        plan.hidden.push(entry?.item ? { ...entry.item, placeOrigin: 'chosen' } : { ...widget, y });
      } else if (entry) {
        plan.entries.push(entry);
      } else {
        plan.unplaced.push(widget);
      }
    }
    return plan;
  }

  function planFlow(gridKey: string, members: Members): FlowPlan | undefined {
    if (!breakpointTrees) return undefined;
    const resolveUneditedGrid = (): readonly Widget[] => {
      uneditedTree ??= breakpointTrees.resolveUneditedTree();
      return gridOf(uneditedTree, gridKey);
    };
    const hasFixedCells = [...members.values()].some(
      ({ widget, at, savedPlace }) => widget.draw && isFixedCell(at, savedPlace),
    );
    return {
      members,
      defaultGrid: gridOf(defaultTree, gridKey),
      resolveUneditedGrid,
      hasFixedCells,
      hasFlows,
    };
  }

  function arrangeGrid(gridKey: string): void {
    // A group's height follows from its own grid, so the inner grids come first.
    for (const member of membersOf(gridKey)) {
      if (member.group) arrangeGrid(member.key);
    }
    const members = sizeMembers(gridKey);
    const flow = planFlow(gridKey, members);
    if (flow && isFlowing(flow)) {
      grids.set(gridKey, flowGrid(flow, spec));
      for (const { widget } of members.values()) {
        if (!widget.draw) hidden.push(widget);
      }
      return;
    }
    const plan = planStack(gridKey, members);
    grids.set(gridKey, stackGrid(plan, spec));
    for (const widget of plan.hidden) hidden.push(widget);
  }

  function plan(gridKey: string): ReturnType<ArrangedTree['plan']> {
    const members = sizeMembers(gridKey);
    return { ...planStack(gridKey, members), flow: planFlow(gridKey, members) };
  }

  if (!readIntent) return { ...defaultTree, plan };
  arrangeGrid(ROOT);
  return { ...treeOf(grids, hidden, spec), plan, settled };
}

/** The drawn widgets of one grid at their final places, in visual order. */
function stackGrid(plan: GridPlan, spec: GridSpec): Widget[] {
  const entries = withVacancies(shiftSideBySide(plan.entries, spec.columns), plan.defaultPlaces, spec);
  const stacked = stack<Widget, WidgetStackEntry>(entries, spec);
  if (!plan.unplaced.length) return stacked;
  const unplaced = new Set(plan.unplaced);
  return placeWithoutOverlap(
    [...stacked, ...unplaced],
    (widget) => (unplaced.has(widget) ? 'none' : 'chosen'),
    spec,
  );
}
