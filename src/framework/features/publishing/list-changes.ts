import { atBreakpoint, isPlaceField, isSizeField } from '../../commands/arrangements';
import { Snapshot, snapshotAfter } from '../../commands/snapshot';
import { UserChanges } from '../../commands/user-changes';
import { VALUE_FIELDS } from '../../config/saved-fields';
import { AddedWidget } from '../../document/document';
import { Change, isArranging, LAYOUT_KEY, NO_EDITS, valueOf } from '../../document/edits';
import { resolveTabs, Tab } from '../../resolve/resolve-tabs';
import { Widget } from '../../resolve/resolve-widget';
import { widgetPath } from '../../resolve/setup';
import { linkChanges } from './link-changes';
import { mergeTabCopies } from './merge-tab-copies';
import { addressOf, ChangeLabel, Named, ProposedChange, Subject } from './proposed-change';

/** The labels for a flag that has become true, and for one that has become false. */
const FLAG_LABELS: Readonly<Record<string, readonly [ChangeLabel, ChangeLabel]>> = {
  draw: ['changeShown', 'changeHidden'],
  locked: ['changeLocked', 'changeUnlocked'],
  collapsed: ['changeCollapsed', 'changeExpanded'],
};

/**
 * Names each change in `shared`, the result of `snapshotToShare`, tab by tab and in visual order.
 *
 * Some edits are no change by themselves, such as a reservation. They go along with a change to the same widget. If it has
 * none they belong to no change, and are always published, since they only keep the widget as the team has it.
 */
export function listChanges(shared: Snapshot): ProposedChange[] {
  const changes = new ChangeLister(shared).list();
  linkChanges(shared, changes);
  return mergeTabCopies(shared.edits, changes);
}

class ChangeLister {
  private readonly changes: ProposedChange[] = [];
  private readonly userChanges: UserChanges;
  private readonly tabs: readonly Tab[];
  private readonly baseTabs: ReadonlyMap<string, Tab>;
  /** The change that brings a widget from another layout, by the widget's `widgetPath` there and by that at its home. */
  private readonly layoutMoves = new Map<string, ProposedChange>();

  constructor(private readonly shared: Snapshot) {
    this.userChanges = new UserChanges(shared);
    this.tabs = resolveTabs(shared.setup, shared.edits);
    this.baseTabs = new Map(resolveTabs(shared.setup, NO_EDITS).map((tab) => [tab.segment, tab]));
  }

  list(): ProposedChange[] {
    const editedTabs = this.tabs.filter(({ segment }) => this.shared.edits.has(segment));
    this.listTabOrder();
    for (const tab of editedTabs) {
      this.listTab(tab);
      for (const widget of this.shared.layout(tab.segment).byKey.values()) this.listWidget(tab, widget);
      for (const name of Object.keys(this.shared.setup.breakpoints ?? {}))
        this.listBreakpoint(tab.segment, name);
    }
    for (const { segment } of editedTabs) this.listRemovals(segment);
    return this.changes;
  }

  /** A new tab after the others is no change of order. */
  private listTabOrder(): void {
    const segments = this.tabs.map(({ segment }) => segment);
    if ([...this.baseTabs.keys()].every((segment, index) => segment === segments[index])) return;
    const addresses = segments.map((layout) => addressOf({ layout, field: 'order' }));
    this.add(undefined, { kind: 'tabs' }, 'changeOrder', addresses);
  }

  private listTab(tab: Tab): void {
    const { segment } = tab;
    const baseTab = this.baseTabs.get(segment);
    const subject: Subject = { kind: 'tab', named: baseTab ?? tab };
    const addressesOf = (fields: readonly string[]): string[] => addressesIn(segment, LAYOUT_KEY, fields);
    if (!baseTab) {
      this.add(
        segment,
        subject,
        'changeAdded',
        addressesOf(this.userChanges.editedFields(segment, LAYOUT_KEY)),
      );
      return;
    }
    if (tab.title !== baseTab.title) this.add(segment, subject, 'changeRenamed', addressesOf(['title']), tab);
    if (tab.hidden !== baseTab.hidden) {
      this.add(segment, subject, tab.hidden ? 'changeHidden' : 'changeShown', addressesOf(['hidden']));
    }
  }

  private listWidget(tab: Tab, widget: Widget): void {
    const { segment } = tab;
    const { key } = widget;
    const fields = this.userChanges.editedFields(segment, key);
    if (!fields.length) return;
    const baseWidget = this.userChanges.baseOf(segment, widget);
    const subject: Subject = { kind: 'widget', key, named: baseWidget ?? widget };
    if (!baseWidget) {
      const isCopy = !!valueOf<AddedWidget>(this.shared.edits.get(segment)?.get(key), 'added')?.from;
      this.add(segment, subject, isCopy ? 'changeCopied' : 'changeAdded', addressesIn(segment, key, fields));
      return;
    }

    const changedFields = this.userChanges.changedValues(segment, widget, baseWidget);
    const placeChange = widget.declared
      ? this.listPlace(segment, subject, widget, baseWidget)
      : this.listLayoutMove(tab, subject, widget, baseWidget);
    const changesByLabel = new Map<ChangeLabel, ProposedChange>();
    let placeOwner = placeChange;
    for (const field of changedFields.filter((name) => name !== 'parent')) {
      const label = labelForValue(field, widget);
      const change = changesByLabel.get(label) ?? this.add(segment, subject, label, [], widget);
      changesByLabel.set(label, change);
      change.addresses.push(addressOf({ layout: segment, widget: key, field }));
      if (!widget.declared && placeChange) change.needs.add(placeChange);
      if (VALUE_FIELDS.some(({ name, affectsPlaces }) => name === field && affectsPlaces))
        placeOwner ??= change;
    }

    // Places at a breakpoint have a change of their own. They depend on this one only if the widget changes grids.
    const changesGrid = !widget.declared || changedFields.includes('parent');
    const isAtBreakpoint = (field: string): boolean => isArranging(field) && field.includes('@');
    const otherFields = fields.filter(
      (field) =>
        field === 'parent' || (!changedFields.includes(field) && (changesGrid || !isAtBreakpoint(field))),
    );
    const owner = placeOwner ?? [...changesByLabel.values()][0];
    owner?.addresses.push(...addressesIn(segment, key, otherFields));
  }

