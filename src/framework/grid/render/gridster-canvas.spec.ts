// These tests cover what the library relies on in angular-gridster2 beyond its documented API. That reliance is why
// package.json pins gridster's version.
import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { checkOptions } from '../../config/check-options';
import { GridsterCanvas } from './gridster-canvas';
import { rootArea } from './metrics';

function canvasWith(count: number) {
  const canvas = new GridsterCanvas(TestBed.inject(Injector));
  canvas.configure(rootArea(checkOptions({}, fail), undefined, { width: 1210, height: 800 }, false));
  const items = Array.from({ length: count }, () => canvas.add(document.createElement('p')));
  return { canvas, items, listedElements: () => canvas['ref'].instance.grid.map(({ el }) => el) };
}

describe('gridster', () => {
  it('places an item in fractions of cells through $item() and setSize(), with no change detection and no transform', () => {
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

  it('removes an item from `grid` through removeItem() when the item is no longer listed', () => {
    const { items, listedElements } = canvasWith(2);
    items[0].setListed(true);
    items[1].setListed(true);
    items[1].setListed(false);
    expect(listedElements()).toEqual([items[0].element]);
  });

  it('keeps the other items in `grid` when an unlisted item is destroyed', () => {
    const { items, listedElements } = canvasWith(2);
    items[0].setListed(true);
    items[1].destroy();
    expect(listedElements()).toEqual([items[0].element]);
  });

  it('renders no child elements in an empty grid, once `gridster-preview` is removed', () => {
    expect(canvasWith(0).canvas.element.childElementCount).toBe(0);
  });
});
