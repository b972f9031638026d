import { Allow } from '../../config/allow';
import { permissionFor } from '../../config/saved-fields';
import { WidgetDefaults, WidgetType } from '../../config/widget-config';
import { AddedWidget, PLACE, RESERVATION } from '../../document/document';
import {
  Edit,
  Edits,
  Field,
  Fields,
  LAYOUT_KEY,
  LayoutEdits,
  valueOf,
  winningEdit,
} from '../../document/edits';
import { Rect } from '../../geometry/rect';
import { MAX_NESTING } from '../../values/limits';
import { Definition, definitionsOf, withTypeDefaults } from '../definitions';
import { resolveTabs } from '../resolve-tabs';
import { resolveWidget } from '../resolve-widget';
import { allows, isAbsent, Setup, widgetPath } from '../setup';
import { ROOT } from '../tree';

/** Whether the app has set any limit. One that has not pays nothing for them. */
export function hasRestrictions({
  view,
  types,
  allow,
  runtimeWidgets,
}: Pick<Setup, 'view' | 'types' | 'allow' | 'runtimeWidgets'>): boolean {
  const limits = (all: ReadonlyMap<string, WidgetDefaults & Pick<WidgetType, 'maxInstances'>>): boolean =>
    [...all.values()].some((one) => one.allow ?? one.maxInstances);
  return (
    !!allow ||
    limits(types) ||
    limits(runtimeWidgets) ||
    [...view.values()].some((layout) => (layout.allow ?? layout.when) || limits(layout.widgets))
  );
}

/** The edits without those of the user that `allow` and `maxInstances` forbid now. The document keeps them all. */
export function permittedEdits(setup: Setup, edits: Edits): Edits {
  const layouts = new Map([...edits].map(([segment, own]) => [segment, judge(setup, segment, own)]));
  const { resting, returning } = restingIn(setup, edits, layouts);
  let result = edits;
  layouts.forEach(({ definitions, staying, strays }, segment) => {
    const before = edits.get(segment) as LayoutEdits;
    const changed = [...before].flatMap(([key, fields]): [string, Fields][] => {
      const definition = definitions.get(key);
      const declared =
        key === LAYOUT_KEY ? setup.view.has(segment) : !!setup.view.get(segment)?.widgets.has(key);
      const may = (action: keyof Allow): boolean => allows(setup, segment, action, definition);
      const counts = (name: string, value: unknown): boolean => {
        const [kind] = name.split(/[@.]/);
        if (key === LAYOUT_KEY)
          return kind === 'hidden'
            ? may('hideLayout') && !(value && staying.size)
            : kind !== 'title' || !declared || may('renameLayout');
        if (kind === 'added') return !resting.has(widgetPath(segment, key));
        if (kind === 'removed') return !staying.has(key) && !returning.has(widgetPath(segment, key));
        if (kind === 'draw')
          return value ? definition?.draw !== false || may('addWidgets') : !staying.has(key);
        if (kind === 'parent' && strays.has(key)) return false;
        // An added widget has no declared place to go back to.
        if (kind === PLACE) return may('resize') && (!declared || may('move'));
        const action = kind === RESERVATION && value !== true ? 'move' : permissionFor(kind);
        return !action || may(action) || (action === 'move' && !declared);
      };
      const kept = new Map(fields);
      const dropped = [...fields].filter(
        ([name, { user }]) => user?.value !== undefined && !counts(name, user.value),
      );
      dropped.forEach(([name, { user, ...own }]) => kept.set(name, own));
      const place = dropped.find(([name]) => name === PLACE)?.[1].user;
      if (place && definition) keepOf(place, definition, kept, may('resize'), !declared || may('move'));
      return dropped.length ? [[key, kept]] : [];
    });
    if (changed.length) result = new Map(result).set(segment, new Map([...before, ...changed]));
  });
  return result;
}

/** A `place` both moves and resizes. This puts back the part of it that is allowed. */
function keepOf(
  place: Edit,
  definition: Definition,
  fields: Map<string, Field>,
  resizes: boolean,
  moves: boolean,
): void {
  const rect = place.value as Rect;
  const defaultPlace = resolveWidget('', definition, true);
  const put = (field: string, value: unknown): void => {
    if (!(place.stamp <= (fields.get(field)?.user?.stamp ?? -1)))
      fields.set(field, { ...fields.get(field), user: { ...place, field, value } });
  };
  if (moves) put(PLACE, { ...rect, width: defaultPlace.width, height: defaultPlace.height });
  if (!resizes) return;
  put('width', rect.width);
  put('height', { rows: rect.height, of: defaultPlace.height });
}

