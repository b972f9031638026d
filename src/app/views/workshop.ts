import { inject } from '@angular/core';
import { Router, Routes } from '@angular/router';
import { provideFtui, ViewConfig, viewRoutes, withConditions, withWidgets } from 'ngx-ftui';
import { LoadBars } from '../widgets/load-bars';
import { widgetTypes } from '../widgets/widget-types';
import { SOURCE_ITEM } from './source-item';
import { Role } from '../role';
import { RoleSwitch } from '../role-switch';
import { RARE } from './rare';

/** A resolver, so that the view can use services. */
function workshop(): ViewConfig {
  const router = inject(Router);
  return [
    {
      name: 'workshop.bench',
      segment: 'bench',
      icon: 'tools',
      layout: [
        { id: 'pump', type: 'pump', height: 5, params: { pumpId: 3 } },
        { id: 'clock', type: 'clock' },
        { id: 'fuse', type: 'fuse', when: { condition: 'manager' } },
        {
          id: 'loads',
          component: LoadBars,
          name: 'fleet.loads',
          icon: 'bar-chart',
          titleLink: '/live',
          inputs: { count: 6 },
          outputs: { picked: () => void router.navigateByUrl('/workshop/halls') },
        },
        { id: 'note', type: 'note', size: 'medium' },
        { id: 'alarms', type: 'alarms', size: 'medium', allow: { hide: false } },
      ],
    },
    {
      name: 'workshop.halls',
      segment: 'halls',
      icon: 'collection',
      layout: [0, 1].map((hall) => ({
        id: `hall-${hall}`,
        name: hall ? 'workshop.south' : 'workshop.north',
        collapsible: true,
        children: [1, 2, 3].map((place) => ({
          id: hall * 3 + place,
          type: 'pump',
          width: 4,
          height: 3,
          params: { pumpId: hall * 3 + place },
        })),
      })),
    },
    { name: 'workshop.blank', segment: 'blank', icon: 'easel', when: { condition: 'manager' }, layout: [] },
  ];
}

export const workshopRoutes: Routes = [
  {
    path: '',
    providers: [
      provideFtui(withWidgets(widgetTypes), withConditions({ manager: () => inject(Role).isManager() })),
    ],
    children: viewRoutes('', workshop, {
      title: 'nav.workshop',
      subtitle: 'workshop.subtitle',
      editMode: 'toggle',
      compact: true,
      actions: RoleSwitch,
      toolbar: { more: RARE },
      menuItems: SOURCE_ITEM,
    }),
  },
];
