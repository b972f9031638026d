import { FLAG, Rule, TEXT } from '../values/rules';
import { WidgetAction } from './allow';
import { COLOR } from './color';
import { CheckedWidget, WidgetPatch, WidgetState } from './widget-config';

interface FieldRow {
  /** The entry of `allow` that a user needs to change the field, or `null` if everyone may change it. */
  readonly permission: WidgetAction | null;
}

/** A field that has the same name and value in a patch, in the saved document and in the widget's state. */
export interface ValueField extends FieldRow {
  readonly name: keyof WidgetState & keyof WidgetPatch;
  readonly rule: Rule;
  /** If true, `null` can be saved. It means "no value", even where one is declared. */
  readonly nullable?: boolean;
  /** The field of the widget's definition that applies while nothing is saved. Default: `name`. */
  readonly declaredAs?: keyof CheckedWidget;
  /** The value that applies if the field is neither saved nor declared. */
  readonly fallback?: unknown;
  /** Limits the field to some widgets. `remedy` ends the error for a patch to any other widget. */
  readonly only?: { readonly appliesTo: (widget: CheckedWidget) => boolean; readonly remedy: string };
  /** If true, a change to the field can move other widgets, so publishing it also fixes their places. */
  readonly affectsPlaces?: boolean;
  /** If true, a copy keeps the declared value that its original had, even after a release changes the original. */
  readonly frozenInCopy?: boolean;
}

/** A field whose saved value is computed from a patch by the commands, and interpreted by the resolver. */
export interface ComputedField extends FieldRow {
  readonly name: string;
  /** The keys of a patch that lead to a change of this field. */
  readonly patchKeys: readonly (keyof WidgetState & keyof WidgetPatch)[];
}

export type SavedField = ValueField | ComputedField;

/**
 * Every field of a widget that a user can change. Permissions follow from this table. For a `ValueField`, so do
 * validation, saving, resolving, copying, importing and publishing: it needs no other code.
 */
export const SAVED_FIELDS: readonly SavedField[] = [
  { name: 'at', permission: 'move', patchKeys: ['x', 'y'] },
  { name: 'parent', permission: 'move', patchKeys: ['parent'] },
  { name: 'width', permission: 'resize', patchKeys: ['width'] },
  { name: 'height', permission: 'resize', patchKeys: ['height'] },
  { name: 'name', permission: 'rename', rule: TEXT, frozenInCopy: true },
  { name: 'title', permission: 'rename', rule: TEXT, nullable: true, declaredAs: 'sharedTitle' },
  { name: 'color', permission: 'color', rule: COLOR, nullable: true, frozenInCopy: true },
  { name: 'draw', permission: 'hide', rule: FLAG, fallback: true, affectsPlaces: true, frozenInCopy: true },
  {
    name: 'locked',
    permission: 'lock',
    rule: FLAG,
    fallback: false,
    affectsPlaces: true,
    frozenInCopy: true,
  },
  {
    name: 'collapsed',
    permission: null,
    rule: FLAG,
    fallback: false,
    affectsPlaces: true,
    frozenInCopy: true,
    only: {
      appliesTo: ({ children, collapsible }) => !!children && !!collapsible,
      remedy: 'only a group with collapsible: true takes it',
    },
  },
  // Each param is saved as a field of its own, `params.KEY`.
  { name: 'params', permission: 'settings', patchKeys: ['params'] },
];

export const VALUE_FIELDS: readonly ValueField[] = SAVED_FIELDS.filter((field) => 'rule' in field);

/** The entry of `allow` that a user needs to change the field with that name, if any. */
export function permissionFor(name: string): WidgetAction | undefined {
  return SAVED_FIELDS.find((field) => field.name === name)?.permission ?? undefined;
}

/** The key under which a widget's definition holds the field's declared value. */
export function declaredKeyOf({ name, declaredAs }: ValueField): keyof CheckedWidget {
  return declaredAs ?? (name as keyof CheckedWidget);
}

/** The values that a definition declares for those fields. A field that it lacks is present as `undefined`. */
export function declaredValuesOf(
  definition: CheckedWidget,
  fields: readonly ValueField[],
): Partial<CheckedWidget> {
  const keys = fields.map(declaredKeyOf);
  return Object.fromEntries(keys.map((key) => [key, definition[key]]));
}
