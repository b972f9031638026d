import { Surface } from '../render/grid-renderer';
import { areaOf, boxOf } from '../render/metrics';
import { Scene } from '../render/scene';

/** Shows the placeholder where the dragged widget would land, and hides it when no widget is dragged. */
export function showPlaceholder({ placeholder, lines }: Surface, { tree, root, previewWidget }: Scene): void {
  if (placeholder.hidden !== !previewWidget) {
    placeholder.hidden = !previewWidget;
    lines.classList.toggle('ftui-holding', !!previewWidget);
  }
  if (!previewWidget) return;
  const box = boxOf(previewWidget, areaOf(tree, previewWidget.parentKey, root));
  const { style } = placeholder;
  style.transform = `translate(${root.rtl ? -box.x : box.x}px, ${box.y}px)`;
  style.width = `${box.width}px`;
  style.height = `${box.height}px`;
}
