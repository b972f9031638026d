import { WidgetPreset, WidgetType } from 'ngx-ftui';
import { AlarmWidget } from './alarm-widget';
import { ClockWidget } from './clock-widget';
import { FuseWidget } from './fuse-widget';
import { MeterParams, MeterWidget } from './meter-widget';
import { PUMPS, PumpWidget } from './pump-widget';

export const METERS: readonly WidgetPreset<MeterParams>[] = [
  { name: 'meter.flow', icon: 'droplet', params: { sensor: 1, scale: 4200, unit: 'm³/h' } },
  { name: 'meter.pressure', icon: 'speedometer2', params: { sensor: 2, scale: 11, unit: 'bar', digits: 1 } },
  { name: 'meter.power', icon: 'lightning-charge', params: { sensor: 3, scale: 960, unit: 'kW' } },
  {
    name: 'meter.temperature',
    icon: 'thermometer-half',
    params: { sensor: 4, scale: 70, unit: '°C', digits: 1 },
  },
];

export const widgetTypes: Record<string, WidgetType> = {
  meter: {
    component: MeterWidget,
    name: 'meter.name',
    description: 'meter.description',
    category: 'category.plant',
    icon: 'activity',
    size: 'small',
    minWidth: 2,
    minHeight: 2,
    maxHeight: 4,
    params: { sensor: 5, scale: 100, unit: '%', digits: 0 },
    presets: METERS,
    settings: [
      { key: 'sensor', type: 'number', label: 'meter.sensor', min: 1, step: 1, required: true },
      { key: 'unit', type: 'text', label: 'meter.unit', maxLength: 8 },
      {
        key: 'digits',
        type: 'select',
        label: 'meter.digits',
        options: [0, 1, 2].map((value) => ({ value, label: `${value}` })),
      },
    ],
  },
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
