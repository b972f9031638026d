import { AddedWidget } from '../../document/document';
import { Edit, Edits, valueOf, winningEdit } from '../../document/edits';
import { withTypeDefaults } from '../definitions';
import { resolveTabs } from '../resolve-tabs';
import { allows, isAbsent, Setup, widgetPath } from '../setup';
import { RequiredWidgets } from './required-widgets';

/** Both sets hold `widgetPath`s. */
export interface ForbiddenAdditions {
  /** The added widgets whose `added` edit is ignored. */
  readonly forbidden: ReadonlySet<string>;
  /** The declared widgets whose `removed` edit is ignored, because their move to another layout is forbidden. */
  readonly restored: ReadonlySet<string>;
}

/**
 * Finds the added widgets that are not allowed now: their layout has no tab or forbids `addWidgets`, they exceed their
 * type's `maxInstances`, or they copy a widget that may not be duplicated.
 *
 * A move to another layout is saved as an added copy and a removed original. So the first allowed copy of a removed
 * original counts as a move, which needs no `allow.duplicate`. If no such copy is allowed, the original is restored.
 */
export function findForbiddenAdditions(
  setup: Setup,
  edits: Edits,
  layouts: ReadonlyMap<string, RequiredWidgets>,
): ForbiddenAdditions {
  const tabSegments = new Set(resolveTabs(setup, edits).map(({ segment }) => segment));
  const forbidden = new Set<string>();
  const restored = new Set<string>();
  const movedOriginals = new Set<string>();

  function isRemoved(segment: string, key: string): boolean {
    return !!valueOf(edits.get(segment)?.get(key), 'removed');
  }

  function isRequired(segment: string, key: string): boolean {
    return !!layouts.get(segment)?.required.has(key);
  }

  /** The edit that added a widget, or `undefined` for a declared widget. */
  function additionOf(segment: string, key: string): Edit | undefined {
    const isDeclared = setup.view.get(segment)?.widgets.has(key);
    return isDeclared ? undefined : winningEdit(edits.get(segment)?.get(key)?.get('added'));
  }

  /** When a widget was added. A declared widget is older than every added one. */
  function addedAt(segment: string, key: string): number {
    return additionOf(segment, key)?.stamp ?? -1;
  }

  /** Decides on one added widget, and records what that means for its original. */
  function admit(segment: string, added: AddedWidget, isWithinMaxInstances: boolean): boolean {
    const mayAdd = isWithinMaxInstances && tabSegments.has(segment) && allows(setup, segment, 'addWidgets');
    const { layout = '', widget = '' } = added.from ?? {};
    const original = setup.view.get(layout)?.widgets.get(widget);
    if (!original) return mayAdd;

    const originalPath = widgetPath(layout, widget);
    const isOriginalRemoved = isRemoved(layout, widget);
    const isOriginalRequired = isRequired(layout, widget);
    const isMove = isOriginalRemoved && !isOriginalRequired && !movedOriginals.has(originalPath);
    if (isMove) {
      if (mayAdd) movedOriginals.add(originalPath);
      else restored.add(originalPath);
      return mayAdd;
    }
    // A required original stays in its layout, and the attempt to move it must not leave a copy elsewhere.
    const isForbiddenMove = isOriginalRemoved && isOriginalRequired && layout !== segment;
    return (
      mayAdd && !isForbiddenMove && allows(setup, layout, 'duplicate', withTypeDefaults(setup, original))
    );
  }

  for (const [segment, { definitions }] of layouts) {
    const countsByType = new Map<string | undefined, number>();
    // Where a type has too many instances, the oldest are kept.
    const oldestFirst = [...definitions].sort(([a], [b]) => addedAt(segment, a) - addedAt(segment, b));
    for (const [key, definition] of oldestFirst) {
      if (isAbsent(setup, definition)) continue;
      if (isRemoved(segment, key) && !isRequired(segment, key)) continue;

      const added = additionOf(segment, key)?.value as AddedWidget | undefined;
      const count = (countsByType.get(definition.type) ?? 0) + 1;
      const maxInstances = setup.types.get(definition.type as string)?.maxInstances ?? Infinity;
      if (!added || admit(segment, added, count <= maxInstances)) countsByType.set(definition.type, count);
      else forbidden.add(widgetPath(segment, key));
    }
  }
  // One copy of an original may have been forbidden before another was allowed.
  for (const path of movedOriginals) restored.delete(path);
  return { forbidden, restored };
}
