import { LayoutState } from '../config/view-config';
import { AddedLayout } from '../document/document';
import { Edits, LAYOUT_KEY, valueOf } from '../document/edits';
import { allows, Setup } from './setup';

/** A layout's public state, and what decides whether and where its tab shows. */
export interface Tab extends LayoutState {
  readonly hidden: boolean;
  /** The number that the tabs are sorted by. */
  readonly order: number;
}

type TabSetup = Pick<Setup, 'view' | 'allow' | 'holds'>;

/**
 * Lists the declared and added layouts in the order of their tabs. Hidden layouts are included, and layouts whose
 * `when` is false are not. Unless the list is empty, at least one tab is not hidden.
 */
export function resolveTabs(setup: TabSetup, edits: Edits): Tab[] {
  // Sorted, because the order of edits differs between clients and must not decide the order of tabs.
  const segments = new Set([...setup.view.keys(), ...[...edits.keys()].sort()]);
  const unsorted = [...segments]
    .map((segment, index) => resolveTab(setup, edits, segment, index))
    .filter((tab) => tab !== undefined);
  const tabs = sortTabs(setup, unsorted);
  if (tabs.length && tabs.every((tab) => tab.hidden)) tabs[0] = { ...tabs[0], hidden: false };
  return tabs;
}

/** Returns `undefined` if the layout is neither declared nor added, or its `when` is false. */
function resolveTab(
  { view, holds }: TabSetup,
  edits: Edits,
  segment: string,
  defaultOrder: number,
): Tab | undefined {
  const fields = edits.get(segment)?.get(LAYOUT_KEY);
  const declared = view.get(segment);
  const added = declared ? undefined : valueOf<AddedLayout>(fields, 'added');
  const definition = declared ?? added;
  // A copy of a declared layout shares its condition.
  const when = view.get(added?.from ?? segment)?.when;
  if (!definition || (when && holds?.(when) === false)) return undefined;
  return {
    segment,
    name: definition.name,
    icon: definition.icon,
    title: valueOf<string>(fields, 'title') ?? declared?.title,
    declared: !added,
    hidden: valueOf<boolean>(fields, 'hidden') ?? declared?.hidden ?? false,
    order: valueOf<number>(fields, 'order') ?? defaultOrder,
  };
}

/**
 * Sorts tabs by `order`. A declared tab with `allow.moveLayout: false` keeps its index, and the others go around
 * it.
 */
function sortTabs(setup: TabSetup, tabs: readonly Tab[]): Tab[] {
  const isMovable = (tab: Tab): boolean => !tab.declared || allows(setup, tab.segment, 'moveLayout');
  const movable = tabs.filter(isMovable).sort((a, b) => a.order - b.order);
  return tabs.map((tab) => (isMovable(tab) ? (movable.shift() as Tab) : tab));
}

/** The public part of a tab. */
export function layoutStateOf({ hidden, order, ...state }: Tab): LayoutState {
  return state;
}
