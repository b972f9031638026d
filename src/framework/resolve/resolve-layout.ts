import { PLACE, POP_OUT } from '../document/document';
import { Fields, LAYOUT_KEY, LayoutEdits, valueOf } from '../document/edits';
import { Rect } from '../geometry/rect';
import { applyIntents, ArrangedTree } from './apply-intents';
import { GridContext, resolveDefaultPlaces } from './default-places/resolve-default-places';
import { definitionsOf } from './definitions';
import { Intent, intentOf, reservationOf, standInFor } from './intent';
import { resolveWidget, Widget } from './resolve-widget';
import { allows, isAbsent, Setup, widgetPath } from './setup';
import { gridOf, ROOT, Tree } from './tree';

export interface Layout extends ArrangedTree {
  /** The grid at the top level. */
  readonly widgets: readonly Widget[];
  /** The `place` field of each arrangement that counts here. The first is written; the others serve where it says nothing. */
  readonly placeFields: readonly string[];
}

/** One layout as it shows. It never overlaps, whatever was declared or saved. */
export function resolveLayout(setup: Setup, segment: string, edits: LayoutEdits | undefined): Layout {
  const own = setup.poppedOut && valueOf(edits?.get(LAYOUT_KEY), 'ownArrangement');
  const fieldsFor = (name: string): string[] => (own ? [name + POP_OUT, name] : [name]);
  const baseFields = fieldsFor(PLACE);
  const { all, standIns, absent } = widgetsOf(setup, segment, edits, baseFields);
  const present = (list: Widget[]): Widget[] =>
    absent.size ? list.filter(({ key }) => !absent.has(key)) : list;
  const widgets = present(all);
  const defaultPlacesOf = (list: Widget[], context: GridContext): Tree =>
    resolveDefaultPlaces(
      present(list),
      context,
      absent.size ? resolveDefaultPlaces(list, context) : undefined,
    );
  const { breakpoint, headerRows = 1 } = setup;
  const contentRows = ({ key }: Widget): number | undefined =>
    setup.contentRows?.get(widgetPath(segment, key));
  const intentsIn = (
    placeFields: readonly string[],
  ): ((widget: Widget) => Intent | undefined) | undefined => {
    const read = (widget: Widget): Intent | undefined =>
      intentOf(widget, edits?.get(widget.key), placeFields);
    return (placeFields === baseFields && standIns) || (edits && widgets.some(read)) ? read : undefined;
  };

  const wide = {
    base: setup,
    spec: { columns: setup.columns, compact: setup.compact, headerRows },
    contentRows,
  };
  const intents = intentsIn(baseFields);
  const atFullWidth = (): ArrangedTree =>
    applyIntents(widgets, defaultPlacesOf(standIns ?? all, wide), wide, intents);
  if (!breakpoint) return layoutOf(atFullWidth(), baseFields);

  const placeFields = fieldsFor(`${PLACE}@${breakpoint.name}`);
  const narrow: GridContext = {
    ...wide,
    // A stack has no use for empty rows.
    spec: { columns: breakpoint.columns, compact: setup.compact || breakpoint.columns === 1, headerRows },
    breakpoint: {
      name: breakpoint.name,
      savedPlace: ({ key }) => placeFields.map((name) => valueOf<Rect>(edits?.get(key), name)).find(Boolean),
    },
  };
  const wishes = intents ? placedAs(all, atFullWidth()) : all;
  const defaultPlaces = defaultPlacesOf(wishes, narrow);
  // What was arranged here moves with a release, and not with what the user does at full width.
  const landmarks = (): Tree => (intents ? defaultPlacesOf(all, narrow) : defaultPlaces);
  return layoutOf(
    applyIntents(present(wishes), defaultPlaces, narrow, intentsIn(placeFields), landmarks),
    placeFields,
  );
}

function layoutOf(tree: ArrangedTree, placeFields: readonly string[]): Layout {
  return { ...tree, widgets: gridOf(tree, ROOT), placeFields };
}

/** The widgets, wishing for the places that they have in that tree. */
function placedAs(widgets: readonly Widget[], { byKey }: Tree): Widget[] {
  return widgets.map((widget) => {
    const { x, y, width, height, requestedHeight = height, parentKey } = byKey.get(widget.key) ?? widget;
    return {
      ...widget,
      x,
      y,
      width,
      height: Math.min(height, requestedHeight),
      parentKey,
      placeOrigin: 'chosen',
    };
  });
}

/** A layout's widgets, what takes the slots in their place if any is marked, and the keys that a `when` keeps away. */
function widgetsOf(
  setup: Setup,
  segment: string,
  edits: LayoutEdits | undefined,
  placeFields: readonly string[],
): { all: Widget[]; standIns: Widget[] | undefined; absent: Set<string> } {
  const declared = setup.view.get(segment)?.widgets;
  const [all, standIns]: Widget[][] = [[], []];
  const absent = new Set<string>();
  let marked = false;
  definitionsOf(setup, segment, edits).forEach((definition, key) => {
    const fields = edits?.get(key);
    const resolved = resolveWidget(key, definition, !!declared?.has(key), fields, placeFields);
    const widget =
      resolved.declared && !allows(setup, segment, 'move', definition)
        ? { ...resolved, neverSwaps: true }
        : resolved;
    const stays = !valueOf(fields, 'removed');
    const mark = reservationOf(fields, placeFields);
    const standIn =
      mark === undefined ? stays && widget : standInFor(widget, mark, fields as Fields, placeFields);
    marked ||= mark !== undefined;
    if (stays) all.push(widget);
    if (standIn) standIns.push(standIn);
    if (isAbsent(setup, definition)) absent.add(key);
  });
  return { all, standIns: marked ? standIns : undefined, absent };
}
