import { OverlayModule } from '@angular/cdk/overlay';
import { JsonPipe } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  effect,
  inject,
  input,
  model,
  resource,
  signal,
} from '@angular/core';
import {
  defineWidget,
  FtuiModule,
  PARAMS,
  trackResource,
  WidgetComponent,
  WidgetContext,
  WidgetSettings,
  WidgetType,
} from 'ngx-ftui';
import { app } from './scenario';

@Component({
  imports: [FtuiModule, JsonPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (config.params['tools']) {
      <div #header>
        <input aria-label="Filter" size="6" /><button ftui-button (click)="count.set(count() + 1)">
          More
        </button>
      </div>
    }
    <div class="px-2" ftuiResponsive [style.height.px]="config.params['tall']">
      <p class="m-0" [ftuiBreakpoints]="{ narrow: 0, wide: 400 }">Count {{ count() }}{{ check() }}</p>
      <output class="d-block text-break">{{ config.params | json }}</output>
      <input aria-label="Note" size="6" />
    </div>
  `,
})
class Probe extends WidgetComponent {
  readonly count = signal(0);
  readonly context = inject(WidgetContext);
  readonly seenVisible: boolean[] = [];

  constructor() {
    super();
    app.created.push(this.context.id);
    app.probes[this.context.id] = this;
    effect(() => this.seenVisible.push(this.context.visible()));
  }

  check() {
    app.checked.push(this.context.id);
  }
}

/** Takes its params once, and stores a new value each time that it starts. */
@Component({ template: '<output>{{ params.label }}</output>' })
class Starter extends WidgetComponent {
  protected readonly params = inject(PARAMS);

  constructor() {
    super();
    const context = inject(WidgetContext);
    app.created.push(context.id);
    this.setWidgetConfig({ params: { started: Math.random() } });
    context.addMenuItem({ name: 'Greet', action: () => this.setWidgetConfig({ name: 'Hello' }) });
  }
}

@Component({ template: '{{ plain }} {{ reactive() }}' })
class Fetcher {
  protected plain = 'waiting';
  protected readonly reactive = signal('waiting');

  constructor() {
    const { into } = inject(PARAMS);
    void new Promise((resolve) => setTimeout(resolve, 200)).then(() =>
      into === 'field' ? (this.plain = 'arrived') : this.reactive.set('arrived'),
    );
  }
}

@Component({ template: '<iframe title="Frame" srcdoc="<input>"></iframe>' })
class Framed {}

@Component({ template: '' })
class Broken {
  constructor() {
    throw new Error('Broken on purpose');
  }
}

@Component({
  selector: 'test-popups',
  imports: [OverlayModule],
  template: `
    <span class="dropdown">
      <button data-bs-toggle="dropdown">D</button>
      <div class="dropdown-menu">
        @for (entry of [1, 2, 3, 4, 5, 6]; track entry) {
          <button class="dropdown-item" (click)="picked.set('dropdown')">Entry {{ entry }}</button>
        }
      </div>
    </span>
    <button data-bs-toggle="modal" [attr.data-bs-target]="'#' + id">M</button>
    <div class="modal" tabindex="-1" [id]="id">
      <div class="modal-dialog">
        <div class="modal-content p-5">
          <button data-bs-dismiss="modal" (click)="picked.set('modal')">In modal</button>
        </div>
      </div>
    </div>
    <button #origin="cdkOverlayOrigin" cdkOverlayOrigin (click)="open.set(true)">O</button>
    <ng-template cdkConnectedOverlay [cdkConnectedOverlayOrigin]="origin" [cdkConnectedOverlayOpen]="open()">
      <button class="p-5" (click)="picked.set('overlay'); open.set(false)">In overlay</button>
    </ng-template>
    <i [attr.data-picked]="picked()"></i>
  `,
})
class Popups {
  private static count = 0;
  protected readonly id = `modal-${Popups.count++}`;
  protected readonly open = signal(false);
  protected readonly picked = signal('');
}

@Component({ imports: [Popups], template: '<div #header><test-popups /></div><test-popups />' })
class WithPopups extends WidgetComponent {}

/** An app's own card, with a button in its top right corner and a dropdown. */
@Component({
  imports: [Popups],
  template: `
    <div class="card h-100" [style]="params['style']">
      <button class="position-absolute top-0 end-0" (click)="presses.set(presses() + 1)">
        Pressed {{ presses() }}
      </button>
      <test-popups />
    </div>
  `,
})
class OwnCard {
  protected readonly params = inject(PARAMS);
  protected readonly presses = signal(0);
}

@Component({
  template: `
    <div #header><i style="inset: 0 -130px auto auto; width: 100px; height: 40px"></i></div>
    <i></i>
    <div #footer><i style="inset: auto 0 0; height: 12px"></i></div>
  `,
  styles: 'i { position: absolute; inset: 0; z-index: 99999; background: gold; }',
})
class Greedy extends WidgetComponent {}

@Component({
  template: '<button type="button" (click)="settings.update({ label: \'own\' })">Use own</button>',
})
class OwnSettings {
  protected readonly settings = inject(WidgetSettings);
}

customElements.define(
  'test-slider',
  class extends HTMLElement {
    constructor() {
      super();
      const root = this.attachShadow({ mode: 'closed' });
      root.innerHTML = '<input type="range" value="0" aria-label="Level">';
      root.addEventListener(
        'input',
        ({ target }) => (this.dataset['value'] = (target as HTMLInputElement).value),
      );
    }
  },
);

@Component({ schemas: [CUSTOM_ELEMENTS_SCHEMA], template: '<div #header><test-slider /></div>' })
class WithSlider extends WidgetComponent {}

@Component({
  imports: [FtuiModule],
  template: `<div class="d-flex gap-3 p-2">
    <span class="p-1" ftuiDragHandle>Drag</span><b>{{ title() }}</b
    ><span class="p-1" ftuiMenuButton>Menu</span>
  </div>`,
})
export class OwnHeader {
  readonly title = input('');
}

@Component({
  imports: [FtuiModule],
  template: '<div class="p-3" ftuiDragHandle><b>Drag here</b> <button>Press</button></div>',
})
class WithHandle {}

@Component({ template: '{{ fail() }}' })
class BrokenHeader {
  fail() {
    throw new Error('Broken header');
  }
}

@Component({ template: '{{ read() }}' })
class Flaky {
  private readonly failed = signal(false);

  constructor() {
    app.probes[inject(WidgetContext).id] = { fail: () => this.failed.set(true) };
  }

  read() {
    if (this.failed()) throw new Error('Broken');
    return 'Fine';
  }
}

/** Takes its time in a render hook, as a chart does. */
@Component({ template: 'Heavy' })
class Heavy {
  constructor() {
    const { id } = inject(WidgetContext);
    afterNextRender(() => {
      for (const until = performance.now() + 50; performance.now() < until;);
      app.created.push(id);
    });
  }
}

@Component({
  template:
    '<div class="row g-4"><div class="col"><div class="card p-5">Left</div></div><div class="col">Right</div></div>',
})
class CardRow {}

/** An app's component that knows nothing of the library. */
@Component({
  template: `
    <output>{{ limit() }} orders, page {{ page() }}</output>
    <button (click)="page.set(page() + 1)">Next page</button>
    <input aria-label="Note" />
  `,
})
class OrderList {
  readonly limit = input(10);
  readonly page = model(1);
}

@Component({ template: '<output>{{ data.value() }}</output>' })
class Tracked {
  readonly failure = input('');
  protected readonly data = trackResource(
    resource({
      params: this.failure,
      loader: async ({ params }) => (params || app.down ? Promise.reject(new Error(params)) : 'Loaded'),
    }),
  );
}

export const TYPES: Record<string, WidgetType> = {
  probe: {
    component: Probe,
    name: 'Probe',
    description: 'Shows its params',
    category: 'Instruments',
    icon: 'thermometer',
    size: 'small',
    presets: [{ name: 'Wide probe', width: 8, params: { wide: true } }],
    settings: [
      { key: 'text', label: 'Text', type: 'text', required: true },
      { key: 'number', label: 'Number', type: 'number', min: 1, max: 9 },
      { key: 'flag', label: 'Flag', type: 'boolean' },
      {
        key: 'choice',
        label: 'Choice',
        type: 'select',
        options: [1, 2].map((value) => ({ value, label: `Option ${value}` })),
      },
      { key: 'day', label: 'Day', type: 'date' },
      { key: 'tint', label: 'Tint', type: 'color' },
    ],
  },
  starter: { component: Starter, catalog: false, settings: OwnSettings },
  slow: {
    loadComponent: () => new Promise((resolve) => setTimeout(() => resolve(Probe), 300)),
    catalog: false,
  },
  fetcher: { component: Fetcher, catalog: false },
  framed: { component: Framed, catalog: false },
  broken: { component: Broken, catalog: false },
  slider: { component: WithSlider, catalog: false },
  handled: { component: WithHandle, catalog: false },
  headless: { component: Probe, header: BrokenHeader, catalog: false },
  flaky: { component: Flaky, catalog: false },
  heavy: { component: Heavy, catalog: false },
  greedy: { component: Greedy, catalog: false },
  orders: defineWidget(OrderList, {
    catalog: false,
    settings: [{ key: 'limit', label: 'Limit', type: 'number' }],
  }),
  cardRow: { component: CardRow, catalog: false },
  tracked: defineWidget(Tracked, { catalog: false }),
  ownCard: { component: OwnCard, catalog: false },
  popups: { component: WithPopups, catalog: false },
};
