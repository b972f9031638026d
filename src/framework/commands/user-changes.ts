import { VALUE_FIELDS } from '../config/saved-fields';
import { PARAM, Position, WidgetAddress } from '../document/document';
import { NO_EDITS, valuesOf } from '../document/edits';
import { findHomes, Homes } from '../resolve/relocation/homes';
import { Layout } from '../resolve/resolve-layout';
import { placeOf, Widget } from '../resolve/resolve-widget';
import { Setup, widgetPath } from '../resolve/setup';
import { ownValue, sameData } from '../values/json';
import { atBreakpoint, isPlaceField, isPositionField, isSizeField, resizeStampsOf } from './arrangements';
import { baseWidgetOf, hasMovedWithGroup } from './moved-widgets';
import { Snapshot, snapshotOf, widthsOf } from './snapshot';

/** How the user has changed a widget's place in one arrangement. */
export interface PlaceChange {
  readonly isMoved: boolean;
  readonly isResized: boolean;
}

const UNCHANGED: PlaceChange = { isMoved: false, isResized: false };

/** A snapshot at one width, with and without the user's edits. */
interface Comparison {
  readonly own: Snapshot;
  readonly base: Snapshot;
}

/** The snapshots without edits, by breakpoint. They outlast an edit, which leaves the setup as it is. */
const BASES = new WeakMap<Setup, Map<string | undefined, Snapshot>>();

/**
 * Tells what the user has changed, compared with the base: what was published, or else what is declared. A widget is
 * changed only where it has an edit of the user and also differs from the base. So a widget that was merely pushed is
 * not changed, and neither is one whose edits the base has come to agree with.
 *
 * A layout is resolved only for a widget that has edits, and only at the widths of those edits.
 */
export class UserChanges {
  private readonly homes: Homes;
  private readonly comparisons = new Map<string | undefined, Comparison>();
  /** The stamps of all resizes, by segment and breakpoint. */
  private readonly resizeStamps = new Map<string, ReadonlySet<number>>();

  constructor(private readonly snapshot: Snapshot) {
    this.homes = findHomes(snapshot.edits);
  }

  /** The names of the widget's fields in which the user's value applies. */
  editedFields(segment: string, key: string): string[] {
    const fields = [...(this.snapshot.edits.get(segment)?.get(key) ?? [])];
    return fields.filter(([, field]) => valuesOf(field).user !== undefined).map(([name]) => name);
  }

  /** The widget as it is in the base, or `undefined` if the user has added or copied it. */
  baseOf(segment: string, widget: Widget): Widget | undefined {
    const { base } = this.comparisonAt(this.snapshot.setup.breakpoint?.name);
    return baseWidgetOf(base, this.homes, segment, widget);
  }

  /** A layout as it is in the base. */
  baseLayout(segment: string): Layout {
    return this.comparisonAt(this.snapshot.setup.breakpoint?.name).base.layout(segment);
  }

  /** Where a widget comes from, if it has come from another layout, whether by itself or in a group. */
  homeOf(segment: string, { key, declared }: Widget): WidgetAddress | undefined {
    return declared ? undefined : this.homes.get(widgetPath(segment, key));
  }

  /** Whether the user has moved the widget itself, and not only its group, here from another layout. */
  hasChangedLayout(segment: string, widget: Widget, baseWidget: Widget): boolean {
    return !widget.declared && !hasMovedWithGroup(this.homes, segment, widget, baseWidget);
  }

  /** Whether a widget of the base differs from it in any way, at any width. */
  isChanged(segment: string, widget: Widget, baseWidget: Widget): boolean {
    if (this.hasChangedLayout(segment, widget, baseWidget)) return true;
    if (this.changedValues(segment, widget, baseWidget).length) return true;
    const fields = this.editedFields(segment, widget.key);
    const differs = ({ isMoved, isResized }: PlaceChange): boolean => isMoved || isResized;
    const hasOwnArrangement = this.snapshot.layout(segment).placeFields.length > 1;
    if (hasOwnArrangement) return differs(comparePlaces(widget, baseWidget, fields));
    // The present width comes first, because its layout has been resolved already.
    const { setup } = this.snapshot;
    const names = new Set([setup.breakpoint, ...widthsOf(setup)].map((breakpoint) => breakpoint?.name));
    return [...names].some((name) => differs(this.placeChange(segment, widget, name)));
  }

