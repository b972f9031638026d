import fc from 'fast-check';
import {
  anyDeclared,
  anySteps,
  at,
  cellsIn,
  changesOf,
  declare,
  expectAlways,
} from '../../commands/commands.fixture';
import { copyWidget } from '../../commands/copy-widget';
import { resetLayout } from '../../commands/layouts';
import { removeWidgets } from '../../commands/remove-widgets';
import { findWidget } from '../../commands/snapshot';
import { patchWidget } from '../../commands/update-widget';
import { checkView } from '../../config/check-view';
import { WidgetParams, WidgetPatch } from '../../config/widget-config';
import { listEdits, NO_EDITS } from '../../document/edits';
import { rectOf } from '../../geometry/rect';
import { sameData } from '../../values/json';
import { throwError } from '../../values/rules';
import { addTo } from '../adding';
import { History } from './history';
import { documentBehind, sessionOf } from './session.fixture';
import { ViewSession } from './view-session';

const PAIR = at({ q: [0, 0, 6, 2], p: [6, 0, 6, 2] });
const stored = (session: ViewSession) => listEdits(documentBehind(session).edits());
const run = (session: ViewSession, id: string, patch: WidgetPatch) =>
  session.apply(patchWidget(session.snapshot(), 'a', findWidget(session.snapshot(), 'a', id), patch));
const own = (session: ViewSession, id: string, patch: WidgetPatch) =>
  session.storeForWidget('a', findWidget(session.snapshot(), 'a', id), patch);
const paramsOf = (session: ViewSession, id: string, segment = 'a') =>
  session.layout(segment).byKey.get(id)?.params;

describe('a step', () => {
  it('adds a group of 250 children, and one undo takes it back', () => {
    const session = sessionOf(declare([PAIR]));
    run(session, 'q', { height: 3 });
    addTo(session, 'a', {
      id: 'g',
      children: Array.from({ length: 250 }, (_, id) => ({ id, type: 'plain' })),
    });
    expect(session.layout('a').byKey.size).toBe(253);
    session.undoOrRedo('undo');
    expect([session.layout('a').byKey.size, session.steps().past.length > 0]).toEqual([2, true]);
  });

  it('leaves nothing when a part of it is refused', () => {
    const session = sessionOf(declare([PAIR]));
    const children = [
      { id: 1, type: 'plain' },
      { id: 2, type: 'plain', y: 499_999, height: 5 },
    ];
    expect(() => addTo(session, 'a', { id: 'g', children })).toThrowError(/stay within 500000 rows/);
    expect(() =>
      session.inOneStep(() => ['q', 'none'].forEach((id) => run(session, id, { title: 'T' }))),
    ).toThrowError(/"none"/);
    expect([stored(session), session.setup.runtimeWidgets().size, session.steps().past.length > 0]).toEqual([
      [],
      0,
      false,
    ]);
  });

  it('gives a removed widget back what it had stored, after the document has pruned that', () => {
    const session = sessionOf(declare([[]]));
    addTo(session, 'a', { id: 'x', type: 'note' });
    own(session, 'x', { params: { text: 'Mine' } });
    session.apply(removeWidgets(session.snapshot(), 'a', ['x']));
    const history = new History();
    history.stacks.set(session.steps());
    expect(history.undo(NO_EDITS).map(({ value, origin }) => [value, origin])).toContain(['Mine', 'widget']);
  });
});

describe('a copy', () => {
  it('stays as it is when another widget takes the id of its original, or a release changes that', () => {
    const session = sessionOf(declare([[{ id: 'd', params: { t: 1 } }]]));
    addTo(session, 'a', { id: 'x', type: 'plain', params: { t: 1 } });
    for (const id of 'xd') session.apply(copyWidget(session.snapshot(), 'a', id, 'a', `${id}2`));
    session.apply(removeWidgets(session.snapshot(), 'a', ['x']));
    addTo(session, 'a', { id: 'x', type: 'plain', params: { t: 2, u: 2 } });
    session.setup.declared.set(declare([[{ id: 'd', params: { t: 2 } }]]).setup);
    expect([paramsOf(session, 'x2'), paramsOf(session, 'd2')]).toEqual([{ t: 1 }, { t: 1 }]);
  });
});

