import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, inject, input, model, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FtuiDashboard, PARAMS, provideFtui, WidgetComponent, withStorage, withWidgets } from 'ngx-ftui';
import { FtuiDashboardHarness, MemoryStorage, renderWidget } from 'ngx-ftui/testing';

@Component({
  template:
    '<button #header (click)="setWidgetConfig({ params: { n: params.n + 1 } })">More</button>{{ config.params["n"] }}',
})
class Counter extends WidgetComponent {
  params = inject(PARAMS);
  constructor() {
    super();
    this.setWidgetConfig({ name: 'Started' });
  }
}

describe('renderWidget', () => {
  it('renders a widget with its params and slots, and records its calls from the constructor on', async () => {
    const { component, element, calls, fixture } = await renderWidget(Counter, { params: { n: 1 } });
    element.querySelector<HTMLElement>('.ftui-widget-tools button')!.click();
    await fixture.whenStable();
    expect([component.params, calls, element.textContent]).toEqual([
      { n: 1 },
      [{ name: 'Started' }, { params: { n: 2 } }],
      jasmine.stringMatching(/Started\s*More\s*2/),
    ]);
  });

  it('binds params and signals to inputs, and records the change of a model', async () => {
    @Component({ selector: 'test-pager', template: '{{ customer() }} {{ page() }}' })
    class Pager {
      customer = input.required<string>();
      page = model(1);
    }
    const { component, element, calls, fixture } = await renderWidget(Pager, {
      bindParams: true,
      params: { page: 3 },
      bind: { customer: signal('Acme') },
    });
    expect(element.textContent).toContain('Acme 3');
    component.page.set(4);
    await fixture.whenStable();
    expect(calls).toEqual([{ params: { page: 4 } }]);
  });

  it('rejects with the error of a widget that fails', async () => {
    spyOn(console, 'error');
    @Component({ template: '' })
    class Broken {
      constructor() {
        throw new Error('No pump');
      }
    }
    await expectAsync(renderWidget(Broken)).toBeRejectedWithError(/No pump/);
  });
});

describe('the harnesses', () => {
  it('drive a dashboard as a user does', async () => {
    @Component({ imports: [FtuiDashboard], template: '<ftui-dashboard [view]="view" [options]="options" />' })
    class Page {
      options = { id: 'test', breakpoints: {} };
      view = ['One', 'Two'].map((name) => ({ name, segment: name, layout: [] }));
    }
    const storage = new MemoryStorage();
    TestBed.configureTestingModule({
      providers: [
        provideFtui(withStorage(storage), withWidgets({ counter: { component: Counter, params: { n: 5 } } })),
      ],
    });
    const dashboard = await TestbedHarnessEnvironment.loader(TestBed.createComponent(Page)).getHarness(
      FtuiDashboardHarness,
    );
    await dashboard.showLayout('Two');
    await dashboard.addWidget('counter');
    const widget = await dashboard.getWidget({ title: 'Started' });
    await widget.move(2, 1);
    await widget.resize(-1, 0);
    expect([await dashboard.getLayouts(), await dashboard.getActiveLayout(), await widget.getText()]).toEqual(
      [['One', 'Two'], 'Two', '5'],
    );
    expect(await widget.getPlace()).toEqual({ x: 2, y: 1, width: 5, height: 3 });
    await widget.chooseMenuItem('Hide');
    expect(await dashboard.getWidgets()).toEqual([]);
    await dashboard.press('undo');
    expect([
      (await dashboard.getWidgets()).length,
      await dashboard.getAlerts(),
      [...storage.texts.keys()],
    ]).toEqual([1, [], ['test']]);
    await expectAsync(dashboard.showLayout('Three')).toBeRejectedWithError(/there is: One, Two/);
  });
});
