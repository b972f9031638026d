import fc from 'fast-check';
import { writeDocument } from '../document/document';
import { listEdits, mergeEdits, NO_EDITS } from '../document/edits';
import { withoutOldTombstones } from '../document/prune';
import { anyWishes, SEEDED } from '../geometry/geometry.fixture';
import { rowCount } from '../geometry/rect';
import { resolveTabs } from '../resolve/resolve-tabs';
import { sameData } from '../values/json';
import {
  anySteps,
  at,
  cellsIn,
  changesOf,
  declare,
  expectAlways,
  faultsIn,
  givenFor,
  patched,
  widgetsFrom,
} from './commands.fixture';
import { moveToLayout } from './copy-widget';
import { removeLayout, resetLayout, restoreLayout } from './layouts';
import { removeWidgets } from './remove-widgets';
import { Snapshot, snapshotAfter, snapshotOf } from './snapshot';

const next = ({ edits }: Snapshot, widgets: readonly object[], more = {}) =>
  snapshotOf(declare([widgets], more).setup, edits);
const sizeOf = ({ edits }: Snapshot) => writeDocument(withoutOldTombstones(edits), 1).length;
const FIRST = at({ a: [0, 0, 12, 2], b: [0, 2, 6, 2], c: [6, 2, 6, 2], d: [0, 4, 12, 2] });

describe("the app's next release", () => {
  it('reaches the widgets that a resize has pushed', () => {
    const view = patched(declare([FIRST]), 'a', { height: 3 });
    expect(listEdits(view.edits).map(({ widget, field }) => [widget, field])).toEqual([['a', 'height']]);
    const second = at({
      a: [0, 0, 12, 2],
      b: [0, 2, 4, 4],
      c: [4, 2, 4, 4],
      n: [8, 2, 4, 4],
      d: [0, 6, 12, 5],
    });
    expect(cellsIn(next(view, second))).toEqual({
      a: [0, 0, 12, 3],
      b: [0, 3, 4, 4],
      c: [4, 3, 4, 4],
      n: [8, 3, 4, 4],
      d: [0, 7, 12, 5],
    });
  });

  it("opens no hole below a widget whose height is the user's", () => {
    const view = patched(declare([FIRST]), 'a', { height: 3 });
    expect(cellsIn(next(view, at({ a: [0, 0, 12, 5], b: [0, 5, 12, 2], d: [0, 7, 12, 2] })))).toEqual({
      a: [0, 0, 12, 3],
      b: [0, 3, 12, 2],
      d: [0, 5, 12, 2],
    });
  });

  it('keeps a swap below a new first row, and at other widths', () => {
    const view = patched(declare([at({ a: [0, 0, 6, 2], b: [6, 0, 6, 2], c: [0, 2, 12, 2] })]), 'a', {
      x: 6,
    });
    expect(
      cellsIn(next(view, at({ n: [0, 0, 12, 1], a: [0, 1, 6, 2], b: [6, 1, 6, 2], c: [0, 3, 12, 2] }))),
    ).toEqual({ n: [0, 0, 12, 1], b: [0, 1, 6, 2], a: [6, 1, 6, 2], c: [0, 3, 12, 2] });
    expect(cellsIn(next(view, at({ a: [0, 0, 3, 2], b: [3, 0, 5, 2], n: [8, 0, 4, 2] })))).toEqual({
      b: [0, 0, 5, 2],
      a: [5, 0, 3, 2],
      n: [8, 0, 4, 2],
    });
  });

  it('gives a moved widget its new size', () => {
    const view = patched(declare([FIRST]), 'b', { x: 0, y: 6 });
    expect(
      cellsIn(next(view, at({ a: [0, 0, 12, 2], b: [0, 2, 8, 3], c: [8, 2, 4, 3], d: [0, 5, 12, 2] })))['b'],
    ).toEqual([0, 7, 8, 3]);
  });

  it('shows as declared with no edits, and sizes each widget that was never resized', () => {
    const anySetup = fc.tuple(anyWishes, anyWishes, fc.boolean(), fc.boolean());
    const names = [
      'move',
      'resize',
      'place',
      'moveMany',
      'draw',
      'lock',
      'add',
      'remove',
      'regroup',
      'collapse',
      'duplicate',
    ];
    expectAlways(
      fc.property(anySetup, anySteps(names), ([first, second, nested, compact], steps) => {
        let view = declare([widgetsFrom(first, nested)], { compact });
        const resized = new Set<string>();
        steps.forEach((step, index) => {
          if (/resize|place|regroup/.test(step[0])) resized.add(givenFor(view, step, '').widget.key);
          view = snapshotAfter(view, changesOf(view, step, `n${index}`));
        });
        const fresh = declare([widgetsFrom(second, nested)], { compact });
        const [carried, declared] = [snapshotOf(fresh.setup, view.edits), cellsIn(fresh)];
        const wrong = [...carried.layout('a').grids.values()]
          .flat()
          .filter(
            ({ key, group, width, height }) =>
              key in declared &&
              !resized.has(key) &&
              (width !== declared[key][2] || (!group && height !== declared[key][3])),
          );
        const reset = cellsIn(snapshotAfter(carried, resetLayout(carried, 'a')));
        const faults = [
          ...faultsIn(carried),
          ...wrong.map(({ key }) => `${key} has an old size`),
          ...(sameData(reset, declared) ? [] : ['Reset differs']),
        ];
        if (faults.length) throw new Error(faults.join('; '));
      }),
      150,
    );
  });

  it("keeps the user's order of rows with no hole, and puts a new row where it was declared", () => {
    const anyHeights = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 8, maxLength: 8 });
    const rows = (ids: string[], heights: number[]) =>
      ids.map((id, index) => ({ id, width: 12, height: heights[index] }));
    const order = (view: Snapshot) => view.layout('a').widgets.map(({ key }) => key);
    expectAlways(
      fc.property(
        anyHeights,
        anyHeights,
        fc.array(fc.tuple(fc.nat(5), fc.nat(3)), { maxLength: 4 }),
        fc.nat(6),
        (before, later, steps, place) => {
          const ids = [...'abcdef'];
          let view = declare([rows(ids, before)]);
          for (const [index, grows] of steps) {
            const [upper, lower] = view.layout('a').widgets.slice(index);
            if (grows || !lower) view = patched(view, upper.key, { height: upper.height + grows });
            else
              view = patched(patched(view, lower.key, { y: upper.y }), upper.key, {
                y: upper.y + lower.height,
              });
          }
          const isFull = ({ widgets } = view.layout('a')) =>
            widgets.reduce((sum, { height }) => sum + height, 0) === rowCount(widgets);
          fc.pre(isFull());
          const carried = next(view, rows(ids.toSpliced(place, 0, 'n'), later));
          const atEnd = place === 0 ? order(carried)[0] === 'n' || order(view)[0] !== 'a' : true;
          const faults = [
            !isFull(carried.layout('a')) && 'a hole',
            order(carried).join('').replace('n', '') !== order(view).join('') && 'another order',
            !atEnd && 'n is not first',
          ].filter(Boolean);
          if (faults.length)
            throw new Error(
              `${faults}: ${JSON.stringify([cellsIn(view), cellsIn(carried), listEdits(view.edits)])}`,
            );
        },
      ),
    );
  });
});

