import { LayoutState } from '../config/view-config';
import { AddedLayout } from '../document/document';
import { Edits, LAYOUT_KEY, valueOf } from '../document/edits';
import { allows, Setup } from './setup';

export interface Tab extends LayoutState {
  readonly hidden: boolean;
  readonly order: number;
}

/** Every layout whose `when` holds, hidden ones too, in the order of their tabs. If there are any, at least one shows. */
export function resolveTabs(setup: Pick<Setup, 'view' | 'allow' | 'holds'>, edits: Edits): Tab[] {
  const { view, holds } = setup;
  const segments = new Set([...view.keys(), ...[...edits.keys()].sort()]);
  const declared = [...segments].flatMap((segment, index): Tab[] => {
    const fields = edits.get(segment)?.get(LAYOUT_KEY);
    const added = view.has(segment) ? undefined : valueOf<AddedLayout>(fields, 'added');
    const base = view.get(segment) ?? added;
    const when = view.get(added?.from ?? segment)?.when;
    if (!base || (when && holds?.(when) === false)) return [];
    const title = valueOf<string>(fields, 'title') ?? view.get(segment)?.title;
    const hidden = valueOf<boolean>(fields, 'hidden') ?? view.get(segment)?.hidden ?? false;
    const order = valueOf<number>(fields, 'order') ?? index;
    return [{ segment, name: base.name, icon: base.icon, title, declared: !added, hidden, order }];
  });
  const isFixed = (tab: Tab): boolean => tab.declared && !allows(setup, tab.segment, 'moveLayout');
  const loose = declared.filter((tab) => !isFixed(tab)).sort((a, b) => a.order - b.order);
  let next = 0;
  const tabs = declared.map((tab) => (isFixed(tab) ? tab : loose[next++]));
  if (tabs.length && tabs.every((tab) => tab.hidden)) tabs[0] = { ...tabs[0], hidden: false };
  return tabs;
}

export function layoutStateOf({ hidden, order, ...state }: Tab): LayoutState {
  return state;
}
