import {
  ComponentRef,
  createComponent,
  EnvironmentInjector,
  Injector,
  ViewContainerRef,
} from '@angular/core';
import { Rect, rectOf, sameRect } from '../../geometry/rect';
import { ROOT } from '../../resolve/tree';
import { WidgetContext } from '../../widget/api/widget-context';
import { WidgetFrame } from '../../widget/frame/widget-frame';
import { WidgetContent } from '../../widget/instance/widget-content';
import { WidgetRef } from '../../widget/widget-ref';
import { Canvas, CanvasItem } from './canvas';
import { Area, Size } from './metrics';
import { TilePlacement } from './scene';

const MOVE_ANIMATION: KeyframeAnimationOptions = { duration: 160, easing: 'ease-out' };

export interface DrawOptions {
  /** The size of the canvas. */
  readonly size: Size;
  /** Whether a drag session is in progress. */
  readonly isDragging: boolean;
  /** Whether a move to other cells is animated. */
  readonly animate: boolean;
}

/**
 * Where the tiles' views join the app's tree of views. Neither container is in the DOM, so inserting a view moves no
 * element. The frames come before the contents in each change detection pass, and are destroyed first.
 */
export interface ViewContainers {
  readonly frames: ViewContainerRef;
  readonly contents: ViewContainerRef;
}

/**
 * One widget that has been created on the grid: its positioned canvas item, its frame and its content. `Tiles` creates,
 * places and destroys it, and `TileScheduler` starts its content. It stays in the DOM until it is destroyed.
 */
export class Tile {
  /** True if the tile is new, has come near the viewport or left it, or has content to start. `update` clears it. */
  needsUpdate = true;
  isNearViewport = false;
  /** The box in which the tile appears on the canvas. While the tile slides, that differs from its item's box. */
  box: Rect | undefined;
  /** `FloatingFrame` sets this while the frame follows the pointer, apart from its item. */
  floating: { redraw(): void } | undefined;
  readonly content: WidgetContent;
  readonly #frameRef: ComponentRef<WidgetFrame>;
  readonly #item: CanvasItem;
  /** The place that the frame's `data-x`, `data-y`, `data-width` and `data-height` attributes show. */
  #place: Rect | undefined;
  #layer: TilePlacement['layer'];
  /** Where the canvas item was last drawn. Transforms are relative to this box. */
  #drawn: { readonly box: Rect; readonly area: Area } | undefined;
  /** Whether a transform has moved the tile away from its item's box, to give way to a dragged widget. */
  #isSliding = false;

