import { ComponentRef, createComponent, EnvironmentInjector, Injector } from '@angular/core';
import { Rect, rectOf, sameRect } from '../layout/rect';
import { WidgetContent } from '../widget/widget-content';
import { WidgetFrame } from '../widget/widget-frame';
import { WidgetLink } from '../widget/widget-link';
import { GridsterCanvas, GridsterSlot } from './gridster-canvas';
import { Metrics, pixelsOf } from './metrics';

const GLIDE: KeyframeAnimationOptions = { duration: 160, easing: 'ease-out' };

/** One created widget on the grid: its gridster item, frame and content. It stays in the DOM until it is destroyed. */
export class Cell {
  /** Whether it is to be checked once more although it is off screen. */
  due = true;
  near = false;
  private readonly frameRef: ComponentRef<WidgetFrame>;
  private readonly content: WidgetContent;
  private readonly slot: GridsterSlot;
  private cells: Rect | undefined;
  private drawn: { readonly rect: Rect; readonly metrics: Metrics } | undefined;
  /** Where the frame is while it follows the pointer, in pixels. */
  private floating: Rect | undefined;

  constructor(
    readonly link: WidgetLink,
    canvas: GridsterCanvas,
    injector: Injector,
  ) {
    this.frameRef = createComponent(WidgetFrame, {
      environmentInjector: injector.get(EnvironmentInjector),
      elementInjector: Injector.create({
        parent: injector,
        providers: [{ provide: WidgetLink, useValue: link }],
      }),
    });
    this.content = this.frameRef.instance.start(injector, () => (this.due = true));
    this.slot = canvas.add(this.frame);
    this.element.classList.add('ftui-parked');
  }

  get element(): HTMLElement {
    return this.slot.element;
  }

  get frame(): HTMLElement {
    return this.frameRef.location.nativeElement;
  }

  setNear(near: boolean): void {
    if (near === this.near) return;
    this.near = near;
    // One last check, so that the widget's effects see `visible` turn false.
    this.due = true;
    this.link.near.set(near);
    this.slot.setListed(near);
    this.element.classList.toggle('ftui-parked', !near);
  }

  /** `cells` is the widget's place in its layout; `rect` is where it is drawn, which differs when it is maximised. */
  place(cells: Rect, rect: Rect, metrics: Metrics, glide: boolean): void {
    if (!this.cells || !sameRect(cells, this.cells)) {
      this.cells = rectOf(cells);
      Object.assign(this.frame.dataset, this.cells);
    }
    const before = this.drawn;
    if (this.floating) rect = before?.rect ?? rect;
    if (before?.metrics === metrics && sameRect(rect, before.rect)) return;
    this.slot.draw(rect);
    this.drawn = { rect, metrics };
    if (glide && this.near && before?.metrics === metrics) this.glideFrom(pixelsOf(before.rect, metrics));
  }

  /** Lifts the frame off its item to those pixels, or sets it down again. */
  float(box: Rect | undefined): void {
    const { style } = this.frame;
    const before = this.floating;
    this.floating = box;
    if (!box || !before) this.element.classList.toggle('ftui-floating', !!box);
    if (!box || !this.drawn) {
      style.transform = style.width = style.height = '';
      // It was drawn somewhere else than it was seen, so the next `place` must not glide from there.
      this.drawn = undefined;
      return;
    }
    style.transform = this.translationTo(box);
    if (box.width !== before?.width) style.width = `${box.width}px`;
    if (box.height !== before?.height) style.height = `${box.height}px`;
  }

  check(): void {
    this.due = false;
    this.content.check();
    this.frameRef.changeDetectorRef.detectChanges();
  }

  destroy(): void {
    this.link.near.set(false);
    this.frameRef.destroy();
    this.slot.destroy();
  }

  /** A transform for the moment of the move alone, which the compositor animates with no layout. */
  private glideFrom(box: Rect): void {
    this.element.animate?.({ transform: [this.translationTo(box), 'none'] }, GLIDE);
  }

  private translationTo(box: Rect): string {
    if (!this.drawn) return '';
    const { rect, metrics } = this.drawn;
    const home = pixelsOf(rect, metrics);
    return `translate(${(box.x - home.x) * (metrics.rtl ? -1 : 1)}px, ${box.y - home.y}px)`;
  }
}
