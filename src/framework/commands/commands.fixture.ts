import fc from 'fast-check';
import { checkWidgetTypes } from '../config/check-types';
import { checkView } from '../config/check-view';
import { WidgetPatch } from '../config/widget-config';
import { Change, NO_EDITS } from '../document/edits';
import { anyRect, anyRequestedItems, gridErrorsOf, SEEDED } from '../geometry/geometry.fixture';
import { Rect, rowCount } from '../geometry/rect';
import { Layout, resolveLayout } from '../resolve/resolve-layout';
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
import { resetWidget } from './reset-widget';
import { findWidget, Snapshot, snapshotAfter, snapshotOf } from './snapshot';
import { patchWidget } from './update-widget';

class Blank {}

const types = checkWidgetTypes({
  note: { component: Blank, minWidth: 2, maxHeight: 4 },
  plain: { component: Blank },
});
export const BREAKPOINTS = [undefined, { name: 'tablet', columns: 6 }, { name: 'phone', columns: 1 }];

/** Declares layouts with the segments `a`, `b` and `c`, with nothing saved. A widget with no content gets a type. */
export function declare(layouts: readonly (readonly object[])[], overrides: Partial<Setup> = {}): Snapshot {
  const view = layouts.map((widgets, index) => ({
    name: 'L',
    segment: 'abc'[index],
    layout: widgets.map(withContent),
  }));
  return snapshotOf(
    {
      view: checkView(view, 12, types, throwError),
      types,
      runtimeWidgets: new Map(),
      columns: 12,
      compact: false,
      breakpoints: { tablet: { columns: 6 }, phone: { columns: 1 } },
      ...overrides,
    },
    NO_EDITS,
  );
}

function withContent(widget: object): object {
  return 'children' in widget
    ? { ...widget, children: (widget.children as object[]).map(withContent) }
    : { type: 'plain', ...widget };
}

export const tabsOf = ({ setup, edits }: Snapshot) =>
  resolveTabs(setup, edits).filter(({ hidden }) => !hidden);

/** Every layout with its widgets, as an app would see them. */
export const everything = (snapshot: Snapshot) =>
  tabsOf(snapshot).map((tab) => ({
    ...tab,
    widgets: [...snapshot.layout(tab.segment).byKey.values()].map(stateOf),
  }));

/** Lists overlaps, broken size limits, and groups that are too low for their children, at every breakpoint. */
export function layoutErrorsIn(snapshot: Snapshot): string[] {
  const errors: string[] = [];
  for (const breakpoint of BREAKPOINTS) {
    for (const { segment } of tabsOf(snapshot)) {
      const layout = resolveLayout({ ...snapshot.setup, breakpoint }, segment, snapshot.edits.get(segment));
      errors.push(
        ...errorsIn(layout).map((error) => `${segment} in ${layout.spec.columns} columns: ${error}`),
      );
    }
  }
  return errors;
}

function errorsIn({ grids, byKey, spec }: Layout): string[] {
  return [...grids].flatMap(([key, grid]) => {
    const group = byKey.get(key);
    const isTooLow = group?.draw && !group.collapsed && group.height <= rowCount(grid);
    return [...gridErrorsOf(grid, spec), ...(isTooLow ? [`${key} is too low`] : [])];
  });
}

const pick = <T>(list: readonly T[], index: number) => list[index % list.length];

/** The arguments that one step of a sequence can pass to its command. */
interface StepContext {
  snapshot: Snapshot;
  segment: string;
  otherSegment: string;
  /** One of `widgets`. It is `undefined` in an empty layout. */
  widget: Widget;
  widgets: Widget[];
  /** A random number, from which a command derives its remaining choices. */
  choice: number;
  rect: Rect;
  /** An unused id for the widget or layout that the command creates. */
  id: string;
}

const update = ({ snapshot, segment, widget }: StepContext, patch: WidgetPatch) =>
  patchWidget(snapshot, segment, widget, patch);

