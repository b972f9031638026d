import { LocationStrategy } from '@angular/common';
import { computed, DestroyRef, inject, Injectable, Signal, signal } from '@angular/core';
import {
  ActivatedRoute,
  ActivatedRouteSnapshot,
  Params,
  PRIMARY_OUTLET,
  Router,
  UrlSegment,
  UrlTree,
} from '@angular/router';
import { combineLatest } from 'rxjs';
import { DashboardLocation } from '../../commands/locations';
import { DashboardNavigator, ScrollPosition } from '../../state/dashboard-inputs';
import { mapSegments, segmentsBelow } from './layout-url';
import { resolveOnce } from './resolve-once';
import { layoutSegment, routeKey, routesFrom } from './route-key';
import { ScrollHistory } from './scroll-history';

const MAXIMIZED_PARAM = 'maximized';
const POP_OUT_PARAM = 'popout';

/** Keeps a dashboard's location in the URL: the layout as `:layout`, the maximised widget in the query. */
@Injectable()
export class RouteNavigator implements DashboardNavigator {
  readonly #router = inject(Router);
  readonly #route = inject(ActivatedRoute);
  readonly #strategy = inject(LocationStrategy);
  readonly #scrollHistory = inject(ScrollHistory);
  /** The active layout, for a route that has no `:layout` to hold it. */
  readonly #localLayout = signal<string | undefined>(undefined);

  /** Counts the changes of the URL and the route's data. */
  readonly #routeChanges = signal(0);
  /** The route's current snapshot, as a signal. */
  readonly snapshot: Signal<ActivatedRouteSnapshot> = computed(() => {
    // These two are read only to make the signal depend on them.
    this.#routeChanges();
    this.#router.lastSuccessfulNavigation();
    return this.#route.snapshot;
  });
  readonly key: Signal<string> = computed(() => routeKey(this.snapshot()));
  /**
   * Tells this view from the others on the page, in the names of query parameters and in the scroll history. It has a
   * part for each named outlet and each other view that this view is inside of, and so is empty for the main view.
   */
  readonly #suffix = computed(() => {
    const routes = this.snapshot().pathFromRoot;
    let suffix = '';
    for (const route of routes) {
      if (route.outlet !== PRIMARY_OUTLET) suffix += `.${route.outlet}`;
      const isOuterView = route.component === this.#route.component && route !== routes.at(-1);
      if (isOuterView) suffix += '.inner';
    }
    return suffix;
  });
  readonly #isOnlyView = computed(() => {
    const views = routesFrom(this.snapshot().root).filter(
      ({ component }) => component === this.#route.component,
    );
    return views.length < 2;
  });
  readonly location: Signal<DashboardLocation> = computed(() => ({
    layout: layoutSegment(this.snapshot())?.path ?? this.#localLayout(),
    maximized: this.#readParam(MAXIMIZED_PARAM),
  }));

  readonly popOut: Signal<'layout' | 'widget' | undefined> = computed(() => {
    const value = this.#readParam(POP_OUT_PARAM);
    return value === undefined || value === 'widget' ? value : 'layout';
  });

  readonly query: Signal<Params> = computed(() => this.snapshot().queryParams);

  constructor() {
    const { data, queryParams, pathFromRoot } = this.#route;
    // A parent's parameter can change while this route's own segments stay.
    const changes = combineLatest([data, queryParams, ...pathFromRoot.map((route) => route.url)]);
    const subscription = changes.subscribe(() => this.#routeChanges.update((count) => count + 1));
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
    resolveOnce(this.#route.routeConfig);
  }

  setQuery(changes: Params, replaceUrl: boolean): void {
    if (this.#isActive()) this.#navigate(this.#urlOf(this.location(), changes), replaceUrl);
  }

  go(location: DashboardLocation, replaceUrl: boolean): void {
    if (!this.#isActive()) return;
    // A call with `replaceUrl` corrects the URL, and must not cancel a navigation to somewhere else. The dashboard asks
    // for the correction again after that navigation.
    if (replaceUrl && this.#isLeaving()) return;
    this.#localLayout.set(location.layout);
    // The query of a navigation in progress is kept, such as a filter that the same click has set.
    const pendingQuery = replaceUrl ? undefined : this.#router.currentNavigation()?.extractedUrl.queryParams;
    this.#navigate(this.#urlOf(location, pendingQuery), replaceUrl);
  }

  href(layout: string): string | undefined {
    return layoutSegment(this.snapshot()) && this.#hrefOf(this.#urlOf({ layout }, {}, false));
  }

  popOutHref(location: DashboardLocation): string {
    const popOut = location.maximized === undefined ? 'layout' : 'widget';
    return this.#hrefOf(this.#urlOf(location, this.#paramChanges(POP_OUT_PARAM, popOut)));
  }

  keepScroll(read: () => ScrollPosition): () => void {
    return this.#scrollHistory.watch(() => (this.#isActive() ? [this.#suffix(), read()] : undefined));
  }

  takeScroll(): ScrollPosition | undefined {
    return this.#isActive() ? this.#scrollHistory.take(this.#suffix()) : undefined;
  }

  /** Whether the view is part of the current route. It is not while a `RouteReuseStrategy` has detached it. */
  #isActive(): boolean {
    return this.#route.snapshot.root === this.#router.routerState.snapshot.root;
  }

  /** Reads one of the library's query parameters. The only view on a page may use the name without its suffix. */
  #readParam(name: string): string | undefined {
    const query = this.snapshot().queryParamMap;
    const plainValue = this.#isOnlyView() ? query.get(name) : null;
    return query.get(name + this.#suffix()) ?? plainValue ?? undefined;
  }

  /** The query changes that set a parameter. The only view on a page writes the plain name, and clears the suffixed one. */
  #paramChanges(name: string, value: string | undefined): Params {
    const suffixedName = name + this.#suffix();
    return { [suffixedName]: undefined, [this.#isOnlyView() ? name : suffixedName]: value };
  }

  #navigate(url: UrlTree, replaceUrl: boolean): void {
    void this.#router.navigateByUrl(url, { replaceUrl, scroll: 'manual' });
  }

  #hrefOf(url: UrlTree): string {
    return this.#strategy.prepareExternalUrl(this.#router.serializeUrl(url));
  }

  /** Whether a navigation to another URL is in progress. */
  #isLeaving(): boolean {
    const navigation = this.#router.currentNavigation();
    if (!navigation) return false;
    return !navigation.finalUrl || this.#router.serializeUrl(navigation.finalUrl) !== this.#router.url;
  }

  /** The URL of a location. It keeps the child routes only if `keepChildren` is true and the layout stays the same. */
  #urlOf({ layout, maximized }: DashboardLocation, queryChanges: Params = {}, keepChildren = true): UrlTree {
    const snapshot = this.snapshot();
    const url = this.#router.createUrlTree([], {
      relativeTo: this.#route,
      queryParams: {
        ...snapshot.queryParams,
        ...queryChanges,
        ...this.#paramChanges(MAXIMIZED_PARAM, maximized),
      },
      queryParamsHandling: 'replace',
      fragment: snapshot.fragment ?? undefined,
    });
    const current = layoutSegment(this.#route.snapshot);
    if (!current || layout === undefined) return url;
    if (keepChildren && current.path === layout) return url;
    // Child routes belong to the layout whose widget shows them, so they are dropped with that layout.
    const childSegments = segmentsBelow(this.#route.snapshot);
    url.root = mapSegments(url.root, (segment) => {
      if (segment === current) return new UrlSegment(layout, current.parameters);
      return childSegments.includes(segment) ? undefined : segment;
    });
    return url;
  }
}
