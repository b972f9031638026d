import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { KtdGridModule } from '@katoid/angular-grid-layout';
import { Card } from './card';
import { GRID, shown, start, tiles } from './scenario';

@Component({
  selector: 'bench-root',
  imports: [KtdGridModule, Card],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: block; padding: 10px; }',
  template: `
    <ktd-grid
      [layout]="layout()"
      [cols]="grid.columns"
      [rowHeight]="grid.rowHeight"
      [gap]="grid.gap"
      [compactType]="null"
      [compactOnPropsChange]="false"
    >
      @for (item of layout(); track item.id) {
        <ktd-grid-item [id]="item.id" transition="none"><bench-card [seed]="+item.id" /></ktd-grid-item>
      }
    </ktd-grid>
  `,
})
class Katoid {
  protected readonly grid = GRID;
  protected readonly layout = computed(() =>
    tiles(shown()).map(({ id, x, y }) => ({ id: `${id}`, x, y, w: GRID.width, h: GRID.height })),
  );
}

void start(Katoid);
