import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  ErrorHandler,
  inject,
  Injector,
  signal,
  Type,
  untracked,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { textColorOn } from '../../config/theme';
import { EDGES } from '../../config/view-config';
import { Outlet } from '../../dom/outlet';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import { gridOf } from '../../resolve/tree';
import { SizeObserver } from '../../responsive/size-observer';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { DashboardStore } from '../../state/dashboard-store';
import { Interaction } from '../../state/interaction';
import { WidgetContent } from '../instance/widget-content';
import { isAfterPassWarning } from '../instance/widget-error-boundary';
import { FrameStatus, WidgetRef } from '../widget-ref';
import { BodySize } from './body-size';
import { FrameHost } from './frame-host';
import { knownInputs } from './known-inputs';
import { menuNamesOf } from './menu-names';
import { Slots } from './slots';
import { TitleLink } from './title-link';

/** The frame around a widget: its header, its body and its resize edges. The grid places it, and handles its gestures. */
@Component({
  selector: 'ftui-widget',
  imports: [Icon, Outlet, TitleLink],
  templateUrl: './widget-frame.html',
  styleUrls: ['./widget-frame.css', './frame-kinds.css', './frame-colors.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'ftui-widget',
    role: 'group',
    tabindex: '-1',
    '[attr.data-ftui-widget]': 'widgetRef.key',
    '[attr.data-ftui-color]': 'widgetRef.state().color',
    '[attr.data-ftui-parent]': 'widgetRef.state().parent',
    '[style.--_own-bg]': 'customColor()',
    '[style.--_own-text]': 'customTextColor()',
    '[class]': 'kindClasses()',
    '[attr.aria-label]': 'name()',
    '[class.ftui-movable]': 'widgetRef.can("move") && !hasHandle()',
    '[class.ftui-selected]': 'selected()',
  },
})
export class WidgetFrame {
  protected readonly widgetRef = inject(WidgetRef);
  protected readonly texts = inject(Texts);
  protected readonly active = inject(ActiveView);
  readonly #options = inject(DashboardConfig).options;
  readonly #injector = inject(Injector);
  readonly #changes = inject(ChangeDetectorRef);
  protected readonly store = inject(DashboardStore);
  protected readonly host = inject(FrameHost);
  readonly #interaction = inject(Interaction);
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly title = computed(() => this.texts.title(this.widgetRef.state()));
  protected readonly name = computed(() => this.title() || this.texts.label('untitled'));
  protected readonly selected = computed(() => this.#interaction.selectedKeys().has(this.widgetRef.key));
  protected readonly subtitle = computed(() =>
    this.texts.text(`${this.widgetRef.widget().definition.subtitle ?? ''}`),
  );
  protected readonly titleLink = computed(() => this.widgetRef.widget().definition.titleLink);
  protected readonly hasHandle = computed(() =>
    this.widgetRef.customControls().some((mark) => mark !== 'menu'),
  );
  protected readonly hasMenu = computed(
    () =>
      !this.widgetRef.customControls().includes('menu') &&
      menuNamesOf(this.widgetRef, this.#injector).length > 0,
  );
  protected readonly edges = computed(() => {
    const edges = this.widgetRef.can('resize') ? (this.#options().resizeEdges ?? EDGES) : [];
    // Resizing by the top or start edge also moves the widget.
    return this.widgetRef.may('move') ? edges : edges.filter((edge) => !/top|start/.test(edge));
  });
  readonly #brokenHeader = signal<Type<unknown> | undefined>(undefined);
  /** The app's own header component, unless it has thrown an error. */
  readonly header = computed(() => {
    const header = this.framed()
      ? (this.widgetRef.widget().definition.header ?? this.#options().header)
      : undefined;
    return header === this.#brokenHeader() ? undefined : header;
  });
  protected readonly headerInputs = computed(() =>
    knownInputs(this.header() as Type<unknown>, { title: this.title(), subtitle: this.subtitle() }),
  );
  protected readonly framed = computed(
    () => this.widgetRef.widget().group || this.widgetRef.widget().definition.frame !== false,
  );
  protected readonly group = computed(() => this.widgetRef.widget().group);
  readonly #isEmptyGroup = computed(
    () =>
      this.group() &&
      !this.widgetRef.state().collapsed &&
      !gridOf(this.active.layout(), this.widgetRef.key).length,
  );
  /** The label that tells the user what to do, if the widget's code could not be downloaded. */
  protected readonly downloadAdvice = computed(() =>
    this.content.hasDownloadFailed() ? this.#interaction.downloadAdvice() : undefined,
  );
  protected readonly status = computed((): FrameStatus | undefined => {
    const failure = this.content.failure();
    // A template that reads a failed resource throws too. The resource's own message and Retry say more then.
    if (failure !== undefined && this.widgetRef.status()?.state !== 'failed') {
      const advice = this.downloadAdvice();
      const detail = advice ? this.texts.label(advice) : failure;
      return { state: 'failed', covers: !this.content.offersControls, label: 'widgetFailed', detail };
    }
    if (this.content.loading() || this.content.waiting()) return { state: 'loading', covers: true };
    return this.#isEmptyGroup()
      ? { state: 'empty', covers: false, label: 'emptyGroup' }
      : this.widgetRef.status();
  });
  /** The classes that frame-kinds.css styles. */
  protected readonly kindClasses = computed(() => {
    if (this.group()) return this.widgetRef.state().collapsed ? 'ftui-group ftui-collapsed' : 'ftui-group';
    const { height, maxHeight } = this.widgetRef.widget().definition;
    const followsContent = height === 'auto' && !this.widgetRef.maximized();
    const classes = [
      followsContent && 'ftui-auto',
      followsContent && maxHeight && 'ftui-capped',
      !this.framed() && 'ftui-bare',
    ];
    return classes.filter(Boolean).join(' ');
  });
  /** The widget's colour, if it is a hex colour and not one of the theme's. */
  protected readonly customColor = computed(() => {
    const { color } = this.widgetRef.state();
    return color?.startsWith('#') ? color : undefined;
  });
  protected readonly customTextColor = computed(() => {
    const color = this.customColor();
    return color && textColorOn(color);
  });
  protected content!: WidgetContent;
  #size!: BodySize;
  body!: HTMLElement;

  constructor() {
    inject(DestroyRef).onDestroy(() => {
      this.content.destroy();
      this.#size.stop();
    });
  }

  /** Call it once, when the frame's elements exist. `injector` is what the widget may inject from. */
  start(injector: Injector, views: ViewContainerRef, requestUpdate: () => void): WidgetContent {
    const part = (name: string): HTMLElement =>
      this.#element.querySelector(`.ftui-widget-${name}`) as HTMLElement;
    const body = part('body');
    this.body = body;
    this.#size = new BodySize(body, injector.get(SizeObserver));
    this.widgetRef.size = this.#size.value;
    const slots = new Slots(part('tools'), part('main'), () => this.#size.invalidate());
    this.content = new WidgetContent(
      { widgetRef: this.widgetRef, body, slots, injector, requestUpdate },
      views,
    );
    return this.content;
  }

  /** Runs change detection in the frame. If the app's header throws, the library's header replaces it. */
  check(): void {
    try {
      this.#changes.detectChanges();
    } catch (error) {
      if (!this.header() || isAfterPassWarning(error)) throw error;
      untracked(() => this.#brokenHeader.set(this.header()));
      this.#injector.get(ErrorHandler).handleError(error);
      this.#changes.detectChanges();
    }
  }

  protected retry(): void {
    const reload = this.status()?.retry;
    if (reload) reload();
    else this.content.retry();
    this.#element.focus({ preventScroll: true });
  }
}
