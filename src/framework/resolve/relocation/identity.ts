import { DeclaredView } from '../../config/check-view';
import { CheckedWidget } from '../../config/widget-config';
import { IDENTITY, Identity, WidgetAddress } from '../../document/document';
import { Edits, valueOf } from '../../document/edits';
import { defined } from '../../values/json';
import { Setup, widgetPath } from '../setup';

/** An id that is a number says little, since many layouts count their widgets from 1. */
const NUMBER = /^\d+$/;

/** Returns the identity of a declared widget, or `undefined` if its id alone tells it from all others. */
export function identityOf(view: DeclaredView, { layout, widget }: WidgetAddress): Identity | undefined {
  const config = view.get(layout)?.widgets.get(widget);
  const twins = segmentsDeclaring(view, widget).filter((segment) => segment !== layout);
  const isAmbiguous = twins.length > 0 || NUMBER.test(widget);
  return config && isAmbiguous ? defined({ type: config.type, name: config.name, twins }) : undefined;
}

/**
 * Returns where a widget is declared now, if a release or a layer has moved it away from `address`. A release moves a
 * widget by declaring its id in one other layout, which did not have that id before.
 */
export function findMovedWidget(
  { view, layer }: Setup,
  edits: Edits,
  address: WidgetAddress,
): WidgetAddress | undefined {
  const { layout, widget } = address;
  if (view.get(layout)?.widgets.has(widget)) return undefined;
  const movedByLayer = layer?.moves.get(widgetPath(layout, widget));
  const fields = edits.get(layout)?.get(widget);
  // The id of an added widget is the user's, and has nothing to do with what a release declares.
  if (movedByLayer || fields?.has('added')) return movedByLayer;

  const identity = valueOf<Identity>(fields, IDENTITY);
  const isSameWidget = (segment: string): boolean => {
    // Without an identity, the id was unique, or version 0.2 saved the edits. The other widget's identity may tell.
    if (!identity)
      return (
        !NUMBER.test(widget) &&
        !valueOf<Identity>(edits.get(segment)?.get(widget), IDENTITY)?.twins.includes(layout)
      );
    const { type, name } = view.get(segment)?.widgets.get(widget) as CheckedWidget;
    return (
      !identity.twins.includes(segment) &&
      type === identity.type &&
      (name === identity.name || !NUMBER.test(widget))
    );
  };
  const segments = segmentsDeclaring(view, widget).filter(isSameWidget);
  return segments.length === 1 ? { layout: segments[0], widget } : undefined;
}

function segmentsDeclaring(view: DeclaredView, key: string): string[] {
  return [...view.values()].filter(({ widgets }) => widgets.has(key)).map(({ segment }) => segment);
}
