import { inject, Signal } from '@angular/core';
import { defineWidget, FTUI_THEMES, ViewConfig, viewRoutes, WidgetContext } from 'ngx-ftui';
import { Quake, Quakes } from './quakes';
import { Size } from './size';

const sizeOfBody = (): Signal<Size> => inject(WidgetContext).size;

const view: ViewConfig = [
  {
    name: 'Overview',
    segment: 'overview',
    layout: [
      defineWidget(() => import('./widgets/filter'), { id: 'filter', name: 'Filter', width: 4, height: 3 }),
      defineWidget(() => import('./widgets/map'), {
        id: 'map',
        name: 'Map',
        width: 8,
        height: 5,
        bind: { size: sizeOfBody },
      }),
      defineWidget(() => import('./widgets/picked'), {
        id: 'picked',
        name: 'Picked',
        x: 0,
        y: 3,
        width: 4,
        height: 2,
      }),
      // The widget is AG Grid's own component.
      defineWidget(() => import('./widgets/ag-grid').then((m) => m.AgGridAngular<Quake>), {
        id: 'table',
        name: 'Table',
        width: 7,
        height: 4,
        inputs: {
          columnDefs: [
            { headerName: 'Place', field: 'properties.place', flex: 2, filter: true },
            { headerName: 'Magnitude', field: 'properties.mag', flex: 1, type: 'numericColumn' },
          ],
        },
        bind: { rowData: () => inject(Quakes).shown() },
        outputs: { rowClicked: ({ data }) => inject(Quakes).picked.set(data) },
      }),
      defineWidget(() => import('./widgets/chart'), {
        id: 'chart',
        name: 'By magnitude',
        width: 5,
        height: 4,
        bind: { size: sizeOfBody },
      }),
      defineWidget(() => import('./widgets/list'), {
        id: 'list',
        name: 'Latest first',
        width: 12,
        height: 4,
        bind: { size: sizeOfBody },
      }),
    ],
  },
];

export default viewRoutes('', view, { theme: FTUI_THEMES.material, toolbar: { print: true } });
