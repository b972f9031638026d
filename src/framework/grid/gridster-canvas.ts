import { ComponentRef, createComponent, EnvironmentInjector, Injector } from '@angular/core';
import { Gridster, GridsterConfig, GridsterItem } from 'angular-gridster2';
import { Rect } from '../layout/rect';
import { Metrics } from './metrics';

/** A `gridster-item` around one frame. */
export interface GridsterSlot {
  readonly element: HTMLElement;
  /** The cells may be fractions. */
  draw(rect: Rect): void;
  /** Only items near the visible area are on gridster's list. Leaving it does not touch the DOM. */
  setListed(listed: boolean): void;
  destroy(): void;
}

/**
 * All our use of angular-gridster2. Its components are driven by calls and never see change detection, so gridster only
 * sizes and places: it renders no element per row, checks no collisions, starts no timers and binds no gestures.
 */
export class GridsterCanvas {
  private readonly ref: ComponentRef<Gridster>;
  private readonly environmentInjector: EnvironmentInjector;
  private metrics: Metrics | undefined;

  constructor(injector: Injector) {
    this.environmentInjector = injector.get(EnvironmentInjector);
    this.ref = createComponent(Gridster, { environmentInjector: this.environmentInjector });
    this.ref.setInput('options', {});
  }

  get element(): HTMLElement {
    return this.ref.location.nativeElement;
  }

  /** Slots keep their old pixels until they are drawn again. */
  configure(metrics: Metrics): void {
    this.metrics = metrics;
    const options: GridsterConfig = {
      gridType: 'fixed',
      fixedColWidth: metrics.columnStep - metrics.gap,
      fixedRowHeight: metrics.rowStep - metrics.gap,
      margin: metrics.gap,
      mobileBreakpoint: 0,
      displayGrid: 'none',
      // A transform would make each frame the containing block of the modals in it.
      useTransformPositioning: false,
    };
    this.ref.setInput('options', options);
    // The part of `calculateLayout` that takes up the cell size. The rest measures the page, which we have done.
    this.ref.instance.gridRenderer.updateGridster();
  }

  add(frame: Element): GridsterSlot {
    const gridster = this.ref.instance;
    const ref = createComponent(GridsterItem, {
      environmentInjector: this.environmentInjector,
      elementInjector: this.ref.injector,
      projectableNodes: [[frame]],
    });
    ref.setInput('item', { x: 0, y: 0, cols: 1, rows: 1 });
    const item = ref.instance;
    let isListed = false;
    const setListed = (listed: boolean): void => {
      if (listed === isListed) return;
      isListed = listed;
      if (listed) gridster.grid.push(item);
      else gridster.removeItem(item);
    };
    return {
      element: item.el,
      setListed,
      draw: ({ x, y, width, height }) => {
        const left = this.metrics?.rtl ? this.metrics.columns - x - width : x;
        // As gridster's own drag does: setting the input instead would start change detection on every step.
        Object.assign(item.$item(), { x: left, y, cols: width, rows: height });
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
