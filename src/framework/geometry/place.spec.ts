import fc from 'fast-check';
import {
  anyGridSpec,
  anyLayout,
  anyRect,
  anyRequestedItems,
  gridErrorsOf,
  item,
  keysOf,
  places,
  SEEDED,
} from './geometry.fixture';
import { insert, placeWithoutOverlap } from './place';
import { byPosition, Item, overlaps } from './rect';

const NOT_COMPACT = { columns: 12, compact: false };

describe('placeWithoutOverlap', () => {
  it('makes a valid layout of any requested places, in visual order, and loses none', () => {
    fc.assert(
      fc.property(anyRequestedItems, anyGridSpec, (requested, spec) => {
        const items = placeWithoutOverlap(requested, ({ placeOrigin }) => placeOrigin, spec);
        expect(gridErrorsOf(items, spec)).toEqual([]);
        expect(keysOf(items)).toEqual(keysOf(requested));
        expect(items).toEqual(items.toSorted(byPosition));
      }),
      SEEDED,
    );
  });

  it('leaves a valid layout as it is', () => {
    fc.assert(
      fc.property(anyLayout, ({ items, spec }) => {
        expect(places(placeWithoutOverlap(items, () => 'declared', spec))).toEqual(places(items));
      }),
      SEEDED,
    );
  });

  it('leaves no empty row above an item that is not locked, when compact', () => {
    fc.assert(
      fc.property(anyRequestedItems, (requested) => {
        const items = placeWithoutOverlap(requested, ({ placeOrigin }) => placeOrigin, {
          columns: 12,
          compact: true,
        });
        const floating = items.filter(
          (a) => !a.locked && a.y > 0 && !items.some((b) => b !== a && overlaps({ ...a, y: a.y - 1 }, b)),
        );
        expect(floating).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('lets a locked item keep its place, then a chosen one, then a declared one', () => {
    const requested = [
      item('declared', 0, 0, 4, 2),
      item('chosen', 0, 0, 4, 2),
      item('locked', 0, 0, 4, 2, { locked: true }),
    ];
    expect(
      places(
        placeWithoutOverlap(requested, ({ key }) => (key === 'chosen' ? 'chosen' : 'declared'), NOT_COMPACT),
      ),
    ).toEqual(['chosen 0,2 4×2', 'declared 0,4 4×2', 'locked 0,0 4×2']);
  });

  it('fills the first free place with items that have none', () => {
    const requested = [
      item('a', 0, 0, 6, 3),
      item('b', 0, 0, 6, 3),
      item('c', 0, 0, 2, 1),
      item('fixed', 4, 0, 2, 2),
    ];
    expect(
      places(
        placeWithoutOverlap(requested, ({ key }) => (key === 'fixed' ? 'declared' : 'none'), NOT_COMPACT),
      ),
    ).toEqual(['a 6,0 6×3', 'b 0,2 6×3', 'c 0,0 2×1', 'fixed 4,0 2×2']);
  });

  it('reads each item a number of times that does not grow with the layout', () => {
    const readsPerItem = (count: number, placeOrigin: 'none' | 'declared') => {
      let reads = 0;
      const countRead = (target: Item, name: string | symbol) => {
        reads++;
        return Reflect.get(target, name);
      };
      const requested = Array.from({ length: count }, (_, index) => {
        const original = item(`w${index}`, (index % 4) * 3, (index >> 2) * 2, 3, 2);
        return new Proxy(original, { get: countRead });
      });
      placeWithoutOverlap(requested, () => placeOrigin, NOT_COMPACT);
      return reads / count;
    };
    for (const placeOrigin of ['none', 'declared'] as const) {
      expect(readsPerItem(8000, placeOrigin)).toBeLessThan(readsPerItem(500, placeOrigin) * 1.5);
    }
  });
});

describe('insert', () => {
  it('takes the first free place, as a search of every cell finds it, and moves no other item', () => {
    fc.assert(
      fc.property(anyLayout, anyRect, ({ items, spec }, rect) => {
        const width = Math.min(rect.width, spec.columns);
        const wanted = item('new', 0, 0, width, rect.height);
        let free = wanted;
        while (items.some((other) => overlaps(other, free))) {
          free =
            free.x + width < spec.columns ? { ...free, x: free.x + 1 } : { ...free, x: 0, y: free.y + 1 };
        }
        expect(places(insert<Item>(items, wanted, false, spec))).toEqual(places([...items, free]));
      }),
      SEEDED,
    );
  });

  it('keeps the place that the item had, if that is free', () => {
    const items = [item('a', 0, 0, 6, 2)];
    expect(places(insert(items, item('b', 3, 5, 6, 2), true, NOT_COMPACT))).toContain('b 3,5 6×2');
  });

  it('takes the first free place if the place that the item had is taken', () => {
    const items = [item('a', 0, 0, 6, 2)];
    expect(places(insert(items, item('b', 3, 1, 6, 2), true, NOT_COMPACT))).toContain('b 6,0 6×2');
  });
});
