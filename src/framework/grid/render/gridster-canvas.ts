import { Gridster, type GridsterConfig, GridsterItem } from '#gridster';
import { ComponentRef, createComponent, DOCUMENT, EnvironmentInjector, Injector } from '@angular/core';
import { Rect, sameRect } from '../../geometry/rect';
import { Canvas, CanvasItem } from './canvas';
import { Area } from './metrics';

/**
 * All our use of angular-gridster2. Its components are driven by calls and never see change detection, so gridster only
 * sizes and places: it renders no element per row, checks no collisions, starts no timers and binds no gestures.
 */
export class GridsterCanvas implements Canvas {
  private readonly ref: ComponentRef<Gridster>;
  private readonly environmentInjector: EnvironmentInjector;
  private root!: Area;

  /** Outside the browser, `#gridster` is an empty stand-in: see `imports` in package.json. */
  static isAvailable(): boolean {
    return Gridster !== undefined;
  }

  constructor(injector: Injector) {
    this.environmentInjector = injector.get(EnvironmentInjector);
    // Inside a block that skips hydration, Angular fails on a slot with no node.
    this.ref = createComponent(Gridster, {
      environmentInjector: this.environmentInjector,
      projectableNodes: [[injector.get(DOCUMENT).createComment('')]],
    });
    this.ref.setInput('options', {});
    // With its unused preview as the last child, each new item would be inserted before an element. Under a rule such as
    // Bootstrap's `legend + *`, Chromium then restyles every widget.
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
    // The part of `calculateLayout` that takes up the cell size. The rest measures the page, which we have done.
    this.ref.instance.gridRenderer.updateGridster();
    // gridster names a class after the grid's type, and many apps have a rule `.fixed { position: fixed !important }`.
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
    let drawn: Rect | undefined;
    const setListed = (listed: boolean): void => {
      if (listed === isListed) return;
      isListed = listed;
      if (listed) gridster.grid.push(item);
      else gridster.removeItem(item);
    };
    return {
      element: item.el,
      setListed,
      draw: (box) => {
        if (drawn && sameRect(box, drawn)) return;
        drawn = box;
        const { gap, columnStep, rowStep } = this.root;
        // In fractions of the top level's cells, so that one gridster also serves groups and a maximised widget.
        const [x, cols] = [(box.x - gap) / columnStep, (box.width + gap) / columnStep];
        const [y, rows] = [(box.y - gap) / rowStep, (box.height + gap) / rowStep];
        // As gridster's own drag does: setting the input instead would start change detection on every step.
        Object.assign(item.$item(), { x, y, cols, rows });
        item.setSize();
      },
      destroy: () => {
        // An item removes itself from the list, and takes the last one with it if it is not there.
        setListed(true);
        ref.destroy();
        item.el.remove();
      },
    };
  }

  destroy(): void {
    this.ref.destroy();
  }
}
