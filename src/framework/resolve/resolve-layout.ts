import { PLACE, POP_OUT } from '../document/document';
import { LAYOUT_KEY, LayoutEdits, valueOf } from '../document/edits';
import { applyIntents, ArrangedTree, IntentReader } from './apply-intents';
import { collectWidgets, withoutAbsent } from './collect-widgets';
import { resolveDefaultPlaces } from './default-places/resolve-default-places';
import { GridContext } from './grid-context';
import { intentOf } from './intent';
import { savedPlaceOf, Widget } from './resolve-widget';
import { Setup, widgetPath } from './setup';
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
 * At a breakpoint, stages 2 and 3 run a second time: the result at full width is reflowed into the breakpoint's default
 * places, and the breakpoint's own intents apply to those.
 *
 * worked-example.spec.ts follows one drag through the stages.
 */
export function resolveLayout(setup: Setup, segment: string, edits: LayoutEdits | undefined): Layout {
  const fullWidthFields = placeFieldsFor(PLACE, setup, edits);
  const { widgets, withPlaceholders, absentKeys } = collectWidgets(setup, segment, edits, fullWidthFields);
  const presentWidgets = withoutAbsent(widgets, absentKeys);
  const fullWidthContext = contextAtFullWidth(setup, segment);
  // Stage 3 replaces placeholders by the real widgets, so it must run for them even if there is no intent.
  const isArrangedAtFullWidth = !!withPlaceholders || hasIntents(presentWidgets, edits, fullWidthFields);

  function resolveAtFullWidth(): ArrangedTree {
    const defaultTree = resolveDefaultPlaces(withPlaceholders ?? widgets, absentKeys, fullWidthContext);
    const readIntent = isArrangedAtFullWidth ? intentReader(edits, fullWidthFields) : undefined;
    return applyIntents(presentWidgets, defaultTree, fullWidthContext, readIntent);
  }

  const { breakpoint } = setup;
  if (!breakpoint) return layoutOf(resolveAtFullWidth(), fullWidthFields);

  const placeFields = placeFieldsFor(`${PLACE}@${breakpoint.name}`, setup, edits);
  const context = contextAtBreakpoint(fullWidthContext, breakpoint, edits, placeFields);
  const requested = isArrangedAtFullWidth ? requestPlacesFrom(resolveAtFullWidth(), widgets) : widgets;
  const defaultTree = resolveDefaultPlaces(requested, absentKeys, context);
  const readIntent = hasIntents(presentWidgets, edits, placeFields)
    ? intentReader(edits, placeFields)
    : undefined;

  /** Anchors ignore the full-width intents, so a position saved here follows a release but not a drag at full width. */
  function resolveAnchorTree(): Tree {
    return isArrangedAtFullWidth ? resolveDefaultPlaces(widgets, absentKeys, context) : defaultTree;
  }

  const tree = applyIntents(
    withoutAbsent(requested, absentKeys),
    defaultTree,
    context,
    readIntent,
    resolveAnchorTree,
  );
  return layoutOf(tree, placeFields);
}

/** A pop-out that has its own arrangement reads its own fields first, and then those of the main window. */
function placeFieldsFor(placeField: string, setup: Setup, edits: LayoutEdits | undefined): string[] {
  const hasOwnArrangement = setup.poppedOut && valueOf(edits?.get(LAYOUT_KEY), 'ownArrangement');
  return hasOwnArrangement ? [placeField + POP_OUT, placeField] : [placeField];
}

function contextAtFullWidth(setup: Setup, segment: string): GridContext {
  const { columns, compact, headerRows = 1 } = setup;
  return {
    fullWidth: setup,
    spec: { columns, compact, headerRows },
    contentRows: ({ key }) => setup.contentRows?.get(widgetPath(segment, key)),
  };
}

function contextAtBreakpoint(
  fullWidthContext: GridContext,
  { name, columns }: NonNullable<Setup['breakpoint']>,
  edits: LayoutEdits | undefined,
  placeFields: readonly string[],
): GridContext {
  const { spec } = fullWidthContext;
  return {
    ...fullWidthContext,
    // A single column has no use for empty rows.
    spec: { ...spec, columns, compact: spec.compact || columns === 1 },
    breakpoint: { name, savedPlace: ({ key }) => savedPlaceOf(edits?.get(key), placeFields) },
  };
}

function intentReader(edits: LayoutEdits | undefined, placeFields: readonly string[]): IntentReader {
  return (widget) => intentOf(widget, edits?.get(widget.key), placeFields);
}

function hasIntents(
  widgets: readonly Widget[],
  edits: LayoutEdits | undefined,
  placeFields: readonly string[],
): boolean {
  return !!edits && widgets.some(intentReader(edits, placeFields));
}

/** Returns the widgets, each requesting the place that it has in `tree`, without the rows that its content added. */
function requestPlacesFrom(tree: Tree, widgets: readonly Widget[]): Widget[] {
  return widgets.map((widget) => {
    const { x, y, width, height, requestedHeight = height, parentKey } = tree.byKey.get(widget.key) ?? widget;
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

function layoutOf(tree: ArrangedTree, placeFields: readonly string[]): Layout {
  return { ...tree, widgets: gridOf(tree, ROOT), placeFields };
}
