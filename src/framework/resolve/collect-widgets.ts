import { LayoutEdits, valueOf } from '../document/edits';
import { Rect } from '../geometry/rect';
import { Definition, definitionsOf } from './definitions';
import { groupByParent } from './group-by-parent';
import { reservationOf } from './intent';
import { placeOf, resolveWidget, savedPlaceOf, Widget } from './resolve-widget';
import { allows, isAbsent, Setup } from './setup';
import { Tree } from './tree';

/** The widgets of one layout, before they are placed. */
export interface CollectedWidgets {
  /** The declared and added widgets that have not been removed. Hidden and absent widgets are among them. */
  readonly widgets: readonly Widget[];
  /**
   * The list from which the default places at full width are made, if any widget has a reservation. It has a
   * placeholder for each such widget, even a removed one, and the other widgets as they are.
   */
  readonly withPlaceholders: readonly Widget[] | undefined;
  /** The keys of the widgets whose `when` is false, and of all widgets inside such groups. */
  readonly absentKeys: ReadonlySet<string>;
}

/**
 * Lists a layout's widgets, each with its saved fields laid over its definition.
 *
 * @param layerTree The places that a layer gives the widgets. They replace the declared places.
 */
export function collectWidgets(
  setup: Setup,
  segment: string,
  edits: LayoutEdits | undefined,
  placeFields: readonly string[],
  layerTree?: Tree,
): CollectedWidgets {
  const declaredWidgets = setup.view.get(segment)?.widgets;
  const widgets: Widget[] = [];
  const withPlaceholders: Widget[] = [];
  const absentKeys = new Set<string>();
  let hasReservations = false;

  for (const [key, unplaced] of definitionsOf(setup, segment, edits)) {
    const fields = edits?.get(key);
    const isDeclared = !!declaredWidgets?.has(key);
    const definition = layerTree && isDeclared ? withPlaceOf(layerTree.byKey.get(key), unplaced) : unplaced;
    // The `place` of an added widget is where it began. Once the view declares the widget, the declared place replaces it.
    const isAdopted = isDeclared && !!valueOf(fields, 'added');
    const place = savedPlaceOf(fields, isAdopted ? placeFields.slice(0, -1) : placeFields, setup.columns);
    let widget = resolveWidget(key, definition, isDeclared, fields, place);
    // A drag may swap two widgets, which saves a position for both. This widget may not be moved, so it can only be
    // pushed, which needs no edit.
    if (widget.declared && !allows(setup, segment, 'move', definition)) {
      widget = { ...widget, neverSwaps: true };
    }
    const isRemoved = !!valueOf(fields, 'removed');
    if (!isRemoved) widgets.push(widget);
    if (isAbsent(setup, definition)) absentKeys.add(key);

    const reservation = reservationOf(fields, placeFields);
    if (reservation !== undefined) {
      hasReservations = true;
      withPlaceholders.push(placeholderFor(widget, reservation, place));
    } else if (!isRemoved) {
      withPlaceholders.push(widget);
    }
  }
  if (absentKeys.size) addWidgetsInside(absentKeys, widgets);
  return { widgets, withPlaceholders: hasReservations ? withPlaceholders : undefined, absentKeys };
}

/** A definition that declares the place of `resolved`. It declares no place if the widget has none, as an absent one. */
export function withPlaceOf(resolved: Widget | undefined, definition: Definition): Definition {
  if (!resolved) return { ...definition, x: undefined, y: undefined };
  const { x, y, width, height } = placeOf(resolved);
  const hasPlace = resolved.draw || resolved.placeOrigin !== 'none';
  return {
    ...definition,
    x: hasPlace ? x : undefined,
    y: hasPlace ? y : undefined,
    width,
    height: definition.height === 'auto' ? 'auto' : height,
  };
}

/** Adds the keys of all widgets that are inside the groups with those keys. */
function addWidgetsInside(keys: Set<string>, widgets: readonly Widget[]): void {
  const membersByGrid = groupByParent(widgets);
  // The loop also visits the keys that it adds to the set.
  for (const key of keys) {
    for (const member of membersByGrid.get(key) ?? []) keys.add(member.key);
  }
}

export function withoutAbsent(
  widgets: readonly Widget[],
  absentKeys: ReadonlySet<string>,
): readonly Widget[] {
  return absentKeys.size ? widgets.filter(({ key }) => !absentKeys.has(key)) : widgets;
}

/**
 * What takes the default place of a widget with a reservation: the widget as it is declared, with no edit but a saved
 * `place`. So hiding, regrouping or collapsing the widget leaves the other default places as they are. An added widget
 * or one that is declared hidden has no default place without a saved `place`, so its placeholder is not drawn.
 */
function placeholderFor(
  { key, definition, declared }: Widget,
  reservation: true | string,
  place: Rect | undefined,
): Widget {
  const unedited = resolveWidget(key, definition, declared, undefined, place);
  const draw = unedited.placeOrigin === 'chosen' || (declared && unedited.draw);
  return { ...unedited, draw, parentKey: reservation === true ? unedited.parentKey : reservation };
}
