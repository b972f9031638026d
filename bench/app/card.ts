import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Chart } from './chart';
import { charts } from './scenario';
import { Table } from './table';

/** The frame for the contenders that bring none: a header and a scrolling body, and no controls. */
@Component({
  selector: 'bench-card',
  imports: [Chart, Table],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card h-100' },
  templateUrl: './card.html',
})
export class Card {
  readonly seed = input(0);
  protected readonly isChart = !!charts;
}
