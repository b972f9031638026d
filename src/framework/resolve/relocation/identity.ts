import { DeclaredView } from '../../config/check-view';
import { CheckedWidget } from '../../config/widget-config';
import { IDENTITY, Identity, WidgetAddress } from '../../document/document';
import { Edits, LAYOUT_KEY, valueOf } from '../../document/edits';
import { defined } from '../../values/json';
import { pathOf, Setup } from '../setup';

/** An id that is a number says little, since many layouts count their widgets from 1. */
const NUMBER = /^\d+$/;

/** Returns the identity of a declared widget, or `undefined` if its id alone tells it from those that the app declares. */
export function identityOf(setup: Setup, { layout, widget }: WidgetAddress): Identity | undefined {
  const { view } = setup.layer ?? setup;
  const config = view.get(layout)?.widgets.get(widget) ?? setup.view.get(layout)?.widgets.get(widget);
  const twins = segmentsDeclaring(view, widget).filter((segment) => segment !== layout);
  const inLayer = !view.get(layout)?.widgets.has(widget) || undefined;
  const isAmbiguous = twins.length > 0 || NUMBER.test(widget);
  return config && isAmbiguous
    ? defined({ type: config.type, name: config.name, twins, inLayer })
    : undefined;
}

/** Whether a layer has put a widget of its own under an id that the edits with this identity were made for. */
export function isTakenOverByLayer(
  setup: Setup,
  address: WidgetAddress,
  identity: Identity | undefined,
): boolean {
  if (!identity || identity.inLayer) return false;
  const present = identityOf(setup, address);
  return !!present?.inLayer && (present.name !== identity.name || present.type !== identity.type);
}

/** Returns where a widget is declared now, if a release or a layer has moved it away from `address`. */
export function findMovedWidget(
  setup: Setup,
  edits: Edits,
  address: WidgetAddress,
): WidgetAddress | undefined {
  const { view, layer } = setup;
  const isDeclared = ({ layout, widget }: WidgetAddress): boolean => !!view.get(layout)?.widgets.has(widget);
  if (isDeclared(address)) return undefined;
  const movedByLayer = layer?.moves.get(pathOf(address));
  const movedByRelease = movedByLayer ? undefined : findMovedByRelease((layer ?? setup).view, edits, address);
  if (!movedByRelease) return movedByLayer;
  return isDeclared(movedByRelease) ? movedByRelease : layer?.moves.get(pathOf(movedByRelease));
}

/** A release moves a widget by declaring its id in one other layout, which did not have that id before. */
function findMovedByRelease(
  view: DeclaredView,
  edits: Edits,
  { layout, widget }: WidgetAddress,
): WidgetAddress | undefined {
  const fields = edits.get(layout)?.get(widget);
  // The id of an added widget is the user's, and has nothing to do with what a release declares.
  if (fields?.has('added') || view.get(layout)?.widgets.has(widget)) return undefined;

  const identity = valueOf<Identity>(fields, IDENTITY);
  function isSameWidget(segment: string): boolean {
    // A layout that the user has duplicated and committed has the same ids as its original.
    if (edits.get(segment)?.get(LAYOUT_KEY)?.has('added')) return false;
    // Without an identity, the id was unique, or version 0.2 saved the edits. The other widget's identity may tell.
    const other = valueOf<Identity>(edits.get(segment)?.get(widget), IDENTITY);
    if (!identity) return !NUMBER.test(widget) && !other?.twins.includes(layout);
    const { type, name } = view.get(segment)?.widgets.get(widget) as CheckedWidget;
    return (
      !identity.twins.includes(segment) &&
      type === identity.type &&
      (name === identity.name || !NUMBER.test(widget))
    );
  }
  const segments = segmentsDeclaring(view, widget).filter(isSameWidget);
  return segments.length === 1 ? { layout: segments[0], widget } : undefined;
}

function segmentsDeclaring(view: DeclaredView, key: string): string[] {
  return [...view.values()].filter(({ widgets }) => widgets.has(key)).map(({ segment }) => segment);
}
