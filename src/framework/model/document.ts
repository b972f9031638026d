import { Edits, listEdits } from './edits';
import { WidgetId, WidgetPreset } from './widget-config';

/** The version of the saved document's shape. A change needs a migration and a fixture; see docs/storage.md. */
export const FORMAT = 1;

/** The prefix of the fields that hold one param each. */
export const PARAM = 'params.';

/** The value of a widget's `added` field: what a widget that the view does not declare is made from. */
export interface AddedWidget extends Partial<Omit<WidgetPreset, 'description'>> {
  readonly id: WidgetId;
  readonly type?: string;
  /** The declared widget that this is a copy of. With neither `from` nor `type`, code has to add it on each visit. */
  readonly from?: { readonly layout: string; readonly widget: string };
  readonly locked?: boolean;
  readonly draw?: boolean;
}

/** The value of a layout's `added` field. */
export interface AddedLayout {
  readonly name?: string;
  readonly icon?: string;
}

export function writeDocument(edits: Edits, revision: number): string {
  return JSON.stringify({ format: FORMAT, revision, edits: listEdits(edits) });
}
