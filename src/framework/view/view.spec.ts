import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute, provideRouter, Router, RouterLink, RouterOutlet, Routes } from '@angular/router';
import { FtuiDashboards, FtuiView, viewRoutes } from '../index';
import { documentOf, FakeStorage } from '../storage/storage.fixture';
import { layoutOf, made, probe, queries, settled, startApp } from './dashboard.fixture';

@Component({ imports: [RouterOutlet], template: '<router-outlet />' })
class Shell {}

const view = [{ ...layoutOf('a', probe(1)), icon: 'star' }, layoutOf('b', probe(2))];

async function visit(routes: Routes, url: string, storage?: FakeStorage) {
  const app = startApp({ storage, providers: [provideRouter(routes), provideLocationMocks()] });
  const page = queries(TestBed.createComponent(Shell).nativeElement);
  const router = TestBed.inject(Router);
  router.setUpLocationChangeListener();
  const go = async (to: string) => {
    await router.navigateByUrl(to);
    await settled();
  };
  await go(url);
  const store = (id: string) => TestBed.inject(FtuiDashboards).get(id)!;
  return { ...app, ...page, router, go, store };
}

describe('FtuiView', () => {
  const routes = [{ path: 'fleet/:layout', component: FtuiView, data: { view } }];

  it('opens the layout of a deep link', async () => {
    const { places, text } = await visit(routes, '/fleet/b?site=4');
    expect([places(), text('a[aria-current=page]')]).toEqual([['2 0,0 3×2'], 'B']);
  });

  it('has tabs that are links and keep the query', async () => {
    const { find } = await visit(routes, '/fleet/b?site=4');
    expect(find('a:has(.bi-star)')!.getAttribute('href')).toBe('/fleet/a?site=4');
  });

  it('replaces an unknown segment, so that Back does not return to it', async () => {
    const { go, router } = await visit(routes, '/fleet/b');
    await go('/fleet/nowhere');
    expect(router.url).toBe('/fleet/a');
    TestBed.inject(Location).back();
    await settled();
    await settled();
    expect(router.url).toBe('/fleet/b');
  });

  it('opens a layout that the user made', async () => {
    const storage = new FakeStorage();
    storage.texts.set('fleet', documentOf({ layout: 'mine', field: 'added', value: { name: 'Mine' } }));
    const { router, text } = await visit(routes, '/fleet/mine', storage);
    expect([router.url, text('a[aria-current=page]')]).toEqual(['/fleet/mine', 'Mine']);
  });

  it('redirects to the first layout of a resolved view on a lazy route', async () => {
    const lazy = [
      { path: 'plant', loadChildren: async () => viewRoutes('', async () => view, { columns: 6 }) },
    ];
    const { router, places, errors } = await visit(lazy, '/plant');
    expect([router.url, places(), errors]).toEqual(['/plant/a', ['1 0,0 3×2'], []]);
  });

  it("follows the app's own redirect to a view, under the key of the plain route", async () => {
    const start = [...viewRoutes('fleet', view), { path: '**', redirectTo: 'fleet' }];
    const { router, places, store } = await visit(start, '/');
    expect([router.url, places()]).toEqual(['/fleet/a', ['1 0,0 3×2']]);
    store('fleet').showLayout('b');
    await settled();
    expect(router.url).toBe('/fleet/b');
  });

  it("keeps saved state apart by a parent's parameter, and creates the widgets anew", async () => {
    const nested = [{ path: 'sites/:site', component: Shell, children: viewRoutes('fleet', view) }];
    const { go, store, places, storage, find } = await visit(nested, '/sites/7/fleet');
    store('sites/7/fleet').updateWidget(1, { x: 5 });
    await go('/sites/8/fleet/a');
    expect([places(), made.map((widget) => widget.destroyed)]).toEqual([['1 0,0 3×2'], [true, false]]);
    expect(find('.ftui-tab')!.getAttribute('href')).toBe('/sites/8/fleet/a');
    await go('/sites/7/fleet/a');
    expect([places(), [...storage.texts.keys()]]).toEqual([['1 5,0 3×2'], ['sites/7/fleet']]);
  });

  describe('with child routes', () => {
    @Component({ template: 'pump {{ id }}' })
    class Pump {
      id = inject(ActivatedRoute).snapshot.params['id'];
    }
    @Component({
      imports: [RouterLink, RouterOutlet],
      template:
        '<a routerLink="pumps/8" aria-label="Next"></a><router-outlet /><router-outlet name="side" />',
    })
    class Outlets {}
    const withOutlet = [layoutOf('a', { id: 1, component: Outlets }), layoutOf('b', probe(2))];
    const children = [
      { path: 'pumps/:id', component: Pump },
      { path: ':id', outlet: 'side', component: Pump },
    ];
    const nested = viewRoutes('fleet', withOutlet, {}, children);

    it("shows the child route of a deep link in a widget's outlet, until the URL drops it", async () => {
      const { body, router, errors } = await visit(nested, '/fleet/a/pumps/7');
      expect(body(1)).toBe('pump 7');
      await router.navigateByUrl('/fleet/a');
      await settled();
      expect([body(1), errors]).toEqual(['', []]);
    });

    it("resolves a widget's routerLink against the layout's route", async () => {
      const { find } = await visit(nested, '/fleet/a/pumps/7');
      expect(find('.ftui-widget-body a')!.getAttribute('href')).toBe('/fleet/a/pumps/8');
    });

    for (const child of ['pumps/7', '(side:7)']) {
      it(`keeps ${child} while the widget is maximised, and drops it with the layout`, async () => {
        const { body, router, store } = await visit(nested, `/fleet/a/${child}`);
        store('fleet').maximize(1);
        await settled();
        expect([router.url, body(1)]).toEqual([`/fleet/a/${child}?maximized=1`, 'pump 7']);
        store('fleet').showLayout('b');
        await settled();
        expect(router.url).toBe('/fleet/b');
      });
    }
  });

  it('gives each layout a URL, whatever its name', async () => {
    const { store, router, text } = await visit(routes, '/fleet/a');
    const segments = ['لوحة', 'لوحة', '?/#%', '..'].map((title) => store('fleet').addLayout(title));
    expect(new Set(segments).size).toBe(4);
    for (const [index, title] of ['لوحة', 'لوحة', '?/#%', '..'].entries()) {
      store('fleet').showLayout(segments[index]);
      await settled();
      expect([decodeURIComponent(router.url), text('a[aria-current=page]')]).toEqual([
        `/fleet/${segments[index]}`,
        title,
      ]);
    }
  });
});
