import { NgComponentOutlet } from '@angular/common';
import {
  afterEveryRender,
  ApplicationRef,
  Component,
  ErrorHandler,
  inject,
  InjectionToken,
  isDevMode,
  provideZoneChangeDetection,
  signal,
  Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { FtuiDashboard } from 'ngx-ftui';
import { FIELDS } from './fields';
import { HOOKS } from './hooks';
import { Shared } from './shared';
import { SIGNALS } from './signals';
import { VIEWS } from './views';

const CASES = { ...SIGNALS, ...HOOKS, ...FIELDS, ...VIEWS };
const SHOWN = new InjectionToken<{ components: Type<unknown>[]; inWidgets: boolean }>('shown');

let application: ApplicationRef | undefined;
let errors: string[] = [];
let renders = 0;

/** Shows the components in widgets, or in plain boxes of the size that those widgets' bodies have. */
@Component({
  selector: 'twin-root',
  imports: [FtuiDashboard, NgComponentOutlet],
  template: `
    <header>{{ shared.picked() }}</header>
    <main style="display: flex; width: 1210px; height: 500px">
      @if (shown.inWidgets) {
        <ftui-dashboard layout="a" [view]="view" [options]="{ toolbar: false, breakpoints: {} }" />
      } @else if (started()) {
        @for (component of shown.components; track component) {
          <div class="box" style="width: 588px; height: 398px; overflow: auto">
            <ng-container *ngComponentOutlet="component" />
          </div>
        }
      }
    </main>
    <footer>
      {{ shared.picked() }}
      <button (click)="shared.plain = 1; shared.stream.next(1)">Page</button>
    </footer>
  `,
})
class Root {
  shown = inject(SHOWN);
  shared = inject(Shared);
  layout = this.shown.components.map((component, id) => ({ id, component, height: 5 }));
  view = [{ name: 'A', segment: 'a', layout: this.layout }];

  started = signal(false);

  constructor() {
    // Like a widget, a box comes after the app's first passes, which would hide a field that is set too late.
    if (!this.shown.inWidgets) setTimeout(() => this.started.set(true));
    // Not those in which a dashboard still waits for its saved state.
    afterEveryRender(() => (renders += document.querySelector('.box, .ftui-widget') ? 1 : 0));
  }
}

/** Starts a new app. */
async function show(name: string, inWidgets: boolean, zone: boolean) {
  if (zone) await import('./zone');
  application?.destroy();
  document.body.replaceChildren(document.createElement('twin-root'));
  // NG0100's text goes on with the values.
  const handleError = ({ message }: Error) => errors.push(message.replace(/(?<=^NG\d{4}).*/s, ''));
  application = await bootstrapApplication(Root, {
    providers: [
      zone ? provideZoneChangeDetection() : [],
      { provide: ErrorHandler, useValue: { handleError } },
      { provide: SHOWN, useValue: { components: [CASES[name][0]].flat(), inWidgets } },
    ],
  });
}

const textOf = (node: Node): string =>
  node instanceof Text
    ? node.data
    : [...((node as Element).shadowRoot ?? node).childNodes]
        .filter((child) => child.nodeName !== 'STYLE')
        .map(textOf)
        .join('');

/** What shows once the components' timers have run, and the errors and renders since the last reading. */
async function read() {
  await new Promise((resolve) => setTimeout(resolve, 20));
  for (let before = -1; before !== renders;) {
    before = renders;
    await application?.whenStable();
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  }
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const texts = (selector: string) =>
    all(selector)
      .map((part) => textOf(part).replace(/\s+/g, ' ').trim())
      .join('|');
  const reading = {
    text: texts('.box, .ftui-widget-body, .cdk-overlay-pane'),
    around: texts('header, footer'),
    sizes: all(':is(.box, .ftui-widget-body), :is(.box, .ftui-widget-body) *').map(
      (part) => `${part.localName} ${part.offsetWidth}×${part.offsetHeight}`,
    ),
    errors,
    renders,
  };
  [errors, renders] = [[], 0];
  return reading;
}

const texts = Object.fromEntries(Object.entries(CASES).map(([name, [, text]]) => [name, text]));
Object.assign(window, { app: { show, read, texts, development: isDevMode() } });