describe('a document', () => {
  for (const count of [1000, 50_000]) {
    it(`stays under 2 kB when the first of ${count} widgets grows, shrinks again or is hidden`, () => {
      const view = declare([Array.from({ length: count }, (_, id) => ({ id, width: 3, height: 2 }))]);
      const grown = patched(view, '0', { width: 6, height: 5 });
      expect(grown.layout('a').byKey.get(`${count - 4}`)!.y).toBe(count / 2 + 1);
      const sizes = [grown, patched(grown, '0', { height: 2 }), patched(view, '0', { draw: false })].map(
        sizeOf,
      );
      expect(Math.max(...sizes)).toBeLessThan(2000);
    });
  }

  it('is bounded after 10,000 commands and a Reset of everything', () => {
    let view = declare([FIRST, FIRST]);
    const steps = fc
      .sample(anySteps(undefined, 50), { seed: SEEDED.seed, numRuns: 500 })
      .flat()
      .slice(0, 10_000);
    const resetAll = () => {
      for (const { segment, declared } of resolveTabs(view.setup, view.edits))
        view = snapshotAfter(
          view,
          declared
            ? [...restoreLayout(view, segment), ...resetLayout(view, segment)]
            : removeLayout(view, segment),
        );
    };
    steps.forEach((step, index) => {
      view = snapshotAfter(view, changesOf(view, step, `n${index}`));
      if (index % 100 < 99) return;
      resetAll();
      view = snapshotOf(view.setup, mergeEdits(NO_EDITS, withoutOldTombstones(view.edits)));
    });
    expect([steps.length, cellsIn(view), sizeOf(view) < 20_000]).toEqual([
      10_000,
      cellsIn(declare([FIRST])),
      true,
    ]);
  });
});

describe('a command', () => {
  it("keeps a collapsed group's height through a move, and stores no measured height", () => {
    const widgets = [
      { id: 'g', collapsible: true, width: 6, height: 8, children: [{ id: 'x' }] },
      { id: 'auto', height: 'auto' },
    ];
    let view = declare([widgets], { contentRows: new Map([['a/auto', 7]]) });
    for (const patch of [{ collapsed: true }, { x: 0, y: 9, width: 6, height: 1 }, { collapsed: false }])
      view = patched(view, 'g', patch);
    view = patched(view, 'auto', { x: 6, y: 3, width: 6, height: 7 });
    expect([cellsIn(view)['g'], cellsIn(next(view, widgets))['auto']]).toEqual([
      [0, 9, 6, 8],
      [6, 3, 6, 3],
    ]);
  });

  it('keeps the order of a compact grid when a top edge is pulled up', () => {
    const view = patched(declare([at({ a: [0, 0, 6, 2], b: [0, 2, 6, 2] })], { compact: true }), 'b', {
      y: 1,
      height: 3,
    });
    expect(cellsIn(view)).toEqual({ a: [0, 0, 6, 2], b: [0, 2, 6, 3] });
  });

  it('brings a declared widget back when the layout that it went to is reset, and hides it when it is removed there', () => {
    const first = declare([FIRST, []]);
    const view = snapshotAfter(first, moveToLayout(first, 'a', 'b', 'b', 'b'));
    expect(cellsIn(snapshotAfter(view, resetLayout(view, 'b')))).toEqual(cellsIn(first));
    expect(
      snapshotAfter(view, removeWidgets(view, 'b', ['b']))
        .layout('a')
        .byKey.get('b')?.draw,
    ).toBe(false);
  });

  it('yields to a later place from a tab on version 0.1, but for a size that this only repeats', () => {
    let view = patched(declare([FIRST]), 'b', { x: 3, y: 9, height: 4 });
    view = snapshotAfter(view, [
      { layout: 'a', widget: 'b', field: 'place', value: { x: 0, y: 7, width: 5, height: 2 } },
    ]);
    expect([cellsIn(view)['b'], cellsIn(patched(view, 'b', { x: 3, y: 9 }))['b']]).toEqual([
      [0, 7, 5, 4],
      [3, 9, 5, 4],
    ]);
  });
});
