import fc from 'fast-check';
import { Change, listEdits, mergeEdits, stampChanges } from '../document/edits';
import { stateOf } from '../resolve/resolve-widget';
import { sameData } from '../values/json';
import { addWidget } from './add-widget';
import { atBreakpoint } from './arrangements';
import {
  anyDeclared,
  anySteps,
  at,
  BREAKPOINTS,
  cellsIn,
  changesOf,
  declare,
  expectAlways,
  givenFor,
  layoutErrorsIn,
  patched,
  tabsOf,
} from './commands.fixture';
import { duplicateWidget, moveToLayout } from './copy-widget';
import { setOwnArrangement } from './layouts';
import { moveWidgets } from './move-widgets';
import { resetWidget } from './reset-widget';
import { findWidget, Snapshot, snapshotAfter, snapshotOf } from './snapshot';
import { UserChanges } from './user-changes';

const ROW = at({ a: [0, 0, 4, 2], b: [4, 0, 4, 2], c: [8, 0, 4, 2], d: [0, 2, 12, 2] });
const COLUMN = at({ a: [0, 0, 12, 2], b: [0, 2, 12, 3], c: [0, 5, 12, 2] });
const GROUPED = [{ id: 'g', children: at({ p: [0, 0, 4, 2], q: [4, 0, 4, 2] }) }, { id: 'r' }];

const reset = (snapshot: Snapshot, id: string, segment = 'a') =>
  snapshotAfter(snapshot, resetWidget(snapshot, segment, id));
const userEdits = ({ edits }: Snapshot) =>
  listEdits(edits)
    .filter(({ origin, value }) => origin === 'user' && value !== undefined)
    .map(({ widget, field }) => `${widget}.${field}`);
const onPhone = (snapshot: Snapshot) => atBreakpoint(snapshot, 'phone');
const added = (snapshot: Snapshot, widget: object, segment = 'a') =>
  snapshotAfter(snapshot, addWidget(snapshot, segment, [{ id: 'n', type: 'plain', ...widget }]));
/** Makes changes later than all before them, as a user does. */
const later = (snapshot: Snapshot, changes: readonly Change[]) => {
  const now = Math.max(0, ...listEdits(snapshot.edits).map(({ stamp }) => stamp)) + 1;
  return snapshotOf(
    snapshot.setup,
    mergeEdits(snapshot.edits, stampChanges(snapshot.edits, changes, 'user', now)),
  );
};
const stored = (snapshot: Snapshot, layout: string, widget: string, value: string) =>
  later(snapshot, [{ layout, widget, field: 'params.text', value, origin: 'widget' }]);
const moved = (snapshot: Snapshot, id: string, from = 'a', to = 'b', newId = id) =>
  later(snapshot, moveToLayout(snapshot, from, id, to, newId));

/** The keys of the widgets of the base that the user has changed. */
function changedIn(snapshot: Snapshot, segment = 'a') {
  const changes = new UserChanges(snapshot);
  const widgets = [...snapshot.layout(segment).byKey.values()].filter((widget) => {
    const baseWidget = changes.baseOf(segment, widget);
    return baseWidget && changes.isChanged(segment, widget, baseWidget);
  });
  return widgets.map(({ key }) => key).sort();
}

