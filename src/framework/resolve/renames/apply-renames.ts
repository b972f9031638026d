import {
  Edit,
  Edits,
  fieldOf,
  latestOf,
  listEdits,
  mergeEdits,
  NO_EDITS,
  tombstoneFor,
} from '../../document/edits';
import { relocate } from '../relocation/relocate';
import { pathOf, Setup } from '../setup';
import { CurrentNames, currentNamesIn } from './current-names';
import { hasParamMigrations, withMigratedParams } from './migrate-params';
import { renameEdit } from './rename-edit';
import { RenamedEdits } from './renamed-edits';

/** The edits to one widget, or to a layout's own fields. */
interface WidgetEdits {
  /** The edits as the document has them. */
  readonly stored: Edit[];
  /** The same edits under today's names. */
  readonly renamed: Edit[];
}

/**
 * Returns a function that puts stored edits where the view has their widgets today. It applies `formerSegments`,
 * `formerIds` and `migrateParams`, and `relocate`. Where none of them has anything to do, it returns its input.
 *
 * @param isViewComplete If false, a layout that is missing may yet arrive, so nothing is relocated.
 */
export function renamerFor(setup: Setup, isViewComplete = true): (edits: Edits) => RenamedEdits {
  const rename = formerNamesIn(setup);
  if (!isViewComplete) return rename;
  return (stored) => {
    const renamed = rename(stored);
    const relocated = relocate(setup, renamed.edits);
    if (relocated.edits === renamed.edits) return renamed;
    return {
      // A widget in another layout may have a `migrateParams` there.
      edits: rename(relocated.edits).edits,
      editsToPersist(written) {
        const moved = relocated.editsToPersist(written);
        return [...renamed.editsToPersist([...written, ...moved]), ...moved];
      },
    };
  };
}

/** Returns a function that applies only the view's `formerSegments`, `formerIds` and `migrateParams`. */
export function formerNamesIn(setup: Pick<Setup, 'view' | 'types'>): (edits: Edits) => RenamedEdits {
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
