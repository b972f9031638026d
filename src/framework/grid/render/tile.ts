import {
  ComponentRef,
  createComponent,
  EnvironmentInjector,
  Injector,
  ViewContainerRef,
} from '@angular/core';
import { Rect, rectOf, sameRect } from '../../geometry/rect';
import { WidgetContext } from '../../widget/api/widget-context';
import { WidgetFrame } from '../../widget/frame/widget-frame';
import { WidgetContent } from '../../widget/instance/widget-content';
import { WidgetRef } from '../../widget/widget-ref';
import { Canvas, CanvasItem } from './canvas';
import { Area, Size } from './metrics';
import { TilePlacement } from './scene';

const GLIDE: KeyframeAnimationOptions = { duration: 160, easing: 'ease-out' };

export interface DrawOptions {
  /** The canvas's. */
  readonly size: Size;
  /** Whether a gesture is going on. */
  readonly holding: boolean;
  readonly glide: boolean;
}

/**
 * Where tiles join the app's tree of views. Neither container is in the DOM, so joining moves no element. Frames come
 * first in each pass, and are destroyed first.
 */
export interface ViewContainers {
  readonly frames: ViewContainerRef;
  readonly contents: ViewContainerRef;
}

/** One created widget on the grid: its canvas item, frame and content. It stays in the DOM until it is destroyed. */
export class Tile {
  /** Whether it needs an `update`: it is new, has come or gone, or has something to start. */
  needsUpdate = true;
  isNearViewport = false;
  readonly content: WidgetContent;
  private readonly frameRef: ComponentRef<WidgetFrame>;
  private readonly item: CanvasItem;
  private cells: Rect | undefined;
  private layer: TilePlacement['layer'];
  private drawn: { readonly box: Rect; readonly area: Area } | undefined;
  /** Where it shows, which differs from where its item is while it slides. */
  shown: Rect | undefined;
  private sliding = false;
  /** Where the frame is on the canvas while it follows the pointer. */
  private floating: Rect | undefined;

  constructor(
    readonly widgetRef: WidgetRef,
    canvas: Canvas,
    { frames, contents }: ViewContainers,
    injector: Injector,
    private readonly wake: () => void,
  ) {
    this.frameRef = createComponent(WidgetFrame, {
      environmentInjector: injector.get(EnvironmentInjector),
      elementInjector: Injector.create({
        parent: injector,
        providers: [WidgetRef, WidgetContext].map((provide) => ({ provide, useValue: widgetRef })),
      }),
    });
    frames.insert(this.frameRef.hostView);
    this.content = this.frameRef.instance.start(injector, contents, () => this.ask());
    this.item = canvas.add(this.frame);
    this.element.classList.add('ftui-item', 'ftui-parked');
  }

  get element(): HTMLElement {
    return this.item.element;
  }

  get frame(): HTMLElement {
    return this.frameRef.location.nativeElement;
  }

  /** The frame's body, where the content or a group's children are. */
  get holder(): HTMLElement {
    return this.frameRef.instance.body;
  }

  /** What can scroll in the frame: the body, and the part around it where the height follows the content. */
  get scrollers(): HTMLElement[] {
    const { group, definition } = this.widgetRef.widget();
    if (group) return [];
    return definition.height === 'auto'
      ? [this.holder.parentElement as HTMLElement, this.holder]
      : [this.holder];
  }

  show({ widget, area, box, isNearViewport, layer }: TilePlacement, motion: DrawOptions): void {
    if (!this.cells || !sameRect(widget, this.cells)) {
      this.cells = rectOf(widget);
      Object.entries(this.cells).forEach(([name, value]) => this.frame.setAttribute(`data-${name}`, value));
    }
    this.draw(box, area, isNearViewport && this.isNearViewport ? motion : { ...motion, glide: false });
    if (layer !== this.layer) {
      this.element.classList.remove(`ftui-${this.layer}`);
      if (layer) this.element.classList.add(`ftui-${layer}`);
      this.layer = layer;
    }
    this.setNearViewport(isNearViewport);
  }

