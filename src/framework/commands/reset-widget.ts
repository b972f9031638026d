import { WidgetId } from '../config/widget-config';
import { AT, IDENTITY, PARAM, PLACE, POP_OUT, WidgetAddress } from '../document/document';
import { Change, Fields, isArranging, lastOfEachField, NO_EDITS, valuesOf } from '../document/edits';
import { sameRect } from '../geometry/rect';
import { findHomes, Homes } from '../resolve/relocation/homes';
import { placeOf, Widget } from '../resolve/resolve-widget';
import { widgetPath } from '../resolve/setup';
import { withAncestors, withDescendants } from '../resolve/tree';
import { atBreakpoint, isPlaceField } from './arrangements';
import { relinkFollowers } from './flows';
import { baseWidgetOf, hasMovedWithGroup } from './moved-widgets';
import { reclaimPlace } from './reclaim-place';
import { resetFields } from './reset-fields';
import { atFullWidth, findWidget, Snapshot, snapshotAfter, snapshotOf, widthsOf } from './snapshot';
import { patchWidget } from './update-widget';

/**
 * Takes one widget back to how it is without the user's edits. This is the command behind `DashboardStore.resetWidget`.
 *
 * Throws if the widget is unknown. Returns no change for a widget that the user has added or copied. What the widget has
 * stored itself stays, and so do the edits to a group's children.
 */
export function resetWidget(snapshot: Snapshot, segment: string, id: WidgetId): Change[] {
  const widget = findWidget(snapshot, segment, id);
  const homes = findHomes(snapshot.edits);
  const base = snapshotOf(snapshot.setup, NO_EDITS);
  const baseWidget = baseWidgetOf(base, homes, segment, widget);
  if (!baseWidget) return [];

  const reset = new WidgetReset(snapshot);
  const { key } = widget;
  const home = widget.declared ? undefined : homes.get(widgetPath(segment, key));
  const hasOwnArrangement = snapshot.layout(segment).placeFields.length > 1;
  if (home && hasMovedWithGroup(homes, segment, widget, baseWidget)) {
    // The widget stays with its group. It is a copy there, so it has no default place to fall back on.
    reset.resetFields(segment, key, (field) => !['added', 'parent', PLACE].includes(field));
    reset.moveTo(segment, findWidget(atFullWidth(base), home.layout, home.widget), key, atFullWidth);
  } else if (home) {
    reset.sendHome(segment, widget, homes, base);
    reset.resetInPlace(home.layout, home.widget, () => true);
  } else if (widget.parentKey !== baseWidget.parentKey) {
    // Groups that have been put into the widget come out, if the widget belongs into them.
    const descendants = withDescendants(snapshot.layout(segment), [widget]).map((inner) => inner.key);
    for (const group of withAncestors(base.layout(segment), baseWidget.parentKey).reverse()) {
      if (!descendants.includes(group.key)) continue;
      reset.resetInPlace(segment, group.key, (field) => field === 'parent' || isArranging(field));
    }
    reset.resetInPlace(segment, key, () => true);
  } else if (hasOwnArrangement) {
    // A pop-out's own arrangement and the main window's leave each other alone.
    reset.resetInPlace(segment, key, (field) => !isArranging(field));
    reset.moveTo(segment, baseWidget, key, (current) => current);
  } else {
    reset.resetInPlace(segment, key, (field) => !field.endsWith(POP_OUT));
  }
  return reset.changes();
}

/** Collects the changes of a reset. Each of its steps sees the result of the steps before. */
class WidgetReset {
  readonly #steps: Change[][] = [];
  #snapshot: Snapshot;

  constructor(private readonly before: Snapshot) {
    this.#snapshot = before;
  }