describe('resetWidget', () => {
  it("takes back all of the user's values, and keeps what the widget stored and other widgets' edits", () => {
    const base = stored(declare([ROW]), 'a', 'a', 'Note');
    let snapshot = patched(base, 'b', { title: 'B' });
    snapshot = patched(snapshot, 'a', { title: 'T', color: 'info', params: { text: 'Set', more: 1 }, y: 6 });
    snapshot = patched(patched(snapshot, 'a', { locked: true }), 'a', { draw: false });
    snapshot = reset(snapshot, 'a');
    expect(stateOf(findWidget(snapshot, 'a', 'a'))).toEqual(stateOf(findWidget(base, 'a', 'a')));
    expect(userEdits(snapshot)).toEqual(['b.title']);
  });

  for (const compact of [false, true]) {
    for (const id of ['a', 'c']) {
      it(`undoes a sideways swap from its widget ${id}, with compact: ${compact}`, () => {
        const base = declare([ROW], { compact });
        const snapshot = reset(patched(base, 'a', { x: 8 }), id);
        expect([cellsIn(snapshot), userEdits(snapshot)]).toEqual([cellsIn(base), []]);
      });
    }

    it(`undoes a move below a taller widget, with compact: ${compact}`, () => {
      const base = declare([COLUMN], { compact });
      const snapshot = patched(base, 'a', { y: 3 });
      expect(cellsIn(snapshot)['b'][1]).toBe(0);
      expect(cellsIn(reset(snapshot, 'a'))).toEqual(cellsIn(base));
    });

    it(`takes its place from an added widget, with compact: ${compact}`, () => {
      let snapshot = patched(declare([COLUMN], { compact }), 'a', { draw: false });
      snapshot = reset(added(snapshot, { x: 0, y: 0, width: 12, height: 2 }), 'a');
      expect(Object.keys(cellsIn(snapshot))).toEqual(['a', 'n', 'b', 'c']);
      expect(userEdits(snapshot).filter((name) => name.startsWith('a.'))).toEqual([]);
    });
  }

  it('lets the widgets that it had pushed return', () => {
    const base = declare([ROW]);
    const snapshot = reset(patched(base, 'a', { height: 5 }), 'a');
    expect([cellsIn(snapshot), userEdits(snapshot)]).toEqual([cellsIn(base), []]);
  });

  it('joins its row where a widget that was added above has pushed that', () => {
    const withBanner = added(declare([ROW]), { x: 0, y: 0, width: 12, height: 1 });
    expect(cellsIn(reset(patched(withBanner, 'a', { y: 8 }), 'a'))).toEqual(cellsIn(withBanner));
  });

  it('undoes a swap of a whole row that a widget above has pushed', () => {
    const pair = declare([at({ a: [0, 0, 6, 2], b: [6, 0, 6, 2] })]);
    const withBanner = added(pair, { x: 0, y: 0, width: 12, height: 2 });
    expect(cellsIn(reset(patched(withBanner, 'a', { x: 6 }), 'a'))).toEqual(cellsIn(withBanner));
  });

  it('stays below a widget that the user has made taller', () => {
    const taller = patched(declare([COLUMN]), 'a', { height: 4 });
    expect(cellsIn(reset(patched(taller, 'b', { y: 20 }), 'b'))).toEqual(cellsIn(taller));
  });

  it('does not push a locked widget out of its place', () => {
    const swapped = patched(patched(declare([ROW]), 'a', { x: 8 }), 'c', { locked: true });
    expect(cellsIn(reset(swapped, 'a'))).toEqual(
      jasmine.objectContaining({ c: [0, 0, 4, 2], a: [0, 2, 4, 2] }),
    );
  });

  it('leaves the widgets that were moved together with it', () => {
    const base = declare([ROW.slice(0, 3)]);
    const snapshot = later(base, moveWidgets(base, 'a', ['a', 'b'], { x: 0, y: 3 }));
    expect(cellsIn(reset(snapshot, 'a'))).toEqual({ ...cellsIn(base), b: [4, 3, 4, 2] });
  });

  it('resets the place on a phone from full width', () => {
    const base = declare([ROW]);
    const reordered = patched(onPhone(base), 'a', { y: 2 });
    expect(cellsIn(reordered)).not.toEqual(cellsIn(onPhone(base)));
    const snapshot = reset(atBreakpoint(reordered), 'a');
    expect(cellsIn(onPhone(snapshot))).toEqual(cellsIn(onPhone(base)));
  });

  it('leaves a widget on a phone where it is, though it was put after the reset widget', () => {
    const reordered = patched(patched(onPhone(declare([ROW])), 'a', { y: 6 }), 'b', { y: 8 });
    expect(Object.keys(cellsIn(reordered)).slice(-2)).toEqual(['a', 'b']);
    const keys = Object.keys(cellsIn(reset(reordered, 'a')));
    expect([keys[0], keys[3]]).toEqual(['a', 'b']);
  });

  it('puts a widget back into its group', () => {
    const base = declare([GROUPED]);
    expect(cellsIn(reset(patched(base, 'p', { parent: null }), 'p'))).toEqual(cellsIn(base));
  });

  it("keeps the edits to a group's children", () => {
    const snapshot = patched(patched(declare([GROUPED]), 'g', { title: 'G' }), 'p', { title: 'P' });
    expect(userEdits(reset(snapshot, 'g'))).toEqual(['p.title']);
  });

  it('takes its own group out of itself', () => {
    const base = declare([[{ id: 'outer', children: [{ id: 'inner', children: [] }] }]]);
    const inverted = patched(patched(base, 'inner', { parent: null }), 'outer', { parent: 'inner' });
    const snapshot = reset(inverted, 'inner');
    expect([cellsIn(snapshot), userEdits(snapshot)]).toEqual([cellsIn(base), []]);
  });

  it('sends a widget home from another layout, with what it has stored there', () => {
    const base = declare([ROW, []]);
    let snapshot = moved(stored(patched(base, 'a', { title: 'T' }), 'a', 'a', 'Old'), 'a');
    snapshot = reset(stored(snapshot, 'b', 'a', 'New'), 'a', 'b');
    expect([cellsIn(snapshot), cellsIn(snapshot, 'b'), userEdits(snapshot)]).toEqual([cellsIn(base), {}, []]);
    expect(findWidget(snapshot, 'a', 'a').params).toEqual({ text: 'New' });
  });

  it('finds the home of a widget that has been there and back under another id', () => {
    const base = declare([ROW, []]);
    const snapshot = moved(moved(base, 'a'), 'a', 'b', 'a', 'back');
    expect(cellsIn(reset(snapshot, 'back'))).toEqual(cellsIn(base));
  });

  it('sends a group home with the edits to its children, and leaves behind what was added to it', () => {
    let snapshot = patched(moved(declare([GROUPED, []]), 'g'), 'p', { title: 'P' }, 'b');
    snapshot = added(stored(snapshot, 'b', 'q', 'Note'), { parent: 'g' }, 'b');
    snapshot = reset(snapshot, 'g', 'b');
    expect(findWidget(snapshot, 'a', 'p')).toEqual(jasmine.objectContaining({ title: 'P', parentKey: 'g' }));
    expect(findWidget(snapshot, 'a', 'q').params).toEqual({ text: 'Note' });
    expect([Object.keys(cellsIn(snapshot, 'b')), changedIn(snapshot)]).toEqual([['n'], ['p']]);
  });

  it('leaves a child with its group in another layout', () => {
    const away = moved(declare([GROUPED, []]), 'g');
    const snapshot = reset(patched(away, 'p', { title: 'P', x: 4 }, 'b'), 'p', 'b');
    expect([cellsIn(snapshot, 'b'), changedIn(snapshot, 'b')]).toEqual([cellsIn(away, 'b'), ['g']]);
  });

  it('changes nothing of an added widget, or of a copy, also of a moved widget', () => {
    let snapshot = added(declare([ROW, []]), { title: 'N' });
    snapshot = moved(later(snapshot, duplicateWidget(snapshot, 'a', 'a', 'early')), 'a');
    snapshot = later(snapshot, duplicateWidget(snapshot, 'b', 'a', 'late'));
    expect(resetWidget(snapshot, 'a', 'n')).toEqual([]);
    expect(resetWidget(snapshot, 'a', 'early')).toEqual([]);
    expect(resetWidget(snapshot, 'b', 'late')).toEqual([]);
  });

  it("keeps a pop-out's own arrangement and the main window's apart", () => {
    const main = patched(declare([ROW]), 'a', { y: 6 });
    const inPopOut = ({ setup, edits }: Snapshot) => snapshotOf({ ...setup, poppedOut: true }, edits);
    const popOut = later(inPopOut(main), setOwnArrangement(inPopOut(main), 'a', true));
    const resetThere = reset(popOut, 'a');
    expect([cellsIn(resetThere)['a'], changedIn(resetThere)]).toEqual([[0, 0, 4, 2], []]);
    expect(cellsIn(atBreakpoint(resetThere))).toEqual(cellsIn(main));
    expect(cellsIn(inPopOut(reset(atBreakpoint(popOut), 'a')))).toEqual(cellsIn(popOut));
  });

  it('throws for an unknown id', () => {
    expect(() => reset(declare([ROW]), 'nope')).toThrowError(/the widget id is "nope"/);
  });

  it('always leaves a valid layout, loses no widget, and leaves a declared widget with no edit', () => {
    const count = (snapshot: Snapshot) =>
      tabsOf(snapshot).reduce((sum, { segment }) => sum + snapshot.layout(segment).byKey.size, 0);
    const steps = anySteps(
      [
        'place',
        'move',
        'resize',
        'draw',
        'lock',
        'style',
        'add',
        'duplicate',
        'moveToLayout',
        'regroup',
        'collapse',
      ],
      10,
    );
    expectAlways(
      fc.property(anyDeclared, steps, (declared, sequence) => {
        let snapshot = declared;
        for (const [index, step] of sequence.entries()) {
          snapshot = later(snapshot, changesOf(snapshot, step, `n${index}`));
        }
        const widgetCount = count(snapshot);
        for (const step of sequence) {
          const { widget, segment } = givenFor(snapshot, step, '');
          if (!widget) continue;
          snapshot = later(snapshot, resetWidget(snapshot, segment, widget.id));
          const edited = new UserChanges(snapshot).editedFields(segment, widget.key);
          if (widget.declared && edited.length) throw new Error(`${widget.key} keeps ${edited}`);
        }
        const errors = layoutErrorsIn(snapshot);
        if (errors.length || count(snapshot) !== widgetCount) throw new Error(`${errors} ${count(snapshot)}`);
      }),
      100,
    );
  });

  it('always gives all declared places back after one move or resize in rows of equal widgets', () => {
    const anyRows = fc.tuple(
      fc.constantFrom(3, 4, 6, 12),
      fc.integer({ min: 1, max: 12 }),
      fc.boolean(),
      fc.constantFrom(...BREAKPOINTS),
    );
    const anyStep = anySteps(['place', 'move', 'resize', 'draw'], 1).filter((steps) => steps.length > 0);
    expectAlways(
      fc.property(anyRows, anyStep, ([width, count, compact, breakpoint], [step]) => {
        const declared = declare([Array.from({ length: count }, (_, id) => ({ id, width, height: 2 }))], {
          compact,
          breakpoint,
        });
        const { widget } = givenFor(declared, step, '');
        const snapshot = reset(later(declared, changesOf(declared, step, '')), widget.key);
        return sameData(cellsIn(snapshot), cellsIn(declared)) && !changedIn(snapshot).length;
      }),
      300,
    );
  });
});

