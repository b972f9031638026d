import { LayoutEdits, valueOf } from '../../document/edits';
import { MAX_NESTING } from '../../values/limits';
import { Definition, definitionsOf } from '../definitions';
import { allows, isAbsent, Setup } from '../setup';
import { ROOT } from '../tree';

/** What `allow.hide: false` means for one layout. */
export interface RequiredWidgets {
  /** The definitions of the layout's declared and added widgets, by key. */
  readonly definitions: ReadonlyMap<string, Definition>;
  /** The keys of the widgets that must stay visible: those that may not be hidden, and the groups around them. */
  readonly required: ReadonlySet<string>;
  /**
   * The keys of the required widgets whose saved `parent` is ignored. They go back to their declared group, because the
   * user has put them inside a group that does not show, as it is absent or declared hidden.
   */
  readonly misplaced: ReadonlySet<string>;
}

/** Finds the widgets of one layout that must stay visible, whatever the user has saved. */
export function findRequiredWidgets(setup: Setup, segment: string, edits: LayoutEdits): RequiredWidgets {
  const definitions = definitionsOf(setup, segment, edits);
  const required = new Set<string>();
  const misplaced = new Set<string>();

  function declaredParentOf(key: string): string {
    return String(definitions.get(key)?.parent ?? ROOT);
  }

  function currentParentOf(key: string): string {
    const mayMove = allows(setup, segment, 'move', definitions.get(key));
    const savedParent = mayMove ? valueOf<string | null>(edits.get(key), 'parent') : undefined;
    return savedParent === undefined ? declaredParentOf(key) : String(savedParent ?? ROOT);
  }

  /** A widget that is declared hidden shows only if the user has shown it, which counts as adding it. */
  function canShow(key: string): boolean {
    const definition = definitions.get(key) as Definition;
    if (isAbsent(setup, definition)) return false;
    if (definition.draw !== false) return true;
    return !!valueOf(edits.get(key), 'draw') && allows(setup, segment, 'addWidgets');
  }

  for (const [key, definition] of definitions) {
    if (allows(setup, segment, 'hide', definition) || !canShow(key)) continue;

    let chain = keyWithAncestors(key, currentParentOf, definitions);
    if (!chain.every(canShow)) {
      const declaredChain = keyWithAncestors(key, declaredParentOf, definitions);
      for (const member of chain) {
        if (declaredChain.includes(member)) misplaced.add(member);
      }
      chain = declaredChain;
    }
    for (const member of chain) required.add(member);
  }
  return { definitions, required, misplaced };
}

/** The key of a widget and the keys of the groups around it, from the inside out. `MAX_NESTING` ends a cycle. */
function keyWithAncestors(
  key: string,
  parentOf: (key: string) => string,
  definitions: ReadonlyMap<string, Definition>,
): string[] {
  const chain = [key];
  let parentKey = parentOf(key);
  while (chain.length <= MAX_NESTING && definitions.has(parentKey)) {
    chain.push(parentKey);
    parentKey = parentOf(parentKey);
  }
  return chain;
}
