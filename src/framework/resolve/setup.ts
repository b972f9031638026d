import { Allow } from '../config/allow';
import { DeclaredView } from '../config/check-view';
import { When } from '../config/when';
import { CheckedWidget, WidgetDefaults, WidgetType, WidgetTypes } from '../config/widget-config';
import { GridSpec } from '../geometry/rect';

/** What the window and the container add. All of it is optional, and its absence means full width. */
export interface Surroundings {
  readonly breakpoint?: { readonly name: string; readonly columns: number };
  readonly poppedOut?: boolean;
  readonly headerRows?: number;
}

/** All that the app gives, and that saved edits are laid over. */
export interface Setup extends GridSpec, Surroundings {
  readonly view: DeclaredView;
  readonly types: WidgetTypes;
  /** The dashboard's, for every widget. */
  readonly defaults?: WidgetDefaults;
  /** The dashboard's. */
  readonly allow?: Allow;
  /** Whether a condition holds now. Without it, all do. */
  readonly holds?: (when: When) => boolean;
  /** Widgets that code added on this visit, by `widgetPath`: the classes and functions that cannot be stored. */
  readonly runtimeWidgets: ReadonlyMap<string, CheckedWidget>;
  /** The rows that the content of widgets with `height: 'auto'` takes, by `widgetPath`. */
  readonly contentRows?: ReadonlyMap<string, number>;
}

export function widgetPath(layout: string, widget: string): string {
  return `${layout}/${widget}`;
}

/** What `allow` says for that widget alone, or with none, for the layout. */
export function allows(
  setup: Pick<Setup, 'view' | 'allow'>,
  segment: string,
  action: keyof Allow,
  widget?: WidgetDefaults,
): boolean {
  return (
    (widget?.allow?.[action] ?? setup.view.get(segment)?.allow?.[action] ?? setup.allow?.[action] ?? true) ===
    true
  );
}

/** Whether a `when` keeps it away. */
export function isAbsent(
  { holds }: Pick<Setup, 'holds'>,
  { whenAll }: Partial<CheckedWidget> | (WidgetType & Pick<CheckedWidget, 'whenAll'>),
): boolean {
  return !!holds && !!whenAll && !whenAll.every(holds);
}
