import { Component, input, signal, Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Outlet } from './outlet';

@Component({ selector: 'test-hello', template: 'Hello {{ name() }}' })
class Hello {
  readonly name = input.required<string>();
}

@Component({ selector: 'test-goodbye', template: 'Goodbye {{ name() }}' })
class Goodbye {
  readonly name = input.required<string>();
}

@Component({
  imports: [Outlet],
  template: '<ng-container [ftuiOutlet]="type()" [ftuiOutletInputs]="{ name: name() }" />',
})
class Host {
  readonly type = signal<Type<unknown> | undefined>(Hello);
  readonly name = signal('Ada');
}

function open() {
  const fixture = TestBed.createComponent(Host);
  const render = (): HTMLElement => {
    fixture.detectChanges();
    return fixture.nativeElement;
  };
  return { host: fixture.componentInstance, render };
}

describe('Outlet', () => {
  it('keeps its component when the inputs change', () => {
    const { host, render } = open();
    const element = render().firstElementChild!;
    host.name.set('Grace');
    expect(render().firstElementChild).toBe(element);
    expect(element.textContent).toBe('Hello Grace');
  });

  it('gives the same inputs to a component of another class', () => {
    const { host, render } = open();
    render();
    host.type.set(Goodbye);
    expect(render().textContent).toBe('Goodbye Ada');
  });

  it('shows nothing without a class', () => {
    const { host, render } = open();
    render();
    host.type.set(undefined);
    expect(render().childElementCount).toBe(0);
  });
});
