import { addWidget } from '../../../commands/add-widget';
import { at, BREAKPOINTS, cellsIn, declare, patched } from '../../../commands/commands.fixture';
import { duplicateWidget, moveToLayout } from '../../../commands/copy-widget';
import { addLayout, duplicateLayout, removeLayout, resetLayout } from '../../../commands/layouts';
import { removeWidgets } from '../../../commands/remove-widgets';
import { findWidget, Snapshot, snapshotAfter, snapshotOf } from '../../../commands/snapshot';
import { toView } from '../../../commands/to-view';
import { updateWidget } from '../../../commands/update-widget';
import { checkView } from '../../../config/check-view';
import { WidgetId, WidgetPatch } from '../../../config/widget-config';
import { liveEdits } from '../../../document/document';
import { Change, isBookkeeping, listEdits } from '../../../document/edits';
import { addTo } from '../../../state/adding';
import { isRecord } from '../../../values/json';
import { throwError } from '../../../values/rules';
import { Person, Team, Width } from './team.fixture';
import { Circumstances, CONDITIONS, Release } from './views.fixture';

const EVERYONE = { holding: CONDITIONS, rows: [2] };
const NOBODY = { holding: [], rows: [2] };
const MANAGERS = { when: { condition: 'manager' } };
const [, TABLET, PHONE] = BREAKPOINTS;

const typed = (widget: object): object =>
  'children' in widget
    ? { ...widget, children: (widget.children as object[]).map(typed) }
    : { type: 'plain', ...widget };

/** A release with the layouts `a`, `b` and so on. A list stands for a layout with those widgets. */
const releaseOf = (...layouts: (object[] | { layout: object[]; [field: string]: unknown })[]) =>
  ({
    compact: false,
    view: layouts.map((layout, index) => {
      const config = Array.isArray(layout) ? { layout } : layout;
      return { name: 'L', segment: 'abc'[index], ...config, layout: config.layout.map(typed) };
    }),
  }) as Release;

function teamOn(release: Release, ofMember: Circumstances = EVERYONE, ofLead: Circumstances = EVERYONE) {
  const team = new Team(release);
  return { team, lead: team.join(ofLead), member: team.join(ofMember) };
}

const run = (person: Person, command: (snapshot: Snapshot) => readonly Change[], width?: Width) =>
  person.session.apply(command(person.snapshot(width)));
const update = (person: Person, id: WidgetId, patch: WidgetPatch, width?: Width, segment = 'a') =>
  run(person, (snapshot) => updateWidget(snapshot, segment, id, patch), width);
const add = (person: Person, widget: object, segment = 'a') => {
  person.snapshot();
  addTo(person.session, segment, typed(widget));
};
const write = (person: Person, segment: string, id: WidgetId, note: string) =>
  person.session.storeForWidget(segment, findWidget(person.snapshot(), segment, id), { params: { note } });
const cellsOf = (person: Person, width?: Width) => cellsIn(person.snapshot(width));
const orderOf = (person: Person, width?: Width) =>
  person
    .snapshot(width)
    .layout('a')
    .widgets.map(({ key }) => key)
    .join(' ');
/** Each widget that the person can get to, with its note if it has one. */
const notesOf = (person: Person) =>
  person
    .widgets()
    .map(({ segment, key, params }) => `${segment}/${key}${params['note'] ? `: ${params['note']}` : ''}`);

/** Leaves a person's document as version 0.2 would have written it. */
function asFromVersion02(team: Team, person: Person): Person {
  const edits = liveEdits(person.session.edits())
    .filter(({ field }) => !isBookkeeping(field))
    .map((edit) => {
      if (!isRecord(edit.value)) return edit;
      const { flow, columns, base, moved, ...value } = edit.value;
      return { ...edit, value };
    });
  const earlier = team.join(person.circumstances);
  earlier.document.write(edits);
  return earlier;
}

