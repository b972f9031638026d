import fc from 'fast-check';
import { checkWidgetTypes } from '../config/check-types';
import { checkView } from '../config/check-view';
import { WidgetPatch } from '../config/widget-config';
import { Change, NO_EDITS } from '../document/edits';
import { anyRect, anyWishes, faultsOf, SEEDED } from '../geometry/geometry.fixture';
import { Rect, rowCount } from '../geometry/rect';
import { resolveLayout } from '../resolve/resolve-layout';
import { resolveTabs } from '../resolve/resolve-tabs';
import { stateOf, Widget } from '../resolve/resolve-widget';
import { Setup } from '../resolve/setup';
import { throwError } from '../values/rules';
import { addWidget } from './add-widget';
import { copyWidget, moveToLayout } from './copy-widget';
import { findParentError } from './groups';
import {
  addLayout,
  duplicateLayout,
  moveLayout,
  removeLayout,
  renameLayout,
  resetLayout,
  restoreLayout,
} from './layouts';
import { moveWidgets } from './move-widgets';
import { removeWidgets } from './remove-widgets';
import { findWidget, Snapshot, snapshotAfter, snapshotOf } from './snapshot';
import { patchWidget } from './update-widget';

class Blank {}

const types = checkWidgetTypes({
  note: { component: Blank, minWidth: 2, maxHeight: 4 },
  plain: { component: Blank },
});
export const BREAKPOINTS = [undefined, { name: 'tablet', columns: 6 }, { name: 'phone', columns: 1 }];

/** Layouts `a`, `b` and so on, with nothing saved. Widgets need no content. */
export function declare(layouts: readonly (readonly object[])[], more: Partial<Setup> = {}): Snapshot {
  const filled = (widget: object): object =>
    'children' in widget
      ? { ...widget, children: (widget.children as object[]).map(filled) }
      : { type: 'plain', ...widget };
  const view = layouts.map((list, index) => ({ name: 'L', segment: 'abc'[index], layout: list.map(filled) }));
  return snapshotOf(
    {
      view: checkView(view, 12, types, throwError),
      types,
      runtimeWidgets: new Map(),
      columns: 12,
      compact: false,
      ...more,
    },
    NO_EDITS,
  );
}

export const tabsOf = ({ setup, edits }: Snapshot) =>
  resolveTabs(setup, edits).filter(({ hidden }) => !hidden);

/** Every layout with its widgets, as an app would see them. */
export const everything = (view: Snapshot) =>
  tabsOf(view).map((tab) => ({ ...tab, widgets: [...view.layout(tab.segment).byKey.values()].map(stateOf) }));

/** Overlaps, broken limits, and groups that do not hold their children, at every breakpoint. */
export function faultsIn(view: Snapshot): string[] {
  return BREAKPOINTS.flatMap((breakpoint) =>
    tabsOf(view).flatMap(({ segment }) => {
      const { grids, byKey, spec } = resolveLayout(
        { ...view.setup, breakpoint },
        segment,
        view.edits.get(segment),
      );
      const faults = [...grids].flatMap(([key, grid]) => {
        const group = byKey.get(key);
        const tooLow = group?.draw && !group.collapsed && group.height <= rowCount(grid);
        return [...faultsOf(grid, spec), ...(tooLow ? [`${key} is too low`] : [])];
      });
      return faults.map((fault) => `${segment} in ${spec.columns} columns: ${fault}`);
    }),
  );
}

const pick = <T>(list: readonly T[], index: number) => list[index % list.length];

/** What one step of a sequence works with. */
interface Given {
  view: Snapshot;
  layout: string;
  other: string;
  widget: Widget;
  widgets: Widget[];
  n: number;
  rect: Rect;
  id: string;
}

const update = ({ view, layout, widget }: Given, patch: WidgetPatch) =>
  patchWidget(view, layout, widget, patch);

