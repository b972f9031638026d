import fc from 'fast-check';
import { PlaceOrigin, placeWithoutOverlap } from './place';
import { GridSpec, Item, overlaps } from './rect';

export const SEEDED = { seed: 20_261_221, numRuns: 300 };

export const item = (key: string, x: number, y: number, width: number, height: number, more = {}): Item => ({
  key,
  x,
  y,
  width,
  height,
  ...more,
});

/** `a 0,0 6×2` for each item, by key. */
export const places = (items: readonly Item[]) =>
  items.map(({ key, x, y, width, height }) => `${key} ${x},${y} ${width}×${height}`).sort();

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

export const anyRules = fc.record({ columns: fc.integer({ min: 1, max: 24 }), compact: fc.boolean() });
export const anyRect = fc.record({
  x: fc.nat(26),
  y: fc.nat(30),
  width: fc.integer({ min: 1, max: 14 }),
  height: fc.integer({ min: 1, max: 8 }),
});
const anyLimits = fc.record(
  {
    minWidth: fc.integer({ min: 1, max: 3 }),
    maxWidth: fc.integer({ min: 3, max: 9 }),
    minHeight: fc.integer({ min: 1, max: 3 }),
    maxHeight: fc.integer({ min: 3, max: 6 }),
  },
  { requiredKeys: [] },
);

/** Wishes that overlap, stick out and break their limits. */
export const anyWishes = fc
  .array(
    fc.tuple(anyRect, anyLimits, fc.nat(7), fc.constantFrom<PlaceOrigin>('chosen', 'declared', 'none')),
    {
      minLength: 1,
      maxLength: 30,
      size: 'max',
    },
  )
  .map((list) =>
    deepFreeze(
      list.map(([rect, limits, luck, placeOrigin], index) => ({
        key: `w${index}`,
        ...rect,
        ...limits,
        locked: luck === 0,
        placeOrigin,
      })),
    ),
  );

export const anyLayout = fc.tuple(anyWishes, anyRules).map(([wishes, spec]) => ({
  spec,
  items: deepFreeze(placeWithoutOverlap(wishes, (wish) => wish.placeOrigin, spec)),
}));

/** What makes a layout invalid, worked out pair by pair. */
export function faultsOf(items: readonly Item[], { columns }: Pick<GridSpec, 'columns'>): string[] {
  return items.flatMap((a, index) => {
    const faults = items.slice(0, index).flatMap((b) => (overlaps(a, b) ? `overlaps ${b.key}` : []));
    if (a.x < 0 || a.y < 0 || a.x + a.width > columns) faults.push('is outside the grid');
    if (![a.x, a.y, a.width, a.height].every(Number.isInteger)) faults.push('is off the cells');
    if (a.width < Math.min(a.minWidth ?? 1, columns) || a.width > (a.maxWidth ?? columns)) {
      faults.push('breaks its width limits');
    }
    if (a.height < (a.minHeight ?? 1) || a.height > (a.maxHeight ?? Infinity)) {
      faults.push('breaks its height limits');
    }
    return faults.map((fault) => `${a.key} ${fault}`);
  });
}

export const keysOf = (items: readonly Item[]) => items.map(({ key }) => key).sort();
