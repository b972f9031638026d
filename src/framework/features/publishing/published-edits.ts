import { hiddenWidgetIntents, reserveDefaultPlaces, withPlaces } from '../../commands/places';
import { resetFields } from '../../commands/reset-fields';
import { Snapshot, snapshotAfter, snapshotOf } from '../../commands/snapshot';
import { VALUE_FIELDS } from '../../config/saved-fields';
import { AddedWidget, liveEdits, PARAM, PLACE, POP_OUT, RESERVATION } from '../../document/document';
import {
  Change,
  Edit,
  Edits,
  isArranging,
  LayoutEdits,
  listEdits,
  mergeEdits,
  NO_EDITS,
  valueOf,
  winningEdit,
} from '../../document/edits';
import { sameRect } from '../../geometry/rect';
import { definitionsOf } from '../../resolve/definitions';
import { Breakpoints, flatten, setupForEveryone } from '../../resolve/flatten';
import { resolveTabs } from '../../resolve/resolve-tabs';
import { placeOf, Widget } from '../../resolve/resolve-widget';
import { permittedEdits } from '../../resolve/restrictions/permitted-edits';
import { Setup } from '../../resolve/setup';
import { defined, ownValue, sameData } from '../../values/json';

/** What is published, and what a user would add to it. */
export interface Proposal {
  /** The declared view, with the user's `allow`. */
  readonly declared: Omit<Setup, 'runtimeWidgets'>;
  readonly breakpoints: Breakpoints;
  readonly published: Edits;
  readonly own: Edits;
  /** Whether what that widget stored itself is shared too. */
  readonly sharesData: (layout: string, widget: string) => boolean;
}

/** What the user's edits are laid over, and those of them that can be shared. */
export function shareable({ declared, breakpoints, published, own, sharesData }: Proposal): Snapshot {
  const { view, retired } = flatten(setupForEveryone(declared), published, breakpoints);
  const setup = setupForEveryone({ ...declared, view }, retired);
  const allowed = permittedEdits({ ...setup, allow: declared.allow }, own);
  const tabs = new Set(resolveTabs(setup, allowed).map(({ segment }) => segment));
  const known = new Map(
    [...allowed].map(([segment, edits]) => [segment, definitionsOf(setup, segment, edits)]),
  );
  // A pop-out's arrangement, and a widget that code adds on each visit, are this user's alone.
  const list = listEdits(allowed).filter(
    ({ layout, widget, field, origin, value }) =>
      value !== undefined &&
      tabs.has(layout) &&
      !field.endsWith(POP_OUT) &&
      field !== 'ownArrangement' &&
      (widget === undefined ||
        (known.get(layout)?.has(widget) && (origin === 'user' || sharesData(layout, widget)))),
  );
  return snapshotOf(setup, mergeEdits(NO_EDITS, list));
}

/**
 * The published edits after which everyone sees what the user does. The user's own were made over the published view,
 * and these are made over the declared one, so places are worked out anew rather than copied.
 */
export function publishedAfter({ declared, breakpoints, published }: Proposal, shared: Snapshot): Edit[] {
  const setup = setupForEveryone(declared);
  let edits = published;
  const now = (breakpoint?: Setup['breakpoint']): Snapshot => snapshotOf({ ...setup, breakpoint }, edits);
  const write = (changes: readonly Change[]): void => void (edits = snapshotAfter(now(), changes).edits);

  write(tabChanges(shared));
  for (const [segment, own] of shared.edits) {
    write(memberChanges(now(), shared, segment, own));
    write(fieldChanges(now(), shared, segment));
    for (const breakpoint of [
      undefined,
      ...Object.entries(breakpoints).map(([name, { columns }]) => ({ name, columns })),
    ])
      write(
        placeChanges(now(breakpoint), snapshotOf({ ...shared.setup, breakpoint }, shared.edits), segment),
      );
  }
  return liveEdits(edits);
}

