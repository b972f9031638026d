import { hasAutoHeight } from './auto-height';
import { resolveLayout } from './resolve-layout';
import { Widget } from './resolve-widget';
import { Setup } from './setup';

const MAX_LISTED_IDS = 10;

/** Returns a warning for each layout whose widgets do not fit where they are declared. */
export function findPlacementWarnings(setup: Setup): string[] {
  const warnings: string[] = [];
  for (const segment of setup.view.keys()) {
    const displaced = findDisplacedWidgets(setup, segment);
    if (!displaced.length) continue;
    const ids = displaced.slice(0, MAX_LISTED_IDS).map((widget) => widget.key);
    if (displaced.length > MAX_LISTED_IDS) ids.push(`and ${displaced.length - MAX_LISTED_IDS} more`);
    warnings.push(
      `ngx-ftui: in the layout "${segment}", widgets overlap or do not fit in ${setup.columns} columns, and were ` +
        `moved or narrowed: ${ids.join(', ')}. Give them places of their own.`,
    );
  }
  return warnings;
}

/** The widgets that the resolver has to move or narrow, before any edit. */
function findDisplacedWidgets(setup: Setup, segment: string): Widget[] {
  const { grids } = resolveLayout({ ...setup, compact: false }, segment, undefined);
  const widgets = [...grids.values()].flat();
  // Groups and widgets with `height: 'auto'` push down what is below them, so another row is no error then.
  const canRowsChange = widgets.some(hasAutoHeight);
  return widgets.filter(({ definition, x, y }) => {
    const isInOtherColumn = (definition.x ?? x) !== x;
    const isInOtherRow = (definition.y ?? y) !== y;
    const isTooWide = (definition.width ?? 0) > setup.columns;
    return isInOtherColumn || (isInOtherRow && !canRowsChange) || isTooWide;
  });
}
