import { CheckedWidget } from '../../config/widget-config';
import { AddedWidget, WidgetAddress } from '../../document/document';
import { Edits, Fields, LAYOUT_KEY, valueOf } from '../../document/edits';
import { sameData } from '../../values/json';
import { isOriginalOf, withTypeDefaults } from '../definitions';
import { resolveWidget } from '../resolve-widget';
import { Setup } from '../setup';
import { findMovedWidget } from './identity';

/** The random end of an id or a segment that the library has made. */
const GENERATED_NAME = /-[a-z\d]{6}$/;

/**
 * Whether the widget that the view declares under an added widget's id is that same widget. It is, once the user's layout has
 * been published or committed. Otherwise a release has merely given the id to a widget of its own.
 */
export function isDeclaredAsAdded(setup: Setup, edits: Edits, address: WidgetAddress): boolean {
  const { layout, widget } = address;
  const fields = edits.get(layout)?.get(widget) as Fields;
  const added = valueOf(fields, 'added') as AddedWidget;
  const declared = setup.view.get(layout)?.widgets.get(widget) as CheckedWidget;
  const { from } = added;
  // An app may come to declare a widget that its code has added on each visit.
  if (added.adopted || isRuntimeWidget(added)) return true;
  if (!hasSameType(added, declared)) return false;

  const isOwnLayout = GENERATED_NAME.test(layout) && !!valueOf(edits.get(layout)?.get(LAYOUT_KEY), 'added');
  if (isOwnLayout || GENERATED_NAME.test(widget)) return true;
  const isFromLayer = !!setup.layer && !setup.layer.view.get(layout)?.widgets.has(widget);
  if (from) {
    const original = findMovedWidget(setup, edits, from);
    if (sameData(original, address)) return true;
    if (isFromLayer) return sameData((declared as AddedWidget).from, from);
  } else if (isFromLayer) {
    return !(declared as AddedWidget).from;
  }
  return hasSameContent(setup, declared, added, fields);
}

/** Whether a widget that is declared elsewhere, or under another id, is by all appearances the added widget at `address`. */
export function isSameAsAdded(
  setup: Setup,
  edits: Edits,
  address: WidgetAddress,
  declared: CheckedWidget,
): boolean {
  const fields = edits.get(address.layout)?.get(address.widget) as Fields;
  const added = valueOf(fields, 'added') as AddedWidget;
  return (
    hasSameType(added, declared) &&
    (GENERATED_NAME.test(address.widget) || hasSameContent(setup, declared, added, fields))
  );
}

/** Whether code adds the widget on each visit, so that only its id is stored. */
export function isRuntimeWidget({ from, type, children }: AddedWidget): boolean {
  return !(from ?? type ?? children);
}

/** A copy that version 0.2 made does not know its type, and so can be of any. */
function hasSameType(added: AddedWidget, declared: CheckedWidget): boolean {
  return (!!added.from && !added.base) || isOriginalOf({ ...added.base, ...added }, declared);
}

/** Whether a declared widget has the name and the params that the user has given an added one. */
function hasSameContent(setup: Setup, declared: CheckedWidget, added: AddedWidget, fields: Fields): boolean {
  const ours = resolveWidget('', withTypeDefaults(setup, { type: declared.type, ...added }), false, fields);
  const theirs = resolveWidget('', withTypeDefaults(setup, declared), true);
  return (ours.title ?? ours.name) === (theirs.title ?? theirs.name) && sameData(ours.params, theirs.params);
}
