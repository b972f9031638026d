import fc from 'fast-check';
import { writeDocument } from '../document/document';
import { listEdits, mergeEdits, NO_EDITS } from '../document/edits';
import { withoutOldTombstones } from '../document/prune';
import { anyRequestedItems, SEEDED } from '../geometry/geometry.fixture';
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
  givenFor,
  layoutErrorsIn,
  patched,
  widgetsFrom,
} from './commands.fixture';
import { moveToLayout } from './copy-widget';
import { removeLayout, resetLayout, restoreLayout } from './layouts';
import { removeWidgets } from './remove-widgets';
import { Snapshot, snapshotAfter, snapshotOf } from './snapshot';

/** Returns a snapshot of the same edits over a release that declares these widgets. */
const afterRelease = ({ edits }: Snapshot, widgets: readonly object[], overrides = {}) =>
  snapshotOf(declare([widgets], overrides).setup, edits);
const documentLength = ({ edits }: Snapshot) => writeDocument(withoutOldTombstones(edits), 1).length;
const FIRST_RELEASE = at({ a: [0, 0, 12, 2], b: [0, 2, 6, 2], c: [6, 2, 6, 2], d: [0, 4, 12, 2] });

describe("the app's next release", () => {
  it('reaches the widgets that a resize has pushed', () => {
    const snapshot = patched(declare([FIRST_RELEASE]), 'a', { height: 3 });
    expect(listEdits(snapshot.edits).map(({ widget, field }) => [widget, field])).toEqual([['a', 'height']]);
    const second = at({
      a: [0, 0, 12, 2],
      b: [0, 2, 4, 4],
      c: [4, 2, 4, 4],
      n: [8, 2, 4, 4],
      d: [0, 6, 12, 5],
    });
    expect(cellsIn(afterRelease(snapshot, second))).toEqual({
      a: [0, 0, 12, 3],
      b: [0, 3, 4, 4],
      c: [4, 3, 4, 4],
      n: [8, 3, 4, 4],
      d: [0, 7, 12, 5],
    });
  });

  it("opens no hole below a widget whose height is the user's", () => {
    const snapshot = patched(declare([FIRST_RELEASE]), 'a', { height: 3 });
    expect(
      cellsIn(afterRelease(snapshot, at({ a: [0, 0, 12, 5], b: [0, 5, 12, 2], d: [0, 7, 12, 2] }))),
    ).toEqual({
      a: [0, 0, 12, 3],
      b: [0, 3, 12, 2],
      d: [0, 5, 12, 2],
    });
  });

  describe('after a swap', () => {
    const swapped = () =>
      patched(declare([at({ a: [0, 0, 6, 2], b: [6, 0, 6, 2], c: [0, 2, 12, 2] })]), 'a', { x: 6 });

    it('keeps the swap below a new first row', () => {
      const second = at({ n: [0, 0, 12, 1], a: [0, 1, 6, 2], b: [6, 1, 6, 2], c: [0, 3, 12, 2] });
      expect(cellsIn(afterRelease(swapped(), second))).toEqual({
        n: [0, 0, 12, 1],
        b: [0, 1, 6, 2],
        a: [6, 1, 6, 2],
        c: [0, 3, 12, 2],
      });
    });

    it('keeps the swap when the widgets get other widths', () => {
      const second = at({ a: [0, 0, 3, 2], b: [3, 0, 5, 2], n: [8, 0, 4, 2] });
      expect(cellsIn(afterRelease(swapped(), second))).toEqual({
        b: [0, 0, 5, 2],
        a: [5, 0, 3, 2],
        n: [8, 0, 4, 2],
      });
    });
  });

  it('gives a moved widget its new size', () => {
    const snapshot = patched(declare([FIRST_RELEASE]), 'b', { x: 0, y: 6 });
    expect(
      cellsIn(
        afterRelease(snapshot, at({ a: [0, 0, 12, 2], b: [0, 2, 8, 3], c: [8, 2, 4, 3], d: [0, 5, 12, 2] })),
      )['b'],
    ).toEqual([0, 7, 8, 3]);
  });

  it('stays valid under any edits, sizes each widget that was never resized, and shows as declared after Reset', () => {
    const anySetup = fc.tuple(anyRequestedItems, anyRequestedItems, fc.boolean(), fc.boolean());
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
      fc.property(anySetup, anySteps(names), ([first, second, isNested, compact], steps) => {
        let snapshot = declare([widgetsFrom(first, isNested)], { compact });
        const resized = new Set<string>();
        steps.forEach((step, index) => {
          if (/resize|place|regroup/.test(step[0])) resized.add(givenFor(snapshot, step, '').widget.key);
          snapshot = snapshotAfter(snapshot, changesOf(snapshot, step, `n${index}`));
        });
        const unedited = declare([widgetsFrom(second, isNested)], { compact });
        const upgraded = snapshotOf(unedited.setup, snapshot.edits);
        const declared = cellsIn(unedited);
        const wronglySized = [...upgraded.layout('a').grids.values()]
          .flat()
          .filter(
            ({ key, group, width, height }) =>
              key in declared &&
              !resized.has(key) &&
              (width !== declared[key][2] || (!group && height !== declared[key][3])),
          );
        const reset = cellsIn(snapshotAfter(upgraded, resetLayout(upgraded, 'a')));
        const errors = [
          ...layoutErrorsIn(upgraded),
          ...wronglySized.map(({ key }) => `${key} has an old size`),
          ...(sameData(reset, declared) ? [] : ['Reset differs']),
        ];
        if (errors.length) throw new Error(errors.join('; '));
      }),
      150,
    );
  });

  it("keeps the user's order of rows with no hole, and puts a new first row first", () => {
    const anyHeights = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 8, maxLength: 8 });
    const rows = (ids: string[], heights: number[]) =>
      ids.map((id, index) => ({ id, width: 12, height: heights[index] }));
    const order = (snapshot: Snapshot) => snapshot.layout('a').widgets.map(({ key }) => key);
    expectAlways(
      fc.property(
        anyHeights,
        anyHeights,
        fc.array(fc.tuple(fc.nat(5), fc.nat(3)), { maxLength: 4 }),
        fc.nat(6),
        (firstHeights, secondHeights, steps, newIndex) => {
          const ids = [...'abcdef'];
          let snapshot = declare([rows(ids, firstHeights)]);
          for (const [index, growth] of steps) {
            const [upper, lower] = snapshot.layout('a').widgets.slice(index);
            if (growth || !lower) {
              snapshot = patched(snapshot, upper.key, { height: upper.height + growth });
            } else {
              snapshot = patched(snapshot, lower.key, { y: upper.y });
              snapshot = patched(snapshot, upper.key, { y: upper.y + lower.height });
            }
          }
          const isFull = ({ widgets } = snapshot.layout('a')) =>
            widgets.reduce((sum, { height }) => sum + height, 0) === rowCount(widgets);
          fc.pre(isFull());
          const upgraded = afterRelease(snapshot, rows(ids.toSpliced(newIndex, 0, 'n'), secondHeights));
          const mustBeFirst = newIndex === 0 && order(snapshot)[0] === 'a';
          const errors = [
            !isFull(upgraded.layout('a')) && 'a hole',
            order(upgraded).join('').replace('n', '') !== order(snapshot).join('') && 'another order',
            mustBeFirst && order(upgraded)[0] !== 'n' && 'n is not first',
          ].filter(Boolean);
          if (errors.length)
            throw new Error(
              `${errors}: ${JSON.stringify([cellsIn(snapshot), cellsIn(upgraded), listEdits(snapshot.edits)])}`,
            );
        },
      ),
    );
  });
});

