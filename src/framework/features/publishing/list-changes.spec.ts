import fc from 'fast-check';
import { addWidget } from '../../commands/add-widget';
import { atBreakpoint } from '../../commands/arrangements';
import {
  anyDeclared,
  anySteps,
  at,
  changesOf,
  declare,
  everything,
  expectAlways,
  patched,
} from '../../commands/commands.fixture';
import { duplicateWidget, moveToLayout } from '../../commands/copy-widget';
import { addLayout, duplicateLayout, moveLayout, removeLayout, renameLayout } from '../../commands/layouts';
import { removeWidgets } from '../../commands/remove-widgets';
import { Snapshot, snapshotAfter, snapshotOf } from '../../commands/snapshot';
import { NO_EDITS } from '../../document/edits';
import { addLayer } from '../../resolve/layer/add-layer';
import { resolveTabs } from '../../resolve/resolve-tabs';
import { CHANGE_LABELS } from './change-labels';
import { personalEditsOf, withDependents, withoutNeeds } from './change-selection';
import { listChanges } from './list-changes';
import { ProposedChange } from './proposed-change';
import { editsWithout } from './publish';
import { snapshotToShare } from './published-edits';

const ROW = at({ a: [0, 0, 4, 2], b: [4, 0, 4, 2], c: [8, 0, 4, 2], d: [0, 2, 12, 2] });
const GROUPED = [
  { id: 'g', name: 'G', collapsible: true, children: [{ id: 'p' }, { id: 'q' }] },
  { id: 'r' },
];

const share = ({ setup, edits }: Snapshot) =>
  snapshotToShare({
    declared: setup,
    published: NO_EDITS,
    userEdits: edits,
    sharesData: () => false,
  });
const changesIn = (snapshot: Snapshot) => listChanges(share(snapshot));
const lineOf = ({ segment, subject, label, target }: ProposedChange) => {
  const { key, name: breakpoint } = subject as { key?: string; name?: string };
  const name = key ?? breakpoint ?? segment ?? 'tabs';
  const text = CHANGE_LABELS[label].replace('{{name}}', `${target?.title ?? target?.name}`);
  return `${subject.kind === 'tab' ? 'tab ' : ''}${name}: ${text}`;
};
const linesIn = (snapshot: Snapshot) => changesIn(snapshot).map(lineOf);
/** The lines that stay ticked when the user unticks one. */
const linesWithout = (snapshot: Snapshot, line: string) => {
  const changes = changesIn(snapshot);
  const leftOut = withDependents(changes, new Set([changes.find((change) => lineOf(change) === line)!.id]));
  return changes.filter(({ id }) => !leftOut.has(id)).map(lineOf);
};
/** What is shared if those changes are left out. */
const sharedWithout = (snapshot: Snapshot, changes: ProposedChange[], leftOut: ReadonlySet<string>) =>
  share(snapshotOf(snapshot.setup, editsWithout(snapshot.edits, personalEditsOf(changes, leftOut))));
const added = (snapshot: Snapshot, widget: object, segment = 'a') =>
  snapshotAfter(snapshot, addWidget(snapshot, segment, [{ id: 'n', ...widget }]));
const moved = (snapshot: Snapshot, id: string, to = 'b') =>
  snapshotAfter(snapshot, moveToLayout(snapshot, 'a', id, to, id));