describe('Cancel', () => {
  it('puts back a widget that had given way to one that resized itself', () => {
    const session = sessionOf(declare([PAIR]));
    session.beginDraft();
    run(session, 'q', { x: 6, y: 2 });
    own(session, 'p', { height: 4 });
    expect(cellsIn(session.snapshot())['q']).toEqual([6, 4, 6, 2]);
    session.endDraft(false);
    expect(cellsIn(session.snapshot())).toEqual({ q: [0, 0, 6, 2], p: [6, 0, 6, 4] });
  });

  it('leaves only what widgets would have stored with no draft, whatever was done or refused in it', () => {
    const anyOwn = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 9 })), { minLength: 1 });
    const values = (session: ViewSession) =>
      stored(session).map(({ layout, widget, field, origin }) => [layout, widget, field, origin].join());
    expectAlways(
      fc.property(anyDeclared, anySteps(undefined, 12), anyOwn, (view, steps, writes) => {
        const [session, written] = [sessionOf(view), new Set<string>()];
        session.beginDraft();
        steps.forEach((step, index) => {
          session.apply(changesOf(session.snapshot(), step, `n${index}`));
          const [pick, rows] = writes[index % writes.length];
          const widgets = [...session.layout('a').byKey.values()];
          const widget = widgets[pick % widgets.length];
          const before = session.edits();
          try {
            session.inOneStep(() => [rows, 0].forEach((height) => run(session, widget.key, { height })));
          } catch {
            if (session.edits() !== before && !sameData(listEdits(session.edits()), listEdits(before)))
              throw new Error('A refused step has left something.');
          }
          if (!widget) return;
          // As a widget may, it repeats all that it sees.
          own(session, widget.key, {
            ...rectOf(widget),
            title: widget.title,
            height: rows,
            params: { ...widget.params, rows },
          });
          if (widget.declared) written.add(widget.key);
        });
        session.endDraft(false);
        const strays = values(session).filter(
          (name) =>
            !/^a,(\w+),(params\.rows|identity|(height|at|rest)(@\w+)?),widget$/.test(name) ||
            !written.has(name.split(',')[1]),
        );
        if (strays.length) throw new Error(`Stored: ${strays.join(' ')}`);
      }),
      100,
    );
  });
});

describe('saved edits after a rename', () => {
  const renamed = (more = {}) => {
    const layout = [
      { id: 'box', formerIds: ['g'], children: [] },
      { id: 'pump', formerIds: [1], type: 'plain', ...more },
    ];
    const { setup } = declare([[]]);
    return {
      ...setup,
      view: checkView([{ name: 'L', segment: 'main', formerSegments: ['a'], layout }], 12, setup.types, fail),
    };
  };
  const edited = () => {
    const session = sessionOf(declare([[{ id: 'g', children: [] }, { id: 1 }]]));
    run(session, '1', { parent: 'g', x: 3, y: 1, title: 'Mine', params: { pump: 7 } });
    session.apply(copyWidget(session.snapshot(), 'a', 1, 'a', 'copy'));
    return session;
  };

  it('apply to the new id and segment, with no write, and can be reset for good', () => {
    const session = edited();
    const before = stored(session);
    session.setup.declared.set(renamed());
    const { parent, x, y, title } = session.layout('main').byKey.get('pump')!;
    expect([parent, x, y, title, paramsOf(session, 'copy', 'main'), stored(session)]).toEqual([
      'box',
      3,
      1,
      'Mine',
      { pump: 7 },
      before,
    ]);
    session.apply(resetLayout(session.snapshot(), 'main'));
    expect(stored(session).filter(({ value }) => value !== undefined)).toEqual([]);
    session.undoOrRedo('undo');
    expect(session.layout('main').byKey.get('pump')!.title).toBe('Mine');
  });

  it('go through migrateParams, and lose to what is set later', () => {
    const session = edited();
    session.setup.declared.set(
      renamed({
        migrateParams: ({ pump, ...rest }: WidgetParams) => (pump ? { ...rest, ids: [pump] } : rest),
      }),
    );
    expect(['pump', 'copy'].map((id) => paramsOf(session, id, 'main'))).toEqual([{ ids: [7] }, { ids: [7] }]);
    session.apply(
      patchWidget(session.snapshot(), 'main', findWidget(session.snapshot(), 'main', 'pump'), {
        params: { ids: [8] },
      }),
    );
    expect(paramsOf(session, 'pump', 'main')).toEqual({ ids: [8] });
  });

  it('stay as they are when migrateParams throws', () => {
    const session = edited();
    const error = spyOn(console, 'error');
    session.setup.declared.set(renamed({ migrateParams: () => throwError('Broken') }));
    expect(paramsOf(session, 'pump', 'main')).toEqual({ pump: 7 });
    expect(error.calls.first().args[0]).toContain('migrateParams of "pump"');
  });
});