interface Judged {
  readonly definitions: ReadonlyMap<string, Definition>;
  /** The widgets that may not be hidden, and the groups around them. */
  readonly staying: ReadonlySet<string>;
  /** Those of them that were put into a group which does not show for another reason. */
  readonly strays: ReadonlySet<string>;
}

function judge(setup: Setup, segment: string, edits: LayoutEdits): Judged {
  const definitions = definitionsOf(setup, segment, edits);
  const [staying, strays] = [new Set<string>(), new Set<string>()];
  const parentOf = (key: string, moved: boolean): string => {
    const saved =
      moved && allows(setup, segment, 'move', definitions.get(key))
        ? valueOf<string | null>(edits.get(key), 'parent')
        : undefined;
    return String((saved === undefined ? definitions.get(key)?.parent : saved) ?? ROOT);
  };
  const lineFrom = (key: string, moved: boolean): string[] => {
    const line = [key];
    while (line.length <= MAX_NESTING && definitions.has((key = parentOf(key, moved)))) line.push(key);
    return line;
  };
  const startsHidden = (key: string): boolean => definitions.get(key)?.draw === false;
  const isShown = (key: string): boolean =>
    !startsHidden(key) || (!!valueOf(edits.get(key), 'draw') && allows(setup, segment, 'addWidgets'));
  definitions.forEach((definition, key) => {
    if (allows(setup, segment, 'hide', definition) || isAbsent(setup, definition) || !isShown(key)) return;
    const [now, declared] = [lineFrom(key, true), lineFrom(key, false)];
    const isLost = !now.every(isShown);
    if (isLost) now.filter((one) => declared.includes(one)).forEach((one) => strays.add(one));
    (isLost ? declared : now).forEach((one) => staying.add(one));
  });
  return { definitions, staying, strays };
}

/** By `widgetPath`: the added widgets that may not be there, and the declared ones that had left as one of those. */
function restingIn(
  setup: Setup,
  edits: Edits,
  layouts: ReadonlyMap<string, Judged>,
): { resting: Set<string>; returning: Set<string> } {
  const tabs = new Set(resolveTabs(setup, edits).map(({ segment }) => segment));
  const [resting, returning, arrived] = [new Set<string>(), new Set<string>(), new Set<string>()];
  layouts.forEach(({ definitions }, segment) => {
    const counts = new Map<string | undefined, number>();
    const additionOf = (key: string): Edit | undefined =>
      setup.view.get(segment)?.widgets.has(key)
        ? undefined
        : winningEdit(edits.get(segment)?.get(key)?.get('added'));
    // The oldest keep their right.
    const byAge = [...definitions].sort(
      ([a], [b]) => (additionOf(a)?.stamp ?? -1) - (additionOf(b)?.stamp ?? -1),
    );
    for (const [key, definition] of byAge) {
      if (
        isAbsent(setup, definition) ||
        (valueOf(edits.get(segment)?.get(key), 'removed') && !layouts.get(segment)?.staying.has(key))
      )
        continue;
      const added = additionOf(key)?.value as AddedWidget | undefined;
      const { layout = '', widget = '' } = added?.from ?? {};
      const [original, name] = [setup.view.get(layout)?.widgets.get(widget), widgetPath(layout, widget)];
      const hasLeft =
        !!original && layout !== segment && !!valueOf(edits.get(layout)?.get(widget), 'removed');
      const isMove =
        !!original &&
        !!valueOf(edits.get(layout)?.get(widget), 'removed') &&
        !layouts.get(layout)?.staying.has(widget) &&
        !arrived.has(name);
      const mayCopy =
        !original ||
        (allows(setup, layout, 'duplicate', withTypeDefaults(setup, original)) &&
          !(hasLeft && layouts.get(layout)?.staying.has(widget)));
      const count = (counts.get(definition.type) ?? 0) + 1;
      const fits = count <= (setup.types.get(definition.type as string)?.maxInstances ?? count);
      if (
        added &&
        !(tabs.has(segment) && allows(setup, segment, 'addWidgets') && fits && (isMove || mayCopy))
      ) {
        resting.add(widgetPath(segment, key));
        if (isMove) returning.add(name);
      } else {
        counts.set(definition.type, count);
        if (isMove) arrived.add(name);
      }
    }
  });
  arrived.forEach((name) => returning.delete(name));
  return { resting, returning };
}
