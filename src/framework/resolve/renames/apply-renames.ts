import {
  Edit,
  Edits,
  fieldOf,
  latestOf,
  LAYOUT_KEY,
  listEdits,
  mergeEdits,
  NO_EDITS,
} from '../../document/edits';
import { Setup, widgetPath } from '../setup';
import { CurrentNames, currentNamesIn } from './current-names';
import { hasParamMigrations, withMigratedParams } from './migrate-params';
import { renameEdit } from './rename-edit';

/** The saved edits under today's names and with today's params. The document itself keeps them unchanged. */
export interface RenamedEdits {
  readonly edits: Edits;
  /**
   * The extra edits to store along with `written`. Old tombstones are pruned when there are many, and an edit under
   * a former name would then apply again. So for each widget that gets a tombstone, this saves its edits under their
   * current names, and resets the edits under former names.
   */
  editsToPersist(written: readonly Edit[]): Edit[];
}

/** The edits to one widget, or to a layout's own fields. */
interface WidgetEdits {
  /** The edits as the document has them. */
  readonly stored: Edit[];
  /** The same edits under today's names. */
  readonly renamed: Edit[];
}

/**
 * Returns a function that applies the view's `formerSegments`, `formerIds` and `migrateParams` to stored edits. For a
 * view that uses none of them, the function returns its input.
 */
export function renamerFor(setup: Pick<Setup, 'view' | 'types'>): (edits: Edits) => RenamedEdits {
  const names = currentNamesIn(setup.view);
  if (!names.hasRenames && !hasParamMigrations(setup)) {
    return (edits) => ({ edits, editsToPersist: () => [] });
  }
  return (stored) => applyRenames(stored, names, setup);
}

function applyRenames(
  stored: Edits,
  names: CurrentNames,
  setup: Pick<Setup, 'view' | 'types'>,
): RenamedEdits {
  const byWidget = renameByWidget(stored, names);
  const migratedByWidget = new Map<string, readonly Edit[]>();
  for (const [path, { renamed }] of byWidget) {
    migratedByWidget.set(path, withMigratedParams(latestOf(renamed), setup));
  }
  const edits = mergeEdits(NO_EDITS, [...migratedByWidget.values()].flat());

  /** Whether renaming has left nothing at the layout, widget and field under which the edit is stored. */
  function hasFormerName(storedEdit: Edit): boolean {
    return storedEdit.value !== undefined && !fieldOf(edits, storedEdit)?.[storedEdit.origin];
  }

  function editsToPersist(written: readonly Edit[]): Edit[] {
    const tombstones = written.filter(({ value }) => value === undefined);
    const result: Edit[] = [];
    for (const path of new Set(tombstones.map(pathOf))) {
      const outdated = byWidget.get(path)?.stored.filter(hasFormerName);
      if (outdated?.length) result.push(...(migratedByWidget.get(path) ?? []), ...outdated.map(tombstoneFor));
    }
    return result;
  }

  return { edits, editsToPersist };
}

/** Renames the stored edits, and groups them by the `widgetPath` that their widget has today. */
function renameByWidget(stored: Edits, names: CurrentNames): Map<string, WidgetEdits> {
  const byWidget = new Map<string, WidgetEdits>();
  for (const edit of listEdits(stored)) {
    const renamed = renameEdit(edit, names);
    const isRenamed = renamed.layout !== edit.layout || renamed.widget !== edit.widget;
    // A tombstone under a former name must not reset the field under the current name.
    if (isRenamed && edit.value === undefined) continue;

    const path = pathOf(renamed);
    const widgetEdits = byWidget.get(path) ?? { stored: [], renamed: [] };
    byWidget.set(path, widgetEdits);
    widgetEdits.stored.push(edit);
    widgetEdits.renamed.push(renamed);
  }
  return byWidget;
}

function pathOf({ layout, widget = LAYOUT_KEY }: Edit): string {
  return widgetPath(layout, widget);
}

function tombstoneFor({ value, ...edit }: Edit): Edit {
  return { ...edit, stamp: edit.stamp + 1 };
}
