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
import { resolveLayout } from '../resolve/resolve-layout';
import { layoutStateOf, resolveTabs } from '../resolve/resolve-tabs';
import { permittedEdits } from '../resolve/restrictions/permitted-edits';
import { Setup } from '../resolve/setup';
import { sameData } from '../values/json';
import { Snapshot } from './snapshot';

export { readFile } from '../document/read-file';

/** A file cannot get round `allow` by giving an edit as the widget's own. Params are left alone: notes are kept in those. */
export function withoutBypassedLimits(setup: Setup, file: Edits): Edits {
  const isOwn = ({ origin, field }: Edit): boolean => origin === 'widget' && !field.startsWith(PARAM);
  const asUser = (edit: Edit): Edit => ({ ...edit, origin: 'user' });
  const all = listEdits(file);
  if (!all.some(isOwn)) return file;
  const allowed = permittedEdits(
    setup,
    mergeEdits(
      NO_EDITS,
      all.map((edit) => (isOwn(edit) ? asUser(edit) : edit)),
    ),
  );
  const isForbidden = (edit: Edit): boolean =>
    isOwn(edit) && fieldOf(allowed, edit)?.user?.value === undefined && edit.value !== undefined;
  return mergeEdits(
    NO_EDITS,
    all.map((edit) => (isForbidden(edit) ? asUser(edit) : edit)),
  );
}

/** The changes after which the state is that of the file, what widgets stored themselves included. */
export function importChanges({ edits }: Pick<Snapshot, 'edits'>, file: Edits): Change[] {
  const seen = new Set<string>();
  return [...listEdits(edits), ...listEdits(file)].flatMap(({ layout, widget, field }): Change[] => {
    const at = { layout, ...(widget !== undefined && { widget }), field };
    const name = JSON.stringify(at);
    const [now, wanted] = [valuesOf(fieldOf(edits, at)), valuesOf(fieldOf(file, at))];
    if (seen.has(name) || sameData(now, wanted)) return [];
    seen.add(name);
    // The user's is written in any case: its stamp is what re-creates a widget that injected PARAMS.
    const own = sameData(now.widget, wanted.widget)
      ? []
      : [{ ...at, value: wanted.widget, origin: 'widget' as const }];
    return [...own, { ...at, value: wanted.user, origin: 'user' }];
  });
}

export function summarize(snapshot: Snapshot, file: Edits): ImportSummary {
  const { setup, edits } = snapshot;
  const touched = new Map<string, Map<string, string[]>>();
  for (const { layout, widget = LAYOUT_KEY, field } of importChanges(snapshot, file)) {
    const fields = touched.get(layout) ?? new Map<string, string[]>();
    touched.set(layout, fields.set(widget, [...(fields.get(widget) ?? []), field]));
  }
  const tabsOf = (held: Edits): Map<string, ReturnType<typeof resolveTabs>[number]> =>
    new Map(resolveTabs(setup, held).map((tab) => [tab.segment, tab]));
  const [before, after] = [tabsOf(edits), tabsOf(file)];

  let unknown = 0;
  const layouts = [...touched].flatMap(([segment, fieldsByKey]): ImportSummary['layouts'] => {
    const [old, next] = [before.get(segment), after.get(segment)];
    const widgetsBefore = snapshot.layout(segment).byKey;
    const widgetsAfter = resolveLayout(setup, segment, file.get(segment)).byKey;
    const counts = { added: 0, removed: 0, changed: 0 };
    for (const [key, fields] of fieldsByKey) {
      const [was, is] = [widgetsBefore.get(key), widgetsAfter.get(key)];
      // A command may save something for a neighbour that stays, which is no change to the user.
      const stays =
        was &&
        is &&
        sameRect(was, is) &&
        fields.every(
          (field) =>
            isArranging(field) &&
            field === fieldIn(snapshot.layout(segment).placeFields[0], field.split('@')[0]),
        );
      if (key === LAYOUT_KEY || stays) continue;
      if (was || is)
        counts[!was?.draw && is?.draw ? 'added' : was?.draw && !is?.draw ? 'removed' : 'changed']++;
      else if (file.get(segment)?.has(key) && !setup.view.get(segment)?.widgets.has(key)) unknown++;
    }
    const [shown, shows] = [old && !old.hidden, next && !next.hidden];
    const tab = next ?? old;
    if (!tab) return [];
    return [
      {
        ...layoutStateOf(tab),
        effect: shows && !shown ? 'added' : shown && !shows ? 'removed' : 'changed',
        widgets: counts,
      },
    ];
  });
  return { layouts, unknown };
}
