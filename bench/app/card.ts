import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Table } from './table';

/** The frame for the contenders that bring none: a header and a scrolling body, and no controls. */
@Component({
  selector: 'bench-card',
  imports: [Table],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card h-100' },
  templateUrl: './card.html',
})
export class Card {
  readonly seed = input(0);
}
