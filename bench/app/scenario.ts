import { signal } from '@angular/core';

export interface Tile {
  readonly id: number;
  readonly x: number;
  readonly y: number;
}

/** Each tile is 3×2 cells of 12 columns, so that 24 of them fill a window of 1440×900. */
export const GRID = { columns: 12, rowHeight: 60, gap: 10, width: 3, height: 2 };

const query = new URLSearchParams(location.search);
export const count = Number(query.get('count'));
export const lazy = query.has('lazy');

/** Which of two layouts shows. The runner switches it. */
export const shown = signal(0);
Object.assign(window, { switchLayout: () => shown.update((layout) => 1 - layout) });

export function tiles(layout: number, length = count): Tile[] {
  return Array.from({ length }, (_, index) => ({
    id: layout * 100_000 + index,
    x: (index % 4) * GRID.width,
    y: Math.floor(index / 4) * GRID.height,
  }));
}