describe('a member and the lead who make the same change', () => {
  const ROW = at({ a: [0, 0, 4, 2], b: [4, 0, 4, 2], c: [8, 0, 4, 2], d: [0, 2, 12, 2], e: [0, 4, 12, 2] });

  for (const version of ['this version', 'version 0.2']) {
    async function afterBoth(id: string, patch: WidgetPatch) {
      const { team, lead, member } = teamOn(releaseOf(ROW));
      for (const person of [lead, member]) update(person, id, patch);
      const reader = version === 'this version' ? member : asFromVersion02(team, member);
      const before = cellsOf(reader);
      await lead.publish();
      return [cellsOf(reader), before];
    }

    it(`keep a swap that ${version} saved`, async () => {
      const [after, before] = await afterBoth('a', { x: 8 });
      expect(after).toEqual(before);
      expect([after['c'][0], after['a'][0]]).toEqual([0, 8]);
    });

    it(`get no empty rows above a widget that ${version} saved on top`, async () => {
      const [after, before] = await afterBoth('e', { y: 0 });
      expect(after).toEqual(before);
      expect(after['e']).toEqual([0, 0, 12, 2]);
    });
  }

  it("keep the member's other changes too", async () => {
    const { lead, member } = teamOn(releaseOf(ROW));
    for (const person of [lead, member]) update(person, 'a', { x: 8 });
    add(member, { id: 'n', x: 0, y: 2, width: 4, height: 1 });
    update(member, 'e', { height: 5 });
    const before = cellsOf(member);
    await lead.publish();
    expect(cellsOf(member)).toEqual(before);
  });
});

describe('what the lead publishes', () => {
  it("stays under the managers' condition if it is added to their group", async () => {
    const { lead, member } = teamOn(releaseOf([{ id: 'g', children: [], ...MANAGERS }, { id: 'x' }]), NOBODY);
    add(lead, { id: 'n', parent: 'g' });
    await lead.publish();
    expect([notesOf(lead), notesOf(member)]).toEqual([['a/g', 'a/n', 'a/x'], ['a/x']]);
  });

  it("stays under the managers' condition after a release has dropped their tab", async () => {
    const { team, lead, member } = teamOn(releaseOf([], { layout: [], ...MANAGERS }), NOBODY);
    add(lead, { id: 'n' }, 'b');
    await lead.publish();
    team.ship(releaseOf([]));
    expect([notesOf(lead), notesOf(member)]).toEqual([['a/n'], []]);
  });

  it('leaves widgets without places flowing for a member who lacks one of them', async () => {
    const flowing = [{ id: 'm', ...MANAGERS }, { id: 'a' }, { id: 'b' }, { id: 'c' }].map((widget) => ({
      ...widget,
      width: 4,
      height: 2,
    }));
    const { lead, member } = teamOn(releaseOf([...flowing, { id: 'z', width: 12, height: 2 }]), NOBODY);
    update(lead, 'z', { height: 4 });
    await lead.publish();
    expect(cellsOf(member)).toEqual({ a: [0, 0, 4, 2], b: [4, 0, 4, 2], c: [8, 0, 4, 2], z: [0, 2, 12, 4] });
  });

  it('stays in the place of a widget that is absent for the lead', async () => {
    const [m, b] = at({ m: [0, 0, 4, 2], b: [4, 0, 8, 2] });
    const { lead } = teamOn(releaseOf([{ ...m, ...MANAGERS }, b]), NOBODY, NOBODY);
    add(lead, { id: 'n', width: 4, height: 2 });
    await lead.publish();
    expect(cellsOf(lead)['n']).toEqual([0, 0, 4, 2]);
  });

  it('replaces, for the lead, what the widget had stored', async () => {
    const { lead } = teamOn(releaseOf([{ id: 'x' }]));
    write(lead, 'a', 'x', 'old');
    update(lead, 'x', { params: { note: 'new' } });
    await lead.publish();
    expect(notesOf(lead)).toEqual(['a/x: new']);
  });

  it('is gone from the list of hidden widgets and tabs once the lead has removed it', async () => {
    const { lead, member } = teamOn(releaseOf([{ id: 'x' }]));
    add(lead, { id: 'n' });
    run(lead, (snapshot) => addLayout(snapshot, 'extra', { title: 'Extra' }));
    await lead.publish();
    run(lead, (snapshot) => [...removeWidgets(snapshot, 'a', ['n']), ...removeLayout(snapshot, 'extra')]);
    await lead.publish();
    expect([notesOf(member), member.session.layouts.tabs().length]).toEqual([['a/x'], 1]);
  });

  it('does not move what the lead has left out', async () => {
    const { lead, member } = teamOn(releaseOf(at({ a: [0, 0, 12, 2], b: [0, 2, 6, 2], c: [0, 4, 12, 2] })));
    update(lead, 'c', { y: 0 });
    update(lead, 'b', { x: 6, y: 8 });
    const before = lead.picture();
    await lead.publish(({ widget }) => widget === 'b');
    expect(lead.picture()).toEqual(before);
    expect(cellsOf(member)['b'][0]).toBe(0);
  });

  it('keeps its place on a display that still runs the release before a rename', async () => {
    const cells = { old: [0, 0, 6, 2], y: [6, 0, 6, 2] };
    const [old, y] = at(cells);
    const { team, lead, member } = teamOn(
      releaseOf({
        segment: 'a',
        formerSegments: ['home'],
        layout: [{ ...old, id: 'new', formerIds: ['old'] }, y],
      }),
    );
    update(lead, 'new', { x: 6 });
    add(lead, { id: 'n' });
    await lead.publish();
    expect(notesOf(member)).toEqual(['a/y', 'a/new', 'a/n']);
    team.ship(releaseOf({ segment: 'home', layout: at(cells) }));
    expect(cellsIn(member.snapshot(), 'home')).toEqual({
      y: [0, 0, 6, 2],
      old: [6, 0, 6, 2],
      n: [0, 2, 6, 3],
    });
  });
});

