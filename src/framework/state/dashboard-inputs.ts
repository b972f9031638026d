import { Signal } from '@angular/core';
import { DashboardLocation } from '../commands/locations';
import { WidgetType } from '../config/widget-config';

/** A grid's scroll position, with the content heights that its widgets had at the time. */
export interface ScrollPosition {
  readonly top: number;
  readonly contentRows: Iterable<readonly [string, number]>;
}

/** Keeps a dashboard's location. In `FtuiView` it uses the URL; elsewhere the dashboard keeps the location itself. */
export interface DashboardNavigator {
  readonly location: Signal<DashboardLocation>;
  /** The key of the saved state where the options give no `id`. */
  readonly key?: Signal<string>;
  go(location: DashboardLocation, replace: boolean): void;
  href?(layout: string): string | undefined;
  readonly query?: Signal<Readonly<Record<string, string | readonly string[] | undefined>>>;
  /** Changes those parameters of the query string. `undefined` removes one. */
  setQuery?(changes: Readonly<Record<string, readonly string[] | undefined>>, replace: boolean): void;
  /** What this window shows, if it is a pop-out. The pop-out of a widget shows that widget maximised. */
  readonly popOut?: Signal<'layout' | 'widget' | undefined>;
  popOutHref?(location: DashboardLocation): string;
  /** Calls `read` whenever the location is left, and remembers the result. Returns the function that stops it. */
  keepScroll?(read: () => ScrollPosition): () => void;
  /** After Back or Forward, this returns the remembered position. It returns that only once. */
  takeScroll?(): ScrollPosition | undefined;
}

/** What the app gives to a dashboard. None of it has been checked yet. */
export interface DashboardInputs {
  readonly view: Signal<unknown>;
  readonly options: Signal<unknown>;
  readonly navigator: DashboardNavigator;
  /** If the dashboard has an `<ng-template ftuiWidget>`, this is the type that shows it. */
  readonly template: Signal<WidgetType | undefined>;
}
