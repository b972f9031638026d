import { isPlaceField, isPositionField } from '../../commands/arrangements';
import { resetFields } from '../../commands/reset-fields';
import { Snapshot, snapshotAfter, snapshotOf } from '../../commands/snapshot';
import { AddedWidget } from '../../document/document';
import { LAYOUT_KEY, NO_EDITS, valueOf } from '../../document/edits';
import { overlaps } from '../../geometry/rect';
import { Widget } from '../../resolve/resolve-widget';
import { widgetPath } from '../../resolve/setup';
import { withAncestors } from '../../resolve/tree';
import { linkVacatedCells } from './link-vacated-cells';
import { addressOf, ChangeLabel, ProposedChange } from './proposed-change';

/** The changes that put a widget into a grid. */
const ENTERING: readonly ChangeLabel[] = [
  'changeAdded',
  'changeCopied',
  'changeMovedToTab',
  'changeMovedIntoGroup',
];
const MOVING: readonly ChangeLabel[] = ['changeMoved', 'changeMovedAndResized'];

/** Fills in the `needs` of each change. */
export function linkChanges(shared: Snapshot, changes: readonly ProposedChange[]): void {
  const base = snapshotOf(shared.setup, NO_EDITS);
  const changesByAddress = new Map<string, ProposedChange>();
  for (const change of changes) {
    for (const address of change.addresses) changesByAddress.set(address, change);
  }
  const changeOf = (layout: string, widget: string, field: string): ProposedChange | undefined =>
    changesByAddress.get(addressOf({ layout, widget, field }));
  /** The change that adds or shows a widget, or with `LAYOUT_KEY` a tab. */
  const providersOf = (layout: string, key: string): (ProposedChange | undefined)[] => {
    const visibility = changeOf(layout, key, key === LAYOUT_KEY ? 'hidden' : 'draw');
    return [changeOf(layout, key, 'added'), visibility?.label === 'changeShown' ? visibility : undefined];
  };

  for (const change of changes) {
    const { segment, subject, label } = change;
    if (segment === undefined || subject.kind === 'tab') continue;
    const needs = [changeOf(segment, LAYOUT_KEY, 'added')];
    if (subject.kind === 'widget' && ENTERING.includes(label)) {
      const groups = withAncestors(shared.layout(segment), subject.key).slice(1);
      needs.push(...providersOf(segment, LAYOUT_KEY));
      for (const group of groups) {
        needs.push(...providersOf(segment, group.key));
        // A group can take in the group that was around it only once it has come out of that.
        const formerGroups = withAncestors(base.layout(segment), group.key);
        if (formerGroups.some(({ key }) => key === subject.key))
          needs.push(changeOf(segment, group.key, 'parent'));
      }
      const original = valueOf<AddedWidget>(shared.edits.get(segment)?.get(subject.key), 'added')?.from;
      if (original) needs.push(changeOf(original.layout, original.widget, 'added'));
    }
    for (const need of needs) if (need && need !== change) change.needs.add(need);
  }

  const removals = new Map<string, ProposedChange>();
  for (const [segment, layoutEdits] of shared.edits) {
    for (const key of layoutEdits.keys()) {
      const removal = changeOf(segment, key, 'removed');
      if (removal) removals.set(widgetPath(segment, key), removal);
    }
    // A group can leave its tab only with the changes that have taken widgets out of it.
    for (const { key, parentKey } of base.layout(segment).byKey.values()) {
      const groupRemoval = removals.get(widgetPath(segment, parentKey));
      const exit = changeOf(segment, key, 'removed') ?? changeOf(segment, key, 'parent');
      if (exit && exit !== groupRemoval) groupRemoval?.needs.add(exit);
    }
    linkSwaps(shared, segment, changes);
    linkVacatedCells(shared, segment, changes);
  }
}

/** A widget that has moved into the cells that another has moved out of needs that move. Partners of a swap need each other. */
function linkSwaps(shared: Snapshot, segment: string, changes: readonly ProposedChange[]): void {
  const movesByKey = new Map<string, ProposedChange>();
  for (const change of changes) {
    const { subject } = change;
    const isMove = change.segment === segment && MOVING.includes(change.label);
    if (isMove && subject.kind === 'widget') movesByKey.set(subject.key, change);
  }
  if (movesByKey.size < 2) return;

  // The former places are those with all other changes made, since those may have shifted the rows.
  const positions = [...movesByKey.keys()]
    .flatMap((key) => resetFields(shared.edits.get(segment)?.get(key)))
    .filter(({ field }) => isPlaceField(field) && isPositionField(field));
  const formerLayout = snapshotAfter(shared, positions).layout(segment);
  const moves = [...movesByKey].map(([key, change]) => ({
    change,
    from: formerLayout.byKey.get(key) as Widget,
    to: shared.layout(segment).byKey.get(key) as Widget,
  }));
  for (const { change, from, to } of moves) {
    for (const other of moves) {
      if (other.change === change || other.from.parentKey !== to.parentKey) continue;
      // Two widgets that share a row before and after have traded columns, wherever that row is now.
      const sharesRow = from.y === other.from.y && to.y === other.to.y;
      if (overlaps(sharesRow ? { ...to, y: from.y } : to, other.from)) change.needs.add(other.change);
    }
  }
}
