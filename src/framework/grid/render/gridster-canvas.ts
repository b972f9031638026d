import { Gridster, type GridsterConfig } from '#gridster';
import { ComponentRef, createComponent, DOCUMENT, EnvironmentInjector, Injector } from '@angular/core';
import { Rect, sameRect } from '../../geometry/rect';
import { Canvas, CanvasItem } from './canvas';
import { Area } from './metrics';

/**
 * The canvas that `Tiles` uses in the browser, and the only code that uses angular-gridster2. It drives gridster's
 * component by method calls and never runs change detection on it. So gridster only sizes and positions the items: it
 * renders no element per row, checks no collisions, starts no timers and binds no gestures.
 *
 * An item is a plain `<gridster-item>` element that gridster's renderer positions. Importing the component `GridsterItem`
 * would put gridster's dragging, resizing and pushing, which never run here, into every app's first download.
 */
export class GridsterCanvas implements Canvas {
  private readonly ref: ComponentRef<Gridster>;
  #root!: Area;

  /** Outside the browser, `#gridster` resolves to an empty stub. See `imports` in package.json. */
  static isAvailable(): boolean {
    return Gridster !== undefined;
  }

  constructor(injector: Injector) {
    // Inside a block that skips hydration, Angular fails on an `<ng-content>` that gets no node.
    this.ref = createComponent(Gridster, {
      environmentInjector: injector.get(EnvironmentInjector),
      projectableNodes: [[injector.get(DOCUMENT).createComment('')]],
    });
    this.ref.setInput('options', {});
    // If gridster's unused preview stayed the last child, each new item would be inserted before an element. With a CSS
    // rule such as Bootstrap's `legend + *`, Chromium would then restyle every widget.
    this.element.querySelector('gridster-preview')?.remove();
  }

  get element(): HTMLElement {
    return this.ref.location.nativeElement;
  }

  configure(root: Area): void {
    this.#root = root;
    const options: GridsterConfig = {
      gridType: 'fixed',
      fixedColWidth: root.columnStep - root.gap,
      fixedRowHeight: root.rowStep - root.gap,
      margin: root.gap,
      mobileBreakpoint: 0,
      displayGrid: 'none',
      // A transform would make each frame the containing block of the modals in it.
      useTransformPositioning: false,
    };
    this.ref.setInput('options', options);
    // This is the part of gridster's `calculateLayout` that applies the cell size. The rest measures, as `Viewport` has done.
    this.ref.instance.gridRenderer.updateGridster();
    // gridster adds a CSS class named after `gridType`, and many apps have a rule `.fixed { position: fixed !important }`.
    this.element.classList.remove('fixed');
  }

  add(frame: Element): CanvasItem {
    const element = this.element.ownerDocument.createElement('gridster-item');
    // If the app also uses gridster itself, a global rule of `GridsterItem` hides every element of this name.
    element.style.display = 'block';
    element.appendChild(frame);
    let drawnBox: Rect | undefined;
    return {
      element,
      draw: (box) => {
        if (drawnBox && sameRect(box, drawnBox)) return;
        drawnBox = box;
        this.#position(element, box);
      },
    };
  }

  destroy(): void {
    this.ref.destroy();
  }

  #position(element: HTMLElement, box: Rect): void {
    const { gap, columnStep, rowStep } = this.#root;
    const { gridRenderer, renderer } = this.ref.instance;
    // These are fractions of the top-level cells, so that one gridster also serves groups and a maximised widget.
    const cells = {
      x: (box.x - gap) / columnStep,
      y: (box.y - gap) / rowStep,
      cols: (box.width + gap) / columnStep,
      rows: (box.height + gap) / rowStep,
    };
    gridRenderer.updateItem(element, cells, renderer);
  }
}
