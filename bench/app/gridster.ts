import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { Gridster, GridsterConfig, GridsterItem } from 'angular-gridster2';
import { Card } from './card';
import { GRID, shown, start, tiles } from './scenario';

@Component({
  selector: 'bench-root',
  imports: [Gridster, GridsterItem, Card],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: block; height: 100vh; } gridster-item { transition: none; }',
  template: `
    @for (layout of [layout()]; track layout) {
      <gridster [options]="options">
        @for (item of layout; track item.id) {
          <gridster-item [item]="item"><bench-card [seed]="item.id" /></gridster-item>
        }
      </gridster>
    }
  `,
})
class BareGridster {
  protected readonly layout = computed(() =>
    tiles(shown()).map((tile) => ({ ...tile, cols: GRID.width, rows: GRID.height })),
  );
  protected readonly options: GridsterConfig = {
    gridType: 'verticalFixed',
    fixedRowHeight: GRID.rowHeight,
    margin: GRID.gap,
    minCols: GRID.columns,
    maxCols: GRID.columns,
    maxRows: 10_000,
    displayGrid: 'none',
    pushItems: true,
    draggable: { enabled: true, ignoreContent: true, dragHandleClass: 'handle' },
    resizable: { enabled: true },
  };
}

void start(BareGridster);
