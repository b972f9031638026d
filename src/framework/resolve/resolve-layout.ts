import { PLACE, POP_OUT } from '../document/document';
import { LAYOUT_KEY, LayoutEdits, valueOf } from '../document/edits';
import { Rect } from '../geometry/rect';
import { applyIntents, ArrangedTree, IntentReader } from './apply-intents';
import { CollectedWidgets, collectWidgets, withoutAbsent } from './collect-widgets';
import { placeAsDeclared } from './default-places/place-as-declared';
import { resolveDefaultPlaces } from './default-places/resolve-default-places';
import { contextAtBreakpoint, contextAtFullWidth, contextForReadingOrder } from './grid-context';
import { intentOf, isFixedCell } from './intent';
import { placeOf, savedPlaceOf, Widget } from './resolve-widget';
import { Setup } from './setup';
import { gridOf, ROOT, Tree } from './tree';

/** A resolved layout: every widget with its final state and place. */
export interface Layout extends ArrangedTree {
  /** The grid at the top level. */
  readonly widgets: readonly Widget[];
  /**
   * The name of the `place` field of each arrangement that applies, such as `place@tablet`. Commands write to the first
   * arrangement. The others are fallbacks for what the first has not saved.
   */
  readonly placeFields: readonly string[];
}

type Breakpoint = NonNullable<Setup['breakpoint']>;

/** Edits to one layout, and the setup that they apply to. */
interface EditedLayout {
  readonly setup: Setup;
  readonly segment: string;
  readonly edits: LayoutEdits | undefined;
}

/** A layout at full width, and the widgets that it was resolved from. */
interface FullWidthLayout extends CollectedWidgets {
  readonly tree: ArrangedTree;
  /** Whether any intent or reservation applies. */
  readonly isArranged: boolean;
}

/**
 * Works out one layout as it shows, from the declared view and the saved edits. It is a pure function, and its result
 * has no overlaps, whatever was declared or saved. Callers pass edits that have been through `renamerFor` and
 * `permittedEdits`. There are three stages:
 *
 * 1. `collectWidgets` lists the declared and added widgets, with their saved fields (title, params and so on).
 * 2. `resolveDefaultPlaces` places them as if the user had moved and resized nothing.
 * 3. `applyIntents` puts the widgets that the user moved or resized where the intents say, and the others give way.
 *
 * Only intents are saved, not how the neighbours gave way. So when a release changes the view, the default places
 * change, and the same intents apply to the new ones.
 *
 * A layer's edits go through the same stages first, with the same conditions and content. Their result takes the place of
 * the declared places.
 *
 * At a breakpoint, stages 2 and 3 run a second time: the result at full width is reflowed into the breakpoint's default
 * places, and the breakpoint's own intents apply to those.
 *
 * worked-example.spec.ts follows one drag through the stages.
 */
export function resolveLayout(setup: Setup, segment: string, edits: LayoutEdits | undefined): Layout {
  const layout = { setup, segment, edits };
  const { breakpoint } = setup;
  const tree = breakpoint ? resolveAtBreakpoint(layout, breakpoint) : resolveAtFullWidth(layout).tree;
  return { ...tree, widgets: gridOf(tree, ROOT), placeFields: placeFieldsOf(layout, breakpoint) };
}

/** With `isForReadingOrder`, content is estimated, and the result serves for the order at a breakpoint. */
function resolveAtFullWidth(layout: EditedLayout, isForReadingOrder = false): FullWidthLayout {
  const { setup, segment, edits } = layout;
  const layer = layerUnder(layout);
  const layerTree = layer && resolveAtFullWidth(layer, isForReadingOrder).tree;
  const placeFields = placeFieldsOf(layout);
  const collected = collectWidgets(setup, segment, edits, placeFields, layerTree);
  const { widgets, withPlaceholders, absentKeys } = collected;

  let context = isForReadingOrder
    ? contextForReadingOrder(setup, segment)
    : contextAtFullWidth(setup, segment);
  if (isForReadingOrder && edits && widgets.some(({ definition }) => definition.height === 'auto')) {
    // The resting places were saved with real content, so only that can tell whether the default places agree.
    context = { ...context, settled: resolveAtFullWidth(layout).tree.settled ?? new Map() };
  }

  const requested = withPlaceholders ?? widgets;
  // The layer has closed the rows of its absent widgets already.
  const toPlace = layer
    ? requested.filter(({ key, declared }) => !declared || !absentKeys.has(key))
    : requested;
  const defaultTree = resolveDefaultPlaces(toPlace, absentKeys, context);
  const presentWidgets = withoutAbsent(widgets, absentKeys);
  const readIntent = intentReader(edits, placeFields, setup.columns);
  // Stage 3 replaces placeholders by the real widgets, so it must run for them even if there is no intent.
  const isArranged = !!withPlaceholders || (!!edits && presentWidgets.some(readIntent));
  const tree = applyIntents(presentWidgets, defaultTree, context, isArranged ? readIntent : undefined);
  return { ...collected, tree, isArranged };
}

