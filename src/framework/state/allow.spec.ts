import fc from 'fast-check';
import {
  anyDeclared,
  anySteps,
  at,
  cellsIn,
  changesOf,
  COMMANDS,
  declare,
  expectAlways,
  givenFor,
  Step,
} from '../commands/commands.fixture';
import { importChanges, withoutBypassedRestrictions } from '../commands/import-plan';
import { findWidget, Snapshot, snapshotAfter, snapshotOf } from '../commands/snapshot';
import { patchWidget } from '../commands/update-widget';
import { Allow, WIDGET_ACTIONS } from '../config/allow';
import { AddedWidget, liveEdits } from '../document/document';
import { listEdits, mergeEdits, NO_EDITS } from '../document/edits';
import { hasAutoHeight } from '../resolve/auto-height';
import { resolveTabs } from '../resolve/resolve-tabs';
import { Widget } from '../resolve/resolve-widget';
import { permittedEdits } from '../resolve/restrictions/permitted-edits';
import { allows } from '../resolve/setup';
import { withAncestors } from '../resolve/tree';
import { sameData } from '../values/json';
import { documentBehind, sessionOf } from './session/session.fixture';

const LAYOUT_ACTIONS = ['renameLayout', 'hideLayout', 'moveLayout', 'addWidgets'] as const;
const anyAllow: fc.Arbitrary<Allow> = fc
  .array(
    fc.tuple(fc.constantFrom(...WIDGET_ACTIONS, ...LAYOUT_ACTIONS), fc.constantFrom(false, false, true)),
    { maxLength: 4 },
  )
  .map(Object.fromEntries);

/** The same view with limits at every level. */
function limited({ setup }: Snapshot, all: Allow[]): Snapshot {
  let turn = 0;
  const next = () => all[++turn % all.length];
  const view = new Map(
    [...setup.view].map(([segment, layout]) => [
      segment,
      {
        ...layout,
        allow: next(),
        widgets: new Map([...layout.widgets].map(([key, widget]) => [key, { ...widget, allow: next() }])),
      },
    ]),
  );
  return snapshotOf({ ...setup, view, allow: all[0], breakpoint: undefined }, NO_EDITS);
}

/** All that differs from the declared view although it is forbidden. */
function breaches(declared: Snapshot, now: Snapshot): string[] {
  const { setup } = declared;
  const tabs = resolveTabs(setup, now.edits);
  const found: string[] = [];
  [...setup.view.keys()].forEach((segment, index) => {
    const [tab, layout] = [tabs.find((one) => one.segment === segment)!, now.layout(segment)];
    const check = (action: keyof Allow, holds: boolean, widget?: Widget) =>
      holds ||
      allows(setup, segment, action, widget?.definition) ||
      found.push(`${action} of ${segment}/${widget?.key}`);
    check('renameLayout', !tab.title);
    check('hideLayout', !tab.hidden);
    check('moveLayout', tabs[index] === tab);
    check(
      'addWidgets',
      [...layout.byKey.values()].every((widget) => widget.declared),
    );
    for (const before of declared.layout(segment).byKey.values()) {
      const widget = layout.byKey.get(before.key);
      check(
        'hide',
        !!widget && !tab.hidden && withAncestors(layout, before.key).every(({ draw }) => draw),
        before,
      );
      const twins = tabs
        .flatMap((one) => [...now.layout(one.segment).byKey.values()])
        .filter(({ definition }) =>
          sameData((definition as AddedWidget).from, { layout: segment, widget: before.key }),
        );
      check('duplicate', twins.length + Number(!!widget) <= 1, before);
      if (!widget) continue;
      check('rename', widget.title === before.title && widget.name === before.name, before);
      check('settings', sameData(widget.params, before.params), before);
      check('lock', widget.locked === before.locked, before);
      check(
        'resize',
        !widget.draw ||
          (widget.width === before.width && (hasAutoHeight(widget) || widget.height === before.height)),
        before,
      );
      // It gives way downwards, and as a widget with no declared place it takes the first free one.
      const isPut = before.placeOrigin !== 'none' && widget.draw && widget.width === before.width;
      const keepsGroup = widget.parentKey === before.parentKey || !layout.byKey.has(before.parentKey);
      check(
        'move',
        keepsGroup && (!isPut || widget.parentKey !== before.parentKey || widget.x === before.x),
        before,
      );
    }
  });
  return found;
}

const edited = (view: Snapshot, steps: Step[], name: string) =>
  steps.reduce(
    (before, step, index) => snapshotAfter(before, changesOf(before, step, `${name}${index}`)),
    view,
  );