  /** The last change to each field. */
  changes(): Change[] {
    return lastOfEachField(this.#steps.flat());
  }

  /** Resets those of a widget's fields that match, and returns their names. Its identity stays, since its copies need that. */
  resetFields(segment: string, key: string, matches: (field: string) => boolean): string[] {
    const tombstones = resetFields(this.#fieldsOf(segment, key)).filter(
      ({ field }) => field !== IDENTITY && matches(field),
    );
    this.#add(tombstones);
    return tombstones.map(({ field }) => field);
  }

  /** Resets a declared widget's fields, and has it take its default place at each width at which it had left that. */
  resetInPlace(segment: string, key: string, matches: (field: string) => boolean): void {
    // At a breakpoint, the widgets that come after this one stay where they are.
    if (matches(AT)) this.#add(relinkFollowers(this.#snapshot, segment, new Set([key])));
    const fields = this.resetFields(segment, key, matches);
    const entersGrid = fields.some((field) => ['draw', 'parent', 'removed'].includes(field));
    for (const breakpoint of widthsOf(this.before.setup)) {
      const name = breakpoint?.name;
      const wasPlaced = fields.some((field) => isPlaceField(field, name));
      if (!wasPlaced && (name || !entersGrid)) continue;
      const atWidth = (snapshot: Snapshot): Snapshot => atBreakpoint(snapshot, name);
      this.#add(reclaimPlace(atWidth(this.before), atWidth(this.#snapshot), segment, key));
    }
  }

  /** Moves a widget to the cells of `baseWidget`, in the arrangement that `inArrangement` selects. */
  moveTo(
    segment: string,
    baseWidget: Widget,
    key: string,
    inArrangement: (snapshot: Snapshot) => Snapshot,
  ): void {
    const snapshot = inArrangement(this.#snapshot);
    const widget = findWidget(snapshot, segment, key);
    const place = placeOf(baseWidget);
    if (sameRect(placeOf(widget), place)) return;
    this.#add(patchWidget(snapshot, segment, { ...widget, locked: false }, place));
  }

  /**
   * Removes the copy that stands for a moved widget, and gives the original what the copy has stored. A group takes along
   * the widgets that came from the same layout, with the user's edits to them. Its other children stay behind.
   */
  sendHome(segment: string, widget: Widget, homes: Homes, base: Snapshot): void {
    const homeOf = (key: string): WidgetAddress => homes.get(widgetPath(segment, key)) as WidgetAddress;
    const { layout } = homeOf(widget.key);
    const [, ...descendants] = withDescendants(atFullWidth(this.#snapshot).layout(segment), [widget]);
    const leaving = new Map([[widget.key, widget]]);
    for (const child of descendants) {
      if (!leaving.has(child.parentKey)) continue;
      if (homes.get(widgetPath(segment, child.key))?.layout === layout) {
        leaving.set(child.key, child);
      } else {
        const parent = widget.parentKey || null;
        this.#add(patchWidget(this.#snapshot, segment, { ...child, locked: false }, { parent }));
      }
    }

    const handovers: Change[] = [];
    for (const { key, parentKey } of leaving.values()) {
      const home = homeOf(key);
      const fields = this.#fieldsOf(segment, key);
      handovers.push(...resetFields(fields), ...storedParamsOf(fields, home));
      if (key === widget.key) continue;
      const groupKey = homeOf(parentKey).widget;
      const isInOwnGroup = base.layout(layout).byKey.get(home.widget)?.parentKey === groupKey;
      handovers.push(
        ...resetFields(this.#fieldsOf(layout, home.widget)).filter(
          ({ field }) => field !== IDENTITY && !isArranging(field),
        ),
        ...userValuesOf(fields, home),
        { ...home, field: 'parent', value: isInOwnGroup ? undefined : groupKey },
      );
    }
    this.#add(handovers);
  }

  #fieldsOf(segment: string, key: string): Fields | undefined {
    return this.#snapshot.edits.get(segment)?.get(key);
  }

  #add(changes: readonly Change[]): void {
    const step = lastOfEachField(changes);
    this.#steps.push(step);
    this.#snapshot = snapshotAfter(this.#snapshot, step);
  }
}

/** Returns the changes that give the widget at `home` the params that a widget with these fields has stored itself. */
function storedParamsOf(fields: Fields | undefined, home: WidgetAddress): Change[] {
  return [...(fields ?? [])].flatMap(([field, { widget }]) =>
    widget && field.startsWith(PARAM)
      ? [{ ...home, field, value: widget.value, origin: 'widget' as const }]
      : [],
  );
}

/** Returns the changes that give the widget at `home` the user's values from these fields, other than places. */
function userValuesOf(fields: Fields | undefined, home: WidgetAddress): Change[] {
  return [...(fields ?? [])]
    .map(([field, values]) => ({ ...home, field, value: valuesOf(values).user }))
    .filter(({ field, value }) => value !== undefined && field !== 'added' && !isArranging(field));
}
