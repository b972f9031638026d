import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { Routes } from '@angular/router';
import { FtuiView, ViewConfig, viewRoutes } from 'ngx-ftui';
import { jobs, jobsOptions } from './views/jobs';
import { live, liveOptions } from './views/live';
import { SOURCE_ITEM as menuItems } from './views/source-item';
import { weather, weatherOptions } from './views/weather';
import { RARE } from './views/rare';

const years = Array.from({ length: 17 }, (_, index) => `${2017 - index}`);

export const routes: Routes = [
  { path: 'jobs', pathMatch: 'full', redirectTo: 'jobs/overview' },
  {
    path: 'jobs/:layout',
    component: FtuiView,
    data: { view: jobs, dashboardOptions: { ...jobsOptions, menuItems, toolbar: { more: RARE } } },
  },
  ...viewRoutes('weather', weather, { ...weatherOptions, menuItems, toolbar: { print: true, more: RARE } }),
  ...viewRoutes('energy', () => inject(HttpClient).get<ViewConfig>('assets/energy.json'), {
    title: 'energy.title',
    subtitle: 'energy.subtitle',
    rows: 12,
    toolbar: { more: RARE },
    variables: [{ name: 'year', label: 'energy.year', type: 'select', options: years, default: '2017' }],
    menuItems,
  }),
  ...viewRoutes('live', live, { ...liveOptions, menuItems }),
  { path: 'workshop', loadChildren: () => import('./views/workshop').then((m) => m.workshopRoutes) },
  { path: '**', redirectTo: 'jobs/overview' },
];