  /** `requestRender` asks the grid for a render, in which the tile gets its `update`. */
  constructor(
    readonly widgetRef: WidgetRef,
    canvas: Canvas,
    { frames, contents }: ViewContainers,
    injector: Injector,
    private readonly requestRender: () => void,
  ) {
    this.#frameRef = createComponent(WidgetFrame, {
      environmentInjector: injector.get(EnvironmentInjector),
      elementInjector: Injector.create({
        parent: injector,
        providers: [WidgetRef, WidgetContext].map((provide) => ({ provide, useValue: widgetRef })),
      }),
    });
    frames.insert(this.#frameRef.hostView);
    this.content = this.#frameRef.instance.start(injector, contents, () => this.#requestUpdate());
    this.#item = canvas.add(this.frame);
    this.element.classList.add('ftui-item', 'ftui-parked');
  }

  /** The positioned element around the frame. */
  get element(): HTMLElement {
    return this.#item.element;
  }

  get frame(): HTMLElement {
    return this.#frameRef.location.nativeElement;
  }

  /** The frame's body, where the content or a group's children are. */
  get body(): HTMLElement {
    return this.#frameRef.instance.body;
  }

  /** The elements of the frame that can scroll: the body and, with `height: 'auto'`, the body's parent. */
  get scrollers(): HTMLElement[] {
    const { group, definition } = this.widgetRef.widget();
    if (group) return [];
    return definition.height === 'auto' ? [this.body.parentElement as HTMLElement, this.body] : [this.body];
  }

  show({ widget, area, box, isNearViewport, layer }: TilePlacement, options: DrawOptions): void {
    if (!this.#place || !sameRect(widget, this.#place)) {
      this.#place = rectOf(widget);
      for (const [name, value] of Object.entries(this.#place)) this.frame.setAttribute(`data-${name}`, value);
    }
    const staysNearViewport = isNearViewport && this.isNearViewport;
    this.#draw(box, area, options, options.animate && staysNearViewport);
    if (layer !== this.#layer) {
      this.element.classList.remove(`ftui-${this.#layer}`);
      if (layer) this.element.classList.add(`ftui-${layer}`);
      this.#layer = layer;
    }
    this.setNearViewport(isNearViewport);
  }

  setNearViewport(isNearViewport: boolean): void {
    if (isNearViewport === this.isNearViewport) return;
    this.isNearViewport = isNearViewport;
    // A tile that leaves needs an update too, so that the widget's effects see `visible` turn false.
    this.needsUpdate = true;
    this.widgetRef.isNearViewport.set(isNearViewport);
    this.element.classList.toggle('ftui-parked', !isNearViewport);
  }

  /** Ends the floating. The user saw the frame somewhere else than its item, so the next move is not animated. */
  stopFloating(): void {
    this.floating = undefined;
    this.#drawn = undefined;
  }

  /** The CSS transform that moves the tile from its item's box to the given position. */
  translationTo({ x, y }: Rect): string {
    if (!this.#drawn) return '';
    const { box, area } = this.#drawn;
    const direction = area.rtl ? -1 : 1;
    return `translate(${(x - box.x) * direction}px, ${y - box.y}px)`;
  }

  /** Renders the frame, and starts loading the code and data that the content needs. Call it before `update`. */
  prepare(): void {
    this.content.restartIfOutdated();
    this.content.load();
    this.#checkFrame();
  }

  /** Starts the content. Afterwards, the views of the frame and the content are attached only if near the viewport. */
  update(): void {
    const { content } = this;
    const frameView = this.#frameRef.hostView;
    this.needsUpdate = false;
    content.waiting.set(false);
    // The frame is checked before and after the content. A check of a frame that has not changed is cheap.
    this.#checkFrame();
    content.start();
    content.check(content.isSuspended);
    this.#checkFrame();
    content.setAttached(this.isNearViewport);
    if (this.isNearViewport) frameView.reattach();
    else frameView.detach();
  }

  /**
   * Runs change detection in the content, and with `force` even in suspended content. If the content needs a new instance,
   * that waits for the next `update`, when its size is known.
   */
  check(force = false): void {
    if (this.content.restartIfOutdated()) this.#requestUpdate();
    this.content.check(force);
    this.#checkCustomHeader();
  }

  destroy(): void {
    this.widgetRef.isNearViewport.set(false);
    this.#frameRef.destroy();
    this.element.remove();
  }

  #checkFrame(): void {
    this.#checkCustomHeader();
    this.#frameRef.hostView.detectChanges();
  }

  /** A header component of the app need not be OnPush, so it is checked even if the frame has not changed. */
  #checkCustomHeader(): void {
    const frame = this.#frameRef.instance;
    if (frame.header()) frame.check();
  }

  #requestUpdate(): void {
    this.needsUpdate = true;
    this.requestRender();
  }

  #draw(box: Rect, area: Area, { size, isDragging }: DrawOptions, mayAnimate: boolean): void {
    const { box: previousBox } = this;
    const drawn = this.#drawn;
    const isSameOrigin = drawn?.area.key === area.key && drawn.area.x === area.x && drawn.area.y === area.y;
    if (this.floating && isSameOrigin) return;
    this.box = box;
    // A widget that gives way to a dragged widget moves only by a transform, which costs neither layout nor paint.
    const isSameSize = box.width === drawn?.box.width && box.height === drawn.box.height;
    const slides = isDragging && isSameOrigin && isSameSize && !this.widgetRef.widget().group;
    this.#setSliding(slides, box, previousBox);
    if (slides) return;

    this.#drawItem(box, area, size);
    if (this.floating) return this.floating.redraw();
    const hasMoved = previousBox && (box.x !== previousBox.x || box.y !== previousBox.y);
    if (mayAnimate && isSameOrigin && hasMoved) {
      this.element.animate?.({ transform: [this.translationTo(previousBox), 'none'] }, MOVE_ANIMATION);
    }
  }

  /** Starts, continues or ends sliding to `box`. It writes to the DOM only what has changed. */
  #setSliding(isSliding: boolean, box: Rect, previousBox: Rect | undefined): void {
    const { element } = this;
    const startsOrEnds = isSliding !== this.#isSliding;
    const slidesFurther = isSliding && previousBox && !sameRect(box, previousBox);
    this.#isSliding = isSliding;
    if (startsOrEnds || slidesFurther) element.style.transform = isSliding ? this.translationTo(box) : '';
    if (startsOrEnds) element.classList.toggle('ftui-sliding', isSliding);
  }

  /** `box` is measured from the canvas's inline start, but the item is positioned from the left of its container. */
  #drawItem(box: Rect, area: Area, canvasSize: Size): void {
    const inlineStart = box.x - area.x;
    const left = area.rtl ? area.width - inlineStart - box.width : inlineStart;
    this.#drawn = { box, area };
    this.#item.draw({ ...box, x: left, y: box.y - area.y }, area.key === ROOT ? canvasSize : area);
  }
}
