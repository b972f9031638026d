import { resolveLayout } from './resolve-layout';
import { Setup } from './setup';

const MAX_NAMED = 10;

/** A warning for each layout whose widgets do not fit where they are declared. */
export function findPlacementWarnings(setup: Setup): string[] {
  return [...setup.view.keys()].flatMap((segment) => {
    const widgets = [
      ...resolveLayout({ ...setup, compact: false }, segment, undefined).grids.values(),
    ].flat();
    // Groups and content push what is below them, and that is no mistake.
    const grows = widgets.some(({ group, definition }) => group || definition.height === 'auto');
    const repaired = widgets.filter(
      ({ definition, x, y }) =>
        (definition.x ?? x) !== x ||
        (!grows && (definition.y ?? y) !== y) ||
        (definition.width ?? 0) > setup.columns,
    );
    if (!repaired.length) return [];
    const ids = repaired.slice(0, MAX_NAMED).map((widget) => widget.key);
    if (repaired.length > MAX_NAMED) ids.push(`and ${repaired.length - MAX_NAMED} more`);
    return (
      `ngx-ftui: in the layout "${segment}", widgets overlap or do not fit in ${setup.columns} columns, and were ` +
      `moved or narrowed: ${ids.join(', ')}. Give them places of their own.`
    );
  });
}
