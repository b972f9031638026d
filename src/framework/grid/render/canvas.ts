import { Rect } from '../../geometry/rect';
import { Area, Size } from './metrics';

/** The positioned element around one frame. */
export interface CanvasItem {
  readonly element: HTMLElement;
  /** In pixels from the top left of its container, the canvas or a group. */
  draw(box: Rect, container: Size): void;
  /** Whether it is near the visible area. That does not touch the DOM. */
  setListed(listed: boolean): void;
  destroy(): void;
}

/** What puts frames at their pixels. */
export interface Canvas {
  readonly element: HTMLElement;
  configure(root: Area): void;
  add(frame: Element): CanvasItem;
  destroy(): void;
}

/** For the server, which can neither run gridster nor measure: each frame takes its share of its container. */
export class PercentCanvas implements Canvas {
  readonly element: HTMLElement;

  constructor(private readonly document: Document) {
    this.element = document.createElement('div');
  }

  configure(): void {
    // Shares hold at any size.
  }

  add(frame: Element): CanvasItem {
    const element = this.document.createElement('div');
    element.appendChild(frame);
    return {
      element,
      draw: ({ x, y, width, height }, container) => {
        const share = (pixels: number, of: number): string => `${((pixels / of) * 100).toFixed(4)}%`;
        // On the server, styles become an attribute in any case.
        element.setAttribute(
          'style',
          `position:absolute;inset-inline-start:${share(x, container.width)};top:${share(y, container.height)};` +
            `width:${share(width, container.width)};height:${share(height, container.height)}`,
        );
      },
      setListed: () => undefined,
      destroy: () => element.remove(),
    };
  }

  destroy(): void {
    this.element.remove();
  }
}
