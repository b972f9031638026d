import { WidgetType } from 'ngx-ftui';
import { AlarmWidget } from './alarm-widget';
import { ClockWidget } from './clock-widget';
import { FuseWidget } from './fuse-widget';
import { PUMPS, PumpWidget } from './pump-widget';
import { AlarmHeader } from './alarm-header';

export const widgetTypes: Record<string, WidgetType> = {
  pump: {
    component: PumpWidget,
    name: 'fleet.pump',
    description: 'fleet.pumpDescription',
    category: 'category.plant',
    icon: 'fan',
    width: 6,
    height: 4,
    minWidth: 3,
    minHeight: 3,
    params: { pumpId: 1 },
    settings: [
      { key: 'pumpId', type: 'number', label: 'fleet.pump', min: 1, max: PUMPS, step: 1, required: true },
    ],
  },
  alarms: {
    component: AlarmWidget,
    name: 'fleet.alarmList',
    description: 'alarm.description',
    category: 'category.plant',
    icon: 'bell',
    subtitle: 'alarm.today',
    header: AlarmHeader,
    maxInstances: 1,
    width: 4,
    height: 5,
    minWidth: 3,
  },
  note: {
    loadComponent: () => import('./note-widget'),
    name: 'note.name',
    description: 'note.description',
    category: 'category.tools',
    icon: 'sticky',
    size: 'small',
  },
  clock: {
    component: ClockWidget,
    name: 'clock.name',
    category: 'category.tools',
    icon: 'clock',
    size: 'small',
  },
  fuse: { component: FuseWidget, name: 'fuse.name', icon: 'plug', size: 'small', catalog: false },
};
