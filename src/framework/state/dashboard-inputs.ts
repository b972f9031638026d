import { Signal } from '@angular/core';
import { DashboardLocation } from '../commands/locations';
import { WidgetType } from '../config/widget-config';

/** Where a grid is scrolled to, with the heights of the content that it was measured among. */
export interface ScrollPosition {
  readonly top: number;
  readonly contentRows: Iterable<readonly [string, number]>;
}

/** Who keeps the location: the URL in `FtuiView`, or the dashboard itself. */
export interface DashboardNavigator {
  readonly location: Signal<DashboardLocation>;
  /** The key of the saved state where the options give no `id`. */
  readonly key?: Signal<string>;
  go(location: DashboardLocation, replace: boolean): void;
  href?(layout: string): string | undefined;
  readonly query?: Signal<Readonly<Record<string, string | readonly string[] | undefined>>>;
  /** Changes those parameters of the query string. `undefined` removes one. */
  setQuery?(changes: Readonly<Record<string, readonly string[] | undefined>>, replace: boolean): void;
  /** What this window shows alone, if it is a pop-out. A widget's is that widget, maximised. */
  readonly popOut?: Signal<'layout' | 'widget' | undefined>;
  popOutHref?(location: DashboardLocation): string;
  /** Has the grid's scroll position read whenever the location is left. Returns the function that stops it. */
  keepScroll?(read: () => ScrollPosition): () => void;
  /** The position that Back or Forward has come back to, once. */
  takeScroll?(): ScrollPosition | undefined;
}

/** What the app gives to a dashboard. None of it has been checked yet. */
export interface DashboardInputs {
  readonly view: Signal<unknown>;
  readonly options: Signal<unknown>;
  readonly navigator: DashboardNavigator;
  /** What shows the widgets that have no content, if the dashboard has a template. */
  readonly template: Signal<WidgetType | undefined>;
}