describe("a member's widget", () => {
  const FIRST = releaseOf(
    [
      { id: 1, name: 'One' },
      { id: 2, name: 'Two' },
    ],
    [{ id: 1, name: 'Other' }],
  );
  function withMovedWidget() {
    const people = teamOn(FIRST);
    write(people.member, 'a', 2, 'mine');
    run(people.member, (snapshot) => moveToLayout(snapshot, 'a', 2, 'b', 2));
    return people;
  }

  it('is not captured by a widget that a release declares under its id', () => {
    const { team, member } = withMovedWidget();
    team.ship(releaseOf(FIRST.view[0].layout, [{ id: 1 }, { id: 2, name: 'New' }]));
    write(member, 'b', 2, 'in the new one');
    expect(notesOf(member).sort()).toEqual(['a/1', 'b/1', 'b/2-2: mine', 'b/2: in the new one']);
  });

  it('is back home when a release drops the tab that it was moved to, and leaves again with a rollback', () => {
    const { team, member } = withMovedWidget();
    write(member, 'b', 2, 'later');
    team.ship(releaseOf(FIRST.view[0].layout));
    expect(notesOf(member)).toEqual(['a/1', 'a/2: later']);
    team.ship(FIRST);
    expect(notesOf(member)).toEqual(['a/1', 'b/1', 'b/2: later']);
  });

  it('outlasts the original that it is a copy of', () => {
    const { team, member } = teamOn(FIRST);
    run(member, (snapshot) => duplicateWidget(snapshot, 'a', 2, 'copy'));
    write(member, 'a', 'copy', 'mine');
    team.ship(releaseOf([]));
    expect(member.widgets().map(({ name, params }) => [name, params])).toEqual([['Two', { note: 'mine' }]]);
  });

  it('shows in the first tab when a restore removes the published tab that it is in', async () => {
    const { team, lead, member } = teamOn(releaseOf([]));
    run(lead, (snapshot) => addLayout(snapshot, 'extra', { title: 'Extra' }));
    await lead.publish();
    add(member, { id: 'n' }, 'extra');
    write(member, 'extra', 'n', 'mine');
    team.restore(0);
    expect(notesOf(member)).toEqual(['a/n: mine']);
  });
});

