import fc from 'fast-check';
import { PlaceOrigin, placeWithoutOverlap } from './place';
import { GridSpec, Item, overlaps } from './rect';

/** Options for `fc.assert` that make every run try the same cases. */
export const SEEDED = { seed: 20_261_221, numRuns: 300 };

export const item = (
  key: string,
  x: number,
  y: number,
  width: number,
  height: number,
  extraFields = {},
): Item => ({
  key,
  x,
  y,
  width,
  height,
  ...extraFields,
});

/** Describes each item as text such as `a 0,0 6×2`, sorted by key. */
export const places = (items: readonly Item[]) =>
  items.map(({ key, x, y, width, height }) => `${key} ${x},${y} ${width}×${height}`).sort();

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

export const anyGridSpec = fc.record({ columns: fc.integer({ min: 1, max: 24 }), compact: fc.boolean() });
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

/** Items whose requested places overlap, stick out and break their size limits. About one in eight is locked. */
export const anyRequestedItems = fc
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
      list.map(([rect, limits, lockRoll, placeOrigin], index) => ({
        key: `w${index}`,
        ...rect,
        ...limits,
        locked: lockRoll === 0,
        placeOrigin,
      })),
    ),
  );

/** A valid grid and its spec. */
export const anyLayout = fc.tuple(anyRequestedItems, anyGridSpec).map(([requested, spec]) => ({
  spec,
  items: deepFreeze(placeWithoutOverlap(requested, ({ placeOrigin }) => placeOrigin, spec)),
}));

/** Lists the errors that make a grid invalid. It compares every pair of items, to be independent of `Occupancy`. */
export function gridErrorsOf(items: readonly Item[], { columns }: Pick<GridSpec, 'columns'>): string[] {
  return items.flatMap((a, index) => {
    const overlapped = items.slice(0, index).filter((b) => overlaps(a, b));
    const errors = overlapped.map((b) => `overlaps ${b.key}`);
    if (a.x < 0 || a.y < 0 || a.x + a.width > columns) errors.push('is outside the grid');
    if (![a.x, a.y, a.width, a.height].every(Number.isInteger)) errors.push('is off the cells');
    if (a.width < Math.min(a.minWidth ?? 1, columns) || a.width > (a.maxWidth ?? columns)) {
      errors.push('breaks its width limits');
    }
    if (a.height < (a.minHeight ?? 1) || a.height > (a.maxHeight ?? Infinity)) {
      errors.push('breaks its height limits');
    }
    return errors.map((error) => `${a.key} ${error}`);
  });
}

export const keysOf = (items: readonly Item[]) => items.map(({ key }) => key).sort();