describe('listChanges', () => {
  it('names each change to a widget, and none for a widget that was only pushed', () => {
    let snapshot = patched(declare([ROW]), 'a', {
      height: 4,
      title: 'Sales',
      color: 'info',
      params: { m: 1, n: 2 },
    });
    snapshot = patched(patched(snapshot, 'b', { draw: false }), 'c', { locked: true });
    expect(linesIn(snapshot)).toEqual([
      'a: resized',
      'a: renamed to Sales',
      'a: colour changed',
      'a: settings changed',
      'c: locked',
      'b: hidden',
    ]);
  });

  it('names changes of groups', () => {
    let snapshot = patched(patched(declare([GROUPED]), 'r', { parent: 'g' }), 'p', { parent: null });
    snapshot = patched(snapshot, 'g', { collapsed: true });
    expect(linesIn(snapshot)).toEqual(
      jasmine.arrayWithExactContents([
        'g: collapsed',
        'r: moved into the group G',
        'p: moved out of the group G',
      ]),
    );
  });

  it('names changes of tabs, and takes a new last tab for no change of order', () => {
    let snapshot = declare([ROW, [], []]);
    snapshot = snapshotAfter(snapshot, [
      ...addLayout(snapshot, 'new', { title: 'Reports' }),
      ...renameLayout(snapshot, 'b', 'Sites'),
      ...removeLayout(snapshot, 'c'),
    ]);
    expect(linesIn(snapshot)).toEqual(['tab b: renamed to Sites', 'tab c: hidden', 'tab new: added']);
    expect(linesIn(snapshotAfter(snapshot, moveLayout(snapshot, 'new', 0)))).toContain('tabs: order changed');
  });

  it('has one change for each narrow width', () => {
    const onPhone = patched(atBreakpoint(declare([ROW]), 'phone'), 'a', { y: 2 });
    const onTablet = patched(atBreakpoint(onPhone, 'tablet'), 'd', { height: 5 });
    expect(linesIn(onTablet)).toEqual(['tablet: sizes changed', 'phone: order changed']);
  });

  it('has no change for edits that give what the team has', () => {
    const snapshot = patched(patched(declare([ROW]), 'a', { draw: false }), 'a', { draw: true });
    expect(linesIn(snapshot)).toEqual([]);
  });

  it('keeps the partners of a swap together, also under a new widget', () => {
    const withBanner = added(declare([ROW]), { type: 'plain', x: 0, y: 0, width: 12, height: 3 });
    const snapshot = patched(withBanner, 'a', { x: 8 });
    expect(linesWithout(snapshot, 'a: moved')).toEqual(['n: added']);
    expect(linesWithout(snapshot, 'c: moved')).toEqual(['n: added']);
  });

  it('has one change for both halves of a move to another tab, with the children of a group', () => {
    const snapshot = patched(moved(declare([GROUPED, []]), 'g'), 'p', { title: 'P' }, 'b');
    expect(linesIn(snapshot)).toEqual(['g: moved to the tab L', 'p: renamed to P']);
    expect(linesWithout(snapshot, 'g: moved to the tab L')).toEqual([]);
  });

  it('has a widget follow its new group and tab, and a copy its unpublished original', () => {
    let snapshot = declare([ROW]);
    snapshot = snapshotAfter(snapshot, addLayout(snapshot, 'new', { title: 'Reports' }));
    snapshot = added(added(snapshot, { id: 'g', children: [] }, 'new'), { type: 'note', parent: 'g' }, 'new');
    snapshot = moved(snapshotAfter(snapshot, duplicateWidget(snapshot, 'new', 'n', 'copy')), 'd', 'new');
    expect(linesWithout(snapshot, 'tab new: added')).toEqual([]);
    expect(linesWithout(snapshot, 'g: added')).toEqual(['tab new: added', 'd: moved to the tab Reports']);
    expect(linesWithout(snapshot, 'n: added')).not.toContain('copy: added as a copy');

    const changes = changesIn(snapshot);
    const copy = changes.filter((change) => lineOf(change) === 'copy: added as a copy');
    const leftOut = withoutNeeds(copy, new Set(changes.map(({ id }) => id)));
    expect(changes.filter(({ id }) => leftOut.has(id)).map(lineOf)).toEqual(['d: moved to the tab Reports']);
  });

  it('has one change for a duplicated tab, and more only for what is added to it later', () => {
    let snapshot = added(declare([ROW]), { type: 'note' });
    snapshot = snapshotAfter(snapshot, duplicateLayout(snapshot, 'a', 'new'));
    snapshot = snapshotAfter(snapshot, duplicateWidget(snapshot, 'new', 'b', 'copy'));
    expect(linesIn(snapshot)).toEqual(['n: added', 'tab new: added as a copy', 'copy: added as a copy']);
    expect(linesWithout(snapshot, 'tab new: added as a copy')).toEqual(['n: added']);
    expect(linesWithout(snapshot, 'n: added')).toEqual([]);
  });

  it("takes a duplicated tab's order on a phone for part of the copy", () => {
    const snapshot = patched(atBreakpoint(declare([ROW]), 'phone'), 'a', { y: 2 });
    expect(linesIn(snapshotAfter(snapshot, duplicateLayout(snapshot, 'a', 'new')))).toEqual([
      'phone: order changed',
      'tab new: added as a copy',
    ]);
  });

  describe('for cells that a widget has left', () => {
    const CELLS = { x: 8, y: 0, width: 4, height: 2 };
    const GRID = at({ a: [0, 0, 4, 2], b: [4, 0, 4, 2], c: [8, 0, 4, 2], d: [0, 2, 4, 2], f: [8, 2, 4, 2] });
    const departures: [string, (snapshot: Snapshot) => Snapshot][] = [
      ['c: hidden', (snapshot) => patched(snapshot, 'c', { draw: false })],
      ['c: moved to the tab L', (snapshot) => moved(snapshot, 'c')],
      ['c: moved', (snapshot) => patched(snapshot, 'c', { x: 4, y: 2 })],
    ];
    for (const [line, leave] of departures) {
      it(`has a widget that is added or moved there need "${line}"`, () => {
        const snapshot = leave(declare([GRID, []]));
        expect(linesWithout(added(snapshot, { type: 'note', ...CELLS }), line)).not.toContain('n: added');
        const withMove = patched(snapshot, 'd', CELLS);
        expect(linesIn(withMove)).toContain('d: moved');
        expect(linesWithout(withMove, line)).not.toContain('d: moved');
      });

      it(`leaves a widget that is added elsewhere free of "${line}"`, () => {
        const snapshot = added(leave(declare([GRID, []])), { type: 'note', ...CELLS, x: 0, y: 4 });
        expect(linesWithout(snapshot, line)).toContain('n: added');
      });
    }

    it('has a widget need the removal of one that was published', () => {
      const published = added(declare([GRID.filter(({ id }) => id !== 'c')]), {
        id: 'c',
        type: 'note',
        ...CELLS,
      });
      const team = snapshotOf(addLayer(published.setup, published.edits), NO_EDITS);
      const snapshot = added(snapshotAfter(team, removeWidgets(team, 'a', ['c'])), {
        type: 'note',
        ...CELLS,
      });
      const [removal] = listChanges(snapshot)
        .filter(({ label }) => label !== 'changeAdded')
        .map(({ id }) => id);
      expect(withDependents(listChanges(snapshot), new Set([removal])).size).toBe(2);
    });

    it('finds them under a new banner, which itself needs nothing', () => {
      const withBanner = added(declare([GRID]), {
        id: 'top',
        type: 'plain',
        x: 0,
        y: 0,
        width: 12,
        height: 3,
      });
      const snapshot = added(patched(withBanner, 'c', { draw: false }), { type: 'note', ...CELLS, y: 3 });
      expect(linesWithout(snapshot, 'c: hidden')).toEqual(['top: added']);
    });

    it('leaves a swap free of the hiding of a row above it', () => {
      const rows = at({ top: [0, 0, 12, 2], a: [0, 2, 6, 2], b: [6, 2, 6, 2] });
      const snapshot = patched(patched(declare([rows]), 'top', { draw: false }), 'a', { x: 6 });
      expect(linesWithout(snapshot, 'top: hidden')).toEqual(['b: moved', 'a: moved']);
    });
  });

  const anyEdited = fc
    .tuple(anyDeclared, anySteps(undefined, 8))
    .map(([declared, steps]) =>
      steps.reduce(
        (snapshot, step, index) => snapshotAfter(snapshot, changesOf(snapshot, step, `n${index}`)),
        declared,
      ),
    );

  it('always shares no change if all are left out', () => {
    expectAlways(
      fc.property(anyEdited, (snapshot) => {
        const changes = changesIn(snapshot);
        const rest = sharedWithout(snapshot, changes, new Set(changes.map(({ id }) => id)));
        const withoutPlaces = (each: Snapshot) =>
          JSON.stringify(
            everything(each).map(({ widgets, ...tab }) => [
              tab.segment,
              tab.title,
              widgets.map(({ x, y, width, height, ...state }) => JSON.stringify(state)).sort(),
            ]),
          );
        return withoutPlaces(rest) === withoutPlaces(snapshotOf(rest.setup, NO_EDITS));
      }),
      100,
    );
  });

  it('always shares every widget of the team, and every chosen addition, whatever is left out', () => {
    const widgetCount = (snapshot: Snapshot) =>
      resolveTabs(snapshot.setup, snapshot.edits).reduce(
        (sum, tab) => sum + snapshot.layout(tab.segment).byKey.size,
        0,
      );
    expectAlways(
      fc.property(anyEdited, fc.nat(), (snapshot, bits) => {
        const changes = changesIn(snapshot);
        const unticked = changes.filter((_, index) => (bits >> (index % 30)) & 1).map(({ id }) => id);
        const leftOut = withDependents(changes, new Set(unticked));
        const count = (...labels: string[]) =>
          changes.filter(
            ({ id, subject, label }) =>
              !leftOut.has(id) && subject.kind === 'widget' && labels.includes(label),
          ).length;
        const copiedWithTabs = changes
          .filter(({ id, subject }) => !leftOut.has(id) && subject.kind === 'tab')
          .flatMap(({ addresses }) => addresses.map((address) => JSON.parse(address)))
          .filter(([, widget, field]) => widget && field === 'added');
        const rest = sharedWithout(snapshot, changes, leftOut);
        const expected =
          widgetCount(snapshotOf(rest.setup, NO_EDITS)) +
          copiedWithTabs.length +
          count('changeAdded', 'changeCopied') -
          count('changeRemoved');
        if (widgetCount(rest) !== expected)
          throw new Error(`${widgetCount(rest)} for ${expected}: ${changes.map(lineOf)}`);
      }),
      100,
    );
  });
});
