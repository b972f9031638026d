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
  @Component({ imports: [FtuiDashboard], template: '<ftui-dashboard [view]="view" [options]="options" />' })
  class Page {
    options = { id: 'test', breakpoints: {} };
    view = ['One', 'Two'].map((name) => ({ name, segment: name, layout: [] }));
  }

  async function openDashboard() {
    const storage = new MemoryStorage();
    TestBed.configureTestingModule({
      providers: [
        provideFtui(withStorage(storage), withWidgets({ counter: { component: Counter, params: { n: 5 } } })),
      ],
    });
    const dashboard = await TestbedHarnessEnvironment.loader(TestBed.createComponent(Page)).getHarness(
      FtuiDashboardHarness,
    );
    return { dashboard, storage };
  }

  async function openWithWidget() {
    const { dashboard, storage } = await openDashboard();
    await dashboard.showLayout('Two');
    await dashboard.addWidget('counter');
    return { dashboard, storage, widget: await dashboard.getWidget({ title: 'Started' }) };
  }

  it('list the layouts and switch between them', async () => {
    const { dashboard } = await openDashboard();
    await dashboard.showLayout('Two');
    expect([await dashboard.getLayouts(), await dashboard.getActiveLayout()]).toEqual([
      ['One', 'Two'],
      'Two',
    ]);
  });

  it('list the texts that there are when a text is not found', async () => {
    const { dashboard } = await openDashboard();
    await expectAsync(dashboard.showLayout('Three')).toBeRejectedWithError(/there is: One, Two/);
  });

  it('add a widget from the catalog, which a MemoryStorage then holds', async () => {
    const { widget, storage } = await openWithWidget();
    expect([await widget.getText(), [...storage.texts.keys()]]).toEqual(['5', ['test']]);
  });

  it('move and resize a widget', async () => {
    const { widget } = await openWithWidget();
    await widget.move(2, 1);
    await widget.resize(-1, 0);
    expect(await widget.getPlace()).toEqual({ x: 2, y: 1, width: 5, height: 3 });
  });

  it("choose an entry of a widget's menu, and undo it from the toolbar", async () => {
    const { dashboard, widget } = await openWithWidget();
    await widget.chooseMenuItem('Hide');
    expect(await dashboard.getWidgets()).toEqual([]);
    await dashboard.press('undo');
    expect([(await dashboard.getWidgets()).length, await dashboard.getAlerts()]).toEqual([1, []]);
  });
});