function resolveAtBreakpoint(layout: EditedLayout, breakpoint: Breakpoint): ArrangedTree {
  const { setup, edits } = layout;
  const fullWidth = resolveAtFullWidth(layout, true);
  const { widgets, absentKeys } = fullWidth;
  const placeFields = placeFieldsOf(layout, breakpoint);
  const hasFixedCells = (widget: Widget): boolean => {
    const fields = edits?.get(widget.key);
    return isFixedCell(
      intentOf(widget, fields, placeFields, breakpoint.columns)?.at,
      savedPlaceOf(fields, placeFields, breakpoint.columns),
    );
  };

  let requested = requestPlacesFrom(fullWidth);
  if (edits && widgets.some(hasFixedCells)) {
    requested = placeAsDeclared(fullWidth.isArranged ? requested : widgets, absentKeys, setup);
  }
  return reflowAndArrange(layout, breakpoint, requested, fullWidth);
}

/**
 * Reflows widgets that have their places at full width, and applies the intents at the breakpoint: first a layer's, and
 * then the layout's own.
 */
function reflowAndArrange(
  layout: EditedLayout,
  breakpoint: Breakpoint,
  requested: readonly Widget[],
  collected: CollectedWidgets,
): ArrangedTree {
  const { setup, segment, edits } = layout;
  const { widgets, absentKeys } = collected;
  const placeFields = placeFieldsOf(layout, breakpoint);
  const savedPlace = ({ key }: Widget): Rect | undefined =>
    savedPlaceOf(edits?.get(key), placeFields, breakpoint.columns);
  const context = contextAtBreakpoint(setup, segment, breakpoint.columns, {
    name: breakpoint.name,
    savedPlace,
  });
  // A saved `place` replaces the default place, and so also what a layer has arranged.
  const layer = widgets.some(savedPlace) ? undefined : layerUnder(layout);

  function resolveDefaultTree(atFullWidth: readonly Widget[]): Tree {
    return layer
      ? reflowAndArrange(layer, breakpoint, atFullWidth, collected)
      : resolveDefaultPlaces(atFullWidth, absentKeys, context);
  }

  /** Anchors ignore the full-width intents, so a position saved here follows a release but not a drag at full width. */
  function resolveAnchorTree(): Tree {
    return resolveDefaultTree(placeAsDeclared(widgets, absentKeys, setup));
  }

  function resolveUneditedTree(): Tree {
    return resolveAtBreakpoint({ setup, segment, edits: undefined }, breakpoint);
  }

  const presentWidgets = withoutAbsent(requested, absentKeys);
  const readIntent = intentReader(edits, placeFields, breakpoint.columns);
  const isArranged = !!edits && presentWidgets.some(readIntent);
  const defaultTree = resolveDefaultTree(requested);
  return applyIntents(presentWidgets, defaultTree, context, isArranged ? readIntent : undefined, {
    resolveAnchorTree,
    resolveUneditedTree,
  });
}

/** The layer's edits to the same layout, if they can affect a place. They apply to the declared view. */
function layerUnder({ setup, segment }: EditedLayout): EditedLayout | undefined {
  const { layer, ...surroundings } = setup;
  const edits = layer?.edits.get(segment);
  return layer && edits && { setup: { ...surroundings, view: layer.view, allow: undefined }, segment, edits };
}

/** A pop-out that has its own arrangement reads its own fields first, and then those of the main window. */
function placeFieldsOf({ setup, edits }: EditedLayout, breakpoint?: Breakpoint): string[] {
  const placeField = breakpoint ? `${PLACE}@${breakpoint.name}` : PLACE;
  const hasOwnArrangement = setup.poppedOut && valueOf(edits?.get(LAYOUT_KEY), 'ownArrangement');
  return hasOwnArrangement ? [placeField + POP_OUT, placeField] : [placeField];
}

function intentReader(
  edits: LayoutEdits | undefined,
  placeFields: readonly string[],
  columns: number,
): IntentReader {
  return (widget) => intentOf(widget, edits?.get(widget.key), placeFields, columns);
}

/** Returns the widgets, each requesting the place that it has at full width, without the rows that its content added. */
function requestPlacesFrom({ widgets, tree }: FullWidthLayout): Widget[] {
  return widgets.map((widget) => {
    const resolved = tree.byKey.get(widget.key);
    if (!resolved) return widget;
    return { ...widget, ...placeOf(resolved), parentKey: resolved.parentKey, placeOrigin: 'chosen' };
  });
}
