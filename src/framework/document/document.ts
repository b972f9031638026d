import { CheckedWidget } from '../config/widget-config';
import { Rect } from '../geometry/rect';
import { Spacing } from '../geometry/sequence';
import { Edit, Edits, fieldOf, listEdits, valuesOf } from './edits';

/** The version of the saved document's format. A new version needs a migration and a fixture; see docs/storage.md. */
export const FORMAT = 1;

/** The prefix of the fields that hold one param each. */
export const PARAM = 'params.';

/**
 * The field that holds a widget's `x`, `y`, `width` and `height`. Unlike an intent, it replaces the declared values, and
 * so changes the widget's default place. Version 0.1 saved every move in it. Today it is written only for copies, for the
 * children of an added group, and for the start of a pop-out's own arrangement.
 */
export const PLACE = 'place';
/** The field that says where the user put a widget. Its value is a `Position`. */
export const AT = 'at';
/**
 * The field that has default places computed as if this widget had no other edits. A declared widget then keeps its
 * default place free, even while it is hidden. An added or declared-hidden widget takes none, unless it has a `place`.
 * The value is `true`, or the key of the default place's grid if that is not the declared grid.
 */
export const RESERVATION = 'slot';

/** The field that describes where a widget with a position has come to rest at full width. Its value is a `RestingPlace`. */
export const RESTING_PLACE = 'rest';
/** The field that says how many columns the grid had when the widget's `width` was saved. Its value is a `Share`. */
export const SHARE = 'share';

/** The field that tells a declared widget from others with the same id. Its value is an `Identity`. */
export const IDENTITY = 'identity';

/** The suffix of the fields that belong to a pop-out's own arrangement. */
export const POP_OUT = '@pop-out';

/** Where the user put a widget. Each value that is left out follows the widget's default place. */
export interface Position {
  /** The key of the group whose grid this position is in. It is absent at the top level. */
  readonly in?: string;
  readonly x?: number;
  /** The widget's stack order: a row number of the default places, or a fraction between two rows. */
  readonly order?: number;
  readonly y?: number;
  /** The largest number of empty rows that the widget accepts above itself. */
  readonly gap?: number;
  /**
   * The anchors: default places as they were when the position was saved. The position moves as far as the first anchor
   * that still exists has moved since then.
   */
  readonly near?: readonly (readonly [key: string, x: number, y: number])[];
  /**
   * Only at a breakpoint, where it replaces all of the above but `in`. Those are still saved for tabs that run version 0.2.
   * A position without it comes from that version.
   */
  readonly flow?: Flow;
  /** The number of columns that the grid had. If that changes, each column in the position changes in proportion. */
  readonly columns?: number;
}

/** Where the user put a widget at a breakpoint. Each value that is left out follows the widget's default place. */
export interface Flow extends Partial<Spacing> {
  /**
   * The key of the widget that this one comes after in visual order, or `FIRST`. The keys of the widgets before that one
   * follow, in case it is removed.
   */
  readonly after?: readonly string[];
  readonly x?: number;
  /** The width that reflowing had given the widget. A width that the user chose is in the field `width`, and wins. */
  readonly width?: number;
}

/** In `Flow.after`, the start of the grid. No widget has this key. */
export const FIRST = '';

/**
 * A widget's place in terms of its neighbours, which stays true when rows above it grow or shrink. It is not used to place
 * the widget, but to tell when a release has come to agree with the user.
 */
export interface RestingPlace {
  readonly x: number;
  /** The keys of the nearest widgets above it in its columns. */
  readonly under: readonly string[];
  /** The number of empty rows directly above it. */
  readonly gap: number;
  /** True if this also described the default place when it was saved. The position then makes up for another edit. */
  readonly wasDefault?: boolean;
}

/** A saved width, and the number of columns that it was a share of. */
export interface Share {
  readonly width: number;
  readonly columns: number;
}

/** The value of a `height` field. */
export interface Height {
  readonly rows: number;
  /**
   * The height of the widget's default place when `rows` was saved. If a release makes the default place taller, the
   * extra rows are not a hole that the user left, and so do not stay empty.
   */
  readonly of: number;
}

/** The value of a widget's `added` field. It defines a widget that the view does not declare. */
export interface AddedWidget extends Omit<
  CheckedWidget,
  'component' | 'loadComponent' | 'bind' | 'outputs' | 'providers' | 'settings' | 'migrateParams' | 'header'
> {
  /**
   * The declared widget that this widget is a copy of. A widget with no `from`, `type` or `children` is a runtime
   * widget, which code adds on each visit.
   */
  readonly from?: WidgetAddress;
  /** What the original declared when it was copied. It takes the original's place once that is gone. */
  readonly base?: CopyBase;
  /** True if the widget is no mere copy, but its original moved here. Version 0.2 did not save this. */
  readonly moved?: boolean;
  /** Where the widget was before its last move. What it stores there late, as on another device, still reaches it. */
  readonly previous?: WidgetAddress;
  /** True once the view is known to declare this very widget, as after `toView` has been committed. */
  readonly adopted?: boolean;
  /** The number of columns that the grid had, if the widget has a `width`. */
  readonly columns?: number;
}

/** The part of a declared widget that a copy stores in case the original goes. */
export interface CopyBase extends Omit<AddedWidget, 'id'> {
  /** True if the original had a condition that is a function, which cannot be stored. */
  readonly guarded?: boolean;
  /** The keys of the params that could not be copied, and that the copy therefore reads from its original. */
  readonly sharedParams?: readonly string[];
}

/** What tells whether a widget with the same id in another layout is this widget, after a release has moved it. */
export interface Identity {
  readonly type?: string;
  readonly name?: string;
  /** The segments of the other layouts that had a widget with the same id. */
  readonly twins: readonly string[];
  /** True if a layer, and not the app, has added the widget. */
  readonly inLayer?: boolean;
}

/** Names a widget by its layout's segment and its key. */
export interface WidgetAddress {
  readonly layout: string;
  readonly widget: string;
}

/** The value of a `place` field. */
export interface SavedPlace extends Rect {
  /** The number of columns that the grid had. Versions 0.1 and 0.2 did not save it. */
  readonly columns?: number;
}

/** The value of a layout's `added` field. */
export interface AddedLayout {
  readonly name?: string;
  readonly icon?: string;
  /** The segment of the declared layout that this layout is a copy of, and whose `when` it shares. */
  readonly from?: string;
}

/** Returns the text to store for a document. */
export function writeDocument(edits: readonly Edit[], revision: number): string {
  return JSON.stringify({ format: FORMAT, revision, edits });
}

/**
 * Lists the edits without tombstones and without users' values that a widget has overwritten. Only merging needs those.
 */
export function liveEdits(edits: Edits): Edit[] {
  return listEdits(edits).filter((edit) => valuesOf(fieldOf(edits, edit))[edit.origin] !== undefined);
}

/** Returns the text of an exported file. It is indented and sorted, so that people can read and compare files. */
export function writeFile(edits: Edits): string {
  const sortKeyOf = ({ layout, widget = '', field, origin }: Edit): string =>
    [layout, widget, field, origin].join('\0');
  const sorted = liveEdits(edits).sort((a, b) => (sortKeyOf(a) < sortKeyOf(b) ? -1 : 1));
  // Each entry is rebuilt so that its keys are always in the same order.
  const entries = sorted.map(({ layout, widget, field, value, origin, stamp }) => ({
    layout,
    widget,
    field,
    value,
    origin,
    stamp,
  }));
  return `${JSON.stringify({ format: FORMAT, edits: entries }, null, 2)}\n`;
}