describe("a member's copy", () => {
  it('stays as it is when the lead hides, renames and fills its original', async () => {
    const { lead, member } = teamOn(releaseOf([{ id: 'x', name: 'X', params: { size: 1 } }]));
    update(lead, 'x', { title: 'First' });
    await lead.publish();
    run(member, (snapshot) => duplicateWidget(snapshot, 'a', 'x', 'copy'));
    update(lead, 'x', { title: 'Second', color: 'danger', draw: false, params: { size: 2, note: 'shared' } });
    await lead.publish();
    const { title, color, draw, params } = findWidget(member.snapshot(), 'a', 'copy');
    expect({ title, color, draw, params }).toEqual({
      title: 'First',
      color: undefined,
      draw: true,
      params: { size: 1 },
    });
  });
});

describe('restoring the declared view', () => {
  it('keeps the widgets and tabs that were published and have been committed since', async () => {
    const { team, lead, member } = teamOn(releaseOf([{ id: 'x' }]));
    add(lead, { id: 'note-k3x9q1' });
    run(lead, (snapshot) => duplicateLayout(snapshot, 'a', 'copy-k3x9q1'));
    await lead.publish();
    write(member, 'a', 'note-k3x9q1', 'mine');
    const before = [notesOf(member), member.picture()];
    team.ship({ compact: false, view: toView(lead.snapshot(), throwError) as never });
    team.restore(0);
    expect([notesOf(member), member.picture()]).toEqual(before);
  });
});

describe('what a widget stores around a move to another tab', () => {
  for (const kind of ['declared', 'added']) {
    function moved(isDraft = false) {
      const { team, member } = teamOn(releaseOf(kind === 'declared' ? [{ id: 'x' }] : [], []));
      if (kind === 'added') add(member, { id: 'x' });
      write(member, 'a', 'x', 'first');
      const otherDevice = team.join(EVERYONE);
      otherDevice.document.write(listEdits(member.document.edits()));
      if (isDraft) member.session.beginDraft();
      run(member, (snapshot) => moveToLayout(snapshot, 'a', 'x', 'b', 'x'));
      return { member, otherDevice };
    }

    it(`reaches a ${kind} widget from a device that has not heard of the move`, () => {
      const { member, otherDevice } = moved();
      const later = Date.now() + 60_000;
      spyOn(Date, 'now').and.returnValue(later);
      write(otherDevice, 'a', 'x', 'late');
      member.document.write(listEdits(otherDevice.document.edits()));
      expect(notesOf(member)).toEqual(['b/x: late']);
    });

    it(`comes back with a ${kind} widget when the move is undone`, () => {
      const { member } = moved();
      write(member, 'b', 'x', 'second');
      member.session.undoOrRedo('undo');
      expect(notesOf(member)).toEqual(['a/x: second']);
    });

    it(`comes back with a ${kind} widget when the move is cancelled`, () => {
      const { member } = moved(true);
      write(member, 'b', 'x', 'second');
      member.session.endDraft(false);
      expect(notesOf(member)).toEqual(['a/x: second']);
    });

    if (kind === 'added') continue;
    it('comes back when the other tab is reset', () => {
      const { member } = moved();
      write(member, 'b', 'x', 'second');
      run(member, (snapshot) => resetLayout(snapshot, 'b'));
      expect(notesOf(member)).toEqual(['a/x: second']);
    });
  }
});

