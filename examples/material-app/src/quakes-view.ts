import { FTUI_THEMES, ViewConfig, viewRoutes } from 'ngx-ftui';

const view: ViewConfig = [
  {
    name: 'Overview',
    segment: 'overview',
    layout: [
      { id: 'filter', name: 'Filter', width: 4, height: 3, loadComponent: () => import('./widgets/filter') },
      { id: 'map', name: 'Map', width: 8, height: 5, loadComponent: () => import('./widgets/map') },
      {
        id: 'picked',
        name: 'Picked',
        x: 0,
        y: 3,
        width: 4,
        height: 2,
        loadComponent: () => import('./widgets/picked'),
      },
      { id: 'table', name: 'Table', width: 7, height: 4, loadComponent: () => import('./widgets/table') },
      {
        id: 'chart',
        name: 'By magnitude',
        width: 5,
        height: 4,
        loadComponent: () => import('./widgets/chart'),
      },
      {
        id: 'list',
        name: 'Latest first',
        width: 12,
        height: 4,
        loadComponent: () => import('./widgets/list'),
      },
    ],
  },
];

export default viewRoutes('', view, { theme: FTUI_THEMES.material, toolbar: { print: true } });
