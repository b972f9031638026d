import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { BaseWidget, GridstackComponent, NgGridStackOptions } from 'gridstack/dist/angular';
import { Table } from './table';
import { GRID, lazy, shown, tiles } from './scenario';

/** The same card as the others have. gridstack creates it by its selector, and needs its own base class. */
@Component({
  selector: 'bench-stack-card',
  imports: [Table],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card h-100' },
  templateUrl: './card.html',
})
class StackCard extends BaseWidget {
  readonly seed = input(0);
}
GridstackComponent.registerComponents([StackCard]);

@Component({
  selector: 'bench-root',
  imports: [GridstackComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: block; padding: 5px; }',
  template: '<gridstack [options]="options()" />',
})
class Gridstack {
  protected readonly options = computed((): NgGridStackOptions => ({
    column: GRID.columns,
    cellHeight: GRID.rowHeight + GRID.gap,
    margin: GRID.gap / 2,
    animate: false,
    // With lazy loading, the card's handle does not exist yet when gridstack looks for it.
    ...(!lazy && { handle: '.handle' }),
    lazyLoad: lazy,
    children: tiles(shown()).map(({ id, x, y }) => {
      return {
        id: `${id}`,
        x,
        y,
        w: GRID.width,
        h: GRID.height,
        component: 'bench-stack-card',
        props: { seed: id },
      };
    }),
  }));
}

void bootstrapApplication(Gridstack);
