import { WidgetParams } from '../../config/widget-config';
import { AddedWidget, PARAM } from '../../document/document';
import { Edit, LAYOUT_KEY } from '../../document/edits';
import { errorMessage } from '../../values/error-message';
import { copyOf, defined, findNonJson, isRecord, ownValue } from '../../values/json';
import { throwError } from '../../values/rules';
import { Setup } from '../setup';

/** One widget's edits, with its params as `migrateParams` gives them. Those of each origin go through it apart. */
export function withMigratedParams(
  edits: readonly Edit[],
  { view, types }: Pick<Setup, 'view' | 'types'>,
): readonly Edit[] {
  const added = edits.find(({ field, value }) => field === 'added' && value)?.value as
    AddedWidget | undefined;
  const { layout, widget = LAYOUT_KEY } = added?.from ?? edits[0];
  const config = view.get(layout)?.widgets.get(widget);
  const migrate = config?.migrateParams ?? types.get(config?.type ?? added?.type ?? '')?.migrateParams;
  if (!migrate || edits[0].widget === undefined) return edits;

  const run = (saved: WidgetParams): WidgetParams => {
    try {
      const result = migrate(copyOf(saved));
      const fault = isRecord(result)
        ? findNonJson(result, 'params')
        : errorMessage('its result', result, 'return an object');
      return fault ? throwError(fault) : defined(result);
    } catch (error) {
      console.error(
        `ngx-ftui: migrateParams of "${widget}" in "${layout}" failed, so its params are as they were saved.`,
        error,
      );
      return saved;
    }
  };
  const isParam = ({ field, value }: Edit): boolean => field.startsWith(PARAM) && value !== undefined;
  const params = (['user', 'widget'] as const).flatMap((origin) => {
    const own = new Map(
      edits
        .filter((edit) => isParam(edit) && edit.origin === origin)
        .map((edit) => [edit.field.slice(PARAM.length), edit]),
    );
    if (!own.size) return [];
    const result = run(Object.fromEntries([...own].map(([name, { value }]) => [name, value])));
    const gone = [...own].filter(([name]) => !Object.hasOwn(result, name)).map(([, edit]) => edit);
    // What was made from old keys is as old as they are, and so loses to what has been set since.
    const stamp = Math.max(...(gone.length ? gone : [...own.values()]).map((edit) => edit.stamp));
    return Object.entries(result).map(([name, value]): Edit => {
      const saved = own.get(name);
      if (saved && gone.length && saved.stamp > stamp)
        return { ...saved, value: ownValue(run({ [name]: saved.value }), name) ?? saved.value };
      return saved
        ? { ...saved, value }
        : { layout: edits[0].layout, widget: edits[0].widget, field: PARAM + name, value, origin, stamp };
    });
  });
  const others = edits.filter((edit) => !isParam(edit));
  return [
    ...others.map((edit) =>
      added?.params && edit.value === added
        ? { ...edit, value: { ...added, params: run(added.params) } }
        : edit,
    ),
    ...params,
  ];
}
