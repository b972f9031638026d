import {
  AddedLayout,
  AddedWidget,
  AT,
  CopyBase,
  IDENTITY,
  Identity,
  Position,
  RESERVATION,
  RESTING_PLACE,
  RestingPlace,
} from '../../document/document';
import { Edit } from '../../document/edits';
import { defined } from '../../values/json';
import { CurrentNames } from './current-names';

/** Returns the edit with today's segment and widget key, also where its value names another layout or widget. */
export function renameEdit(edit: Edit, names: CurrentNames): Edit {
  const layout = names.segment(edit.layout);
  if (edit.widget !== undefined) {
    return {
      ...edit,
      layout,
      widget: names.key(layout, edit.widget),
      value: renameValue(edit, layout, names),
    };
  }
  const added = edit.field === 'added' ? (edit.value as AddedLayout | undefined) : undefined;
  if (!added?.from) return { ...edit, layout };
  return { ...edit, layout, value: { ...added, from: names.segment(added.from) } };
}

/** Returns the value of a widget's edit, with today's names for the layouts and widgets that it refers to. */
export function renameValue({ field, value }: Edit, segment: string, names: CurrentNames): unknown {
  const [baseName] = field.split('@');
  const isGroupKey = typeof value === 'string' && (baseName === 'parent' || baseName === RESERVATION);
  if (isGroupKey) return names.key(segment, value);
  if (value && baseName === AT) return renamePosition(value as Position, segment, names);
  if (value && baseName === RESTING_PLACE) {
    const restingPlace = value as RestingPlace;
    return { ...restingPlace, under: restingPlace.under.map((key) => names.key(segment, key)) };
  }
  if (value && baseName === IDENTITY) {
    const identity = value as Identity;
    return { ...identity, twins: identity.twins.map(names.segment) };
  }
  if (value && baseName === 'added') return renameAddedWidget(value as AddedWidget, segment, names);
  return value;
}

function renamePosition(position: Position, segment: string, names: CurrentNames): unknown {
  return defined({
    ...position,
    in: position.in && names.key(segment, position.in),
    near: position.near?.map(([key, x, y]) => [names.key(segment, key), x, y]),
    flow:
      position.flow &&
      defined({ ...position.flow, after: position.flow.after?.map((key) => names.key(segment, key)) }),
  });
}

function renameAddedWidget(added: AddedWidget, segment: string, names: CurrentNames): unknown {
  let { parent } = added;
  if (parent !== undefined) {
    const parentKey = names.key(segment, String(parent));
    // An id that is a number stays a number unless it was renamed.
    if (parentKey !== String(parent)) parent = parentKey;
  }
  return defined({ ...renameOriginals(added, names), parent });
}

function renameOriginals(copy: CopyBase, names: CurrentNames): CopyBase {
  const { from, base } = copy;
  const layout = from && names.segment(from.layout);
  return defined({
    ...copy,
    from: layout === undefined ? undefined : { layout, widget: names.key(layout, from?.widget as string) },
    base: base && renameOriginals(base, names),
  });
}
