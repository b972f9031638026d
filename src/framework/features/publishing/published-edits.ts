import { identityChanges } from '../../commands/identities';
import { Snapshot, snapshotAfter, snapshotOf, widthsOf } from '../../commands/snapshot';
import { VALUE_FIELDS } from '../../config/saved-fields';
import { IDENTITY, liveEdits, PARAM, POP_OUT } from '../../document/document';
import { Change, Edit, Edits, listEdits, mergeEdits, NO_EDITS } from '../../document/edits';
import { definitionsOf } from '../../resolve/definitions';
import { addLayer, affectsPlaces, setupForEveryone } from '../../resolve/layer/add-layer';
import { currentLayerEdits } from '../../resolve/layer/layer-edits';
import { withEditsForEarlierReleases } from '../../resolve/layer/other-releases';
import { resolveTabs } from '../../resolve/resolve-tabs';
import { permittedEdits } from '../../resolve/restrictions/permitted-edits';
import { Setup } from '../../resolve/setup';
import { ownValue, sameData } from '../../values/json';
import { guardChanges, membershipChanges, retirementChanges } from './membership-changes';
import { arrangingChanges, placeChanges, reservationChanges } from './place-changes';

/** What is published now, and the user's edits that would be published on top of it. */
export interface Proposal {
  /** The setup with the declared view, and with the user's `allow`, conditions and measured content. */
  readonly declared: Setup;
  /** The published edits as they are stored. They apply to the declared view. */
  readonly published: Edits;
  /** The user's edits, which apply to the published view. */
  readonly userEdits: Edits;
  /** Whether to also publish what a widget stored itself. */
  readonly sharesData: (segment: string, widgetKey: string) => boolean;
}

/**
 * Returns what the user would share: a snapshot of the published view with those of the user's edits that can be
 * published. It leaves out tombstones, forbidden edits, and edits to layouts and widgets that others do not have.
 */
export function snapshotToShare({ declared, published, userEdits, sharesData }: Proposal): Snapshot {
  const setup = addLayer(setupForEveryone(declared), published);
  const permitted = permittedEdits({ ...setup, allow: declared.allow }, userEdits);
  const segments = new Set(resolveTabs(setup, permitted).map(({ segment }) => segment));
  const definitions = new Map(
    [...permitted].map(([segment, layoutEdits]) => [segment, definitionsOf(setup, segment, layoutEdits)]),
  );
  const isShareable = ({ layout, widget, field, origin, value }: Edit): boolean => {
    if (value === undefined || !segments.has(layout) || field === IDENTITY) return false;
    // A pop-out's arrangement belongs to this user alone.
    if (field.endsWith(POP_OUT) || field === 'ownArrangement') return false;
    if (widget === undefined) return true;
    // So does a runtime widget, which has no definition in the setup for everyone.
    if (!definitions.get(layout)?.has(widget)) return false;
    return origin === 'user' || sharesData(layout, widget);
  };
  return snapshotOf(setup, mergeEdits(NO_EDITS, listEdits(permitted).filter(isShareable)));
}

/**
 * Returns the edits to publish so that everyone sees what `shared`, the result of `snapshotToShare`, shows.
 *
 * The user's edits were made over the published view, but published edits apply to the declared view. So the user's edits
 * cannot simply be copied. Instead, this function starts from the edits that are published now and changes them in steps
 * until they give the same result: first the tabs, and then for each layout its set of widgets, their fields, and their
 * places at each width.
 */
export function editsToPublish({ declared, published: stored }: Proposal, shared: Snapshot): Edit[] {
  const setup = setupForEveryone(declared);
  const published = currentLayerEdits(setup, stored);
  let edits = published;
  const current = (): Snapshot => snapshotOf(setup, edits);
  const apply = (changes: readonly Change[]): void => {
    edits = snapshotAfter(current(), [...changes, ...identityChanges(current(), changes, 'user')]).edits;
  };

  apply(tabChanges(shared));
  for (const segment of shared.edits.keys()) {
    // Where no published edit affects a place, the user has arranged the declared places themselves.
    const isOverDeclaredPlaces = !affectsPlaces(published.get(segment));
    if (!isOverDeclaredPlaces) apply(reservationChanges(current(), shared, segment));
    apply(membershipChanges(snapshotOf(setup, published), current(), shared, segment));
    apply(fieldChanges(current(), shared, segment));
    // The places are compared under the user's own conditions. So those of absent widgets can only be copied.
    const { byKey } = snapshotOf({ ...shared.setup, holds: declared.holds }, shared.edits).layout(segment);
    apply(arrangingChanges(shared, segment, (key) => isOverDeclaredPlaces || !byKey.has(key)));
    if (!affectsPlaces(shared.edits.get(segment))) continue;

    // Full width comes first, because the default places at each breakpoint follow from it.
    for (const breakpoint of widthsOf(setup)) {
      const surroundings = { holds: declared.holds, breakpoint };
      const wanted = snapshotOf({ ...shared.setup, ...surroundings }, shared.edits);
      apply(placeChanges(snapshotOf({ ...setup, ...surroundings }, edits), wanted, segment));
    }
  }
  apply(retirementChanges(snapshotOf(setup, published), current()));
  apply(guardChanges(current()));
  return withEditsForEarlierReleases(setup, liveEdits(edits));
}

/** Copies the user's edits to the layouts' own fields. If any tab has an `order`, every tab gets a new `order`. */
function tabChanges({ setup, edits }: Snapshot): Change[] {
  const tabEdits = listEdits(edits).filter(({ widget, layout, field }) => {
    const addsExistingLayout = field === 'added' && setup.view.has(layout);
    return widget === undefined && !addsExistingLayout;
  });
  const changes = tabEdits
    .filter(({ field }) => field !== 'order')
    .map(({ layout, field, value }) => ({ layout, field, value }));
  if (!tabEdits.some(({ field }) => field === 'order')) return changes;
  const tabs = resolveTabs(setup, edits);
  return [
    ...changes,
    ...tabs.map(({ segment }, index) => ({ layout: segment, field: 'order', value: index })),
  ];
}

/** Returns a change for each value field, param and parent in which the shared layout differs from the current layout. */
function fieldChanges(current: Snapshot, shared: Snapshot, segment: string): Change[] {
  const currentWidgets = current.layout(segment).byKey;
  const changes: Change[] = [];
  const addIfChanged = (key: string, field: string, oldValue: unknown, value: unknown): void => {
    if (!sameData(oldValue, value)) changes.push({ layout: segment, widget: key, field, value });
  };
  for (const [key, after] of shared.layout(segment).byKey) {
    const before = currentWidgets.get(key) ?? after;
    for (const { name, nullable } of VALUE_FIELDS) {
      const noValue = nullable ? null : undefined;
      addIfChanged(key, name, before[name] ?? noValue, after[name] ?? noValue);
    }
    for (const [name, value] of Object.entries(after.params)) {
      addIfChanged(key, PARAM + name, ownValue(before.params, name), value);
    }
    addIfChanged(key, 'parent', before.parentKey || null, after.parentKey || null);
  }
  return changes;
}
