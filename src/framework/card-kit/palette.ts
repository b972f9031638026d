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

const BY_DASHBOARD = new WeakMap<DashboardStore, Map<string, number>>();

/**
 * Gives categories their colours: each keeps the one that it first got in this dashboard, unless two of one widget would
 * then look alike.
 */
export function injectColors(): (
  categories: readonly string[],
  own?: Readonly<Record<string, unknown>>,
) => string[] {
  const dashboard = inject(DashboardStore);
  const known = BY_DASHBOARD.get(dashboard) ?? new Map<string, number>();
  BY_DASHBOARD.set(dashboard, known);
  return (categories, own = {}) => {
    const used = new Set<number>();
    const kept = categories.map((category) => {
      const index = known.get(category);
      return index === undefined || used.has(index) ? undefined : (used.add(index), index);
    });
    return categories.map((category, at) => {
      const index = kept[at] ?? [...PALETTE.keys()].find((free) => !used.has(free)) ?? at % PALETTE.length;
      used.add(index);
      if (!known.has(category) && known.size < 10_000) known.set(category, index);
      return (Object.hasOwn(own, category) && safeColor(own[category])) || PALETTE[index];
    });
  };
}
