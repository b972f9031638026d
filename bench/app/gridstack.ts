import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { GridItemHTMLElement } from 'gridstack';
import { BaseWidget, GridstackComponent, NgGridStackOptions } from 'gridstack/dist/angular';
import { Chart } from './chart';
import { Table } from './table';
import { charts, GRID, lazy, shown, start, tiles } from './scenario';

/** The same card as the others have. gridstack creates it by its selector, and needs its own base class. */
@Component({
  selector: 'bench-stack-card',
  imports: [Chart, Table],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card h-100' },
  templateUrl: './card.html',
})
class StackCard extends BaseWidget {
  readonly seed = input(0);
  protected readonly isChart = !!charts;

  constructor() {
    super();
    if (!lazy) return;
    // The Angular wrapper leaves a lazily loaded item with no dragging or resizing.
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => {
      const item = host.closest<GridItemHTMLElement>('gridstack-item');
      item?.gridstackNode?.grid?.prepareDragDrop(item);
    });
  }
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
    handle: '.handle',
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

void start(Gridstack);
