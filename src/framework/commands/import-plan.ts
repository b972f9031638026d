import { ImportSummary } from '../config/view-config';
import { PARAM } from '../document/document';
import {
  Change,
  Edit,
  Edits,
  fieldOf,
  isArranging,
  LAYOUT_KEY,
  listEdits,
  mergeEdits,
  NO_EDITS,
  valuesOf,
} from '../document/edits';
import { sameRect } from '../geometry/rect';
import { fieldIn } from '../resolve/intent';
import { Layout, resolveLayout } from '../resolve/resolve-layout';
import { layoutStateOf, resolveTabs, Tab } from '../resolve/resolve-tabs';
import { permittedEdits } from '../resolve/restrictions/permitted-edits';
import { Setup } from '../resolve/setup';
import { sameData } from '../values/json';
import { Snapshot } from './snapshot';

// An import loads this file on first use. The reader is exported here so that it arrives in the same download.
export { readFile } from '../document/read-file';

type LayoutSummary = ImportSummary['layouts'][number];
type Effect = LayoutSummary['effect'];

/**
 * Keeps a file from bypassing `allow`, which does not restrict edits with the origin `'widget'`. Each such edit that a
 * user could not have made gets the origin `'user'`, so that the restrictions apply to it. Params keep their origin,
 * because widgets store their own data, such as notes, in params.
 */
export function withoutBypassedRestrictions(setup: Setup, file: Edits): Edits {
  const fileEdits = listEdits(file);
  if (!fileEdits.some(couldBypassAllow)) return file;
  const permitted = permittedEdits(setup, attributedToUser(fileEdits, couldBypassAllow));
  const isForbidden = (edit: Edit): boolean =>
    couldBypassAllow(edit) && edit.value !== undefined && fieldOf(permitted, edit)?.user?.value === undefined;
  return attributedToUser(fileEdits, isForbidden);
}

function couldBypassAllow({ origin, field }: Edit): boolean {
  return origin === 'widget' && !field.startsWith(PARAM);
}

/** Merges a list of edits, after giving the origin `'user'` to each edit that matches. */
function attributedToUser(edits: readonly Edit[], matches: (edit: Edit) => boolean): Edits {
  const attributed = edits.map((edit): Edit => (matches(edit) ? { ...edit, origin: 'user' } : edit));
  return mergeEdits(NO_EDITS, attributed);
}

/**
 * Replaces the current state with the state of a file, including what widgets stored themselves. It checks nothing.
 * Returns a change for each field that differs: the file's value, or a tombstone if the file has no value.
 */
export function importChanges({ edits }: Pick<Snapshot, 'edits'>, file: Edits): Change[] {
  const changes: Change[] = [];
  const changedFields = new Set<string>();
  for (const { layout, widget, field } of [...listEdits(edits), ...listEdits(file)]) {
    const address = { layout, ...(widget !== undefined && { widget }), field };
    const addressKey = JSON.stringify(address);
    const current = valuesOf(fieldOf(edits, address));
    const imported = valuesOf(fieldOf(file, address));
    if (changedFields.has(addressKey) || sameData(current, imported)) continue;
    changedFields.add(addressKey);
    if (!sameData(current.widget, imported.widget)) {
      changes.push({ ...address, value: imported.widget, origin: 'widget' });
    }
    // The user's value is written even if it is the same, because its new stamp re-creates a widget that injected PARAMS.
    changes.push({ ...address, value: imported.user, origin: 'user' });
  }
  return changes;
}

/** Describes what importing a file would change, for the user to confirm. */
export function summarize(snapshot: Snapshot, file: Edits): ImportSummary {
  const { setup, edits } = snapshot;
  const tabsBefore = tabsBySegment(setup, edits);
  const tabsAfter = tabsBySegment(setup, file);
  const layouts: LayoutSummary[] = [];
  let unknown = 0;

  for (const [segment, fieldsByWidget] of groupFieldNames(importChanges(snapshot, file))) {
    const layoutBefore = snapshot.layout(segment);
    const layoutAfter = resolveLayout(setup, segment, file.get(segment));
    const counts = { added: 0, removed: 0, changed: 0 };
    for (const [key, fields] of fieldsByWidget) {
      if (key === LAYOUT_KEY) continue;
      const before = layoutBefore.byKey.get(key);
      const after = layoutAfter.byKey.get(key);
      // A command may save an intent for a neighbour that does not move. The user sees no change in that widget.
      const keepsPlace = before && after && sameRect(before, after);
      if (keepsPlace && fields.every((field) => isInCurrentArrangement(layoutBefore, field))) continue;
      if (before || after) counts[effectOf(!!before?.draw, !!after?.draw)]++;
      else if (file.get(segment)?.has(key) && !setup.view.get(segment)?.widgets.has(key)) unknown++;
    }

    const tabBefore = tabsBefore.get(segment);
    const tabAfter = tabsAfter.get(segment);
    const tab = tabAfter ?? tabBefore;
    if (!tab) continue;
    const effect = effectOf(isVisible(tabBefore), isVisible(tabAfter));
    layouts.push({ ...layoutStateOf(tab), effect, widgets: counts });
  }
  return { layouts, unknown };
}

/** Groups the names of the changed fields by segment, and then by widget key. */
function groupFieldNames(changes: readonly Change[]): Map<string, Map<string, string[]>> {
  const bySegment = new Map<string, Map<string, string[]>>();
  for (const { layout, widget = LAYOUT_KEY, field } of changes) {
    const byWidget = bySegment.get(layout) ?? new Map<string, string[]>();
    byWidget.set(widget, [...(byWidget.get(widget) ?? []), field]);
    bySegment.set(layout, byWidget);
  }
  return bySegment;
}

function tabsBySegment(setup: Setup, edits: Edits): Map<string, Tab> {
  return new Map(resolveTabs(setup, edits).map((tab) => [tab.segment, tab]));
}

function isInCurrentArrangement({ placeFields }: Layout, field: string): boolean {
  const [baseName] = field.split('@');
  return isArranging(field) && field === fieldIn(placeFields[0], baseName);
}

function isVisible(tab: Tab | undefined): boolean {
  return !!tab && !tab.hidden;
}

function effectOf(isVisibleBefore: boolean, isVisibleAfter: boolean): Effect {
  if (isVisibleBefore === isVisibleAfter) return 'changed';
  return isVisibleAfter ? 'added' : 'removed';
}
