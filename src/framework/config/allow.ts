import { isRecord } from '../values/json';
import { recordOf, Rule } from '../values/rules';

/**
 * What users may do. Each is `true` by default, and the most specific wins: the widget's, its type's, its layout's, and
 * last the dashboard's. It governs the interface alone; the server must guard the data.
 */
export interface Allow {
  /** Also into and out of groups. The widget still gives way to others, unless it is `locked`. */
  readonly move?: boolean;
  readonly resize?: boolean;
  /** Also removing, and moving to another layout. */
  readonly hide?: boolean;
  readonly rename?: boolean;
  readonly color?: boolean;
  /** Changing its params. `setWidgetConfig` still works. */
  readonly settings?: boolean;
  readonly duplicate?: boolean;
  /** Locking and unlocking. */
  readonly lock?: boolean;
  readonly maximize?: boolean;
  readonly popOut?: boolean;
  /** This and the next three count on a layout and on the dashboard. */
  readonly renameLayout?: boolean;
  readonly hideLayout?: boolean;
  /** With `false`, the tab keeps its declared place. */
  readonly moveLayout?: boolean;
  /** From the catalog, as a copy, or from another layout. */
  readonly addWidgets?: boolean;
}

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
