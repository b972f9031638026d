import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FtuiDashboard, ViewConfig } from 'ngx-ftui';
import { charts, GRID, shown, start, tiles } from './scenario';
import { Chart } from './chart';
import { Table } from './table';

@Component({
  selector: 'bench-root',
  imports: [FtuiDashboard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<ftui-dashboard [view]="view" [options]="options" [layout]="layout()" />',
})
class Ours {
  protected readonly options = { id: 'bench', rowHeight: GRID.rowHeight, gap: GRID.gap };
  protected readonly layout = computed(() => `layout-${shown()}`);
  protected readonly view: ViewConfig = [0, 1].map((index) => ({
    name: `Layout ${index}`,
    segment: `layout-${index}`,
    layout: tiles(index).map(({ id, x, y }) => {
      const { width, height } = GRID;
      return {
        id,
        x,
        y,
        width,
        height,
        name: `Widget ${id}`,
        component: charts ? Chart : Table,
        inputs: { seed: id },
      };
    }),
  }));
}

void start(Ours);
