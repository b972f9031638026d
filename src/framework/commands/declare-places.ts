import { DeclaredLayout } from '../config/check-view';
import { CheckedWidget } from '../config/widget-config';
import { LayoutEdits } from '../document/edits';
import { sameRect } from '../geometry/rect';
import { withPlaceOf } from '../resolve/collect-widgets';
import { affectsPlaces } from '../resolve/layer/add-layer';
import { resolveLayout } from '../resolve/resolve-layout';
import { placeOf, Widget } from '../resolve/resolve-widget';
import { Setup } from '../resolve/setup';
import { Tree } from '../resolve/tree';
import { defined } from '../values/json';
import { Snapshot, widthsOf } from './snapshot';

type Widgets = ReadonlyMap<string, CheckedWidget>;

/** With this, all content counts as one row. */
const ONE_ROW = { get: () => 1 } as unknown as Setup['contentRows'];

/**
 * Returns a layout's widgets with declared places that show as the snapshot does, at every width.
 *
 * A view serves users with other conditions and other content too. So the places are taken from the most general
 * surroundings that still give this user the same picture. That is usually with every condition true, and with content
 * of one row, because content pushes down what is below it wherever it is measured.
 *
 * @param layout The layout as `addLayer` declares it, with every edit but the places.
 */
export function declarePlaces({ setup, edits }: Snapshot, layout: DeclaredLayout): Widgets {
  const { segment } = layout;
  const layoutEdits = edits.get(segment);
  // Without such edits, the widgets that have no declared place go on flowing.
  if (!affectsPlaces(layoutEdits) && !setup.layer?.edits.has(segment)) return layout.widgets;

  let { widgets } = layout;
  for (const breakpoint of widthsOf(setup)) {
    const own: Setup = { ...setup, breakpoint, poppedOut: false };
    const wanted = resolveLayout(own, segment, layoutEdits);
    const showsAsWanted = (candidate: Widgets): boolean => {
      const view = new Map([[segment, { ...layout, widgets: candidate }]]);
      const { byKey } = resolveLayout({ ...own, view, layer: undefined }, segment, undefined);
      return [...wanted.grids.values()]
        .flat()
        .every((widget) => sameRect(widget, byKey.get(widget.key) ?? widget));
    };
    // A breakpoint gets cells of its own only where reflowing would not give the same.
    if (breakpoint && showsAsWanted(widgets)) continue;

    const before = widgets;
    for (const candidate of candidatesFor(before, own, segment, layoutEdits)) {
      widgets = candidate;
      if (showsAsWanted(candidate)) break;
    }
  }
  return widgets;
}

/** Yields the widgets with places for the setup's width, from the most general to exactly what this user sees. */
function* candidatesFor(
  widgets: Widgets,
  own: Setup,
  segment: string,
  edits: LayoutEdits | undefined,
): Generator<Widgets> {
  const withPlacesIn = (surroundings: Partial<Setup>, base: Widgets, keepsAbsent: boolean): Widgets =>
    withPlacesOf(
      resolveLayout({ ...own, ...surroundings }, segment, edits),
      base,
      own.breakpoint?.name,
      keepsAbsent,
    );

  const general = withPlacesIn({ holds: undefined, contentRows: ONE_ROW }, widgets, false);
  yield general;
  yield withPlacesIn({ holds: undefined }, widgets, false);
  yield withPlacesIn({ contentRows: ONE_ROW }, general, true);
  yield withPlacesIn({}, general, true);
  yield withPlacesIn({}, general, false);
}

/** Gives each widget its place in `tree`. An absent widget keeps the place that it has, or else gets none. */
function withPlacesOf(
  tree: Tree,
  widgets: Widgets,
  breakpoint: string | undefined,
  keepsAbsent: boolean,
): Widgets {
  const result = new Map<string, CheckedWidget>();
  // The widgets are listed in visual order, which is easier to read.
  for (const key of new Set([...(breakpoint ? [] : tree.byKey.keys()), ...widgets.keys()])) {
    const widget = widgets.get(key);
    const resolved = tree.byKey.get(key);
    if (!widget) continue;
    if (!resolved && keepsAbsent) result.set(key, widget);
    else if (breakpoint) result.set(key, withCellsAt(breakpoint, resolved, widget));
    else result.set(key, withPlaceOf(resolved, widget));
  }
  return result;
}

function withCellsAt(breakpoint: string, resolved: Widget | undefined, widget: CheckedWidget): CheckedWidget {
  if (resolved?.draw === false) return widget;
  const breakpoints = defined({ ...widget.breakpoints, [breakpoint]: resolved && placeOf(resolved) });
  return { ...widget, breakpoints: breakpoints as CheckedWidget['breakpoints'] };
}
