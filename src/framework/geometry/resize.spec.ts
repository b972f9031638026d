import fc from 'fast-check';
import { anyLayout, gridErrorsOf, SEEDED } from './geometry.fixture';
import { resized } from './resize';

describe('resized', () => {
  it('keeps the limits, the grid and the opposite edges', () => {
    const edge = fc.integer({ min: -1, max: 1 });
    const step = fc.integer({ min: -30, max: 30 });
    fc.assert(
      fc.property(
        anyLayout,
        fc.record({ x: edge, y: edge }),
        step,
        step,
        ({ items: [before], spec }, edges, dx, dy) => {
          const after = resized(before, edges, dx, dy, spec.columns);
          expect(gridErrorsOf([{ ...before, ...after }], spec)).toEqual([]);
          expect(edges.x < 0 ? after.x + after.width - before.width : after.x).toBe(before.x);
          expect(edges.y < 0 ? after.y + after.height - before.height : after.y).toBe(before.y);
        },
      ),
      SEEDED,
    );
  });
});