describe('UserChanges', () => {
  it('does not count a widget that was pushed, or that has only stored something', () => {
    expect(changedIn(stored(patched(declare([ROW]), 'a', { height: 5 }), 'a', 'b', 'Note'))).toEqual(['a']);
  });

  it('does not count edits that the base has come to agree with', () => {
    const { edits } = patched(declare([COLUMN]), 'c', {
      title: 'T',
      color: 'info',
      width: 6,
      x: 6,
      params: { n: [1] },
    });
    const agreed = { ...COLUMN[2], x: 6, width: 6, color: 'info', params: { n: [1] } };
    const release = snapshotOf(declare([[COLUMN[0], COLUMN[1], agreed]]).setup, edits);
    expect(changedIn(release)).toEqual(['c']);
    expect(changedIn(patched(release, 'c', { title: null }))).toEqual([]);
  });

  it('does not count the neighbours that a resize on a tablet has put into another order', () => {
    const tiles = ['a', 'b', 'c', 'd'].map((id) => ({ id, width: 3, height: 2 }));
    const tablet = atBreakpoint(declare([tiles]), 'tablet');
    const snapshot = patched(tablet, 'a', { width: 6, height: 8 });
    expect([changedIn(snapshot), cellsIn(reset(snapshot, 'a'))]).toEqual([['a'], cellsIn(tablet)]);
  });

  it('counts a change at another width', () => {
    const { edits } = patched(onPhone(declare([ROW])), 'd', { height: 5 });
    expect(changedIn(snapshotOf(declare([ROW]).setup, edits))).toEqual(['d']);
  });

  it('does not count a field that it does not know, which a reset takes back all the same', () => {
    const snapshot = later(declare([ROW]), [{ layout: 'a', widget: 'a', field: 'future', value: 1 }]);
    expect([changedIn(snapshot), userEdits(reset(snapshot, 'a'))]).toEqual([[], []]);
  });
});
