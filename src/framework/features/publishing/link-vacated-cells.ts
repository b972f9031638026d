import { Snapshot, snapshotOf } from '../../commands/snapshot';
import { NO_EDITS } from '../../document/edits';
import { overlaps } from '../../geometry/rect';
import { Layout } from '../../resolve/resolve-layout';
import { Widget } from '../../resolve/resolve-widget';
import { personalEditsOf } from './change-selection';
import { addressOf, ChangeLabel, ProposedChange } from './proposed-change';
import { editsWithout } from './publish';

/** The changes that give a widget other cells in the grid that it was in. */
const REARRANGING: readonly ChangeLabel[] = ['changeMoved', 'changeMovedAndResized', 'changeResized'];
/** The changes that make a widget show in a grid in which it did not. */
const ARRIVING: readonly ChangeLabel[] = [
  'changeAdded',
  'changeCopied',
  'changeShown',
  'changeMovedToTab',
  'changeMovedIntoGroup',
  'changeMovedOutOfGroup',
];
/** The changes that take a widget out of its cells, but for a removal or a move to another tab. */
const LEAVING: readonly ChangeLabel[] = [
  'changeHidden',
  'changeMovedIntoGroup',
  'changeMovedOutOfGroup',
  'changeMoved',
  'changeMovedAndResized',
];

interface WidgetChange {
  readonly change: ProposedChange;
  readonly widget: Widget;
}

/**
 * A widget that has taken the cells of another needs the change that has freed them. Two moves within one grid are
 * left to `linkSwaps`.
 */
export function linkVacatedCells(
  shared: Snapshot,
  segment: string,
  changes: readonly ProposedChange[],
): void {
  const layout = shared.layout(segment);
  const inTab = changes.filter((change) => change.segment === segment);
  const takers = widgetChangesIn(layout, inTab, [...ARRIVING, ...REARRANGING]);
  if (!takers.length) return;

  const baseLayout = snapshotOf(shared.setup, NO_EDITS).layout(segment);
  const leavers = [
    ...widgetChangesIn(baseLayout, inTab, LEAVING),
    ...removalsFrom(baseLayout, segment, changes),
  ];
  if (!leavers.length) return;

  const layoutWithout = (undone: readonly ProposedChange[]): Layout => {
    const isUndone = personalEditsOf(undone, new Set(undone.map(({ id }) => id)));
    return snapshotOf(shared.setup, editsWithout(shared.edits, isUndone)).layout(segment);
  };
  const unarranged = layoutWithout(inTab.filter(isRearranging));
  const stayers = [...baseLayout.byKey.values()].filter(({ key, parentKey }) => {
    const widget = layout.byKey.get(key);
    return widget?.draw && widget.parentKey === parentKey;
  });

  for (const leaver of leavers) {
    const candidates = takers.filter(
      ({ change, widget }) =>
        widget.key !== leaver.widget.key && !(isRearranging(change) && isRearranging(leaver.change)),
    );
    if (!candidates.length) continue;
    // Other changes may have shifted the rows, so the widget is put back among those.
    const returned = layoutWithout([leaver.change]).byKey.get(leaver.widget.key);
    for (const { change, widget } of candidates) {
      // A widget that also lies where others were and still are has been inserted, and has pushed them all down.
      const isInserted = (): boolean =>
        stayers.some((other) => ![widget.key, leaver.widget.key].includes(other.key) && meet(widget, other));
      const hasTakenCells = meet(widget, returned) || (meet(widget, leaver.widget) && !isInserted());
      // A widget that has risen into the gap by itself is there without this change too.
      const former = isRearranging(change) ? unarranged.byKey.get(widget.key) : undefined;
      const hasRisen = meet(former, returned) || meet(former, leaver.widget);
      if (hasTakenCells && !hasRisen && change !== leaver.change) change.needs.add(leaver.change);
    }
  }
}

function isRearranging({ label }: ProposedChange): boolean {
  return REARRANGING.includes(label);
}

/** Whether two widgets share a cell of one grid. */
function meet(first: Widget | undefined, second: Widget | undefined): boolean {
  return !!first?.draw && !!second?.draw && first.parentKey === second.parentKey && overlaps(first, second);
}

/** Pairs each change that has one of the labels with its widget, if that shows in the layout. */
function widgetChangesIn(
  layout: Layout,
  changes: readonly ProposedChange[],
  labels: readonly ChangeLabel[],
): WidgetChange[] {
  return changes.flatMap((change) => {
    const { subject, label } = change;
    const widget = subject.kind === 'widget' ? layout.byKey.get(subject.key) : undefined;
    return widget?.draw && labels.includes(label) ? [{ change, widget }] : [];
  });
}

/** A move to another tab is listed under that tab, so it is found by the removal that is its other half. */
function removalsFrom(
  baseLayout: Layout,
  segment: string,
  changes: readonly ProposedChange[],
): WidgetChange[] {
  const changesByAddress = new Map(
    changes.flatMap((change) => change.addresses.map((address) => [address, change] as const)),
  );
  return [...baseLayout.byKey.values()].flatMap((widget) => {
    const change = changesByAddress.get(addressOf({ layout: segment, widget: widget.key, field: 'removed' }));
    return change && widget.draw ? [{ change, widget }] : [];
  });
}
