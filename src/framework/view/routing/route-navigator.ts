import { LocationStrategy } from '@angular/common';
import { computed, inject, Injectable, Signal, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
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
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly strategy = inject(LocationStrategy);
  private readonly scrollHistory = inject(ScrollHistory);
  /** For a route without `:layout`. */
  private readonly localLayout = signal<string | undefined>(undefined);

  /** Changes with the URL or the data. A parent's parameter can change while this route's own segments stay. */
  private readonly changed = toSignal(
    combineLatest([
      this.route.data,
      this.route.queryParams,
      ...this.route.pathFromRoot.map((route) => route.url),
    ]),
  );
  readonly snapshot: Signal<ActivatedRouteSnapshot> = computed(
    () => (this.changed(), this.router.lastSuccessfulNavigation(), this.route.snapshot),
  );
  readonly key: Signal<string> = computed(() => routeKey(this.snapshot()));
  /** What tells this view from another on the page: its outlets, and the views around it. Empty for the main one. */
  private readonly suffix = computed(() =>
    this.snapshot()
      .pathFromRoot.flatMap(({ outlet, component }, index, all) => [
        ...(outlet === PRIMARY_OUTLET ? [] : [`.${outlet}`]),
        ...(component === this.route.component && index < all.length - 1 ? ['.inner'] : []),
      ])
      .join(''),
  );
  private readonly isAlone = computed(
    () =>
      routesFrom(this.snapshot().root).filter(({ component }) => component === this.route.component).length <
      2,
  );
  readonly location: Signal<DashboardLocation> = computed(() => ({
    layout: layoutSegment(this.snapshot())?.path ?? this.localLayout(),
    maximized: this.read(MAXIMIZED_PARAM),
  }));

  readonly popOut: Signal<'layout' | 'widget' | undefined> = computed(() => {
    const value = this.read(POP_OUT_PARAM);
    return value === undefined || value === 'widget' ? value : 'layout';
  });

  readonly query: Signal<Params> = computed(() => this.snapshot().queryParams);

  constructor() {
    resolveOnce(this.route.routeConfig);
  }

  setQuery(changes: Params, replaceUrl: boolean): void {
    if (this.isActive()) this.navigate(this.urlOf(this.location(), changes), replaceUrl);
  }

  go(location: DashboardLocation, replaceUrl: boolean): void {
    if (!this.isActive()) return;
    // A correction must not cancel a navigation that is on its way to somewhere else. It is asked for again after that.
    if (replaceUrl && this.isLeaving()) return;
    this.localLayout.set(location.layout);
    // With a query that is still on its way, such as a filter that the same click has set.
    const pending = replaceUrl ? undefined : this.router.currentNavigation()?.extractedUrl.queryParams;
    this.navigate(this.urlOf(location, pending), replaceUrl);
  }

  href(layout: string): string | undefined {
    return layoutSegment(this.snapshot()) && this.hrefOf(this.urlOf({ layout }, {}, false));
  }

  popOutHref(location: DashboardLocation): string {
    return this.hrefOf(
      this.urlOf(
        location,
        this.written(POP_OUT_PARAM, location.maximized === undefined ? 'layout' : 'widget'),
      ),
    );
  }

  keepScroll(read: () => ScrollPosition): () => void {
    return this.scrollHistory.watch(() => (this.isActive() ? [this.suffix(), read()] : undefined));
  }

  takeScroll(): ScrollPosition | undefined {
    return this.isActive() ? this.scrollHistory.take(this.suffix()) : undefined;
  }

  /** Not while a `RouteReuseStrategy` keeps the view for later. */
  private isActive(): boolean {
    return this.route.snapshot.root === this.router.routerState.snapshot.root;
  }

  /** A view that is alone on its page has the library's parameters by their plain names. */
  private read(name: string): string | undefined {
    const query = this.snapshot().queryParamMap;
    return query.get(name + this.suffix()) ?? (this.isAlone() ? query.get(name) : null) ?? undefined;
  }

  private written(name: string, value: string | undefined): Params {
    return { [name + this.suffix()]: undefined, [this.isAlone() ? name : name + this.suffix()]: value };
  }

  private navigate(url: UrlTree, replaceUrl: boolean): void {
    void this.router.navigateByUrl(url, { replaceUrl, scroll: 'manual' });
  }

  private hrefOf(url: UrlTree): string {
    return this.strategy.prepareExternalUrl(this.router.serializeUrl(url));
  }

  private isLeaving(): boolean {
    const navigation = this.router.currentNavigation();
    return !!navigation && navigation.finalUrl?.toString() !== this.router.url;
  }

  private urlOf({ layout, maximized }: DashboardLocation, more: Params = {}, keepChildren = true): UrlTree {
    const snapshot = this.snapshot();
    const url = this.router.createUrlTree([], {
      relativeTo: this.route,
      queryParams: { ...snapshot.queryParams, ...more, ...this.written(MAXIMIZED_PARAM, maximized) },
      queryParamsHandling: 'replace',
      fragment: snapshot.fragment ?? undefined,
    });
    const own = layoutSegment(this.route.snapshot);
    if (!own || layout === undefined || (keepChildren && own.path === layout)) return url;
    // Child routes belong to the layout whose widget shows them, and stay as long as it does.
    const below = segmentsBelow(this.route.snapshot);
    url.root = mapSegments(url.root, (segment) =>
      segment === own ? new UrlSegment(layout, own.parameters) : below.includes(segment) ? [] : segment,
    );
    return url;
  }
}
