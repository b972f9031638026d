import { AfterViewInit, Component, ElementRef, inject, signal } from '@angular/core';
import { WidgetComponent, WidgetContext } from '../../index';
import { layoutOf, open, probe, settled } from '../../view/dashboard.fixture';

const first: number[] = [];
beforeEach(() => void (first.length = 0));

@Component({ selector: 'test-chart', template: '', host: { style: 'display: block; height: 100%' } })
class Chart implements AfterViewInit {
  element = inject(ElementRef).nativeElement;
  size = inject(WidgetContext).size;
  early = this.size();
  ngAfterViewInit() {
    first.push(this.element.offsetHeight, this.size().height);
  }
}

describe("a widget's body", () => {
  it('has a size that follows resizing and maximising', async () => {
    @Component({ template: '{{ size().width }}×{{ size().height }}' })
    class Sized {
      size = inject(WidgetContext).size;
    }
    const { body, act, store } = await open([layoutOf('a', { id: 1, component: Sized, height: 5 })], {
      options: { toolbar: false, breakpoints: {} },
    });
    expect(body(1)).toBe('483×398');
    await act(() => store.updateWidget(1, { width: 12, height: 2 }));
    await settled();
    expect(body(1)).toBe('978×128');
    await act(() => store.maximize(1));
    await settled();
    expect(body(1)).toBe('978×538');
  });

  it('is not observed until its size is read', async () => {
    const observe = spyOn(ResizeObserver.prototype, 'observe').and.callThrough();
    const { find } = await open([layoutOf('a', probe(1), { id: 2, component: Chart })]);
    const bodies = observe.calls.allArgs().filter(([element]) => element.matches('.ftui-widget-body'));
    expect(new Set(bodies.map(([element]) => element))).toEqual(
      new Set([find('test-chart')!.parentElement!]),
    );
  });

  @Component({ selector: 'test-deep', imports: [Chart], template: '<test-chart />' })
  class Deep {}
  @Component({ selector: 'test-a', imports: [Deep], template: '<test-deep /><div #footer>{{ 1 }}</div>' })
  class WithElement extends WidgetComponent {}
  @Component({
    selector: 'test-b',
    imports: [Deep],
    template: '<test-deep /><ng-template #footer>{{ 1 }}</ng-template>',
  })
  class WithTemplate extends WidgetComponent {}
  @Component({
    selector: 'test-c',
    imports: [Chart],
    template: '<test-chart /> @if (shown()) { <div #footer>{{ 1 }}</div> }',
  })
  class WithCondition extends WidgetComponent {
    shown = signal(true);
  }
  for (const [kind, component] of Object.entries({ WithElement, WithTemplate, WithCondition })) {
    it(`has made room for the footer when a child first measures it (${kind})`, async () => {
      const { find, errors } = await open([layoutOf('a', { id: 1, component, height: 5 })]);
      const final = find('.ftui-widget-body')!.getBoundingClientRect().height;
      expect(final).toBeLessThan(398);
      expect([first, errors]).toEqual([[Math.round(final), Math.floor(final)], []]);
    });
  }

  it("has the size 0×0 in an app's own subclass of WidgetContext", () => {
    class Fake extends WidgetContext {
      id = 1;
      layout = 'a';
      config = signal(undefined as never);
      visible = signal(true);
      maximized = signal(false);
      editing = signal(false);
      setConfig = () => undefined;
      addMenuItem = () => () => undefined;
    }
    expect(new Fake().size()).toEqual({ width: 0, height: 0 });
  });
});
