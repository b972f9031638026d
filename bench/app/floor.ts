import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { Card } from './card';
import { shown, start, tiles } from './scenario';

/** 24 cards in a CSS grid, whatever the count: what the visible content costs with no library. */
@Component({
  selector: 'bench-root',
  imports: [Card],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: grid; grid: auto-flow 130px / repeat(4, 1fr); gap: 10px; padding: 10px; }',
  template: `
    @for (tile of tiles(); track tile.id) {
      <bench-card [seed]="tile.id" />
    }
  `,
})
class Floor {
  protected readonly tiles = computed(() => tiles(shown(), 24));
}

void start(Floor);
