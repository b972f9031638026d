import { sortAndCompact } from './compact';
import { GridSpec, Item, placed, Rect } from './rect';
import { Skyline } from './skyline';

/** How an item's row follows from the items before it in a sequence. */
export interface Spacing {
  /** The number of empty rows above the row that the item would take otherwise. */
  readonly gap: number;
  /** If true, an item that starts a line rises as far as it can. Otherwise it goes below all earlier items. */
  readonly rises?: boolean;
}

/** The rows that an item can take after the earlier items of a sequence. */
interface RowOptions {
  /** The highest row that overlaps nothing and keeps the visual order. */
  readonly highest: number;
  /** The row of the line that the item continues, or else the first row below everything. */
  readonly inLine: number;
}

/**
 * Gives each item a row, so that the visual order is the order of `items`, whatever their sizes are. Each item keeps its
 * columns. Locks are ignored, because an item that kept its row would change the order.
 *
 * In a compact grid each unlocked item rises as far as it can, so there only items that share a column keep their order.
 */
export function placeInSequence<T extends Item>(
  items: readonly T[],
  spacingOf: (item: T) => Spacing,
  spec: GridSpec,
): T[] {
  const sequence = walk(items, spec, (item, { highest, inLine }) => {
    const { gap, rises } = spacingOf(item);
    return (rises ? highest : inLine) + gap;
  });
  return sortAndCompact(sequence, spec);
}

/** Returns the spacings, by key, with which `placeInSequence` gives back this grid. The grid must be in visual order. */
export function spacingsOf(grid: readonly Item[], spec: GridSpec): Map<string, Spacing> {
  const spacings = new Map<string, Spacing>();
  walk(grid, spec, (item, { highest, inLine }) => {
    const y = Math.max(item.y, highest);
    spacings.set(item.key, y < inLine ? { gap: y - highest, rises: true } : { gap: y - inLine });
    return y;
  });
  return spacings;
}

function walk<T extends Item>(
  items: readonly T[],
  spec: GridSpec,
  chooseRow: (item: T, options: RowOptions) => number,
): T[] {
  const skyline = new Skyline(spec.columns);
  let previous: Rect | undefined;
  let bottom = 0;

  function optionsFor(item: T): RowOptions {
    const floor = skyline.floorOf(item);
    if (spec.compact || !previous) return { highest: floor, inLine: floor };
    const continuesLine = item.x >= previous.x + previous.width;
    const highest = Math.max(floor, continuesLine ? previous.y : previous.y + 1);
    return { highest, inLine: continuesLine ? highest : bottom };
  }

  return items.map((item) => {
    const result = placed(item, { ...item, y: chooseRow(item, optionsFor(item)) });
    skyline.add(result);
    previous = result;
    bottom = Math.max(bottom, result.y + result.height);
    return result;
  });
}
