import fc from 'fast-check';
import { anyLayout, gridErrorsOf, keysOf, SEEDED } from './geometry.fixture';
import { lift, pushApart } from './push';

describe('pushApart', () => {
  it('makes any layout valid again after items have grown, and loses none', () => {
    fc.assert(
      fc.property(anyLayout, fc.nat(6), ({ items, spec }, rows) => {
        const grown = items.map((item, index) =>
          index % 3 ? item : { ...item, height: item.height + rows, maxHeight: undefined },
        );
        const result = pushApart(grown, spec);
        expect(gridErrorsOf(result, spec)).toEqual([]);
        expect(keysOf(result)).toEqual(keysOf(items));
      }),
      SEEDED,
    );
  });
});

describe('lift', () => {
  it('keeps any layout valid, and loses no item', () => {
    fc.assert(
      fc.property(anyLayout, fc.nat(20), fc.nat(6), ({ items, spec }, fromRow, rows) => {
        const result = lift(items, fromRow, rows, spec);
        expect(gridErrorsOf(result, spec)).toEqual([]);
        expect(keysOf(result)).toEqual(keysOf(items));
      }),
      SEEDED,
    );
  });
});
