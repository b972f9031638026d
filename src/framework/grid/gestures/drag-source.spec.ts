import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FtuiDragSource } from './drag-source';

@Component({ imports: [FtuiDragSource], template: '<button ftuiDragSource="pump">Pump</button>' })
class Palette {}

describe('a drag source', () => {
  const pointer = (type: string, clientX: number) =>
    new PointerEvent(type, { pointerId: 1, isPrimary: true, buttons: 1, clientX });

  async function startsDrag({ destroyed }: { destroyed: boolean }) {
    const fixture = TestBed.createComponent(Palette);
    await fixture.whenStable();
    fixture.nativeElement.querySelector('button').dispatchEvent(pointer('pointerdown', 0));
    if (destroyed) fixture.destroy();
    await import('./drag-in');
    await new Promise((resolve) => setTimeout(resolve));
    dispatchEvent(pointer('pointermove', 20));
    const started = !!document.querySelector('.ftui-ghost');
    dispatchEvent(pointer('pointercancel', 20));
    return started;
  }

  it('takes up a press once its code has loaded', async () => {
    expect(await startsDrag({ destroyed: false })).toBeTrue();
  });

  it('starts nothing if it was destroyed meanwhile', async () => {
    expect(await startsDrag({ destroyed: true })).toBeFalse();
  });
});
