// These tests cover what the library relies on in angular-gridster2 beyond its documented API. That reliance is why
// package.json pins gridster's version.
import { Gridster, GridsterItem } from '#gridster';
import { ChangeDetectionStrategy, Component, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { checkOptions } from '../../config/check-options';
import { GridsterCanvas } from './gridster-canvas';
import { rootArea } from './metrics';

/** A grid that the app makes with gridster itself, beside a dashboard. */
@Component({
  imports: [Gridster, GridsterItem],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<gridster [options]="{}"><gridster-item [item]="{ x: 0, y: 0, cols: 1, rows: 1 }" /></gridster>`,
})
class OwnGridster {}

function canvasWith(count: number) {
  const canvas = new GridsterCanvas(TestBed.inject(Injector));
  canvas.configure(rootArea(checkOptions({}, fail), undefined, { width: 1210, height: 800 }, false));
  const items = Array.from({ length: count }, () => canvas.add(document.createElement('p')));
  return { canvas, items };
}

describe('gridster', () => {
  it('places an item in fractions of cells through gridRenderer.updateItem(), with no change detection and no transform', () => {
    const [item] = canvasWith(1).items;
    item.draw({ x: 60, y: 55, width: 140, height: 125 }, { width: 1210, height: 800 });
    const { left, top, width, height, transform, display } = item.element.style;
    expect([left, top, width, height, transform, display]).toEqual([
      '60px',
      '55px',
      '140px',
      '125px',
      '',
      'block',
    ]);
  });

  it('takes a new cell size through gridRenderer.updateGridster(), with no change detection', () => {
    const { canvas, items } = canvasWith(1);
    const size = { width: 610, height: 800 };
    canvas.configure(rootArea(checkOptions({}, fail), undefined, size, false));
    items[0].draw({ x: 60, y: 55, width: 140, height: 125 }, size);
    const { left, width } = items[0].element.style;
    expect([left, width]).toEqual(['60px', '140px']);
  });

  it('adds the class `fixed`, and no other, in gridRenderer.updateGridster()', () => {
    const { canvas } = canvasWith(0);
    canvas.element.className = '';
    canvas['ref'].instance.gridRenderer.updateGridster();
    expect(canvas.element.className).toBe('fixed');
  });

  it('leaves an item in sight and in place when the page has the styles of GridsterItem', () => {
    const { canvas, items } = canvasWith(1);
    const [item] = items;
    const ownGrid = TestBed.createComponent(OwnGridster);
    ownGrid.detectChanges();
    ownGrid.nativeElement.after(canvas.element);
    canvas.element.append(item.element);
    item.draw({ x: 60, y: 55, width: 140, height: 125 }, { width: 1210, height: 800 });
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = item.element;
    canvas.element.remove();
    expect([offsetLeft, offsetTop, offsetWidth, offsetHeight]).toEqual([60, 55, 140, 125]);
  });

  it('renders no child elements in an empty grid, once `gridster-preview` is removed', () => {
    expect(canvasWith(0).canvas.element.childElementCount).toBe(0);
  });
});
