import { Rect } from '../../geometry/rect';
import { Area, Size } from './metrics';

/** The positioned element around one frame. */
export interface CanvasItem {
  readonly element: HTMLElement;
  /** Positions the element. `box` is in pixels from the top left of its container, which is the canvas or a group. */
  draw(box: Rect, container: Size): void;
}

/** Positions the widgets' frames. `Tiles` has one canvas for the grid, and each `Tile` has one item on it. */
export interface Canvas {
  readonly element: HTMLElement;
  /** Takes the sizes of the top-level grid's cells. */
  configure(root: Area): void;
  /** Wraps a frame in a new item. The caller puts the item's element into the DOM, and removes it. */
  add(frame: Element): CanvasItem;
  destroy(): void;
}

/** The canvas for the server, which can neither run gridster nor measure. It positions frames in percent of their container. */
export class PercentCanvas implements Canvas {
  readonly element: HTMLElement;

  constructor(private readonly document: Document) {
    this.element = document.createElement('div');
  }

  configure(): void {
    // Percentages do not depend on the sizes of the cells.
  }

  add(frame: Element): CanvasItem {
    const element = this.document.createElement('div');
    element.appendChild(frame);
    return {
      element,
      // On the server, styles become an attribute in any case.
      draw: (box, container) => element.setAttribute('style', positionStyleOf(box, container)),
    };
  }

  destroy(): void {
    this.element.remove();
  }
}

function positionStyleOf({ x, y, width, height }: Rect, container: Size): string {
  return (
    `position:absolute;inset-inline-start:${percent(x, container.width)};top:${percent(y, container.height)};` +
    `width:${percent(width, container.width)};height:${percent(height, container.height)}`
  );
}

function percent(pixels: number, total: number): string {
  return `${((pixels / total) * 100).toFixed(4)}%`;
}