/** Each is given what it can work with, so none is refused. */
export const COMMANDS: Record<string, (given: Given) => readonly Change[] | false> = {
  place: (given) => update(given, given.rect),
  move: (given) => update(given, { x: given.rect.x, y: given.rect.y }),
  resize: (given) => update(given, { width: given.rect.width, height: given.rect.height }),
  moveMany: ({ view, layout, widgets, n }) =>
    moveWidgets(
      view,
      layout,
      widgets.flatMap(({ id }, index) => (index % 2 ? id : [])),
      { x: (n % 7) - 3, y: (n % 5) - 2 },
    ),
  draw: (given) => update(given, { draw: given.n % 2 === 0 }),
  lock: (given) => update(given, { locked: given.n % 2 === 0 }),
  style: (given) => update(given, { title: `T${given.n % 3}`, params: { text: given.n % 3 } }),
  add: ({ view, layout, id, n, rect }) =>
    addWidget(view, layout, [{ id, type: 'note', ...(n % 2 ? rect : {}) }]),
  addGroup: ({ view, layout, id }) =>
    addWidget(view, layout, [
      { id, collapsible: true, children: [] },
      { id: `${id}c`, type: 'note', parent: id },
    ]),
  remove: ({ view, layout, widget }) => removeWidgets(view, layout, [widget.id]),
  duplicate: ({ view, layout, widget, id }) => copyWidget(view, layout, widget.id, layout, id),
  moveToLayout: ({ view, layout, other, widget, id }) =>
    other !== layout && moveToLayout(view, layout, widget.id, other, id),
  regroup: (given) => {
    const { view, layout, widget, widgets, n, rect } = given;
    const parent = pick([undefined, ...widgets.filter(({ group }) => group)], n)?.id ?? null;
    const refused = parent !== null && findParentError(view, layout, widget, parent);
    return !refused && update(given, { parent, ...(n % 3 ? rect : {}) });
  },
  collapse: (given) => {
    const widget = pick(
      given.widgets.filter(({ collapsed }) => collapsed !== undefined),
      given.n,
    );
    return !!widget && update({ ...given, widget }, { collapsed: !widget.collapsed });
  },
  reset: ({ view, layout }) => resetLayout(view, layout),
  addLayout: ({ view, id }) => addLayout(view, id, { title: 'Mine' }),
  duplicateLayout: ({ view, layout, id }) => duplicateLayout(view, layout, id),
  renameLayout: ({ view, layout, n }) => renameLayout(view, layout, `L${n % 3}`),
  moveLayout: ({ view, layout, n }) => moveLayout(view, layout, n % tabsOf(view).length),
  removeLayout: ({ view, layout }) => tabsOf(view).length > 1 && removeLayout(view, layout),
  restoreLayout: ({ view, n }) => restoreLayout(view, pick([...view.setup.view.keys()], n)),
};

export type Step = readonly [name: string, a: number, b: number, rect: Rect];

export const anySteps = (names = Object.keys(COMMANDS), maxLength = 25): fc.Arbitrary<Step[]> =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(), fc.nat(), anyRect), { maxLength, size: 'max' });

/** What a step works with in that view. `id` is for whatever it makes. */
export function givenFor(view: Snapshot, [, a, b, rect]: Step, id: string): Given {
  const [layout, other] = [a, b].map((index) => pick(tabsOf(view), index).segment);
  const widgets = [...view.layout(layout).byKey.values()];
  return { view, layout, other, widgets, widget: pick(widgets, b), n: a >> 3, rect, id };
}

export function changesOf(view: Snapshot, step: Step, id: string): readonly Change[] {
  const given = givenFor(view, step, id);
  return ((given.widget || /^add|^re.*Layout$/.test(step[0])) && COMMANDS[step[0]](given)) || [];
}

/** A list of widgets that overlap and stick out. With `nested`, every fourth is a group of the two before it. */
export const widgetsFrom = (
  wishes: typeof anyWishes extends fc.Arbitrary<infer T> ? T : never,
  nested: boolean,
) =>
  wishes.reduce<object[]>((list, { key, placeOrigin, x, y, ...rest }, index) => {
    const widget = { id: key, ...(placeOrigin !== 'none' && { x, y }) };
    if (!nested || index % 4 < 3)
      return [...list, { ...widget, ...rest, ...(index % 7 === 5 && { height: 'auto' }) }];
    return [
      ...list.slice(0, -2),
      { ...widget, width: rest.width, collapsible: true, children: list.slice(-2) },
    ];
  }, []);

/** Two layouts of up to 30 widgets. */
export const anyDeclared = fc
  .tuple(anyWishes, anyWishes, fc.boolean(), fc.boolean(), fc.constantFrom(0, 0, 1, 2))
  .map(([a, b, nested, compact, width]) =>
    declare([widgetsFrom(a, nested), widgetsFrom(b.slice(0, 8), nested)], {
      compact,
      breakpoint: BREAKPOINTS[width],
    }),
  );

/** `[x, y, width, height]` for each drawn widget of a layout, by id. */
export const cellsIn = (view: Snapshot, segment = 'a') =>
  Object.fromEntries(
    [...view.layout(segment).grids.values()]
      .flat()
      .map(({ key, x, y, width, height }) => [key, [x, y, width, height]]),
  );

/** Widgets from `{ id: [x, y, width, height] }`. */
export const at = (cells: Record<string, number[]>) =>
  Object.entries(cells).map(([id, [x, y, width, height]]) => ({ id, x, y, width, height }));

export const patched = (view: Snapshot, id: string, patch: WidgetPatch, segment = 'a') =>
  snapshotAfter(view, patchWidget(view, segment, findWidget(view, segment, id), patch));

/** Fails with the counterexample and its error. */
export const expectAlways = <T>(property: fc.IProperty<T>, numRuns = SEEDED.numRuns) =>
  expect(() => fc.assert(property, { ...SEEDED, numRuns, includeErrorInReport: true })).not.toThrow();
