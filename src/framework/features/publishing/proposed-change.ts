import { Change, LAYOUT_KEY } from '../../document/edits';
import type { CHANGE_LABELS } from './change-labels';

/** A widget or a tab, as far as it is needed to name it. */
export interface Named {
  readonly title?: string;
  readonly name?: string;
}

/** What a change is about. */
export type Subject =
  | { readonly kind: 'widget'; readonly key: string; readonly named: Named }
  | { readonly kind: 'tab'; readonly named: Named }
  | { readonly kind: 'breakpoint'; readonly name: string }
  | { readonly kind: 'tabs' };

export type ChangeLabel = Extract<keyof typeof CHANGE_LABELS, `change${string}`>;

/** One line of the Publish dialog: something that the user did, which they can publish or keep to themselves. */
export interface ProposedChange {
  /** It stays the same when the list is made again, as when a new version arrives. */
  readonly id: string;
  /** The segment of the tab that it is listed under. It is `undefined` for the order of the tabs. */
  readonly segment: string | undefined;
  readonly subject: Subject;
  readonly label: ChangeLabel;
  /** What the label's `{{name}}` stands for. */
  readonly target?: Named & { readonly key?: string };
  /** The `addressOf` each edit that stays personal if this change is left out. Two changes can share an edit. */
  readonly addresses: string[];
  /** The changes without which this one cannot be published. */
  readonly needs: Set<ProposedChange>;
}

/** Identifies a field across all layouts and widgets. */
export function addressOf({ layout, widget = LAYOUT_KEY, field }: Change): string {
  return JSON.stringify([layout, widget, field]);
}
