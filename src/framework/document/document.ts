import { CheckedWidget } from '../config/widget-config';
import { Edit, Edits, fieldOf, listEdits, valuesOf } from './edits';

/** The version of the saved document's shape. A change needs a migration and a fixture; see docs/storage.md. */
export const FORMAT = 1;

/** The prefix of the fields that hold one param each. */
export const PARAM = 'params.';

/** The field that holds a widget's cells at full width. Those of other arrangements add `@` and a name. */
export const PLACE = 'place';

/** The end of the name of a field that holds a place in a pop-out's own arrangement. */
export const POP_OUT = '@pop-out';

/** Whether a field holds cells, in whichever arrangement. */
export function isPlaceField(field: string): boolean {
  return field.split('@')[0] === PLACE;
}

/** The value of a widget's `added` field: what a widget that the view does not declare is made from. */
export interface AddedWidget extends Omit<
  CheckedWidget,
  'component' | 'loadComponent' | 'outputs' | 'providers' | 'settings'
> {
  /** The declared widget that this is a copy of. With no `from`, `type` or `children`, code adds it on each visit. */
  readonly from?: { readonly layout: string; readonly widget: string };
}

/** The value of a layout's `added` field. */
export interface AddedLayout {
  readonly name?: string;
  readonly icon?: string;
}

export function writeDocument(edits: readonly Edit[], revision: number): string {
  return JSON.stringify({ format: FORMAT, revision, edits });
}

/** Without the edits that take a field back or no longer show, which only merging needs. */
export function liveEdits(edits: Edits): Edit[] {
  return listEdits(edits).filter((edit) => valuesOf(fieldOf(edits, edit))[edit.origin] !== undefined);
}

/** A document for people to read and to compare: indented, and in a steady order. */
export function writeFile(edits: Edits): string {
  const nameOf = ({ layout, widget = '', field, origin }: Edit): string =>
    [layout, widget, field, origin].join('\0');
  const sorted = liveEdits(edits)
    .sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))
    .map(({ layout, widget, field, value, origin, stamp }) => ({
      layout,
      widget,
      field,
      value,
      origin,
      stamp,
    }));
  return `${JSON.stringify({ format: FORMAT, edits: sorted }, null, 2)}\n`;
}
