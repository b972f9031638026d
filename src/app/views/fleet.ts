import { ViewConfig, WidgetConfig } from 'ngx-ftui';
import { AlarmWidget } from '../widgets/alarm-widget';
import { PumpLoads } from '../widgets/pump-loads';
import { METERS } from '../widgets/widget-types';

const meters = METERS.map((preset, index): WidgetConfig => ({
  ...preset,
  id: `meter-${index}`,
  type: 'meter',
  x: index * 3,
  y: 0,
}));

export const fleet: ViewConfig = [
  {
    name: 'fleet.overview',
    segment: 'overview',
    icon: 'star',
    layout: [
      ...meters,
      { id: 'pump', type: 'pump', x: 0, y: 2, width: 8, height: 6, params: { pumpId: 7 } },
      { id: 'alarms', type: 'alarms', x: 8, y: 2, width: 4, height: 6 },
      {
        id: 'loads',
        component: PumpLoads,
        name: 'fleet.loads',
        icon: 'bar-chart',
        x: 0,
        y: 8,
        width: 8,
        height: 4,
      },
      { id: 'note', type: 'note', x: 8, y: 8, width: 4, height: 4, color: 'warning' },
      { id: 'clock', type: 'clock', draw: false },
    ],
  },
  {
    name: 'fleet.pumps',
    segment: 'pumps',
    icon: 'fan',
    layout: [1, 2, 3, 4, 5, 6].map((pumpId) => ({
      id: pumpId,
      type: 'pump',
      width: 4,
      height: 6,
      params: { pumpId },
    })),
  },
  {
    name: 'fleet.alarms',
    segment: 'alarms',
    icon: 'bell',
    layout: [
      {
        id: 1,
        component: AlarmWidget,
        name: 'fleet.alarmList',
        x: 0,
        y: 0,
        width: 8,
        height: 12,
        locked: true,
      },
      { id: 2, type: 'clock', x: 8, y: 0, width: 4, height: 3 },
      { id: 3, type: 'note', x: 8, y: 3, width: 4, height: 9 },
    ],
  },
];
