import { DeclaredLayout, DeclaredView } from '../config/check-view';
import { declaredKeyOf, VALUE_FIELDS } from '../config/saved-fields';
import { Breakpoint } from '../config/view-config';
import { CheckedWidget } from '../config/widget-config';
import { AddedLayout, AddedWidget, PARAM } from '../document/document';
import { Edits, LAYOUT_KEY, LayoutEdits, valueOf, winningEdit } from '../document/edits';
import { sameRect } from '../geometry/rect';
import { Definition, definitionsOf } from './definitions';
import { resolveLayout } from './resolve-layout';
import { resolveTabs } from './resolve-tabs';
import { placeOf, Widget } from './resolve-widget';
import { Setup, widgetPath } from './setup';

export type Breakpoints = Readonly<Record<string, Breakpoint>>;

/** Content counts as one row, since it pushes what is below it wherever it is measured. */
const ONE_ROW = { get: () => 1 } as unknown as Setup['contentRows'];

/** The setup as it is for everyone: at full width, with nothing forbidden, and with every condition true. */
export function setupForEveryone(
  { view, types, defaults, columns, compact }: Omit<Setup, 'runtimeWidgets'>,
  runtimeWidgets: Setup['runtimeWidgets'] = new Map(),
): Setup {
  return { view, types, defaults, columns, compact, runtimeWidgets, contentRows: ONE_ROW };
}

/**
 * The view that declares what those edits give. Laid under a user's edits, it is to them as a new release.
 * `removedWidgets` are the widgets that went to another layout.
 */
export function flatten(
  setup: Setup,
  edits: Edits,
  breakpoints: Breakpoints,
): { view: DeclaredView; removedWidgets: Setup['runtimeWidgets'] } {
  const view = new Map<string, DeclaredLayout>();
  const removedWidgets = new Map<string, CheckedWidget>();
  const free = new Map(
    [...setup.view].map(([segment, layout]) => [segment, { ...layout, allow: undefined }]),
  );
  for (const { segment, name = '', icon, title, hidden } of resolveTabs({ view: free }, edits)) {
    const [declared, own] = [setup.view.get(segment), edits.get(segment)];
    const source = valueOf<AddedLayout>(own?.get(LAYOUT_KEY), 'added')?.from;
    const widgets = own ? flattenWidgets(setup, segment, own, breakpoints) : declared?.widgets;
    view.set(segment, {
      when: setup.view.get(source ?? '')?.when,
      ...declared,
      segment,
      name,
      icon,
      title,
      hidden,
      widgets: widgets ?? new Map(),
    });
    if (own)
      definitionsOf(setup, segment, own).forEach(
        (definition, key) => widgets?.has(key) || removedWidgets.set(widgetPath(segment, key), definition),
      );
  }
  return { view, removedWidgets };
}

function flattenWidgets(
  setup: Setup,
  segment: string,
  edits: LayoutEdits,
  breakpoints: Breakpoints,
): Map<string, CheckedWidget> {
  const fields = [...edits].flatMap(([key, own]) =>
    key === LAYOUT_KEY ? [] : [...own].flatMap(([name, field]) => (winningEdit(field) ? name : [])),
  );
  // Otherwise widgets with no declared place go on flowing.
  const isArranged = fields.some(affectsPlaces);
  const { byKey } = resolveLayout(setup, segment, edits);
  const order = isArranged ? byKey.keys() : (setup.view.get(segment)?.widgets.keys() ?? []);
  const widgets = new Map(
    [...order].map((key) => [key, declarationOf(byKey.get(key) as Widget, isArranged)]),
  );
  const flat = { ...setup, view: new Map([[segment, { segment, name: '', widgets }]]) };

  // A breakpoint gets cells of its own only where reflowing would not give the same.
  for (const [name, { columns }] of isArranged ? Object.entries(breakpoints) : []) {
    const breakpoint = { name, columns };
    const wanted = [...resolveLayout({ ...setup, breakpoint }, segment, edits).grids.values()].flat();
    const reflowed = resolveLayout({ ...flat, breakpoint }, segment, undefined).byKey;
    if (wanted.every((widget) => sameRect(widget, reflowed.get(widget.key) as Widget))) continue;
    for (const widget of wanted) {
      const own = widgets.get(widget.key) as CheckedWidget;
      widgets.set(widget.key, { ...own, breakpoints: { ...own.breakpoints, [name]: placeOf(widget) } });
    }
  }
  return widgets;
}

/** Whether an edit to the saved field with that name can change any widget's place. */
function affectsPlaces(name: string): boolean {
  const valueField = VALUE_FIELDS.find((field) => field.name === name);
  return valueField ? !!valueField.affectsPlaces : !name.startsWith(PARAM);
}

function declarationOf(widget: Widget, withCells: boolean): CheckedWidget {
  const { definition, draw, params, parent } = widget;
  const { from, formerIds, ...rest } = definition as Definition & Pick<AddedWidget, 'from'>;
  const { x, y, width, height } = placeOf(widget);
  const hasPlace = draw || widget.placeOrigin !== 'none';
  return {
    ...rest,
    ...(widget.declared && { formerIds }),
    ...(withCells && {
      x: hasPlace ? x : undefined,
      y: hasPlace ? y : undefined,
      width,
      height: definition.height === 'auto' ? 'auto' : height,
    }),
    ...Object.fromEntries(VALUE_FIELDS.map((field) => [declaredKeyOf(field), widget[field.name]])),
    params,
    parent,
  };
}
