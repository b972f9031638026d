import fc from 'fast-check';
import { anyLayout, gridErrorsOf, item, places, SEEDED } from './geometry.fixture';
import { byPosition } from './rect';
import { reflow } from './reflow';

describe('reflow', () => {
  it('gives a valid layout in the same visual order at any number of columns', () => {
    fc.assert(
      fc.property(anyLayout, fc.integer({ min: 1, max: 12 }), ({ items }, columns) => {
        const result = reflow(items, columns, () => true);
        expect(gridErrorsOf(result, { columns })).toEqual([]);
        expect(result.toSorted(byPosition).map(({ key }) => key)).toEqual(items.map(({ key }) => key));
      }),
      SEEDED,
    );
  });

  it('stretches the items to fill each line', () => {
    const items = [item('a', 0, 0, 2, 1), item('b', 2, 0, 3, 2), item('c', 5, 0, 4, 1)];
    expect(places(reflow(items, 6, () => true))).toEqual(['a 0,0 3×1', 'b 3,0 3×2', 'c 0,2 6×1']);
  });
});
