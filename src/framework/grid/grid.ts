import { isPlatformServer } from '@angular/common';
import {
  AfterContentChecked,
  afterEveryRender,
  AfterViewChecked,
  Component,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  PLATFORM_ID,
  untracked,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { rootOf } from '../dom/ancestors';
import { Listeners } from '../dom/listeners';
import { SizeObserver } from '../responsive/size-observer';
import { TaskRunner } from '../scheduling/task-runner';
import { TimeBudget } from '../scheduling/time-budget';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { Interaction } from '../state/interaction';
import { DragSession } from './drag-session';
import { DROP_TARGETS } from './gestures/drop-targets';
import { preloadCode } from './preload';
import { ContentHeights } from './render/content-heights';
import { GridRenderer, Surface } from './render/grid-renderer';
import { TileScheduler } from './render/tile-scheduler';
import { Tiles } from './render/tiles';
import { Viewport } from './render/viewport';
import { VisibilityTracker } from './render/visibility-tracker';
import { WidgetChangeDetection } from './render/widget-change-detection';

/** Once it has loaded, later grids have it at once. */
let tools: typeof import('./tools') | undefined;

/** The scrolling grid of the active layout. It connects the browser's events to the painter and the gestures. */
@Component({
  selector: 'ftui-grid',
  styleUrl: './grid.css',
  encapsulation: ViewEncapsulation.None,
  // Not OnPush, like the components around it: the app's passes must reach the widgets.
  providers: [
    Viewport,
    Tiles,
    DragSession,
    GridRenderer,
    ContentHeights,
    WidgetChangeDetection,
    TileScheduler,
    VisibilityTracker,
  ],
  host: { 'data-ftui-scroller': '', tabindex: '-1', ngSkipHydration: 'true' },
  template: `
    <div #probe class="ftui-probe"></div>
    <div #canvas class="ftui-canvas">
      <div #lines class="ftui-lines" [class.ftui-editing]="active.session()?.drafting()"></div>
      <div #placeholder class="ftui-placeholder" hidden></div>
    </div>
    <ng-container #frames />
    <ng-container #contents />
  `,
})
export class Grid implements AfterContentChecked, AfterViewChecked {
  /** Where the bars of gestures and printing go. */
  readonly bars = input.required<ViewContainerRef>();

  protected readonly active = inject(ActiveView);
  private readonly config = inject(DashboardConfig);
  private syncTools: (() => void) | undefined;
  private readonly dragSession = inject(DragSession);
  private readonly renderer = inject(GridRenderer);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly heights = inject(ContentHeights);
  private readonly changeDetection = inject(WidgetChangeDetection);
  private readonly injector = inject(Injector);
  private readonly sizes = inject(SizeObserver);
  private readonly destroyRef = inject(DestroyRef);
  private readonly probe = viewChild.required<ElementRef<HTMLElement>>('probe');
  private readonly canvas = viewChild.required<ElementRef<HTMLElement>>('canvas');
  private readonly lines = viewChild.required<ElementRef<HTMLElement>>('lines');
  private readonly placeholder = viewChild.required<ElementRef<HTMLElement>>('placeholder');
  private readonly frames = viewChild.required('frames', { read: ViewContainerRef });
  private readonly contents = viewChild.required('contents', { read: ViewContainerRef });

  constructor() {
    const { config } = this;
    const interaction = inject(Interaction);
    this.dragSession.onChange = () => this.renderer.render();
    const timeBudget = inject(TimeBudget);
    const onServer = isPlatformServer(inject(PLATFORM_ID));
    effect(() => {
      // Reading these is what makes Angular render, and so paint, when they change.
      void [
        this.active.layout(),
        this.active.maximized(),
        this.active.editable(),
        config.options(),
        config.inputs.navigator.location(),
        interaction.revealing(),
        interaction.printing(),
        this.tiles.wakes(),
        timeBudget.turn(),
      ];
      // The server has no render hooks.
      if (onServer) untracked(() => this.render(() => this.mount()));
    });
    // The first phase, so that the `afterNextRender` hooks of a widget created here all still run.
    afterEveryRender({ earlyRead: () => this.render(() => this.start()) });
    preloadCode();
  }

  get isHolding(): boolean {
    return !!this.dragSession.held;
  }

  ngAfterContentChecked(): void {
    this.changeDetection.enter();
  }

  ngAfterViewChecked(): void {
    this.changeDetection.leave();
  }

  private render(prepare: () => Surface): void {
    this.renderer.surface ??= prepare();
    this.renderer.render({ rendering: true });
  }

  private loadTools(): void {
    const { injector } = this;
    const start = (): void => void (this.syncTools = tools?.startTools(injector, this.bars()));
    if (tools) return start();
    injector.get(TaskRunner).run(async () => {
      tools = await import('./tools').catch((error: unknown) => {
        injector.get(Interaction).notify({ kind: 'failure', label: 'toolsFailed' });
        throw error;
      });
      if (this.destroyRef.destroyed) return;
      start();
      // For `scroll: 'page'`, and for a request to print that has come first.
      this.renderer.render();
    });
  }

  /** Runs in the browser alone, and outside the zone. */
  private start(): Surface {
    const { renderer, viewport, tiles } = this;
    const { scroller } = viewport;
    const visibility = this.injector.get(VisibilityTracker);
    visibility.listen();
    this.loadTools();
    renderer.onRendered = () => {
      this.heights.sync();
      this.syncTools?.();
    };
    this.injector.get(DROP_TARGETS).set(scroller.parentElement as Element, this.injector);

    const listeners = new Listeners();
    const trackFocus = (target: EventTarget | null): void => {
      renderer.focused = tiles.around(target)?.widgetRef.key;
      renderer.render();
    };
    listeners.on(scroller, 'focusin', (event) => trackFocus(event.target));
    listeners.on(scroller, 'scroll', () => {
      viewport.readScroll();
      renderer.render();
    });
    // Focus that goes into an iframe raises no event on the way, but blurs the window.
    listeners.on(window, 'blur', () => trackFocus(rootOf(scroller).activeElement));
    listeners.on(scroller.ownerDocument, 'fullscreenchange', () => {
      renderer.fullScreen = tiles.around(rootOf(scroller).fullscreenElement)?.widgetRef.key;
      renderer.render();
    });

    const remeasure = (): boolean => {
      visibility.check();
      viewport.outer?.onResize();
      const changed = !viewport.outer && viewport.measure();
      if (changed) renderer.render();
      return changed;
    };
    // The probe's width follows the scrollbar and the writing direction, which the scroller's own box does not.
    const stops = [scroller, this.probe().nativeElement].map((element) =>
      this.sizes.observe(element, remeasure),
    );
    const forget = this.config.inputs.navigator.keepScroll?.(() => ({
      top: viewport.top,
      contentRows: this.active.session()?.setup.contentRows() ?? [],
    }));
    this.destroyRef.onDestroy(() => {
      renderer.surface = undefined;
      listeners.stop();
      stops.forEach((stop) => stop());
      forget?.();
    });
    return this.mount();
  }

  private mount(): Surface {
    this.tiles.containers = { frames: this.frames(), contents: this.contents() };
    for (const { element } of Object.values(this.tiles.containers)) element.nativeElement.remove();
    const canvas = this.canvas().nativeElement;
    canvas.appendChild(this.tiles.canvas.element).classList.add('ftui-items');
    return { canvas, lines: this.lines().nativeElement, placeholder: this.placeholder().nativeElement };
  }
}