describe("a member's note", () => {
  it('stays in one widget when the lead makes the same move as the member, and takes it back', async () => {
    const { lead, member } = teamOn(releaseOf([{ id: 'x' }, { id: 'y' }], []));
    run(member, (snapshot) => moveToLayout(snapshot, 'a', 'y', 'b', 'y'));
    for (const id of ['x', 'y']) run(lead, (snapshot) => moveToLayout(snapshot, 'a', id, 'b', id));
    await lead.publish();
    for (const id of ['x', 'y']) write(member, 'b', id, `in ${id}`);
    for (const id of ['x', 'y']) run(lead, (snapshot) => moveToLayout(snapshot, 'b', id, 'a', `${id}2`));
    await lead.publish();
    expect(notesOf(member)).toEqual(['a/x2: in x', 'a/y2: in y']);
  });

  it('waits for its own widget while the lead has moved another one under that id', async () => {
    const first = releaseOf([{ id: 1, name: 'Moved' }], [{ id: 1, name: 'Dropped' }]);
    const { team, lead, member } = teamOn(first);
    write(member, 'b', 1, 'waiting');
    team.ship(releaseOf(first.view[0].layout, []));
    run(lead, (snapshot) => moveToLayout(snapshot, 'a', 1, 'b', 1));
    await lead.publish();
    expect(notesOf(member)).toEqual(['b/1']);
    update(member, 1, { title: 'Mine' }, undefined, 'b');
    team.ship(first);
    expect(notesOf(member)).toContain('b/1: waiting');
  });

  it('follows a widget that the lead moves to another tab, and comes back with a restore', async () => {
    const { team, lead, member } = teamOn(releaseOf([{ id: 1 }], [{ id: 1 }]));
    write(member, 'a', 1, 'first');
    run(lead, (snapshot) => moveToLayout(snapshot, 'a', 1, 'b', 'other'));
    await lead.publish();
    expect(notesOf(member)).toEqual(['b/1', 'b/other: first']);
    write(member, 'b', 'other', 'second');
    team.restore(0);
    expect(notesOf(member)).toEqual(['a/1: second', 'b/1']);
  });

  it('does not go to a widget that has always had the same id in another tab', () => {
    for (const id of [1, 'notes']) {
      const { team, member } = teamOn(releaseOf([{ id }], [{ id }]));
      write(member, 'a', id, 'mine');
      team.ship(releaseOf([], [{ id }]));
      expect(notesOf(member)).toEqual([`b/${id}`]);
    }
  });
});

describe('the order on a phone', () => {
  const STACK = releaseOf(at({ a: [0, 0, 8, 3], b: [8, 0, 4, 3], c: [0, 3, 12, 2] }));

  for (const version of ['this version', 'version 0.2']) {
    function reordered() {
      const { team, member } = teamOn(STACK);
      update(member, 'b', { y: 0 }, PHONE);
      return version === 'this version' ? member : asFromVersion02(team, member);
    }

    it(`that ${version} saved stays when a widget is hidden and shown`, () => {
      const user = reordered();
      update(user, 'b', { draw: false }, PHONE);
      expect(orderOf(user, PHONE)).toBe('a c');
      update(user, 'b', { draw: true }, PHONE);
      expect(orderOf(user, PHONE)).toBe('b a c');
    });

    it(`that ${version} saved stays when a widget grows at full width`, () => {
      const user = reordered();
      update(user, 'a', { height: 6 });
      expect(cellsOf(user, PHONE)).toEqual({ b: [0, 0, 1, 3], a: [0, 3, 1, 6], c: [0, 9, 1, 2] });
    });
  }

  it('is the declared one among widgets whose heights follow their content', () => {
    const [a, b, c, d] = at({ a: [0, 0, 8, 2], b: [8, 0, 4, 1], c: [0, 2, 12, 1], d: [0, 5, 12, 2] });
    const { member } = teamOn(releaseOf([a, { ...b, height: 'auto' }, { ...c, height: 'auto' }, d]));
    expect([orderOf(member, PHONE), orderOf(member, TABLET)]).toEqual(['a b c d', 'a b c d']);
  });
});