describe('a document', () => {
  for (const count of [1000, 50_000]) {
    it(`stays under 2 kB when the first of ${count} widgets grows, shrinks again or is hidden`, () => {
      const snapshot = declare([Array.from({ length: count }, (_, id) => ({ id, width: 3, height: 2 }))]);
      const grown = patched(snapshot, '0', { width: 6, height: 5 });
      expect(grown.layout('a').byKey.get(`${count - 4}`)!.y).toBe(count / 2 + 1);
      const sizes = [grown, patched(grown, '0', { height: 2 }), patched(snapshot, '0', { draw: false })].map(
        documentLength,
      );
      expect(Math.max(...sizes)).toBeLessThan(2000);
    });
  }

  it('is bounded after 10,000 commands and a Reset of everything', () => {
    let snapshot = declare([FIRST_RELEASE, FIRST_RELEASE]);
    const steps = fc
      .sample(anySteps(undefined, 50), { seed: SEEDED.seed, numRuns: 500 })
      .flat()
      .slice(0, 10_000);
    const resetAll = () => {
      for (const { segment, declared } of resolveTabs(snapshot.setup, snapshot.edits))
        snapshot = snapshotAfter(
          snapshot,
          declared
            ? [...restoreLayout(snapshot, segment), ...resetLayout(snapshot, segment)]
            : removeLayout(snapshot, segment),
        );
    };
    steps.forEach((step, index) => {
      snapshot = snapshotAfter(snapshot, changesOf(snapshot, step, `n${index}`));
      if (index % 100 < 99) return;
      resetAll();
      snapshot = snapshotOf(snapshot.setup, mergeEdits(NO_EDITS, withoutOldTombstones(snapshot.edits)));
    });
    expect([steps.length, cellsIn(snapshot), documentLength(snapshot) < 20_000]).toEqual([
      10_000,
      cellsIn(declare([FIRST_RELEASE])),
      true,
    ]);
  });
});

