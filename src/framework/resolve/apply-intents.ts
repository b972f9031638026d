import { settle } from '../geometry/place';
import { stack } from '../geometry/stack';
import { Intent } from './intent';
import { byParent, Conditions, fitted, isFitted } from './resolve-grids';
import { Widget } from './resolve-widget';
import { fitRows, Plan, slotsOf, WidgetWish, wishOf, withRooms } from './stack-entries';
import { gridOf, ROOT, Tree, treeOf } from './tree';

/** A tree, and what each of its grids was stacked from. */
export interface Arranged extends Tree {
  plan(gridKey: string): Plan;
}

/**
 * Carries out the intents on the tree of slots. What gives way to them is worked out here, and so follows the slots when
 * a release changes those. Without `intentOf`, the tree is its own result.
 */
export function carryOut(
  widgets: readonly Widget[],
  slotTree: Tree,
  { spec, breakpoint, contentRows }: Conditions,
  intentOf: ((widget: Widget) => Intent | undefined) | undefined,
  landmarksOf?: () => Tree,
): Arranged {
  let landmarkTree: Tree | undefined;
  const grids = new Map(intentOf ? [] : slotTree.grids);
  let members: Map<string, Widget[]> | undefined;
  const membersOf = (key: string): Widget[] => (members ??= byParent(widgets)).get(key) ?? [];

  const sized = (widget: Widget, { width, height }: Intent, slot: Widget | undefined): Widget => {
    const own = (breakpoint && slot) || widget;
    const size = { width: width ?? own.width, height: height?.rows ?? own.wishedHeight ?? own.height };
    const wish =
      size.width === widget.width && size.height === widget.height ? widget : { ...widget, ...size };
    return isFitted(wish) ? fitted(wish, gridOf({ grids }, wish.key), spec, contentRows) : wish;
  };
  const planOf = (key: string): Plan & { unplaced: Widget[]; hidden: Widget[] } => {
    const slots = slotsOf(gridOf(slotTree, key), spec);
    const landmarks = landmarksOf && (landmarkTree ??= landmarksOf()).byKey;
    const plan = {
      slots,
      landmarks,
      wishes: [] as WidgetWish[],
      unplaced: [] as Widget[],
      hidden: [] as Widget[],
    };
    for (const member of membersOf(key)) {
      const intent = intentOf?.(member) ?? {};
      const widget = sized(member, intent, slots.get(member.key));
      const wish = wishOf(widget, intent, plan, spec);
      if (!member.draw) plan.hidden.push(wish?.item ? { ...wish.item, claim: 'chosen' } : widget);
      else if (wish) plan.wishes.push(wish);
      else plan.unplaced.push(widget);
    }
    return plan;
  };
  if (!intentOf) return { ...slotTree, plan: planOf };

  const hidden: Widget[] = [];
  const arrange = (key: string): void => {
    membersOf(key).forEach((widget) => widget.group && arrange(widget.key));
    const { slots, wishes, unplaced, ...rest } = planOf(key);
    const grid = stack<Widget, WidgetWish>(withRooms(fitRows(wishes, spec.columns), slots, spec), spec);
    const loose = new Set(unplaced);
    grids.set(
      key,
      loose.size
        ? settle([...grid, ...loose], (widget) => (loose.has(widget) ? 'none' : 'chosen'), spec)
        : grid,
    );
    rest.hidden.forEach((widget) => hidden.push(widget));
  };
  arrange(ROOT);
  return { ...treeOf(grids, hidden, spec), plan: planOf };
}
