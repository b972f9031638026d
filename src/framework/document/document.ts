import { CheckedWidget } from '../config/widget-config';
import { Edit, Edits, fieldOf, listEdits, valuesOf } from './edits';

/** The version of the saved document's shape. A change needs a migration and a fixture; see docs/storage.md. */
export const FORMAT = 1;

/** The prefix of the fields that hold one param each. */
export const PARAM = 'params.';

/** The field that holds all four of a widget's cells. It stands in for what is declared. */
export const PLACE = 'place';
/** The field that says where a widget was put, as a `Position`. */
export const AT = 'at';
/** The field that has a widget keep its declared slot, whatever else is saved: `true`, or the key of the slot's grid. */
export const RESERVATION = 'slot';

/** The end of the name of a field that belongs to a pop-out's own arrangement. */
export const POP_OUT = '@pop-out';

/** Where a widget was put. What is left out follows its slot. */
export interface Position {
  /** The key of the group whose cells these are. Absent at the top level. */
  readonly in?: string;
  readonly x?: number;
  /** The row, or a fraction between two, at which it takes its turn among the slots. */
  readonly order?: number;
  readonly y?: number;
  /** The most empty rows above it. */
  readonly gap?: number;
  /** Slots as they were then. All of the above move as far as the first of them that still exists has moved since. */
  readonly near?: readonly (readonly [key: string, x: number, y: number])[];
}

/** The value of a `height` field. */
export interface Height {
  readonly rows: number;
  /** The slot's height at the time. The rows by which it has grown since are no hole that the user left. */
  readonly of: number;
}

/** The value of a widget's `added` field: what a widget that the view does not declare is made from. */
export interface AddedWidget extends Omit<
  CheckedWidget,
  'component' | 'loadComponent' | 'bind' | 'outputs' | 'providers' | 'settings' | 'migrateParams' | 'header'
> {
  /** The declared widget that this is a copy of. With no `from`, `type` or `children`, code adds it on each visit. */
  readonly from?: { readonly layout: string; readonly widget: string };
}

/** The value of a layout's `added` field. */
export interface AddedLayout {
  readonly name?: string;
  readonly icon?: string;
  /** The declared layout that this is a copy of, and whose `when` it shares. */
  readonly from?: string;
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
