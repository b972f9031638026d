import { inject } from '@angular/core';
import { Router, Routes } from '@angular/router';
import { ViewConfig, viewRoutes, WidgetConfig } from 'ngx-ftui';
import { LoadBars } from '../widgets/load-bars';
import { METERS } from '../widgets/widget-types';

/** A resolver, so that the view can use services. */
function workshop(): ViewConfig {
  const router = inject(Router);
  const sensors = Array.from({ length: 1000 }, (_, index): WidgetConfig => {
    const { icon, params } = METERS[index % METERS.length];
    return {
      id: index,
      type: 'meter',
      name: `S-${index + 1}`,
      icon,
      params: { ...params, sensor: index + 1 },
    };
  });
  return [
    {
      name: 'workshop.bench',
      segment: 'bench',
      icon: 'tools',
      layout: [
        { id: 'pump', type: 'pump', height: 5, params: { pumpId: 3 } },
        { id: 'clock', type: 'clock' },
        { id: 'fuse', type: 'fuse' },
        {
          id: 'loads',
          component: LoadBars,
          name: 'fleet.loads',
          icon: 'bar-chart',
          inputs: { count: 6 },
          outputs: { picked: () => void router.navigateByUrl('/fleet/pumps') },
        },
        { id: 'note', type: 'note', size: 'medium' },
        { id: 'alarms', type: 'alarms', size: 'medium' },
      ],
    },
    { name: 'workshop.sensors', segment: 'sensors', icon: 'cpu', layout: sensors },
    { name: 'workshop.blank', segment: 'blank', icon: 'easel', layout: [] },
  ];
}

export const workshopRoutes: Routes = viewRoutes('', workshop, {
  title: 'nav.workshop',
  subtitle: 'workshop.subtitle',
  editMode: 'toggle',
  compact: true,
});
