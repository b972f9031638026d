import { signal, Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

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

/** chart.js, where the widgets are charts. */
export let charts: typeof import('chart.js/auto') | undefined;

/** When the app started, and when each chart was first on the screen. */
export const times = { start: 0, painted: [] as number[] };
Object.assign(window, { times });

export async function start(root: Type<unknown>): Promise<void> {
  if (query.has('charts')) charts = await import('chart.js/auto');
  times.start = performance.now();
  await bootstrapApplication(root);
}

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
