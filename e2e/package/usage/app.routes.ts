import { Routes } from '@angular/router';
import { FtuiView, ViewConfig } from 'ngx-ftui';
import { AlarmWidget, PumpWidget } from './widgets';

const place = { x: 0, y: 0, width: 12, height: 12, draw: true };
const fleet: ViewConfig = [
  {
    name: 'fleet.overview',
    segment: 'overview',
    icon: 'star',
    layout: [{ id: 1, component: PumpWidget, name: 'fleet.pump', ...place, params: { pumpId: 7 } }],
  },
  {
    name: 'fleet.alarms',
    segment: 'alarms',
    icon: 'bell',
    layout: [{ id: 1, component: AlarmWidget, name: 'fleet.alarmList', ...place }],
  },
];

export const routes: Routes = [
  {
    path: 'fleet/:layout',
    component: FtuiView,
    data: { view: fleet, dashboardOptions: { rows: 12, columns: 12 } },
  },
];
