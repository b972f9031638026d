import fc from 'fast-check';
import { anyLayout, anyRect, faultsOf, item, keysOf, places, SEEDED } from './geometry.fixture';
import { move, shifted } from './move';
import { fit, overlaps, rectOf } from './rect';
import { resized } from './resize';

const LOOSE = { columns: 12, compact: false };

describe('move', () => {
  it('keeps any layout valid and whole, and its locked items where they are', () => {
    fc.assert(
      fc.property(anyLayout, fc.nat(), anyRect, ({ items, spec }, pick, rect) => {
        const held = items[pick % items.length];
        const result = move(items, [{ ...held, ...rect }], spec);
        expect(faultsOf(result, spec)).toEqual([]);
        expect(keysOf(result)).toEqual(keysOf(items));
        const locked = (other: typeof held) => other.locked && other.key !== held.key;
        expect(places(result.filter(locked))).toEqual(places(items.filter(locked)));
      }),
      SEEDED,
    );
  });

  it('puts the item at its target unless a locked one is there', () => {
    fc.assert(
      fc.property(anyLayout, fc.nat(), anyRect, ({ items, spec: { columns } }, pick, rect) => {
        const held = items[pick % items.length];
        const target = fit(rect, held, columns);
        fc.pre(!items.some((other) => other.locked && overlaps(other, target)));
        const result = move(items, [{ ...held, ...target }], { columns, compact: false });
        expect(result.filter(({ key }) => key === held.key).map(rectOf)).toEqual([target]);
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

  it('keeps any layout valid when a group moves', () => {
    const step = fc.integer({ min: -10, max: 10 });
    fc.assert(
      fc.property(anyLayout, step, step, ({ items, spec }, dx, dy) => {
        const group = items.filter((other, index) => index % 3 === 0 && !other.locked);
        const result = move(items, shifted(group, dx, dy, spec.columns), spec);
        expect(faultsOf(result, spec)).toEqual([]);
        expect(keysOf(result)).toEqual(keysOf(items));
      }),
      SEEDED,
    );
  });

  it('swaps with a neighbour that fits into the room left', () => {
    const items = [item('a', 0, 0, 4, 2), item('b', 4, 0, 4, 2)];
    expect(places(move(items, [item('a', 4, 0, 4, 2)], LOOSE))).toEqual(['a 4,0 4×2', 'b 0,0 4×2']);
  });

  it('pushes a chain of neighbours down, past a locked one, and leaves the rest', () => {
    const items = [
      item('a', 0, 0, 4, 2),
      item('far', 8, 0, 4, 9),
      item('b', 0, 2, 4, 2),
      item('c', 0, 4, 4, 2),
      item('lock', 0, 6, 4, 1, { locked: true }),
    ];
    expect(places(move(items, [item('a', 0, 0, 4, 3)], LOOSE))).toEqual([
      'a 0,0 4×3',
      'b 0,3 4×2',
      'c 0,7 4×2',
      'far 8,0 4×9',
      'lock 0,6 4×1',
    ]);
  });

  it('stops a group as one piece at the edges', () => {
    const group = [item('a', 2, 1, 2, 1), item('b', 8, 3, 2, 1)];
    expect(places(shifted(group, 9, -9, 12))).toEqual(['a 4,0 2×1', 'b 10,2 2×1']);
  });
});

describe('resized', () => {
  it('keeps the limits, the grid and the opposite edges', () => {
    const [edge, step] = [fc.integer({ min: -1, max: 1 }), fc.integer({ min: -30, max: 30 })];
    fc.assert(
      fc.property(
        anyLayout,
        fc.record({ x: edge, y: edge }),
        step,
        step,
        ({ items: [a], spec }, edges, dx, dy) => {
          const b = resized(a, edges, dx, dy, spec.columns);
          expect(faultsOf([{ ...a, ...b }], spec)).toEqual([]);
          expect(edges.x < 0 ? b.x + b.width - a.width : b.x).toBe(a.x);
          expect(edges.y < 0 ? b.y + b.height - a.height : b.y).toBe(a.y);
        },
      ),
      SEEDED,
    );
  });
});
