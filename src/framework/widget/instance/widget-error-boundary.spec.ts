import {
  afterEveryRender,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ErrorHandler,
  input,
  OnDestroy,
  OnInit,
  signal,
  Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FtuiDashboard, ViewConfig, WidgetConfig } from '../../index';
import { layoutOf, open, queries, settled, startApp } from '../../view/dashboard.fixture';

const count = signal(0);
beforeEach(() => count.set(0));
const read = () => {
  if (count() === 1) throw new Error('One');
  return count();
};

@Component({
  selector: 'test-fragile',
  template: '{{ read() }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Fragile {
  read = read;
}
@Component({
  selector: 'test-sound',
  template: '{{ count() }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Sound {
  count = count;
}
@Component({ selector: 'test-late', template: '' })
class LateChild implements OnInit {
  ngOnInit() {
    throw new Error('Late');
  }
}
@Component({
  imports: [LateChild],
  template: '<button (click)="count.set(1)">Go</button> @if (count()) { <test-late /> }',
})
class LateParent {
  count = count;
}

@Component({
  imports: [FtuiDashboard],
  template: `
    @for (view of views(); track view) {
      <ftui-dashboard style="height: 300px" [view]="view" [options]="{ id: 'd' + $index }" />
    }
    <output>{{ count() }}</output>
  `,
})
class Page {
  views = input.required<ViewConfig[]>();
  count = count;
}

async function page(...layouts: WidgetConfig[][]) {
  const app = startApp();
  const fixture = TestBed.createComponent(Page);
  fixture.componentRef.setInput(
    'views',
    layouts.map((widgets) => [layoutOf('a', ...widgets)]),
  );
  await settled();
  const messages = () => app.errors.map(({ message }) => message);
  return { fixture, messages, ...queries(fixture.nativeElement) };
}
const widget = (id: string, component: Type<unknown>) => ({ id, component, width: 2, height: 2 });
const FAILED = jasmine.stringContaining('Retry');

describe('a failure', () => {
  it('that only a signal causes stays in its frame', async () => {
    const { body, errors } = await open([layoutOf('a', widget('x', Fragile), widget('y', Sound))]);
    count.set(1);
    await settled();
    expect([body('x'), body('y'), errors.map(({ message }) => message)]).toEqual([FAILED, '1', ['One']]);
  });

  it('stays in its frame in each of several dashboards, and the page goes on', async () => {
    const both = await page(
      [widget('a', Fragile), widget('b', Sound)],
      [widget('c', Fragile), widget('d', Sound)],
    );
    count.set(1);
    await settled();
    expect([...'abcd'].map(both.body)).toEqual([FAILED, '1', FAILED, '1']);
    expect([both.text('output'), both.messages()]).toEqual(['1', ['One', 'One']]);
  });

  it('that does not repeat stays in its frame when change detection runs from the root', async () => {
    const { body, find, text, messages } = await page([widget('a', LateParent), widget('b', Sound)]);
    find('.ftui-widget-body button')!.click();
    await settled();
    expect([body('a'), body('b'), text('output'), messages()]).toEqual([FAILED, '1', '1', ['Late']]);
  });

  it('that cannot be traced is reported once, and the other widgets still update', async () => {
    const { body, errors } = await open([layoutOf('a', widget('a', LateParent), widget('b', Sound))]);
    count.set(1);
    await settled();
    expect([body('b'), errors.map(({ message }) => message)]).toEqual(['1', ['Late']]);
  });

  it('is not thrown at a test by fixture.detectChanges()', async () => {
    const { fixture, body, messages } = await page([widget('a', Fragile), widget('b', Sound)]);
    count.set(1);
    fixture.detectChanges();
    expect([body('a'), body('b'), messages()]).toEqual([FAILED, '1', ['One']]);
  });

  it('in ngOnDestroy does not keep the dashboard from being destroyed', async () => {
    const ended: string[] = [];
    @Component({ template: '' })
    class Stubborn implements OnDestroy {
      ngOnDestroy() {
        ended.push('tried');
        throw new Error('No');
      }
    }
    const { fixture, messages } = await page([widget('a', Stubborn), widget('b', Stubborn)]);
    fixture.destroy();
    expect([ended, messages()]).toEqual([
      ['tried', 'tried'],
      ['No', 'No'],
    ]);
  });
});

it('the app may check its own view in afterEveryRender', async () => {
  const { fixture, body, messages } = await page([widget('a', Sound)]);
  const changes = fixture.componentRef.injector.get(ChangeDetectorRef);
  TestBed.runInInjectionContext(() => afterEveryRender(() => changes.detectChanges()));
  count.set(2);
  await settled();
  expect([body('a'), messages()]).toEqual(['2', []]);
});

describe("the app's own error", () => {
  it('makes no widget fail', async () => {
    const { body, messages } = await page([widget('a', Sound)]);
    TestBed.inject(ErrorHandler).handleError(new Error('Elsewhere'));
    await settled();
    expect([body('a'), messages()]).toEqual(['0', ['Elsewhere']]);
  });

  it('starts no endless chain of renders when each one raises a new error', async () => {
    const { messages } = await page([widget('a', Sound)]);
    let renders = 0;
    TestBed.runInInjectionContext(() =>
      afterEveryRender(() => {
        if (++renders < 100) throw new Error(`Render ${renders}`);
      }),
    );
    await settled();
    await settled();
    expect(messages().length).toBeLessThan(10);
  });

  it("reaches a handler that is a test's spy, and leaves it a spy", async () => {
    const handler = { handleError: jasmine.createSpy() };
    await open([layoutOf('a', widget('a', Sound))], {
      providers: [{ provide: ErrorHandler, useValue: handler }],
    });
    handler.handleError('Oh');
    expect(handler.handleError).toHaveBeenCalledOnceWith('Oh');
  });
});