describe('a command', () => {
  describe('among widgets whose heights follow their content', () => {
    const widgets = [
      { id: 'g', collapsible: true, width: 6, height: 8, children: [{ id: 'x' }] },
      { id: 'auto', height: 'auto' },
    ];
    const edited = () => {
      let snapshot = declare([widgets], { contentRows: new Map([['a/auto', 7]]) });
      for (const patch of [{ collapsed: true }, { x: 0, y: 9, width: 6, height: 1 }, { collapsed: false }]) {
        snapshot = patched(snapshot, 'g', patch);
      }
      return patched(snapshot, 'auto', { x: 6, y: 3, width: 6, height: 7 });
    };

    it("keeps a collapsed group's height through a move", () => {
      expect(cellsIn(edited())['g']).toEqual([0, 9, 6, 8]);
    });

    it('stores no measured height', () => {
      expect(cellsIn(afterRelease(edited(), widgets))['auto']).toEqual([6, 3, 6, 3]);
    });
  });

  it('keeps the order of a compact grid when a top edge is pulled up', () => {
    const snapshot = patched(declare([at({ a: [0, 0, 6, 2], b: [0, 2, 6, 2] })], { compact: true }), 'b', {
      y: 1,
      height: 3,
    });
    expect(cellsIn(snapshot)).toEqual({ a: [0, 0, 6, 2], b: [0, 2, 6, 3] });
  });

  describe('after a declared widget has moved to another layout', () => {
    const declared = declare([FIRST_RELEASE, []]);
    const moved = snapshotAfter(declared, moveToLayout(declared, 'a', 'b', 'b', 'b'));

    it('brings the widget back when that layout is reset', () => {
      expect(cellsIn(snapshotAfter(moved, resetLayout(moved, 'b')))).toEqual(cellsIn(declared));
    });

    it('brings the widget back hidden when it is removed from that layout', () => {
      const removed = snapshotAfter(moved, removeWidgets(moved, 'b', ['b']));
      expect(removed.layout('a').byKey.get('b')?.draw).toBe(false);
    });
  });

  it('yields to a later place from a tab on version 0.1, except in a size that the place only repeats from the view', () => {
    let snapshot = patched(declare([FIRST_RELEASE]), 'b', { x: 3, y: 9, height: 4 });
    snapshot = snapshotAfter(snapshot, [
      { layout: 'a', widget: 'b', field: 'place', value: { x: 0, y: 7, width: 5, height: 2 } },
    ]);
    expect([cellsIn(snapshot)['b'], cellsIn(patched(snapshot, 'b', { x: 3, y: 9 }))['b']]).toEqual([
      [0, 7, 5, 4],
      [3, 9, 5, 4],
    ]);
  });
});