describe('an absent widget', () => {
  it('leaves its rows to a widget that is hidden and shown again', () => {
    const [m, b] = at({ m: [0, 0, 12, 3], b: [0, 3, 12, 2] });
    const { member } = teamOn(releaseOf([{ ...m, ...MANAGERS }, b]), NOBODY);
    for (const draw of [false, true]) update(member, 'b', { draw });
    expect(cellsOf(member)).toEqual({ b: [0, 0, 12, 2] });
  });

  it('leaves its cells to another that declares the same', () => {
    const [first, second, beside] = at({ first: [0, 0, 6, 2], second: [0, 0, 6, 2], beside: [6, 0, 6, 4] });
    const { member } = teamOn(
      releaseOf([{ ...first, ...MANAGERS }, { ...second, when: { condition: 'north' } }, beside]),
      { holding: ['north'], rows: [1] },
    );
    expect(cellsOf(member)['second']).toEqual([0, 0, 6, 2]);
  });
});

describe('a release that doubles the columns and every width', () => {
  it('shows the same picture at every width', () => {
    let snapshot = declare([at({ a: [0, 0, 4, 2], b: [4, 0, 4, 2], c: [8, 0, 4, 2] })]);
    snapshot = patched(patched(snapshot, 'a', { width: 6 }), 'c', { x: 3, y: 5 });
    snapshot = snapshotAfter(
      snapshot,
      addWidget(snapshot, 'a', [{ id: 'n', type: 'plain', width: 5, height: 1 }]),
    );
    snapshot = snapshotAfter(snapshot, duplicateLayout(snapshot, 'a', 'copy'));
    const tablet = patched(snapshotOf({ ...snapshot.setup, breakpoint: TABLET }, snapshot.edits), 'b', {
      x: 2,
      y: 0,
      width: 2,
    });

    const widgets = at({ a: [0, 0, 8, 2], b: [8, 0, 8, 2], c: [16, 0, 8, 2] }).map(typed);
    const view = checkView([{ segment: 'a', layout: widgets }], 24, snapshot.setup.types, throwError);
    const doubled = { ...snapshot.setup, view, columns: 24 };
    const twice = (cells: Record<string, number[]>) =>
      Object.fromEntries(
        Object.entries(cells).map(([id, [x, y, width, height]]) => [id, [2 * x, y, 2 * width, height]]),
      );
    for (const segment of ['a', 'copy']) {
      expect(cellsIn(snapshotOf(doubled, tablet.edits), segment)).toEqual(twice(cellsIn(snapshot, segment)));
    }
    const breakpoint = { name: 'tablet', columns: 12 };
    expect(cellsIn(snapshotOf({ ...doubled, breakpoint }, tablet.edits))).toEqual(twice(cellsIn(tablet)));
  });
});

describe('a patch at a breakpoint that repeats the cells from full width', () => {
  const cells = { x: 4, y: 0, width: 4, height: 2 };
  const restricted = (breakpoint: Width) =>
    declare([[...at({ a: [0, 0, 4, 2] }), { id: 'b', ...cells }]], {
      breakpoint,
      allow: { resize: false, move: false },
    });

  it('changes only its other fields where moving and resizing are forbidden', () => {
    for (const width of [TABLET, PHONE]) {
      expect(updateWidget(restricted(width), 'a', 'b', { ...cells, title: 'T' })).toEqual([
        { layout: 'a', widget: 'b', field: 'title', value: 'T' },
      ]);
    }
  });

  it('is still refused if it asks for another size', () => {
    expect(() => updateWidget(restricted(TABLET), 'a', 'b', { ...cells, width: 5 })).toThrowError(
      /allow.resize/,
    );
  });
});