  /** The place of a widget that the team has hidden is part of showing it. */
  private listPlace(
    segment: string,
    subject: Subject,
    widget: Widget,
    baseWidget: Widget,
  ): ProposedChange | undefined {
    const isRegrouped = this.userChanges.changedValues(segment, widget, baseWidget).includes('parent');
    if (isRegrouped) {
      const { byKey } = this.shared.layout(segment);
      const label = widget.parentKey ? 'changeMovedIntoGroup' : 'changeMovedOutOfGroup';
      return this.add(segment, subject, label, [], byKey.get(widget.parentKey || baseWidget.parentKey) ?? {});
    }
    const { isMoved, isResized } = this.userChanges.placeChange(segment, widget);
    if (!baseWidget.draw || (!isMoved && !isResized)) return undefined;
    const labelIfMoved = isResized ? 'changeMovedAndResized' : 'changeMoved';
    return this.add(segment, subject, isMoved ? labelIfMoved : 'changeResized', []);
  }

  /** A widget that has only come along with its group shares the group's change. */
  private listLayoutMove(tab: Tab, subject: Subject, widget: Widget, baseWidget: Widget): ProposedChange {
    const { segment } = tab;
    const groupMove = this.userChanges.hasChangedLayout(segment, widget, baseWidget)
      ? undefined
      : this.layoutMoves.get(widgetPath(segment, widget.parentKey));
    const change = groupMove ?? this.add(segment, subject, 'changeMovedToTab', [], tab);
    this.layoutMoves.set(widgetPath(segment, widget.key), change);
    const home = this.userChanges.homeOf(segment, widget);
    if (home) this.layoutMoves.set(widgetPath(home.layout, home.widget), change);
    return change;
  }

  /** All that is saved for a removed widget is the other half of its move. If it has arrived nowhere, it is just removed. */
  private listRemovals(segment: string): void {
    for (const [key, fields] of this.shared.edits.get(segment) ?? []) {
      if (!valueOf(fields, 'removed')) continue;
      const addresses = addressesIn(segment, key, [...fields.keys()]);
      const move = this.layoutMoves.get(widgetPath(segment, key));
      const baseWidget = this.userChanges.baseLayout(segment).byKey.get(key);
      if (move) move.addresses.push(...addresses);
      else if (baseWidget)
        this.add(segment, { kind: 'widget', key, named: baseWidget }, 'changeRemoved', addresses);
    }
  }

  /** The places at one breakpoint depend on each other, so they are one change. */
  private listBreakpoint(segment: string, name: string): void {
    const tombstones: Change[] = [];
    for (const key of this.shared.edits.get(segment)?.keys() ?? []) {
      const fields = this.userChanges.editedFields(segment, key).filter((field) => isPlaceField(field, name));
      tombstones.push(...fields.map((field) => ({ layout: segment, widget: key || undefined, field })));
    }
    if (!tombstones.length) return;

    const arranged = atBreakpoint(this.shared, name);
    const widgets = [...arranged.layout(segment).byKey.values()].filter(({ draw }) => draw);
    const reflowed = [...snapshotAfter(arranged, tombstones).layout(segment).byKey.values()].filter(
      ({ draw }) => draw,
    );
    const reflowedByKey = new Map(reflowed.map((widget) => [widget.key, widget]));
    const differIn = (...sides: ('x' | 'y' | 'width' | 'height')[]): boolean =>
      widgets.some((widget) => sides.some((side) => widget[side] !== reflowedByKey.get(widget.key)?.[side]));
    if (!differIn('x', 'y', 'width', 'height')) return;

    const isResized = (['width', 'height'] as const).some(
      (side) => differIn(side) && tombstones.some(({ field }) => isSizeField(field, side)),
    );
    const isReordered = widgets.some(({ key }, index) => key !== reflowed[index]?.key);
    const labelIfResized = isReordered ? 'changeOrderAndSizes' : 'changeSizes';
    const label = isResized ? labelIfResized : 'changeOrder';
    this.add(segment, { kind: 'breakpoint', name }, label, tombstones.map(addressOf));
  }

  private add(
    segment: string | undefined,
    subject: Subject,
    label: ChangeLabel,
    addresses: string[],
    target?: Named,
  ): ProposedChange {
    const about = subject.kind === 'breakpoint' ? subject.name : 'key' in subject && subject.key;
    const id = JSON.stringify([segment, subject.kind, about, label]);
    const change: ProposedChange = { id, segment, subject, label, target, addresses, needs: new Set() };
    this.changes.push(change);
    return change;
  }
}

function addressesIn(layout: string, widget: string, fields: readonly string[]): string[] {
  return fields.map((field) => addressOf({ layout, widget, field }));
}

/** A param, and a value field that has no label of its own, is a setting. */
function labelForValue(field: string, widget: Widget): ChangeLabel {
  if (field === 'name' || field === 'title') return 'changeRenamed';
  if (field === 'color') return 'changeColor';
  const flagLabels = FLAG_LABELS[field];
  if (!flagLabels) return 'changeSettings';
  return widget[field as keyof Widget] ? flagLabels[0] : flagLabels[1];
}
