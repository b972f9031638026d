import { placeWithoutOverlap } from '../geometry/place';
import { stack } from '../geometry/stack';
import { byParent, fitted, GridContext, hasAutoHeight } from './default-places/resolve-default-places';
import { Intent } from './intent';
import { Widget } from './resolve-widget';
import {
  defaultPlacesOf,
  fitRows,
  stackEntryOf,
  StackPlan,
  WidgetStackEntry,
  withVacancies,
} from './stack-entries';
import { gridOf, ROOT, Tree, treeOf } from './tree';

/** A tree, and what each of its grids was stacked from. */
export interface ArrangedTree extends Tree {
  plan(gridKey: string): StackPlan;
}

/**
 * Carries out the intents on the tree of slots. What gives way to them is worked out here, and so follows the slots when
 * a release changes those. Without `intentOf`, the tree is its own result.
 */
export function applyIntents(
  widgets: readonly Widget[],
  defaultTree: Tree,
  { spec, breakpoint, contentRows }: GridContext,
  intentOf: ((widget: Widget) => Intent | undefined) | undefined,
  landmarksOf?: () => Tree,
): ArrangedTree {
  let landmarkTree: Tree | undefined;
  const grids = new Map(intentOf ? [] : defaultTree.grids);
  let members: Map<string, Widget[]> | undefined;
  const membersOf = (key: string): Widget[] => (members ??= byParent(widgets)).get(key) ?? [];

  const sized = (widget: Widget, { width, height }: Intent, defaultPlace: Widget | undefined): Widget => {
    const own = (breakpoint && defaultPlace) || widget;
    const size = { width: width ?? own.width, height: height?.rows ?? own.requestedHeight ?? own.height };
    const entry =
      size.width === widget.width && size.height === widget.height ? widget : { ...widget, ...size };
    return hasAutoHeight(entry) ? fitted(entry, gridOf({ grids }, entry.key), spec, contentRows) : entry;
  };
  const planOf = (key: string): StackPlan & { unplaced: Widget[]; hidden: Widget[] } => {
    const defaultPlaces = defaultPlacesOf(gridOf(defaultTree, key), spec);
    const landmarks = landmarksOf && (landmarkTree ??= landmarksOf()).byKey;
    const plan = {
      defaultPlaces,
      landmarks,
      entries: [] as WidgetStackEntry[],
      unplaced: [] as Widget[],
      hidden: [] as Widget[],
    };
    for (const member of membersOf(key)) {
      const intent = intentOf?.(member) ?? {};
      const widget = sized(member, intent, defaultPlaces.get(member.key));
      const entry = stackEntryOf(widget, intent, plan, spec);
      if (!member.draw) plan.hidden.push(entry?.item ? { ...entry.item, placeOrigin: 'chosen' } : widget);
      else if (entry) plan.entries.push(entry);
      else plan.unplaced.push(widget);
    }
    return plan;
  };
  if (!intentOf) return { ...defaultTree, plan: planOf };

  const hidden: Widget[] = [];
  const arrange = (key: string): void => {
    membersOf(key).forEach((widget) => widget.group && arrange(widget.key));
    const { defaultPlaces, entries, unplaced, ...rest } = planOf(key);
    const grid = stack<Widget, WidgetStackEntry>(
      withVacancies(fitRows(entries, spec.columns), defaultPlaces, spec),
      spec,
    );
    const loose = new Set(unplaced);
    grids.set(
      key,
      loose.size
        ? placeWithoutOverlap([...grid, ...loose], (widget) => (loose.has(widget) ? 'none' : 'chosen'), spec)
        : grid,
    );
    rest.hidden.forEach((widget) => hidden.push(widget));
  };
  arrange(ROOT);
  return { ...treeOf(grids, hidden, spec), plan: planOf };
}
