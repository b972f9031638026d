import { provideHttpClient, withInterceptors } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  provideBrowserGlobalErrorListeners,
  provideZoneChangeDetection,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideRouter,
  RouterLink,
  RouterOutlet,
  RouteReuseStrategy,
  withInMemoryScrolling,
} from '@angular/router';
import {
  DataLoader,
  DataSource,
  FTUI_THEMES,
  FtuiDashboards,
  FtuiDragSource,
  provideFtui,
  viewRoutes,
  withHttpStorage,
  withWidgets,
  FtuiView,
  withDataSources,
  withIcons,
  withKiosk,
  withPolling,
  withPublishing,
  withConditions,
} from 'ngx-ftui';
import { withCards } from 'ngx-ftui/cards';
import { withCharts } from 'ngx-ftui/charts';
import { HOSTS, KeepViews } from './hosts';
import { app, scenario } from './scenario';
import { OwnHeader, TYPES } from './widgets';

@Component({ template: '<h1>Elsewhere</h1>' })
class Elsewhere {}

@Component({
  imports: [RouterOutlet],
  template: '<router-outlet />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PushShell {}

@Component({
  selector: 'test-root',
  imports: [RouterLink, RouterOutlet, FtuiDragSource],
  template: `
    <nav
      class="px-3 d-flex align-items-center"
      style="height: 40px"
      [style]="scenario.navStyle"
      aria-label="App"
    >
      <a routerLink="/elsewhere">Elsewhere</a>
      @if (scenario.source; as source) {
        <span class="px-3" [ftuiDragSource]="source">Source</span>
      }
    </nav>
    <main [style]="scenario.parentStyle" [style.margin-left.px]="app.sidebar() ? 300 : null">
      <router-outlet />
    </main>
    @if (scenario.footer) {
      <footer [style.height.px]="scenario.footer">Footer</footer>
    }
    <router-outlet name="side" />
  `,
})
class Root {
  protected readonly app = app;
  protected readonly scenario = scenario;

  constructor() {
    const dashboards = inject(FtuiDashboards);
    Object.defineProperty(app, 'store', { get: () => dashboards.get('view') });
  }
}

@Component({ selector: 'test-icon', template: '{{ name()[0] }}' })
class TextIcon {
  readonly name = input.required<string>();
}

const SOURCES: Record<string, DataLoader | DataSource> = {
  given: { name: 'Given rows', load: async () => scenario.rows, variables: [] },
  echo: { load: async (_, values) => (app.loads.push(JSON.stringify(values)), 1), variables: ['when'] },
  towns: {
    load: async (_, { land }) =>
      Array.from({ length: 50 }, (_, index) => ({ name: `${land ?? 'Any'} ${index}` })),
    variables: ['land'],
  },
  flaky: async () => (app.down ? Promise.reject(new Error('Network down')) : app.loads.push('flaky')),
  fetched: async () => (app.loads.push('fetched'), (await fetch('/api/rows')).json()),
  count: async () => app.loads.push('count'),
  held: () => new Promise((resolve) => (app.release = () => resolve(4711))),
};

async function start() {
  if (scenario.zone) await import('./zone');
  const { http } = scenario;
  document.body.style.cssText = scenario.bodyStyle ?? '';
  if (scenario.standalone) {
    const link = document.querySelector('link[href="bootstrap.css"]') as HTMLLinkElement;
    await new Promise((onload) => Object.assign(link, { onload, href: 'standalone.css' }));
  }
  for (const widget of scenario.view[0]?.layout ?? []) {
    if (scenario.listens)
      Object.assign(widget, { outputs: { picked: (event: unknown) => app.picked.push(event) } });
  }
  const resolver = () => (app.loads.push('view'), scenario.view);
  const routes = viewRoutes('view', scenario.resolved ? resolver : scenario.view, {
    theme: scenario.preset && FTUI_THEMES[scenario.preset],
    ...scenario.options,
    editMode: app.editMode,
    allow: app.allow,
    header: scenario.header ? OwnHeader : undefined,
    menu: scenario.menu && (() => scenario.menu as string[]),
    confirm: scenario.confirms
      ? ({ action, widgets }) =>
          new Promise((resolve) => {
            app.asked.push(`${action} ${widgets.map(({ id }) => id)}`.trim());
            app.answer = resolve;
          })
      : undefined,
  });
  const shell = scenario.host ? HOSTS[scenario.host] : scenario.onPush && PushShell;
  await bootstrapApplication(Root, {
    providers: [
      provideBrowserGlobalErrorListeners(),
      scenario.zone ? provideZoneChangeDetection() : [],
      scenario.keep ? { provide: RouteReuseStrategy, useClass: KeepViews } : [],
      provideRouter(
        [
          ...(shell
            ? [
                {
                  path: '',
                  component: shell,
                  children: scenario.host === 'cdk' ? [{ path: '**', children: [] }] : routes,
                },
              ]
            : routes),
          { path: 'side/:layout', outlet: 'side', component: FtuiView, data: { view: scenario.view } },
          { path: 'elsewhere', component: Elsewhere },
        ],
        withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
      ),
      provideFtui(
        withWidgets(TYPES),
        withConditions({ manager: app.manager }),
        ...(scenario.cards ? [withCards(), withCharts(), withDataSources(SOURCES)] : []),
      ),
      scenario.publishing ? provideFtui(withPublishing(scenario.publishing), withPolling()) : [],
      scenario.kiosk ? provideFtui(withKiosk()) : [],
      scenario.ownIcons
        ? provideFtui(withIcons(TextIcon, (name) => !!scenario.ownIcons?.includes(name)))
        : [],
      http
        ? [
            provideFtui(withHttpStorage(http)),
            provideHttpClient(
              withInterceptors([
                (request, next) => next(request.clone({ setHeaders: { 'X-User': http.user } })),
              ]),
            ),
          ]
        : [],
    ],
  });
}

void start();