  /** The names of the value fields and params, and `parent`, in which the user's value differs from the base. */
  changedValues(segment: string, widget: Widget, baseWidget: Widget): string[] {
    return this.editedFields(segment, widget.key).filter((field) => {
      if (field === 'parent') return widget.declared && widget.parentKey !== baseWidget.parentKey;
      if (field.startsWith(PARAM)) {
        const param = field.slice(PARAM.length);
        return !sameData(ownValue(widget.params, param), ownValue(baseWidget.params, param));
      }
      const name = VALUE_FIELDS.find((valueField) => valueField.name === field)?.name;
      return !!name && !sameData(widget[name], baseWidget[name]);
    });
  }

  /** How the user has changed a widget's place in the main window, at a breakpoint or with no name at full width. */
  placeChange(segment: string, { key }: Widget, breakpointName?: string): PlaceChange {
    const fields = this.editedFields(segment, key).filter(
      (field) =>
        isPlaceField(field, breakpointName) && !this.onlyGivesWay(segment, key, field, breakpointName),
    );
    if (!fields.length) return UNCHANGED;
    const { own, base } = this.comparisonAt(breakpointName);
    const widget = own.layout(segment).byKey.get(key);
    const baseWidget = widget && baseWidgetOf(base, this.homes, segment, widget);
    return baseWidget ? comparePlaces(widget, baseWidget, fields) : UNCHANGED;
  }

  /** Whether a position at a breakpoint was saved only for the sake of another widget's move or resize. */
  private onlyGivesWay(
    segment: string,
    key: string,
    field: string,
    breakpointName: string | undefined,
  ): boolean {
    const layoutEdits = this.snapshot.edits.get(segment);
    const edit = layoutEdits?.get(key)?.get(field)?.user;
    const flow = (edit?.value as Position | undefined)?.flow;
    if (!edit || !flow) return false;
    if (!Object.keys(flow).length) return true;
    const path = `${segment}@${breakpointName}`;
    if (!this.resizeStamps.has(path)) {
      const breakpoint = widthsOf(this.snapshot.setup).find((width) => width?.name === breakpointName);
      const stamps = [...(layoutEdits?.values() ?? [])].flatMap((fields) =>
        resizeStampsOf(fields, breakpoint),
      );
      this.resizeStamps.set(path, new Set(stamps));
    }
    return !!this.resizeStamps.get(path)?.has(edit.stamp);
  }

  private comparisonAt(name: string | undefined): Comparison {
    let comparison = this.comparisons.get(name);
    if (!comparison) {
      const { setup } = this.snapshot;
      const own = atBreakpoint(this.snapshot, name);
      const bases = BASES.get(setup) ?? new Map<string | undefined, Snapshot>();
      const base = bases.get(name) ?? snapshotOf(own.setup, NO_EDITS);
      BASES.set(setup, bases.set(name, base));
      comparison = { own, base };
      this.comparisons.set(name, comparison);
    }
    return comparison;
  }
}

/** Only the parts of a place that the user has edited count, since the other parts follow from the neighbours. */
function comparePlaces(widget: Widget, baseWidget: Widget, fields: readonly string[]): PlaceChange {
  const hasPosition = fields.some(isPositionField);
  const place = placeOf(widget);
  const basePlace = placeOf(baseWidget);
  return {
    isMoved: hasPosition && (place.x !== basePlace.x || place.y !== basePlace.y),
    isResized: (['width', 'height'] as const).some(
      (side) => fields.some((field) => isSizeField(field, side)) && place[side] !== basePlace[side],
    ),
  };
}
