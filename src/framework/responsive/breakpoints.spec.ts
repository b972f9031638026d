import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FtuiModule } from '../index';
import { settled } from '../view/dashboard.fixture';

@Component({
  imports: [FtuiModule],
  template: `
    <div ftuiResponsive style="width: 1000px">
      <div ftuiResponsive [style.width.px]="width()">
        <p class="mine" [class.bound]="bound()" [ftuiBreakpoints]="{ 'c d mine': 600, a: 0, b: 300 }"></p>
      </div>
    </div>
  `,
})
class Page {
  width = signal(299);
  bound = signal(false);
}

describe('ftuiBreakpoints', () => {
  it('applies the largest threshold that the nearest container has reached, and leaves other classes alone', async () => {
    const { componentInstance: page, nativeElement } = TestBed.createComponent(Page);
    const classesAt = async (width: number) => {
      page.width.set(width);
      await settled();
      await settled();
      return [...nativeElement.querySelector('p').classList].sort().join(' ');
    };
    expect(await classesAt(299)).toBe('a mine');
    expect(await classesAt(300)).toBe('b mine');
    page.bound.set(true);
    expect(await classesAt(600)).toBe('bound c d mine');
    expect(await classesAt(0)).toBe('a bound mine');
  });

  it('uses one ResizeObserver for all containers', () => {
    const observers = spyOn(window, 'ResizeObserver').and.callThrough();
    TestBed.createComponent(Page).detectChanges();
    expect(observers).toHaveBeenCalledTimes(1);
  });

  it('has its classes before the first paint', async () => {
    const fixture = TestBed.createComponent(Page);
    fixture.componentInstance.width.set(700);
    fixture.detectChanges();
    const paragraph = fixture.nativeElement.querySelector('p');
    // Observers are served in the order of their creation, just before paint.
    const seen = await new Promise((resolve) => {
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        resolve(paragraph.classList.contains('c'));
      });
      observer.observe(paragraph.parentElement);
    });
    expect(seen).toBeTrue();
  });
});
