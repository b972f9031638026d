// These tests cover what the library relies on in @angular/router beyond its stable API. See docs/architecture.md.
import { ViewportScroller } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { ApplicationRef, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  NavigationBehaviorOptions,
  provideRouter,
  Route,
  Router,
  RouterOutlet,
  Routes,
  Scroll,
  withDisabledInitialNavigation,
  withInMemoryScrolling,
} from '@angular/router';
import { filter, firstValueFrom } from 'rxjs';
import { routesFrom } from '../view/routing/route-key';

@Component({ selector: 'test-root', imports: [RouterOutlet], template: '<router-outlet />' })
class Root {}

@Component({ selector: 'test-page', template: '' })
class Page {}

function startApp(routes: Routes) {
  TestBed.configureTestingModule({
    providers: [
      provideRouter(
        routes,
        withDisabledInitialNavigation(),
        withInMemoryScrolling({ scrollPositionRestoration: 'top' }),
      ),
      provideLocationMocks(),
    ],
  });
  const scroller = TestBed.inject(ViewportScroller);
  spyOn(scroller, 'scrollToPosition');
  spyOn(scroller, 'setHistoryScrollRestoration');
  // Bootstrapping logs that Angular is in development mode.
  spyOn(console, 'log');
  // The router starts to manage scrolling only when a component is bootstrapped.
  TestBed.inject(ApplicationRef).bootstrap(Root, document.createElement('div'));
  const router = TestBed.inject(Router);
  return { router, scroller, activeRoute: () => routesFrom(router.routerState.snapshot.root).at(-1)! };
}

describe('the router', () => {
  for (const [kind, routesAround] of Object.entries<(route: Route) => Routes>({
    'a top-level route': (route) => [route],
    'a child route': (route) => [{ path: '', children: [route] }],
    'a lazily loaded route': (route) => [{ path: '', loadChildren: () => [route] }],
  })) {
    it(`keeps one copy of ${kind} as \`routeConfig\` through all navigations`, async () => {
      const route: Route = { path: ':layout', component: Page };
      const { router, activeRoute } = startApp(routesAround(route));
      await router.navigateByUrl('/first');
      const copy = activeRoute().routeConfig;
      await router.navigateByUrl('/second');
      expect(copy).not.toBe(route);
      expect(activeRoute().routeConfig).toBe(copy);
    });
  }

  it('follows a change to `canDeactivate` of the active route', async () => {
    const { router, activeRoute } = startApp([
      { path: 'first', component: Page },
      { path: 'second', component: Page },
    ]);
    await router.navigateByUrl('/first');
    const route = activeRoute().routeConfig!;
    route.canDeactivate = [() => false];
    expect(await router.navigateByUrl('/second')).toBeFalse();
    route.canDeactivate = [];
    expect(await router.navigateByUrl('/second')).toBeTrue();
  });

  it('follows a change to `resolve` of the active route', async () => {
    const { router, activeRoute } = startApp([
      { path: ':layout', component: Page, resolve: { view: () => 'original' } },
    ]);
    await router.navigateByUrl('/first');
    activeRoute().routeConfig!.resolve = { view: () => 'replaced' };
    await router.navigateByUrl('/second');
    expect(activeRoute().data['view']).toBe('replaced');
  });

  it("scrolls to the top after a navigation, except with `scroll: 'manual'`", async () => {
    const { router, scroller } = startApp([{ path: ':layout', component: Page }]);
    const navigate = (url: string, options?: NavigationBehaviorOptions) =>
      Promise.all([
        firstValueFrom(router.events.pipe(filter((event) => event instanceof Scroll))),
        router.navigateByUrl(url, options),
      ]);
    await navigate('/first', { scroll: 'manual' });
    expect(scroller.scrollToPosition).not.toHaveBeenCalled();
    await navigate('/second');
    expect(scroller.scrollToPosition).toHaveBeenCalledTimes(1);
  });
});
