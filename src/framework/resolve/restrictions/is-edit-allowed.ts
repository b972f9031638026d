import { Allow } from '../../config/allow';
import { permissionFor } from '../../config/saved-fields';
import { PLACE, RESERVATION } from '../../document/document';
import { LAYOUT_KEY } from '../../document/edits';
import { allows, Setup, widgetPath } from '../setup';
import { ForbiddenAdditions } from './forbidden-additions';
import { RequiredWidgets } from './required-widgets';

/** Everything that decides which edits to one layout are allowed. */
export interface EditContext extends RequiredWidgets, ForbiddenAdditions {
  readonly setup: Setup;
  readonly segment: string;
}

/** Whether a value that the user saved applies now. `key` is a widget's key, or `LAYOUT_KEY` for the layout itself. */
export function isEditAllowed(context: EditContext, key: string, fieldName: string, value: unknown): boolean {
  // `width@tablet` is judged as `width`, and `params.text` as `params`.
  const [baseName] = fieldName.split(/[@.]/);
  return key === LAYOUT_KEY
    ? isLayoutEditAllowed(context, baseName, value)
    : isWidgetEditAllowed(context, key, baseName, value);
}

/** What `allow` says about one action on a widget. An added widget may always move: it has no declared place. */
export function allowsForWidget(
  { setup, segment, definitions }: EditContext,
  key: string,
  action: keyof Allow,
): boolean {
  if (action === 'move' && !setup.view.get(segment)?.widgets.has(key)) return true;
  return allows(setup, segment, action, definitions.get(key));
}

function isLayoutEditAllowed(
  { setup, segment, required }: EditContext,
  baseName: string,
  value: unknown,
): boolean {
  if (baseName === 'hidden') {
    const hidesRequiredWidgets = !!value && required.size > 0;
    return allows(setup, segment, 'hideLayout') && !hidesRequiredWidgets;
  }
  // A layout that the user added has no declared name to go back to.
  if (baseName === 'title' && setup.view.has(segment)) return allows(setup, segment, 'renameLayout');
  return true;
}

function isWidgetEditAllowed(context: EditContext, key: string, baseName: string, value: unknown): boolean {
  const { segment, definitions, required, misplaced, forbidden, restored } = context;
  if (baseName === 'added') return !forbidden.has(widgetPath(segment, key));
  if (baseName === 'removed') return !required.has(key) && !restored.has(widgetPath(segment, key));
  if (baseName === 'draw') {
    if (!value) return !required.has(key);
    // Showing a widget that is declared hidden counts as adding it.
    return definitions.get(key)?.draw !== false || allowsForWidget(context, key, 'addWidgets');
  }
  if (baseName === 'parent' && misplaced.has(key)) return false;
  if (baseName === PLACE) {
    return allowsForWidget(context, key, 'resize') && allowsForWidget(context, key, 'move');
  }
  // A reservation that names a grid puts the widget's default place there, which is a move.
  const action = baseName === RESERVATION && value !== true ? 'move' : permissionFor(baseName);
  return !action || allowsForWidget(context, key, action);
}