function tabChanges({ setup, edits }: Snapshot): Change[] {
  const own = listEdits(edits).filter(
    ({ widget, layout, field }) => widget === undefined && !(field === 'added' && setup.view.has(layout)),
  );
  const order = own.some(({ field }) => field === 'order') ? resolveTabs(setup, edits) : [];
  return [
    ...own.flatMap(({ layout, field, value }) => (field === 'order' ? [] : { layout, field, value })),
    ...order.map(({ segment }, value) => ({ layout: segment, field: 'order', value })),
  ];
}

/** Adds and takes away widgets. Those that come, go or change grids leave the others' slots as they are. */
function memberChanges(now: Snapshot, shared: Snapshot, layout: string, own: LayoutEdits): Change[] {
  const [before, wanted] = [now.layout(layout).byKey, shared.layout(layout).byKey];
  return [...own].flatMap(([widget, fields]): Change[] => {
    const [was, is] = [before.get(widget), wanted.get(widget)];
    if (was) {
      const leaves =
        !is || is.draw !== was.draw || is.parentKey !== was.parentKey || is.collapsed !== was.collapsed;
      return [
        ...(leaves ? reserveDefaultPlaces(now, layout, [was]) : []),
        ...(is ? [] : [{ layout, widget, field: 'removed', value: true }]),
      ];
    }
    const added = is && valueOf<AddedWidget>(fields, 'added');
    if (!added) return [];
    // The original may itself be one that was added, which the declared view does not have.
    const source =
      added.from && valueOf<AddedWidget>(now.edits.get(added.from.layout)?.get(added.from.widget), 'added');
    const value = source ? defined({ ...source, ...added, from: source.from ?? added.from }) : added;
    const defaultPlaces = [...fields].flatMap(([field, held]) =>
      field === RESERVATION || field.startsWith(PLACE)
        ? { layout, widget, field, value: winningEdit(held)?.value }
        : [],
    );
    return [
      ...resetFields(now.edits.get(layout)?.get(widget)),
      { layout, widget, field: 'added', value },
      ...defaultPlaces,
    ];
  });
}

function fieldChanges(now: Snapshot, shared: Snapshot, layout: string): Change[] {
  const before = now.layout(layout).byKey;
  return [...shared.layout(layout).byKey].flatMap(([widget, is]) => {
    const was = before.get(widget) ?? is;
    const values: (readonly [string, unknown, unknown])[] = [
      ...VALUE_FIELDS.map(
        ({ name, nullable }) =>
          [
            name,
            was[name] ?? (nullable ? null : undefined),
            is[name] ?? (nullable ? null : undefined),
          ] as const,
      ),
      ...Object.entries(is.params).map(
        ([key, value]) => [PARAM + key, ownValue(was.params, key), value] as const,
      ),
      ['parent', was.parentKey || null, is.parentKey || null],
    ];
    return values.flatMap(([field, old, value]) =>
      sameData(old, value) ? [] : { layout, widget, field, value },
    );
  });
}

function placeChanges(now: Snapshot, shared: Snapshot, segment: string): Change[] {
  const [before, layout] = [now.layout(segment).byKey, shared.layout(segment)];
  const differing = [...layout.byKey.values()].filter((is) => !sameRect(is, before.get(is.key) ?? is));
  const isHandled = ({ key, group, height }: Widget): boolean =>
    (group && height !== before.get(key)?.height) ||
    [...(shared.edits.get(segment)?.get(key)?.keys() ?? [])].some(isArranging);
  const sizes = differing.flatMap((widget) => {
    const { width, height } = placeOf(widget);
    return widget.draw || now.setup.breakpoint
      ? []
      : hiddenWidgetIntents(now, segment, widget, { width, height });
  });
  if (!differing.some(({ draw }) => draw)) return sizes;
  const wanted = [...layout.grids.values()].flat();
  return withPlaces(now, segment, sizes, { wanted, manipulated: wanted.filter(isHandled) });
}
