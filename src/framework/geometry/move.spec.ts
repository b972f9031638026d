import fc from 'fast-check';
import { anyLayout, anyRect, gridErrorsOf, item, keysOf, places, SEEDED } from './geometry.fixture';
import { move, shifted } from './move';
import { fit, overlaps, rectOf } from './rect';

const NOT_COMPACT = { columns: 12, compact: false };

describe('move', () => {
  it('keeps any layout valid and whole, and its locked items where they are', () => {
    fc.assert(
      fc.property(anyLayout, fc.nat(), anyRect, ({ items, spec }, pick, rect) => {
        const moved = items[pick % items.length];
        const result = move(items, [{ ...moved, ...rect }], spec);
        expect(gridErrorsOf(result, spec)).toEqual([]);
        expect(keysOf(result)).toEqual(keysOf(items));
        const isOtherLocked = (other: typeof moved) => other.locked && other.key !== moved.key;
        expect(places(result.filter(isOtherLocked))).toEqual(places(items.filter(isOtherLocked)));
      }),
      SEEDED,
    );
  });

  it('puts the item at its target unless a locked one is there', () => {
    fc.assert(
      fc.property(anyLayout, fc.nat(), anyRect, ({ items, spec: { columns } }, pick, rect) => {
        const moved = items[pick % items.length];
        const target = fit(rect, moved, columns);
        fc.pre(!items.some((other) => other.locked && overlaps(other, target)));
        const result = move(items, [{ ...moved, ...target }], { columns, compact: false });
        expect(result.filter(({ key }) => key === moved.key).map(rectOf)).toEqual([target]);
      }),
      SEEDED,
    );
  });

  it('changes nothing when the target is where the item is', () => {
    fc.assert(
      fc.property(anyLayout, fc.nat(), ({ items, spec }, pick) => {
        expect(places(move(items, [items[pick % items.length]], spec))).toEqual(places(items));
      }),
      SEEDED,
    );
  });

  it('keeps any layout valid when several items move together', () => {
    const step = fc.integer({ min: -10, max: 10 });
    fc.assert(
      fc.property(anyLayout, step, step, ({ items, spec }, dx, dy) => {
        const group = items.filter((other, index) => index % 3 === 0 && !other.locked);
        const result = move(items, shifted(group, dx, dy, spec.columns), spec);
        expect(gridErrorsOf(result, spec)).toEqual([]);
        expect(keysOf(result)).toEqual(keysOf(items));
      }),
      SEEDED,
    );
  });

  it('swaps with a neighbour that fits into the space that the item left', () => {
    const items = [item('a', 0, 0, 4, 2), item('b', 4, 0, 4, 2)];
    expect(places(move(items, [item('a', 4, 0, 4, 2)], NOT_COMPACT))).toEqual(['a 4,0 4×2', 'b 0,0 4×2']);
  });

  it('pushes a chain of neighbours down, past a locked one, and leaves the rest', () => {
    const items = [
      item('a', 0, 0, 4, 2),
      item('far', 8, 0, 4, 9),
      item('b', 0, 2, 4, 2),
      item('c', 0, 4, 4, 2),
      item('lock', 0, 6, 4, 1, { locked: true }),
    ];
    expect(places(move(items, [item('a', 0, 0, 4, 3)], NOT_COMPACT))).toEqual([
      'a 0,0 4×3',
      'b 0,3 4×2',
      'c 0,7 4×2',
      'far 8,0 4×9',
      'lock 0,6 4×1',
    ]);
  });
});

describe('shifted', () => {
  it('stops several items as one piece at the edges', () => {
    const group = [item('a', 2, 1, 2, 1), item('b', 8, 3, 2, 1)];
    expect(places(shifted(group, 9, -9, 12))).toEqual(['a 4,0 2×1', 'b 10,2 2×1']);
  });
});
