import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { FtuiDashboard, provideFtui, ViewConfig, withDataSources } from 'ngx-ftui';
import { withCards } from 'ngx-ftui/cards';
import { withCharts } from 'ngx-ftui/charts';
import { count } from './scenario';

/** As an API sends them: a unique name, numbers as text, and moments in no order. */
const rows = Array.from({ length: count }, (_, index) => {
  const mixed = (index * 7_919_003) % count;
  return {
    name: `Pump ${mixed.toString(36)}`,
    site: `Site ${mixed % 8}`,
    load: ((mixed % 9973) / 10).toFixed(1),
    at: new Date(1.7e12 + mixed * 30_000).toISOString(),
  };
});

const view = signal<ViewConfig>([]);
const show = (type: string, params: object): void =>
  view.set([{ name: 'A', segment: 'a', layout: [{ id: type, type, width: 12, height: 6, params }] }]);
Object.assign(window, { show });

@Component({
  selector: 'bench-root',
  imports: [FtuiDashboard],
  template: `<ftui-dashboard [view]="view()" [options]="{ id: 'rows' }" />`,
})
class Rows {
  protected readonly view = view;
}

void bootstrapApplication(Rows, {
  providers: [provideFtui(withCards(), withCharts(), withDataSources({ rows: async () => rows }))],
});