  setNearViewport(isNearViewport: boolean): void {
    if (isNearViewport === this.isNearViewport) return;
    this.isNearViewport = isNearViewport;
    // One last check, so that the widget's effects see `visible` turn false.
    this.needsUpdate = true;
    this.widgetRef.isNearViewport.set(isNearViewport);
    this.item.setListed(isNearViewport);
    this.element.classList.toggle('ftui-parked', !isNearViewport);
  }

  /** Lifts the frame off its item to those pixels, or sets it down again. */
  float(box: Rect | undefined): void {
    const { style } = this.frame;
    const before = this.floating;
    this.floating = box;
    if (!box || !before) this.element.classList.toggle('ftui-floating', !!box);
    if (!box || !this.drawn) {
      style.transform = style.width = style.height = '';
      // It was drawn somewhere else than it was seen, so it must not glide from there.
      this.drawn = undefined;
      return;
    }
    style.transform = this.translationTo(box);
    if (box.width !== before?.width) style.width = `${box.width}px`;
    if (box.height !== before?.height) style.height = `${box.height}px`;
  }

  /** Completes the frame, and starts loading what the content needs. */
  prepare(): void {
    this.content.expire();
    this.content.load();
    this.checkFrame();
  }

  /** Starts the content in the prepared frame, and leaves both views attached if they are near. */
  update(): void {
    const { content } = this;
    const frame = this.frameRef.hostView;
    this.needsUpdate = false;
    // Each check of a frame that has not changed is cheap.
    content.waiting.set(false);
    this.checkFrame();
    content.start();
    content.check(content.isSuspended);
    this.checkFrame();
    content.setAttached(this.isNearViewport);
    if (this.isNearViewport) frame.reattach();
    else frame.detach();
  }

  /** Change detection in the content. A new instance waits for the next `update`, when its size is known. */
  check(force = false): void {
    if (this.content.expire()) this.ask();
    this.content.check(force);
    // An app's header need not be OnPush.
    if (this.frameRef.instance.header()) this.frameRef.instance.check();
  }

  destroy(): void {
    this.widgetRef.isNearViewport.set(false);
    this.frameRef.destroy();
    this.item.destroy();
  }

  private checkFrame(): void {
    if (this.frameRef.instance.header()) this.frameRef.instance.check();
    this.frameRef.hostView.detectChanges();
  }

  private ask(): void {
    this.needsUpdate = true;
    this.wake();
  }

  private draw(box: Rect, area: Area, { size, holding, glide }: DrawOptions): void {
    const { drawn, shown, element } = this;
    const sameOrigin = drawn?.area.key === area.key && drawn.area.x === area.x && drawn.area.y === area.y;
    if (this.floating && sameOrigin) return;
    this.shown = box;
    // A widget that gives way only slides off its item, which costs the browser neither layout nor paint.
    const slides =
      holding &&
      sameOrigin &&
      box.width === drawn.box.width &&
      box.height === drawn.box.height &&
      !this.widgetRef.widget().group;
    if (slides !== this.sliding || (slides && shown && !sameRect(box, shown)))
      element.style.transform = slides ? this.translationTo(box) : '';
    if (slides !== this.sliding) element.classList.toggle('ftui-sliding', (this.sliding = slides));
    if (slides) return;

    const start = box.x - area.x;
    this.drawn = { box, area };
    this.item.draw(
      { ...box, x: area.rtl ? area.width - start - box.width : start, y: box.y - area.y },
      area.key ? area : size,
    );
    if (this.floating) return this.float(this.floating);
    if (glide && shown && sameOrigin && (box.x !== shown.x || box.y !== shown.y)) {
      element.animate?.({ transform: [this.translationTo(shown), 'none'] }, GLIDE);
    }
  }

  private translationTo({ x, y }: Rect): string {
    const { box, area } = this.drawn ?? {};
    return box ? `translate(${(x - box.x) * (area?.rtl ? -1 : 1)}px, ${y - box.y}px)` : '';
  }
}
