import { Gridster, type GridsterConfig, GridsterItem } from '#gridster';
import { ComponentRef, createComponent, DOCUMENT, EnvironmentInjector, Injector } from '@angular/core';
import { Rect, sameRect } from '../../geometry/rect';
import { Canvas, CanvasItem } from './canvas';
import { Area } from './metrics';

/**
 * The canvas that `Tiles` uses in the browser, and the only code that uses angular-gridster2. It drives gridster's
 * components by method calls and never runs change detection on them. So gridster only sizes and positions the items: it
 * renders no element per row, checks no collisions, starts no timers and binds no gestures.
 */
export class GridsterCanvas implements Canvas {
  private readonly ref: ComponentRef<Gridster>;
  private readonly environmentInjector: EnvironmentInjector;
  private root!: Area;

  /** Outside the browser, `#gridster` resolves to an empty stub. See `imports` in package.json. */
  static isAvailable(): boolean {
    return Gridster !== undefined;
  }

  constructor(injector: Injector) {
    this.environmentInjector = injector.get(EnvironmentInjector);
    // Inside a block that skips hydration, Angular fails on an `<ng-content>` that gets no node.
    this.ref = createComponent(Gridster, {
      environmentInjector: this.environmentInjector,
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
    this.root = root;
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
    const gridster = this.ref.instance;
    const ref = createComponent(GridsterItem, {
      environmentInjector: this.environmentInjector,
      elementInjector: this.ref.injector,
      projectableNodes: [[frame]],
    });
    ref.setInput('item', { x: 0, y: 0, cols: 1, rows: 1 });
    const item = ref.instance;
    let isListed = false;
    let drawnBox: Rect | undefined;
    const setListed = (shouldBeListed: boolean): void => {
      if (shouldBeListed === isListed) return;
      isListed = shouldBeListed;
      if (isListed) gridster.grid.push(item);
      else gridster.removeItem(item);
    };
    return {
      element: item.el,
      setListed,
      draw: (box) => {
        if (drawnBox && sameRect(box, drawnBox)) return;
        drawnBox = box;
        this.position(item, box);
      },
      destroy: () => {
        // A destroyed item removes itself from gridster's list. If it is not listed, it removes the last item instead.
        setListed(true);
        ref.destroy();
        item.el.remove();
      },
    };
  }

  destroy(): void {
    this.ref.destroy();
  }

  private position(item: GridsterItem, box: Rect): void {
    const { gap, columnStep, rowStep } = this.root;
    // gridster's own drag also writes to `$item()`. Setting the input instead would start change detection on every step.
    const cells = item.$item();
    // These are fractions of the top-level cells, so that one gridster also serves groups and a maximised widget.
    cells.x = (box.x - gap) / columnStep;
    cells.y = (box.y - gap) / rowStep;
    cells.cols = (box.width + gap) / columnStep;
    cells.rows = (box.height + gap) / rowStep;
    item.setSize();
  }
}
