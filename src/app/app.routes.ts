import { Routes } from '@angular/router';
import { FtuiView } from 'ngx-ftui';
import { fleet } from './views/fleet';

export const routes: Routes = [
  { path: 'fleet', pathMatch: 'full', redirectTo: 'fleet/overview' },
  {
    path: 'fleet/:layout',
    component: FtuiView,
    data: { view: fleet, dashboardOptions: { rows: 12, columns: 12 } },
  },
  { path: 'workshop', loadChildren: () => import('./views/workshop').then((m) => m.workshopRoutes) },
  { path: '**', redirectTo: 'fleet/overview' },
];
