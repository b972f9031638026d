import { Rect } from '../../geometry/rect';
import { Tile } from '../render/tile';

/** Shows a tile's frame apart from its item, so that the frame can follow the pointer. */
export class FloatingFrame {
  /** The frame's box on the canvas, while the frame floats. */
  private box: Rect | undefined;

  constructor(private readonly tile: Tile) {}

  moveTo(box: Rect): void {
    const { tile, box: previousBox } = this;
    const { style } = tile.frame;
    this.box = box;
    tile.floating = this;
    if (!previousBox) tile.element.classList.add('ftui-floating');
    this.redraw();
    if (box.width !== previousBox?.width) style.width = `${box.width}px`;
    if (box.height !== previousBox?.height) style.height = `${box.height}px`;
  }

  /** The tile calls this when its item has moved, since the frame's transform is relative to the item. */
  redraw(): void {
    if (this.box) this.tile.frame.style.transform = this.tile.translationTo(this.box);
  }

  putBack(): void {
    const { tile } = this;
    const { style } = tile.frame;
    this.box = undefined;
    tile.stopFloating();
    tile.element.classList.remove('ftui-floating');
    style.transform = '';
    style.width = '';
    style.height = '';
  }
}
