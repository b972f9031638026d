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

type Places = Tree['byKey'];

/** How often rows are corrected for those that close above them. */
const MAX_ATTEMPTS = 6;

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
    widgets = declareAtWidth({ ...setup, breakpoint, poppedOut: false }, { ...layout, widgets }, layoutEdits);
  }
  return widgets;
}

/** Returns the layout's widgets with the first set of places for the setup's width that shows as the edits do. */
function declareAtWidth(setup: Setup, layout: DeclaredLayout, edits: LayoutEdits | undefined): Widgets {
  const { segment, widgets } = layout;
  const breakpoint = setup.breakpoint?.name;
  const resolveIn = (surroundings: Partial<Setup>): Tree =>
    resolveLayout({ ...setup, ...surroundings }, segment, edits);
  const wanted = resolveIn({});

  function resolveDeclared(candidate: Widgets): Tree {
    const view = new Map([[segment, { ...layout, widgets: candidate }]]);
    return resolveLayout({ ...setup, view, layer: undefined }, segment, undefined);
  }

  /** The rows of absent widgets close, which lifts what is declared below them. This declares it lower by as much. */
  function compensate(places: Places, candidate: Widgets): Places {
    const shown = resolveDeclared(candidate).byKey;
    const lift = (key: string): number => (wanted.byKey.get(key)?.y ?? 0) - (shown.get(key)?.y ?? 0);
    return new Map(
      [...places].map(([key, widget]) => [key, { ...widget, y: widget.y + Math.max(lift(key), 0) }]),
    );
  }

  /** From the most general places to exactly those that this user sees. */
  function* candidates(): Generator<Widgets> {
    // A breakpoint gets cells of its own only where reflowing would not give the same.
    if (breakpoint) yield widgets;
    const general = withPlacesOf(
      resolveIn({ holds: undefined, contentRows: ONE_ROW }).byKey,
      widgets,
      breakpoint,
      false,
    );
    yield general;
    yield withPlacesOf(resolveIn({ holds: undefined }).byKey, widgets, breakpoint, false);
    yield withPlacesOf(resolveIn({ contentRows: ONE_ROW }).byKey, general, breakpoint, true);
    for (const keepsAbsent of [true, false]) {
      let places = wanted.byKey;
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const candidate = withPlacesOf(places, general, breakpoint, keepsAbsent);
        yield candidate;
        places = compensate(places, candidate);
      }
    }
  }

  let result = widgets;
  for (result of candidates()) {
    const { byKey } = resolveDeclared(result);
    if (
      [...wanted.grids.values()].flat().every((widget) => sameRect(widget, byKey.get(widget.key) ?? widget))
    )
      break;
  }
  return result;
}

/** Gives each widget its place. An absent widget keeps the place that it has, or else gets none. */
function withPlacesOf(
  places: Places,
  widgets: Widgets,
  breakpoint: string | undefined,
  keepsAbsent: boolean,
): Widgets {
  const result = new Map<string, CheckedWidget>();
  // The widgets are listed in visual order, which is easier to read.
  for (const key of new Set([...(breakpoint ? [] : places.keys()), ...widgets.keys()])) {
    const widget = widgets.get(key);
    const resolved = places.get(key);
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
