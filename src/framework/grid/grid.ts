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
import { TimeBudget } from '../scheduling/time-budget';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { Interaction } from '../state/interaction';
import { loadTools } from './load-tools';
import { preloadCode } from './preload';
import { ContentHeights } from './render/content-heights';
import { GridRenderer, Surface } from './render/grid-renderer';
import { TileScheduler } from './render/tile-scheduler';
import { Tiles } from './render/tiles';
import { Viewport } from './render/viewport';
import { VisibilityTracker } from './render/visibility-tracker';
import { WidgetChangeDetection } from './render/widget-change-detection';

/** The scrolling grid of the active layout. It connects the browser's events to the renderer and the gestures. */
@Component({
  selector: 'ftui-grid',
  styleUrl: './grid.css',
  encapsulation: ViewEncapsulation.None,
  // Like the components around it, this is not OnPush: the app's change detection must reach the widgets.
  providers: [
    Viewport,
    Tiles,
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
    <ng-template #frames />
    <ng-template #contents />
  `,
})
export class Grid implements AfterContentChecked, AfterViewChecked {
  /** Where the bars that float over the grid are inserted. */
  readonly bars = input.required<ViewContainerRef>();

  protected readonly active = inject(ActiveView);
  readonly #config = inject(DashboardConfig);
  readonly #renderer = inject(GridRenderer);
  readonly #viewport = inject(Viewport);
  readonly #tiles = inject(Tiles);
  readonly #heights = inject(ContentHeights);
  readonly #changeDetection = inject(WidgetChangeDetection);
  readonly #injector = inject(Injector);
  readonly #sizes = inject(SizeObserver);
  readonly #destroyRef = inject(DestroyRef);
  private readonly probe = viewChild.required<ElementRef<HTMLElement>>('probe');
  private readonly canvas = viewChild.required<ElementRef<HTMLElement>>('canvas');
  private readonly lines = viewChild.required<ElementRef<HTMLElement>>('lines');
  private readonly placeholder = viewChild.required<ElementRef<HTMLElement>>('placeholder');
  private readonly frames = viewChild.required('frames', { read: ViewContainerRef });
  private readonly contents = viewChild.required('contents', { read: ViewContainerRef });

  constructor() {
    const config = this.#config;
    const interaction = inject(Interaction);
    const timeBudget = inject(TimeBudget);
    const onServer = isPlatformServer(inject(PLATFORM_ID));
    effect(() => {
      // Reading these signals makes Angular run its render hooks when they change, and the hook below renders the grid.
      void [
        this.active.layout(),
        this.active.maximized(),
        this.active.editable(),
        config.options(),
        config.inputs.navigator.location(),
        interaction.revealing(),
        interaction.selectedKeys(),
        this.active.mode(),
        this.#tiles.renderRequests(),
        timeBudget.sliceCount(),
      ];
      // The server has no render hooks.
      if (onServer) untracked(() => this.#render(() => this.#mount()));
    });
    // This is the first phase, so that all `afterNextRender` hooks of a widget that is created here still run.
    afterEveryRender({ earlyRead: () => this.#render(() => this.#start()) });
    preloadCode();
  }

  ngAfterContentChecked(): void {
    this.#changeDetection.beforeCheck();
  }

  ngAfterViewChecked(): void {
    this.#changeDetection.afterCheck();
  }

  /** `createSurface` is called only for the first render. */
  #render(createSurface: () => Surface): void {
    this.#renderer.surface ??= createSurface();
    this.#renderer.render({ rendering: true });
  }

  /** Sets the grid up in a browser. It runs outside Angular's zone. */
  #start(): Surface {
    const injector = this.#injector;
    const renderer = this.#renderer;
    const viewport = this.#viewport;
    injector.get(VisibilityTracker).listen();
    renderer.hooks.push({ afterRender: () => this.#heights.sync() });
    const handle = { injector, bars: this.bars() };
    loadTools(handle);
    for (const extension of this.#config.extensions) extension.attachToGrid?.(handle);
    this.#listenToScrollAndFocus();
    this.#observeSize();
    const stopKeepingScroll = this.#config.inputs.navigator.keepScroll?.(() => ({
      top: viewport.top,
      contentRows: this.active.session()?.setup.contentRows() ?? [],
    }));
    this.#destroyRef.onDestroy(() => {
      renderer.surface = undefined;
      stopKeepingScroll?.();
    });
    return this.#mount();
  }

  #listenToScrollAndFocus(): void {
    const renderer = this.#renderer;
    const viewport = this.#viewport;
    const tiles = this.#tiles;
    const { scroller } = viewport;
    const listeners = new Listeners();
    const trackFocus = (target: EventTarget | null): void => {
      renderer.focused = tiles.containing(target)?.widgetRef.key;
      renderer.render();
    };
    listeners.on(scroller, 'focusin', (event) => trackFocus(event.target));
    listeners.on(scroller, 'scroll', () => {
      viewport.readScroll();
      renderer.render();
    });
    // When focus goes into an iframe, the only event is that the window blurs.
    listeners.on(window, 'blur', () => trackFocus(rootOf(scroller).activeElement));
    listeners.on(scroller.ownerDocument, 'fullscreenchange', () => {
      renderer.fullScreen = tiles.containing(rootOf(scroller).fullscreenElement)?.widgetRef.key;
      renderer.render();
    });
    this.#destroyRef.onDestroy(() => listeners.stop());
  }

  #observeSize(): void {
    const viewport = this.#viewport;
    const onResize = (): boolean => {
      this.#injector.get(VisibilityTracker).check();
      viewport.outer?.onResize();
      const hasChanged = !viewport.outer && viewport.measure();
      if (hasChanged) this.#renderer.render();
      return hasChanged;
    };
    // The probe's width follows the scrollbar and the writing direction, which the scroller's own box does not.
    for (const element of [viewport.scroller, this.probe().nativeElement]) {
      this.#destroyRef.onDestroy(this.#sizes.observe(element, onResize));
    }
  }

  /** Connects the tiles to the template's elements. */
  #mount(): Surface {
    this.#tiles.containers = { frames: this.frames(), contents: this.contents() };
    for (const { element } of Object.values(this.#tiles.containers)) element.nativeElement.remove();
    const canvas = this.canvas().nativeElement;
    canvas.appendChild(this.#tiles.canvas.element).classList.add('ftui-items');
    return { canvas, lines: this.lines().nativeElement, placeholder: this.placeholder().nativeElement };
  }
}
