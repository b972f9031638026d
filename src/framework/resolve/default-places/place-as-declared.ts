import { GridSpec } from '../../geometry/rect';
import { groupByParent } from '../group-by-parent';
import { Widget } from '../resolve-widget';
import { placeGrid } from './place-grid';

/**
 * Places the drawn widgets at full width with their declared heights, which ignores how tall groups and content really
 * are. Versions 0.1 and 0.2 took the order at a breakpoint from these places, so the cells that they saved there refer to it.
 */
export function placeAsDeclared(
  widgets: readonly Widget[],
  absentKeys: ReadonlySet<string>,
  spec: GridSpec,
): Widget[] {
  const hasPlace = ({ key, draw }: Widget): boolean => draw && !absentKeys.has(key);
  return [...groupByParent(widgets).values()].flatMap((members) => [
    ...placeGrid(members.filter(hasPlace), spec, (widget) => widget),
    ...members.filter((widget) => !hasPlace(widget)),
  ]);
}
