import { isRecord } from '../values/json';
import { recordOf, Rule } from '../values/rules';

/**
 * What users may do. Each entry is `true` by default. The most specific setting wins: the widget's, then its type's,
 * then its layout's, and last the dashboard's. This governs only the interface; the server must guard the data.
 */
export interface Allow {
  /**
   * Moving a widget, including into and out of groups. A widget that cannot be moved still gives way to other widgets,
   * unless it is `locked`.
   */
  readonly move?: boolean;
  readonly resize?: boolean;
  /** Hiding or removing a widget, and moving it to another layout. */
  readonly hide?: boolean;
  readonly rename?: boolean;
  readonly color?: boolean;
  /** Changing a widget's params. The widget's own `setWidgetConfig` still works. */
  readonly settings?: boolean;
  readonly duplicate?: boolean;
  /** Locking and unlocking a widget. */
  readonly lock?: boolean;
  readonly maximize?: boolean;
  readonly popOut?: boolean;
  /** Renaming a layout. It applies only on a layout and on the dashboard. */
  readonly renameLayout?: boolean;
  /** Hiding or removing a layout. It applies only on a layout and on the dashboard. */
  readonly hideLayout?: boolean;
  /**
   * Reordering a layout's tab. With `false`, the tab keeps its declared position. It applies only on a layout and on
   * the dashboard.
   */
  readonly moveLayout?: boolean;
  /**
   * Adding widgets from the catalog, as copies, or from another layout. It applies only on a layout and on the
   * dashboard.
   */
  readonly addWidgets?: boolean;
}

/** The entries of `Allow` that apply to a single widget. */
export const WIDGET_ACTIONS = [
  'move',
  'resize',
  'hide',
  'rename',
  'color',
  'settings',
  'duplicate',
  'lock',
  'maximize',
  'popOut',
] as const;
export type WidgetAction = (typeof WIDGET_ACTIONS)[number];

export const ALLOW: Rule = {
  ...recordOf((value) => value == null || typeof value === 'boolean', 'use an object of true and false'),
  // One bad entry must not lift the other restrictions, so the object stays. The bad entry itself grants nothing.
  fallback: (value) => (isRecord(value) ? value : undefined),
};
