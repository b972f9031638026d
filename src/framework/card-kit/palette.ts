import { inject } from '@angular/core';
import { DashboardStore } from 'ngx-ftui';
import { safeColor } from './safe-values';

/** The colours of series and shares. Each has a contrast of 3 to 1 on Bootstrap's light and dark backgrounds. */
export const PALETTE: readonly string[] = [
  '#3b82f6',
  '#d97706',
  '#0d9488',
  '#e11d48',
  '#8b5cf6',
  '#5f9a0c',
  '#0891b2',
  '#db2777',
  '#a16207',
  '#7b8799',
];

/** A dashboard remembers the colours of at most this many categories. */
const MAX_REMEMBERED = 10_000;
/** For each dashboard, the index in the palette that each category got first. */
const FIRST_COLORS = new WeakMap<DashboardStore, Map<string, number>>();

/** Gives a category the same colour in every widget of a dashboard. Create it in an injection context. */
export class CategoryColors {
  private readonly firstColors = firstColorsOf(inject(DashboardStore));

  /**
   * The colours for one widget's categories. Each category keeps the colour that it got first, unless two of them would then
   * look alike. A valid colour in `overrides` wins.
   */
  assign(categories: readonly string[], overrides: Readonly<Record<string, unknown>> = {}): string[] {
    const used = new Set<number>();
    const kept = categories.map((category) => {
      const index = this.firstColors.get(category);
      if (index === undefined || used.has(index)) return undefined;
      used.add(index);
      return index;
    });
    return categories.map((category, position) => {
      const index = kept[position] ?? firstUnused(used) ?? position % PALETTE.length;
      used.add(index);
      this.remember(category, index);
      const override = Object.hasOwn(overrides, category) ? safeColor(overrides[category]) : undefined;
      return override ?? PALETTE[index];
    });
  }

  private remember(category: string, index: number): void {
    const { firstColors } = this;
    if (!firstColors.has(category) && firstColors.size < MAX_REMEMBERED) firstColors.set(category, index);
  }
}

function firstColorsOf(dashboard: DashboardStore): Map<string, number> {
  const firstColors = FIRST_COLORS.get(dashboard) ?? new Map<string, number>();
  FIRST_COLORS.set(dashboard, firstColors);
  return firstColors;
}

function firstUnused(used: ReadonlySet<number>): number | undefined {
  return [...PALETTE.keys()].find((index) => !used.has(index));
}
