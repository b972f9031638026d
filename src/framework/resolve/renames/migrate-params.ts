import { WidgetParams } from '../../config/widget-config';
import { AddedWidget, PARAM } from '../../document/document';
import { Edit, LAYOUT_KEY, Origin } from '../../document/edits';
import { errorMessage } from '../../values/error-message';
import { copyOf, defined, findNonJson, isRecord, ownValue } from '../../values/json';
import { throwError } from '../../values/rules';
import { Setup } from '../setup';

type Migration = (saved: WidgetParams) => WidgetParams;

/** Whether any widget or type has `migrateParams`. */
export function hasParamMigrations({ view, types }: Pick<Setup, 'view' | 'types'>): boolean {
  const configs = [...view.values()].flatMap(({ widgets }) => [...widgets.values()]);
  return [...types.values(), ...configs].some((config) => config.migrateParams);
}

/**
 * Passes the saved params in one widget's edits through its `migrateParams`. The params that the user saved, those that
 * the widget saved, and those that it was added with are each migrated separately. `edits` must not be empty.
 */
export function withMigratedParams(
  edits: readonly Edit[],
  { view, types }: Pick<Setup, 'view' | 'types'>,
): readonly Edit[] {
  const isForLayout = edits[0].widget === undefined;
  if (isForLayout) return edits;

  const addition = edits.find(({ field, value }) => field === 'added' && value);
  const added = addition?.value as AddedWidget | undefined;
  // A copy uses the migration of its original.
  const { layout, widget = LAYOUT_KEY } = added?.from ?? edits[0];
  const config = view.get(layout)?.widgets.get(widget);
  const migrateParams = config?.migrateParams ?? types.get(config?.type ?? added?.type ?? '')?.migrateParams;
  if (!migrateParams) return edits;

  const migrate: Migration = (saved) => runSafely(migrateParams, saved, layout, widget);
  const userParams = migrateParamEdits(edits, 'user', migrate);
  const widgetParams = migrateParamEdits(edits, 'widget', migrate);
  const otherEdits = edits.filter((edit) => !isParamEdit(edit));
  const migratedOthers = otherEdits.map((edit) => {
    if (!added?.params || edit.value !== added) return edit;
    return { ...edit, value: { ...added, params: migrate(added.params) } };
  });
  return [...migratedOthers, ...userParams, ...widgetParams];
}

function isParamEdit({ field, value }: Edit): boolean {
  return field.startsWith(PARAM) && value !== undefined;
}

/** Migrates the params of one origin together, and returns an edit for each param of the result. */
function migrateParamEdits(edits: readonly Edit[], origin: Origin, migrate: Migration): Edit[] {
  const editsByParam = new Map<string, Edit>();
  for (const edit of edits) {
    if (isParamEdit(edit) && edit.origin === origin) editsByParam.set(edit.field.slice(PARAM.length), edit);
  }
  if (!editsByParam.size) return [];

  const migrated = migrate(Object.fromEntries([...editsByParam].map(([name, { value }]) => [name, value])));
  const dropped = [...editsByParam].filter(([name]) => !Object.hasOwn(migrated, name));
  // A param that is made from dropped params is as old as they are, so it loses to a value that has been set since.
  const sources = dropped.length ? dropped : [...editsByParam];
  const stamp = Math.max(...sources.map(([, edit]) => edit.stamp));
  const { layout, widget } = edits[0];

  return Object.entries(migrated).map(([name, value]): Edit => {
    const saved = editsByParam.get(name);
    if (!saved) return { layout, widget, field: PARAM + name, value, origin, stamp };
    if (saved.stamp <= stamp) return { ...saved, value };
    // This param is newer than the dropped params. It is migrated alone, so that they cannot overwrite it.
    return { ...saved, value: ownValue(migrate({ [name]: saved.value }), name) ?? saved.value };
  });
}

/**
 * Calls the app's migration. If it throws or returns anything but a JSON object, this logs that and returns
 * `saved`.
 */
function runSafely(migrate: Migration, saved: WidgetParams, layout: string, widget: string): WidgetParams {
  try {
    const result = migrate(copyOf(saved));
    const message = isRecord(result)
      ? findNonJson(result, 'params')
      : errorMessage('its result', result, 'return an object');
    return message ? throwError(message) : defined(result);
  } catch (error) {
    console.error(
      `ngx-ftui: migrateParams of "${widget}" in "${layout}" failed, so its params are as they were saved.`,
      error,
    );
    return saved;
  }
}
