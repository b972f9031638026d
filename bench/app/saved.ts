import { HttpClient, provideHttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';
import { provideFtui, viewRoutes, withDataSources, withHttpStorage } from 'ngx-ftui';
import { withCharts } from 'ngx-ftui/charts';
import { GRID, tiles, times } from './scenario';

const layout = tiles(0, 24).map((tile) => ({
  ...tile,
  type: 'chart',
  width: GRID.width,
  height: GRID.height,
  params: { source: 'rows' },
}));

@Component({ selector: 'bench-root', imports: [RouterOutlet], template: '<router-outlet />' })
class Saved {}

times.start = performance.now();
void bootstrapApplication(Saved, {
  providers: [
    provideRouter(viewRoutes('view', [{ name: 'A', segment: 'a', layout }], { rowHeight: GRID.rowHeight })),
    provideHttpClient(),
    provideFtui(
      withCharts(),
      withHttpStorage({ url: '/api/layouts' }),
      withDataSources({ rows: () => inject(HttpClient).get('/api/rows') }),
    ),
  ],
});