describe('what allow forbids', () => {
  it('stays as declared through any commands, imports, merges and undo, and the edits are kept', () => {
    const anyTurn = fc.tuple(
      fc.constantFrom('own', 'own', 'merge', 'import', 'crafted', 'undo'),
      anySteps(Object.keys(COMMANDS), 8),
    );
    let dropped = 0;
    const holds = fc.property(
      anyDeclared,
      fc.array(anyAllow, { minLength: 3, maxLength: 7 }),
      fc.array(anyTurn, { minLength: 1, maxLength: 4 }),
      (free, all, turns) => {
        const declared = limited(free, all);
        const session = sessionOf(declared);
        turns.forEach(([kind, steps], turn) => {
          // Made by someone who may do everything.
          const foreign = edited(free, kind === 'own' || kind === 'undo' ? [] : steps, `f${turn}-`).edits;
          const asWidget = listEdits(foreign).map((edit) =>
            edit.field.startsWith('params') ? edit : { ...edit, origin: 'widget' as const },
          );
          if (kind === 'merge')
            documentBehind(session).write(
              listEdits(foreign).map((edit) => ({ ...edit, stamp: edit.stamp + 9e12 })),
            );
          else if (kind === 'undo') session.undoOrRedo('undo');
          else if (kind !== 'own')
            session.apply(
              importChanges(
                { edits: session.edits() },
                withoutBypassedRestrictions(
                  declared.setup,
                  kind === 'import' ? foreign : mergeEdits(NO_EDITS, asWidget),
                ),
              ),
            );
          else
            steps.forEach((step, index) => {
              try {
                if (givenFor(session.snapshot(), step, ''))
                  session.apply(changesOf(session.snapshot(), step, `n${turn}-${index}`));
              } catch (error) {
                if (!/allow\./.test(`${error}`)) throw error;
              }
            });
          dropped += Number(session.snapshot().edits !== session.edits());
          const found = breaches(declared, session.snapshot());
          if (found.length) throw new Error(`After ${kind}: ${found.join(', ')}`);
          if (kind === 'import' && !sameData(liveEdits(session.edits()).length, liveEdits(foreign).length))
            throw new Error('The import has lost edits.');
        });
      },
    );
    expectAlways(holds, 300);
    expect(dropped).toBeGreaterThan(100);
  });

  it('applies again once it is allowed', () => {
    const free = declare([at({ p: [0, 0, 6, 2], q: [6, 0, 6, 2] })]);
    const session = sessionOf(free);
    session.apply(patchWidget(free, 'a', findWidget(free, 'a', 'p'), { x: 3, y: 2, width: 4 }));
    const cellsUnder = (allow: Allow) => (
      session.setup.declared.set({ ...free.setup, allow }),
      cellsIn(session.snapshot())['p']
    );
    expect([{ move: false }, { resize: false }, { move: false, resize: false }, {}].map(cellsUnder)).toEqual([
      [0, 0, 4, 2],
      [3, 2, 6, 2],
      [0, 0, 6, 2],
      [3, 2, 4, 2],
    ]);
  });

  it('holds for the copy of a declared widget, whatever a file says that it is made from', () => {
    const free = declare([
      [
        {
          id: 'p',
          name: 'P',
          width: 4,
          params: { n: 1 },
          allow: { rename: false, settings: false, resize: false },
        },
      ],
      [],
    ]);
    const value = {
      id: 'c',
      from: { layout: 'a', widget: 'p' },
      name: 'Mine',
      width: 9,
      params: { n: 2 },
      allow: { rename: true },
    };
    const copy = snapshotAfter(free, [{ layout: 'b', widget: 'c', field: 'added', value }]).layout('b')
      .widgets[0];
    expect([copy.name, copy.width, copy.params, copy.definition.allow?.rename]).toEqual([
      'P',
      4,
      { n: 1 },
      false,
    ]);
  });

  it('is taken out of a place that version 0.1 has saved', () => {
    const free = declare([at({ p: [0, 0, 6, 2] })]);
    const edits = snapshotAfter(free, [
      { layout: 'a', widget: 'p', field: 'place', value: { x: 3, y: 1, width: 4, height: 5 } },
    ]).edits;
    const cellsUnder = (allow: Allow) =>
      cellsIn(snapshotOf(free.setup, permittedEdits({ ...free.setup, allow }, edits)))['p'];
    expect([{ move: false }, { resize: false }].map(cellsUnder)).toEqual([
      [0, 0, 4, 5],
      [3, 1, 6, 2],
    ]);
  });
});