/** Each entry calls its command with valid arguments, or returns `false` if the step offers none. */
export const COMMANDS: Record<string, (context: StepContext) => readonly Change[] | false> = {
  place: (context) => update(context, context.rect),
  move: (context) => update(context, { x: context.rect.x, y: context.rect.y }),
  swap: (context) => {
    const siblings = context.widgets.filter(({ parentKey }) => parentKey === context.widget.parentKey);
    const { x, y } = pick(siblings, context.rect.y);
    return update(context, { x, y });
  },
  resize: (context) => update(context, { width: context.rect.width, height: context.rect.height }),
  moveMany: ({ snapshot, segment, widgets, choice }) =>
    moveWidgets(
      snapshot,
      segment,
      widgets.filter((_, index) => index % 2).map(({ id }) => id),
      { x: (choice % 7) - 3, y: (choice % 5) - 2 },
    ),
  draw: (context) => update(context, { draw: context.choice % 2 === 0 }),
  lock: (context) => update(context, { locked: context.choice % 2 === 0 }),
  style: (context) =>
    update(context, { title: `T${context.choice % 3}`, params: { text: context.choice % 3 } }),
  add: ({ snapshot, segment, id, choice, rect }) =>
    addWidget(snapshot, segment, [{ id, type: 'note', ...(choice % 2 ? rect : {}) }]),
  addGroup: ({ snapshot, segment, id }) =>
    addWidget(snapshot, segment, [
      { id, collapsible: true, children: [] },
      { id: `${id}c`, type: 'note', parent: id },
    ]),
  remove: ({ snapshot, segment, widget }) => removeWidgets(snapshot, segment, [widget.id]),
  duplicate: ({ snapshot, segment, widget, id }) => copyWidget(snapshot, segment, widget.id, segment, id),
  moveToLayout: ({ snapshot, segment, otherSegment, widget, id }) =>
    otherSegment !== segment && moveToLayout(snapshot, segment, widget.id, otherSegment, id),
  regroup: (context) => {
    const { snapshot, segment, widget, widgets, choice, rect } = context;
    const parent = pick([undefined, ...widgets.filter(({ group }) => group)], choice)?.id ?? null;
    const error = parent !== null && findParentError(snapshot, segment, widget, parent);
    return !error && update(context, { parent, ...(choice % 3 ? rect : {}) });
  },
  collapse: (context) => {
    const widget = pick(
      context.widgets.filter(({ collapsed }) => collapsed !== undefined),
      context.choice,
    );
    return !!widget && update({ ...context, widget }, { collapsed: !widget.collapsed });
  },
  resetWidget: ({ snapshot, segment, widget }) => resetWidget(snapshot, segment, widget.id),
  reset: ({ snapshot, segment }) => resetLayout(snapshot, segment),
  addLayout: ({ snapshot, id }) => addLayout(snapshot, id, { title: 'Mine' }),
  duplicateLayout: ({ snapshot, segment, id }) => duplicateLayout(snapshot, segment, id),
  renameLayout: ({ snapshot, segment, choice }) => renameLayout(snapshot, segment, `L${choice % 3}`),
  moveLayout: ({ snapshot, segment, choice }) =>
    moveLayout(snapshot, segment, choice % tabsOf(snapshot).length),
  removeLayout: ({ snapshot, segment }) => tabsOf(snapshot).length > 1 && removeLayout(snapshot, segment),
  restoreLayout: ({ snapshot, choice }) =>
    restoreLayout(snapshot, pick(resolveTabs(snapshot.setup, snapshot.edits), choice).segment),
};

/** A command's name, and the random values from which `givenFor` derives its arguments. */
export type Step = readonly [name: string, layoutSeed: number, widgetSeed: number, rect: Rect];

export const anySteps = (names = Object.keys(COMMANDS), maxLength = 25): fc.Arbitrary<Step[]> =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(), fc.nat(), anyRect), { maxLength, size: 'max' });

/** Derives a step's arguments in a snapshot. `id` is for the widget or layout that the step creates. */
export function givenFor(
  snapshot: Snapshot,
  [, layoutSeed, widgetSeed, rect]: Step,
  id: string,
): StepContext {
  const tabs = tabsOf(snapshot);
  const { segment } = pick(tabs, layoutSeed);
  const otherSegment = pick(tabs, widgetSeed).segment;
  const widgets = [...snapshot.layout(segment).byKey.values()];
  const widget = pick(widgets, widgetSeed);
  return { snapshot, segment, otherSegment, widgets, widget, choice: layoutSeed >> 3, rect, id };
}

/** Runs a step's command. Returns no changes if the step has no valid arguments in this snapshot. */
export function changesOf(snapshot: Snapshot, step: Step, id: string): readonly Change[] {
  const [name] = step;
  const context = givenFor(snapshot, step, id);
  const worksInEmptyLayout = /^add|^re.*Layout$/.test(name);
  if (!context.widget && !worksInEmptyLayout) return [];
  return COMMANDS[name](context) || [];
}

type RequestedPlaces = typeof anyRequestedItems extends fc.Arbitrary<infer T> ? T : never;

/** Declares widgets that may overlap and stick out. If `isNested`, every fourth is a group of the two before it. */
export function widgetsFrom(places: RequestedPlaces, isNested: boolean): object[] {
  const widgets: object[] = [];
  for (const [index, { key, placeOrigin, x, y, ...rest }] of places.entries()) {
    const widget = { id: key, ...(placeOrigin !== 'none' && { x, y }) };
    if (isNested && index % 4 === 3) {
      const children = widgets.splice(-2);
      widgets.push({ ...widget, width: rest.width, collapsible: true, children });
    } else {
      widgets.push({ ...widget, ...rest, ...(index % 7 === 5 && { height: 'auto' }) });
    }
  }
  return widgets;
}

/** Two layouts of up to 30 widgets. */
export const anyDeclared = fc
  .tuple(anyRequestedItems, anyRequestedItems, fc.boolean(), fc.boolean(), fc.constantFrom(0, 0, 1, 2))
  .map(([first, second, isNested, compact, breakpointIndex]) =>
    declare([widgetsFrom(first, isNested), widgetsFrom(second.slice(0, 8), isNested)], {
      compact,
      breakpoint: BREAKPOINTS[breakpointIndex],
    }),
  );

/** `[x, y, width, height]` for each drawn widget of a layout, by id. */
export const cellsIn = (snapshot: Snapshot, segment = 'a') =>
  Object.fromEntries(
    [...snapshot.layout(segment).grids.values()]
      .flat()
      .map(({ key, x, y, width, height }) => [key, [x, y, width, height]]),
  );

/** Widgets from `{ id: [x, y, width, height] }`. */
export const at = (cells: Record<string, number[]>) =>
  Object.entries(cells).map(([id, [x, y, width, height]]) => ({ id, x, y, width, height }));

export const patched = (snapshot: Snapshot, id: string, patch: WidgetPatch, segment = 'a') =>
  snapshotAfter(snapshot, patchWidget(snapshot, segment, findWidget(snapshot, segment, id), patch));

/** Expects a property to hold. A failure shows the counterexample and its error. */
export const expectAlways = <T>(property: fc.IProperty<T>, numRuns = SEEDED.numRuns) =>
  expect(() => fc.assert(property, { ...SEEDED, numRuns, includeErrorInReport: true })).not.toThrow();
