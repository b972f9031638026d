import { LocationStrategy } from '@angular/common';
import { computed, inject, Injectable, Signal, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, ActivatedRouteSnapshot, Params, Router, UrlTree } from '@angular/router';
import { combineLatest } from 'rxjs';
import { DashboardLocation, DashboardNavigator } from '../../state/dashboard-inputs';
import { routeKey, segmentsTo } from './route-key';

const MAXIMIZED_PARAM = 'maximized';
const POP_OUT_PARAM = 'popout';

/** Keeps a dashboard's location in the URL: the layout as `:layout`, the maximised widget in the query. */
@Injectable()
export class RouteNavigator implements DashboardNavigator {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly strategy = inject(LocationStrategy);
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
  readonly snapshot: Signal<ActivatedRouteSnapshot> = computed(() => (this.changed(), this.route.snapshot));
  readonly key: Signal<string> = computed(() => routeKey(this.snapshot()));
  readonly location: Signal<DashboardLocation> = computed(() => ({
    layout: segmentsTo(this.snapshot()).findLast((segment) => segment.isLayout)?.path ?? this.localLayout(),
    maximized: this.snapshot().queryParamMap.get(MAXIMIZED_PARAM) ?? undefined,
  }));

  readonly popOut: Signal<'layout' | 'widget' | undefined> = computed(() => {
    if (!this.snapshot().queryParamMap.has(POP_OUT_PARAM)) return undefined;
    return this.snapshot().queryParamMap.get(POP_OUT_PARAM) === 'widget' ? 'widget' : 'layout';
  });

  readonly query: Signal<Params> = computed(() => this.snapshot().queryParams);

  setQuery(changes: Params): void {
    void this.router.navigateByUrl(this.urlOf(this.location(), changes));
  }

  go(location: DashboardLocation, replaceUrl: boolean): void {
    // A correction must not cancel a navigation that is on its way to somewhere else.
    if (replaceUrl && this.isLeaving()) return;
    this.localLayout.set(location.layout);
    // With a query that is still on its way, such as a filter that the same click has set.
    const pending = replaceUrl ? undefined : this.router.currentNavigation()?.extractedUrl.queryParams;
    void this.router.navigateByUrl(this.urlOf(location, pending), { replaceUrl });
  }

  href(layout: string): string | undefined {
    if (!segmentsTo(this.snapshot()).some((segment) => segment.isLayout)) return undefined;
    return this.hrefOf(this.urlOf({ layout }, {}, false));
  }

  popOutHref(location: DashboardLocation): string {
    return this.hrefOf(
      this.urlOf(location, { [POP_OUT_PARAM]: location.maximized === undefined ? 'layout' : 'widget' }),
    );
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
    const segments = segmentsTo(snapshot);
    const index = segments.findLastIndex((segment) => segment.isLayout);
    const rest = segments.slice(index + 1).map((segment) => segment.path);
    // Child routes belong to the layout whose widget shows them, and stay as long as it does.
    const commands =
      index < 0 || (keepChildren && segments[index].path === layout)
        ? []
        : ['../'.repeat(rest.length + 1), layout, ...rest];
    const { [MAXIMIZED_PARAM]: _, ...others } = { ...snapshot.queryParams, ...more } as Params;
    const queryParams = maximized === undefined ? others : { ...others, [MAXIMIZED_PARAM]: maximized };
    return this.router.createUrlTree(commands, {
      relativeTo: this.route,
      queryParams,
      queryParamsHandling: 'replace',
    });
  }
}
